/** Columns that many tables have. */
import { h } from './dom.js';
import { decimalsFor, number } from './format.js';

/**
 * A name as a model or a file writes it.
 * @param {string | null | undefined} name
 */
export const code = (name) => name && h('code', {}, name);

/**
 * A name over its description.
 * @param {import('./dom.js').Content} name
 * @param {string | null | undefined} description
 */
export const described = (name, description) => [name, description && h('small', { class: 'block' }, description)];

/**
 * A stored value, with the digits that it has, up to seven.
 * @param {number | null | undefined} value
 */
export function exact(value) {
  if (value == null) return number(value);
  const [, fraction = ''] = Number(value.toPrecision(7))
    .toFixed(Math.abs(value) < 1 ? 12 : 6)
    .replace(/0+$/, '')
    .split('.');
  return number(value, fraction.length);
}

/**
 * The step between two stored values, with its sign.
 * @param {number | null} before
 * @param {number | null} after
 */
export function exactChange(before, after) {
  if (before == null || after == null) return exact(null);
  return `${after > before ? '+' : ''}${exact(after - before)}`;
}

/**
 * @template Row
 * @param {string} label @param {(row: Row) => number | null | undefined} value
 * @param {number | ((row: Row) => number)} [decimals] by default, as many as each value calls for
 */
export function figures(label, value, decimals) {
  const cell = (/** @type {Row} */ row) =>
    number(value(row), typeof decimals === 'function' ? decimals(row) : (decimals ?? decimalsFor([value(row)])));
  return { label, numeric: true, cell };
}
