/** Modal dialogs. The browser holds the focus inside, closes them on Escape, and gives the focus back. */
import { h, uniqueId } from './dom.js';

/** @param {string} title @param {(close: () => void) => import('./dom.js').Content} body */
export function dialog(title, body) {
  const id = uniqueId();
  const close = () => element.close();
  const element = h(
    'dialog',
    { 'aria-labelledby': id, onclose: () => element.remove() },
    h('div', { class: 'stack' }, h('h2', { id }, title), body(close)),
    h('button', { type: 'button', class: 'quiet close', 'aria-label': 'Close', onclick: close }, '×'),
  );
  document.body.append(element);
  element.showModal();
  return element;
}
