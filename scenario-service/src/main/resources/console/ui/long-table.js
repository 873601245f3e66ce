/** A table that may have thousands of rows: it is narrowed by typing, and drawn a part at a time. */
import { button } from './controls.js';
import { fill, h, uniqueId } from './dom.js';
import { number } from './format.js';
import { muted, row, stack, toolbar } from './layout.js';
import { empty } from './states.js';
import { table } from './table.js';

const WORTH_A_FILTER = 15;
const ROWS_AT_ONCE = 200;

/**
 * @template Row
 * @param {Parameters<typeof table<Row>>[0] & { text: (row: Row) => unknown[] }} spec text: what the filter looks in
 */
export function longTable(spec) {
  if (spec.rows.length <= WORTH_A_FILTER) return table(spec);
  let most = ROWS_AT_ONCE;
  const id = uniqueId();
  const filter = h('input', { id, type: 'search', autocomplete: 'off', oninput: draw });
  const tally = h('span', { class: 'muted', role: 'status' });
  const holder = stack();
  const more = button('Show more', () => {
    most += ROWS_AT_ONCE;
    draw();
  });
  const foot = row(more, muted('or type in the filter.'));

  function draw() {
    const words = filter.value.toLowerCase().split(/\s+/);
    const found = spec.rows.filter((each) =>
      words.every((word) => spec.text(each).join(' ').toLowerCase().includes(word)),
    );
    const rows = found.slice(0, most);
    fill(tally, `${number(rows.length, 0)} of ${number(spec.rows.length, 0)}`);
    fill(holder, table({ ...spec, rows, empty: empty('Nothing matches', 'Try fewer words.') }));
    foot.hidden = rows.length === found.length;
  }

  draw();
  return stack(toolbar(h('div', { class: 'field' }, h('label', { for: id }, 'Filter'), filter), tally), holder, foot);
}
