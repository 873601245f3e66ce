/** The parts that pages are laid out with. */
import { h, link } from './dom.js';

/** @typedef {import('./dom.js').Content} Content */

/**
 * @param {{ title: string, crumbs?: [label: string, href: string][], badges?: Content, lead?: Content, actions?:
 *   Content }} head
 * @param {...Content} body
 */
export function page({ title, crumbs = [], badges, lead, actions }, ...body) {
  return h(
    'div',
    { class: 'stack' },
    h(
      'header',
      { class: 'page-head' },
      h(
        'div',
        {},
        crumbs.length > 0 &&
          h(
            'nav',
            { class: 'crumbs', 'aria-label': 'Trail' },
            crumbs.map(([label, to]) => link(to, label)),
          ),
        h('div', { class: 'row' }, h('h1', { tabindex: -1 }, title), badges),
        lead && h('p', { class: 'lead' }, lead),
      ),
      actions && row(actions),
    ),
    ...body,
  );
}

/** @param {{ title?: Content, lead?: Content, actions?: Content }} head @param {...Content} body */
export function card({ title, lead, actions }, ...body) {
  const heading = h('div', {}, h('h2', {}, title), lead && h('p', { class: 'lead' }, lead));
  return h(
    'section',
    { class: 'card stack' },
    title && h('header', { class: 'card-head' }, heading, actions && row(actions)),
    ...body,
  );
}

/** @param {...Content} children */
export const stack = (...children) => h('div', { class: 'stack' }, ...children);

/** @param {...Content} children */
export const row = (...children) => h('div', { class: 'row' }, ...children);

/**
 * Two columns, or one on a narrow screen.
 * @param {...Content} children
 */
export const grid = (...children) => h('div', { class: 'grid' }, ...children);

/**
 * A line of labelled controls above what they choose.
 * @param {...Content} children
 */
export const toolbar = (...children) => h('div', { class: 'toolbar' }, ...children);

/** @param {...Content} children */
export const muted = (...children) => h('span', { class: 'muted' }, ...children);

/** @param {string} label @param {{ label: Content, href: string, current: boolean }[]} items */
export function tabs(label, items) {
  const links = items.map((item) => h('a', { href: item.href, 'aria-current': item.current && 'page' }, item.label));
  return h('nav', { class: 'tabs', 'aria-label': label }, links);
}

/** @param {[term: string, value: Content][]} pairs those with no value are left out */
export function facts(pairs) {
  const given = pairs.filter(([, value]) => value != null && value !== false && value !== '');
  return h(
    'dl',
    { class: 'facts' },
    given.map(([term, value]) => h('div', {}, h('dt', {}, term), h('dd', {}, value))),
  );
}

/**
 * The word carries the meaning, and the tone only repeats it.
 * @param {Content} text
 * @param {'plain' | 'info' | 'good' | 'warn' | 'bad'} [tone]
 */
export const badge = (text, tone = 'plain') => h('span', { class: `badge ${tone}` }, text);

/** @param {Content} summary @param {...Content} body */
export const disclosure = (summary, ...body) => h('details', {}, h('summary', {}, summary), stack(...body));
