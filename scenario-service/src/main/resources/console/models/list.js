/** Every model, at its latest version. */
import { forecastApi } from '../shell/api.js';
import { href, path } from '../shell/router.js';
import { described } from '../ui/columns.js';
import { link } from '../ui/dom.js';
import { date, sentence } from '../ui/format.js';
import { card, page } from '../ui/layout.js';
import { longTable } from '../ui/long-table.js';
import { empty } from '../ui/states.js';

/** @param {string} name @param {number | null} [version] named in the text, if given */
export const modelLink = (name, version) =>
  link(href(path`/models/${name}`, { version }), version ? `${name}, version ${version}` : name);

export async function modelsPage() {
  const list = longTable({
    caption: 'Models',
    rows: await forecastApi.all('/models'),
    text: (each) => [each.name, each.description],
    empty: empty('No models yet', 'A forecaster stores one with PUT /api/v1/models/{name} on the forecast service.'),
    columns: [
      { label: 'Model', class: 'nowrap', cell: (each) => modelLink(each.name) },
      { label: 'Description', class: 'prose', cell: (each) => each.description },
      { label: 'Frequency', cell: (each) => sentence(each.frequency ?? '–') },
      { label: 'Version', numeric: true, cell: (each) => each.version },
      {
        label: 'Stored',
        class: 'nowrap',
        cell: (each) => described(date(each.createdAt), each.bundled ? 'Bundled' : each.createdBy),
      },
    ],
  });
  return page(
    { title: 'Models', lead: 'A version of a model never changes, and every run names the one that it used.' },
    card({}, list),
  );
}
