/** What can be saved of a run that succeeded. */
import { downloads } from '../data/links.js';
import { forecastApi } from '../shell/api.js';
import { path } from '../shell/router.js';
import { described } from '../ui/columns.js';
import { button } from '../ui/controls.js';
import { card, grid, row } from '../ui/layout.js';
import { later } from '../ui/states.js';
import { table } from '../ui/table.js';

const WITH_SERIES = ['forecast', 'filter', 'effectiveness', 'comparison'];

/** @param {any} run @param {AbortSignal} signal */
export function files(run, signal) {
  const route = path`/runs/${run.id}`;
  const stem = `run-${run.id}`;
  /** @param {string} format @param {string} part @param {import('../shell/router.js').Query} [query] */
  const save = (format, part, query = {}) =>
    button(`Download ${format.toUpperCase()}`, () => forecastApi.download(route + part, query, `${stem}.${format}`));
  const numbers = [
    WITH_SERIES.includes(run.kind) && [
      'Series',
      'Every variable’s path, in the model’s units.',
      downloads(forecastApi, `${route}/series`, {}, stem),
    ],
    run.request.data && ['Data', 'The observations that it used.', downloads(forecastApi, `${route}/data`, {}, stem)],
    run.kind === 'estimation' &&
      run.request.draws > 0 && [
        'Draws',
        'A row for each draw from the posterior.',
        save('csv', '/draws', { format: 'csv' }),
      ],
    ['The whole record', 'Its request, inputs, warnings and result.', save('json', '')],
  ];
  async function pictures() {
    /** @type {{ items: { name: string, title: string, drawn: string[] }[] }} */
    const { items } = await forecastApi.get(`${route}/charts`, {}, { signal });
    const rows = items.map(({ name, title, drawn }) => [
      title,
      drawn.join(', '),
      ['svg', 'png'].map((format) => save(format, `/charts/${name}.${format}`)),
    ]);
    return rows.length > 0 && list('Charts', rows);
  }
  return grid(list('Numbers', numbers.filter(Boolean)), later(pictures));
}

/** @param {string} title @param {any[]} rows each a name, what it holds, and its buttons */
function list(title, rows) {
  return card(
    { title },
    table({
      caption: title,
      rows,
      columns: [
        { label: 'What', class: 'prose', cell: ([name, about]) => described(name, about) },
        { label: 'Files', cell: ([, , buttons]) => row(buttons) },
      ],
    }),
  );
}
