/** Lines of a file under their numbers. */
import { h } from './dom.js';

/**
 * @param {string} label for screen readers
 * @param {{ at: number, text: string, note?: string }[]} lines a note is a fault on its line
 */
export function sourceLines(label, lines) {
  const drawn = lines.map(({ at, text, note }) =>
    h(
      'div',
      { 'data-line': at, class: note && 'faulty' },
      h('div', {}, text || ' ', note && h('div', { class: 'fault' }, note)),
    ),
  );
  return h('div', { class: 'source', role: 'region', 'aria-label': label, tabindex: 0 }, drawn);
}
