/** Any result that has no view of its own, as facts and tables that follow its JSON. */
import { exact } from '../../ui/columns.js';
import { h } from '../../ui/dom.js';
import { decimalsFor, number, sentence } from '../../ui/format.js';
import { facts, stack } from '../../ui/layout.js';
import { longTable } from '../../ui/long-table.js';

/** @typedef {import('../../ui/dom.js').Content} Content */

const MOST_COLUMNS = 12;
const MOST_OPEN = 4;

/** @param {unknown} value */
const isScalar = (value) => value == null || typeof value !== 'object';

/** @param {unknown} value */
const fitsACell = (value) => isScalar(value) || (Array.isArray(value) && value.every(isScalar));

/**
 * "logLikelihood" becomes "log likelihood". A name such as y_gap stays as it is.
 * @param {string} key
 */
const termOf = (key) =>
  /^[a-z]+([A-Z][a-z]*)+$/.test(key) ? key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`) : key;

/** @param {unknown} value @returns {string} */
function textOf(value) {
  if (Array.isArray(value)) return value.map(textOf).join('; ');
  if (typeof value !== 'number') return String(value ?? '–');
  return Number(value.toFixed(3)) === value ? exact(value) : number(value, Math.max(2, decimalsFor([value])));
}

/**
 * The leaves of a record, by their paths.
 * @param {any} record
 * @param {string} [under]
 * @returns {[string, unknown][]}
 */
function leavesOf(record, under = '') {
  if (fitsACell(record)) return [[under, record]];
  return Object.entries(record).flatMap(([key, value]) =>
    leavesOf(value, under ? `${under}: ${termOf(key)}` : termOf(key)),
  );
}

/** @param {any} value @param {string} [title] @param {number} [depth] @returns {Content} */
export function outline(value, title = 'Result', depth = 0) {
  const entries = Object.entries(value ?? {}).map(([key, each]) => [
    Array.isArray(value) ? String(Number(key) + 1) : key,
    each,
  ]);
  const nested = entries.filter(([, each]) => !fitsACell(each));
  const records = nested.map(([key, each]) => ({ key, cells: new Map(leavesOf(each)) }));
  const keys = [...new Set(records.flatMap((each) => [...each.cells.keys()]))].filter((key) =>
    records.some((each) => each.cells.get(key) != null),
  );
  if (depth > 0 && nested.length === entries.length && (Array.isArray(value) || keys.length <= MOST_COLUMNS)) {
    const numeric = (/** @type {string} */ key) => records.some((each) => typeof each.cells.get(key) === 'number');
    const columns = keys.map((key) => ({
      label: key || 'values',
      numeric: numeric(key),
      cell: (/** @type {any} */ each) => textOf(each.cells.get(key)),
    }));
    const naming = Array.isArray(value) ? [] : [{ label: 'name', cell: (/** @type {any} */ each) => each.key }];
    return longTable({
      caption: title,
      rows: records,
      text: (each) => [each.key, ...each.cells.values()],
      columns: [...naming, ...columns],
    });
  }
  const plain = entries.filter(([, each]) => fitsACell(each));
  return stack(
    facts(plain.map(([key, each]) => [termOf(key), textOf(each)])),
    nested.map(([key, each]) => {
      const inner = outline(each, key, depth + 1);
      return depth
        ? h('details', { class: 'nested', open: nested.length <= MOST_OPEN }, h('summary', {}, termOf(key)), inner)
        : [h('h3', {}, sentence(termOf(key))), inner];
    }),
  );
}
