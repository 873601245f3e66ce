/** Tables, and the links between the pages of a list. */
import { hrefWith } from '../shell/router.js';
import { h } from './dom.js';

/** @typedef {import('./dom.js').Content} Content */

/**
 * The first column heads its row. A table that is too wide scrolls by itself, by keyboard too.
 * @template Row
 * @param {object} spec
 * @param {string} spec.caption for screen readers
 * @param {{ label: Content, cell: (row: Row) => Content, numeric?: boolean, class?: string }[]} spec.columns
 * @param {Row[]} spec.rows
 * @param {Content} [spec.empty] shown in its place if there are no rows
 * @param {(row: Row) => string | false | undefined} [spec.rowClass]
 * @param {boolean} [spec.tall] whether it scrolls down under a fixed head
 */
export function table({ caption, columns, rows, empty, rowClass, tall }) {
  if (!rows.length && empty) return h('div', {}, empty);
  const classes = columns.map(
    (column) => [column.numeric && 'numeric', column.class].filter(Boolean).join(' ') || null,
  );
  const line = (/** @type {Row} */ row) =>
    h(
      'tr',
      { class: rowClass?.(row) },
      columns.map((column, at) =>
        h(
          at ? 'td' : 'th',
          { class: classes[at], scope: !at && 'row', 'data-label': typeof column.label === 'string' && column.label },
          column.cell(row),
        ),
      ),
    );
  return h(
    'div',
    { class: tall ? 'table tall' : 'table', role: 'region', 'aria-label': caption, tabindex: 0 },
    h(
      'table',
      {},
      h(
        'thead',
        {},
        h(
          'tr',
          {},
          columns.map((column, at) => h('th', { scope: 'col', class: classes[at] }, column.label)),
        ),
      ),
      h('tbody', {}, rows.map(line)),
    ),
  );
}

/**
 * Links that set `page` in the address.
 * @param {{ page: number, size: number, total: number }} list a reply of the API
 */
export function pager({ page, size, total }) {
  if (total <= size && page === 0) return null;
  const last = Math.max(0, Math.ceil(total / size) - 1);
  const step = (/** @type {string} */ label, /** @type {number} */ to) =>
    h('a', { class: 'button', id: `page-${label}`, href: hrefWith({ page: to || null }) }, label);
  return h(
    'nav',
    { class: 'row pager', 'aria-label': 'Pages' },
    h(
      'span',
      { class: 'muted' },
      page > last ? `${total} in all` : `${page * size + 1}–${Math.min(total, (page + 1) * size)} of ${total}`,
    ),
    page > 0 && step('Previous', Math.min(last, page - 1)),
    page < last && step('Next', page + 1),
  );
}
