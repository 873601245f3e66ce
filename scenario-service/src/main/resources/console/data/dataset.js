/** One dataset: its series, and its vintages. */
import { dataApi } from '../shell/api.js';
import { path } from '../shell/router.js';
import { count, date, dateTime } from '../ui/format.js';
import { badge, card, page, row, tabs } from '../ui/layout.js';
import { pager, table } from '../ui/table.js';
import { seriesSearch } from './catalogue.js';
import { crumbsTo, datasetHref, downloads, uploadLink, vintageLink } from './links.js';

/** @param {import('../shell/router.js').Visit} visit */
export async function datasetPage({ params: { dataset }, query, signal }) {
  const listsVintages = query.get('tab') === 'vintages';
  const vintages = await dataApi.get(
    path`/datasets/${dataset}/vintages`,
    { page: listsVintages ? query.get('page') : null },
    { signal },
  );
  const asOf = query.get('asOf');
  return page(
    {
      title: dataset,
      crumbs: crumbsTo(),
      lead: `A dataset of ${count(vintages.total, 'vintage')}${asOf ? `, shown and downloaded as known on ${date(asOf)}` : ''}.`,
      actions: [downloads(dataApi, path`/datasets/${dataset}/series`, { asOf }, dataset), uploadLink(dataset)],
    },
    tabs('Dataset', [
      { label: 'Series', href: datasetHref(dataset), current: !listsVintages },
      { label: 'Vintages', href: datasetHref(dataset, { tab: 'vintages' }), current: listsVintages },
    ]),
    card(
      {},
      listsVintages ? [vintageTable(vintages.items), pager(vintages)] : await seriesSearch(query, signal, dataset),
    ),
  );
}

/** @param {any[]} vintages */
function vintageTable(vintages) {
  return table({
    caption: 'Vintages, newest first',
    rows: vintages,
    columns: [
      { label: 'Vintage', class: 'nowrap', cell: (each) => vintageLink(each, `Vintage ${each.id}`) },
      { label: 'Released', class: 'nowrap', cell: (each) => date(each.releasedAt) },
      { label: 'Source', class: 'prose', cell: (each) => each.source },
      { label: 'Stored', class: 'nowrap', cell: (each) => dateTime(each.storedAt) },
      { label: 'By', cell: (each) => each.author },
      {
        label: 'Notes',
        cell: (each) =>
          row(
            each.replaces && badge('Replaces all', 'info'),
            each.warnings.length > 0 && badge(count(each.warnings.length, 'warning'), 'warn'),
          ),
      },
    ],
  });
}
