/** What is shown in place of content: nothing yet, nothing at all, or a failure. */
import { ApiError } from '../shell/api.js';
import { fill, h } from './dom.js';

/** @typedef {import('./dom.js').Content} Content */

export function loading(text = 'Loading…') {
  return h('div', { class: 'state loading', role: 'status' }, h('span', { class: 'spinner' }), text);
}

/** @param {string} title @param {Content} [text] what would fill it @param {Content} [action] */
export function empty(title, text, action) {
  return h('div', { class: 'state empty' }, h('strong', {}, title), text && h('p', {}, text), action);
}

/** @param {'info' | 'good' | 'warn' | 'bad'} tone @param {...Content} body */
export function notice(tone, ...body) {
  return h('div', { class: `notice ${tone}`, role: tone === 'bad' && 'alert' }, ...body);
}

/** @param {string[] | null | undefined} texts */
export function warnings(texts) {
  if (!texts?.length) return null;
  const list = h(
    'ul',
    {},
    texts.map((text) => h('li', {}, text)),
  );
  if (texts.length === 1) return notice('warn', h('strong', {}, 'Warning. '), texts[0]);
  return notice('warn', h('details', { open: texts.length <= 3 }, h('summary', {}, `${texts.length} warnings`), list));
}

/** @param {import('../shell/api.js').Fault} fault @param {boolean} [named] whether to say its field */
export function faultText({ message, remedy, field, file, line, column }, named = true) {
  // A path through an id means nothing to a reader.
  const place = [
    named && !/\[[\da-f-]{36}]/.test(field ?? '') && field,
    file,
    line && `line ${line}`,
    column && `column ${column}`,
  ]
    .filter(Boolean)
    .join(', ');
  return [place && `${place}: `, /[.?!]$/.test(message) ? message : `${message}.`, remedy && ` ${remedy}`]
    .filter(Boolean)
    .join('');
}

/** @param {unknown} error @param {() => void} [retry] */
export function failure(error, retry) {
  const known = error instanceof ApiError;
  if (!known) console.error(error);
  const faults = known ? error.faults.map((fault) => faultText(fault)) : [String(error)];
  const mayPass = !known || error.status === 0 || error.status >= 500;
  return notice(
    'bad',
    h('strong', {}, known ? error.title : 'The console met an error of its own'),
    faults.length === 1
      ? h('p', {}, faults[0])
      : h(
          'ul',
          {},
          faults.map((text) => h('li', {}, text)),
        ),
    retry && mayPass && h('button', { type: 'button', onclick: retry }, 'Try again'),
  );
}

/**
 * A part of a page that loads by itself, with its own loading and error states.
 * @param {() => Promise<Content>} load
 * @param {string} [text]
 */
export function later(load, text) {
  const holder = h('div', { class: 'stack' });
  const attempt = () => {
    fill(holder, loading(text));
    load().then(
      (content) => fill(holder, content),
      (error) => error?.name === 'AbortError' || fill(holder, failure(error, attempt)),
    );
  };
  attempt();
  return holder;
}

/**
 * Says that something was done. It outlasts the page.
 * @param {string} text
 */
export function toast(text) {
  const shown = h('div', { class: 'toast' }, text);
  document.getElementById('toasts')?.replaceChildren(shown);
  setTimeout(() => shown.remove(), 6000);
}
