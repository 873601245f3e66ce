/** What can be saved of a run that succeeded. */
import { downloads } from '../data/links.js';
import { forecastApi } from '../shell/api.js';
import { path } from '../shell/router.js';
import { described } from '../ui/columns.js';
import { button } from '../ui/controls.js';
import { card, row } from '../ui/layout.js';
import { table } from '../ui/table.js';

const WITH_SERIES = ['forecast', 'filter', 'effectiveness', 'comparison'];

/** @param {any} run @param {AbortSignal} signal */
export async function files(run, signal) {
  const route = path`/runs/${run.id}`;
  const stem = `${run.kind}-${run.id.slice(0, 8)}`;
  const charts = await forecastApi.get(`${route}/charts`, {}, { signal });
  /**
   * @param {string} format
   * @param {string} part
   * @param {string} name
   * @param {import('../shell/router.js').Query} [query]
   */
  const save = (format, part, name, query = {}) =>
    button(`Download ${format.toUpperCase()}`, () =>
      forecastApi.download(route + part, query, `${stem}${name}.${format}`),
    );
  const rows = [
    WITH_SERIES.includes(run.kind) && [
      'Series',
      'The central path of every variable, in the model’s units.',
      downloads(forecastApi, `${route}/series`, {}, stem),
    ],
    run.request.data && [
      'Data',
      'The observations that it used.',
      downloads(forecastApi, `${route}/data`, {}, `${stem}-data`),
    ],
    run.kind === 'estimation' &&
      run.request.draws > 0 && [
        'Draws',
        'A row for each draw from the posterior.',
        save('csv', '/draws', '-draws', { format: 'csv' }),
      ],
    ...charts.items.map((/** @type {any} */ { name, title, drawn }) => [
      `Chart: ${title}`,
      `Of ${drawn.join(', ')}.`,
      ['svg', 'png'].map((format) => save(format, `/charts/${name}.${format}`, `-${name}`)),
    ]),
    ['The whole record', 'Its request, inputs, warnings and result.', save('json', '', '')],
  ];
  return card(
    {},
    table({
      caption: 'Downloads',
      rows: rows.filter(Boolean),
      columns: [
        { label: 'What', class: 'prose', cell: ([name, about]) => described(name, about) },
        { label: 'Files', cell: ([, , buttons]) => row(buttons) },
      ],
    }),
  );
}
