/** Builds elements. A string is always a text node, and nothing here can parse markup. */

/** @typedef {Node | string | number | false | null | undefined} Leaf */
/**
 * @typedef {Leaf | { [at: number]: Content, length: number, flat: unknown }} Content a leaf, or lists of them to any
 *   depth
 */

const FORBIDDEN = new Set(['style', 'srcdoc']);
const ADDRESSES = new Set(['href', 'src', 'action', 'formaction']);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, unknown>} [attributes] `onclick` and its like take functions; false and null are left out
 * @param {...Content} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value == null || value === false) continue;
    if (typeof value === 'function') element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    else if (FORBIDDEN.has(name) || name.startsWith('on')) throw new Error(`The attribute ${name} may not be set`);
    else if (!ADDRESSES.has(name) || isHarmless(String(value)))
      element.setAttribute(name, value === true ? '' : String(value));
  }
  return fill(element, ...children);
}

/**
 * Replaces an element's children.
 * @template {Element} E
 * @param {E} element
 * @param {...Content} children
 */
export function fill(element, ...children) {
  const shown = children.flat(9).filter((child) => child != null && child !== false && child !== '');
  element.replaceChildren(...shown.map((child) => (child instanceof Node ? child : String(child))));
  return element;
}

/** @param {string} href @param {...Content} children */
export const link = (href, ...children) => h('a', { href }, ...children);

let lastId = 0;

export const uniqueId = () => `element-${++lastId}`;

/** @param {string} address */
function isHarmless(address) {
  try {
    return ['http:', 'https:', 'blob:'].includes(new URL(address, document.baseURI).protocol);
  } catch {
    return false;
  }
}
