/** One vintage: where it came from, and what it changed. */
import { dataApi } from '../shell/api.js';
import { path } from '../shell/router.js';
import { exact, exactChange } from '../ui/columns.js';
import { date, dateTime, number, sentence } from '../ui/format.js';
import { badge, card, facts, page } from '../ui/layout.js';
import { empty, warnings } from '../ui/states.js';
import { pager, table } from '../ui/table.js';
import { crumbsTo, downloads, seriesLink, vintageLink } from './links.js';

/**
 * @typedef {{ name: string, period: string, kind: string, oldValue: number | null, newValue: number | null }} Change
 */

const DESCRIBING = ['description', 'unit', 'source', 'adjustment'];

/** @param {import('../shell/router.js').Visit} visit */
export async function vintagePage({ params: { dataset, id }, query, signal }) {
  const route = path`/datasets/${dataset}/vintages/${id}`;
  const vintage = await dataApi.get(route, {}, { signal });
  const changes = await dataApi.get(
    path`/datasets/${dataset}/changes`,
    { until: id, page: query.get('page') },
    { signal },
  );
  return page(
    {
      title: `Vintage ${vintage.id}`,
      crumbs: crumbsTo(dataset),
      badges: vintage.replaces && badge('Replaces all', 'info'),
      actions: downloads(dataApi, route, {}, `${dataset}-${id}`),
    },
    warnings(vintage.warnings),
    card(
      {},
      facts([
        ['Released', date(vintage.releasedAt)],
        ['Source', vintage.source],
        ['Stored', dateTime(vintage.storedAt)],
        ['By', vintage.author],
      ]),
    ),
    card(
      {
        title: 'What it changed',
        lead: changes.since
          ? ['Against the vintage released on ', vintageLink(changes.since), '.']
          : 'It is the first vintage.',
      },
      facts(Object.entries(changes.counts).map(([kind, n]) => [`${sentence(kind)} values`, number(n, 0)])),
      changeTable(changes.items, (name) => seriesLink(dataset, name)),
      pager(changes),
    ),
    changes.metadata.length > 0 && card({ title: 'How it described the series' }, descriptionTable(changes.metadata)),
  );
}

/** @param {Change[]} changes @param {(name: string) => import('../ui/dom.js').Content} named */
export function changeTable(changes, named) {
  return table({
    caption: 'Changed values',
    rows: changes,
    tall: true,
    empty: empty('No value changed', 'It confirms what was known.'),
    columns: [
      { label: 'Series', cell: (each) => named(each.name) },
      { label: 'Period', class: 'nowrap', cell: (each) => each.period },
      { label: 'Change', cell: (each) => sentence(each.kind) },
      { label: 'Before', numeric: true, cell: (each) => exact(each.oldValue) },
      { label: 'After', numeric: true, cell: (each) => exact(each.newValue) },
      { label: 'Difference', numeric: true, cell: ({ oldValue, newValue }) => exactChange(oldValue, newValue) },
    ],
  });
}

/** @param {{ name: string, oldMetadata: Record<string, string>, newMetadata: Record<string, string> }[]} changes */
function descriptionTable(changes) {
  const rows = changes.flatMap(({ name, oldMetadata, newMetadata }) =>
    DESCRIBING.map((field) => ({ name, field, before: oldMetadata[field] ?? '', after: newMetadata[field] ?? '' })),
  );
  return table({
    caption: 'Changed descriptions',
    rows: rows.filter((each) => each.before !== each.after),
    tall: true,
    columns: [
      { label: 'Series', cell: (each) => each.name },
      { label: 'Field', cell: (each) => sentence(each.field) },
      { label: 'Before', cell: (each) => each.before || '–' },
      { label: 'After', class: 'prose', cell: (each) => each.after || '–' },
    ],
  });
}
