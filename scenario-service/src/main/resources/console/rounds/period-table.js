/** A table with periods across, as forecasts are printed. */
import { valueAt } from '../charts/periods.js';
import { h } from '../ui/dom.js';
import { decimalsFor, number, signed } from '../ui/format.js';
import { table } from '../ui/table.js';

/**
 * @typedef {{ label: string, unit?: string, data: import('../charts/periods.js').Series, decimals?: number, total?:
 *   boolean, change?: boolean }} Line
 */

/**
 * @param {{ caption: string, periods: string[], start?: string, lines: Line[] }} spec periods from `start` on are
 *   shaded
 */
export function periodTable({ caption, periods, start, lines }) {
  const text = (/** @type {Line} */ { data, decimals, change }, /** @type {string} */ period) =>
    (change ? signed : number)(
      valueAt(data, period),
      decimals ?? decimalsFor(periods.map((each) => valueAt(data, each))),
    );
  return table({
    caption,
    rows: lines,
    rowClass: (line) => line.total && 'total',
    columns: [
      {
        label: h('span', { class: 'unseen' }, 'Series'),
        class: 'stub',
        cell: (line) => [line.label, line.unit && h('small', { class: 'block' }, line.unit)],
      },
      ...periods.map((period) => ({
        label: period.split('-').map((part) => h('div', {}, part, ' ')),
        numeric: true,
        class: start && period >= start ? 'tight forecast' : 'tight',
        cell: (/** @type {Line} */ line) => text(line, period),
      })),
    ],
  });
}
