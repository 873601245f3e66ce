/** One series: as it stands, as earlier vintages had it, and each revision. */
import { timeChart } from '../charts/chart.js';
import { perYear, shift, spanOf, valueAt } from '../charts/periods.js';
import { dataApi } from '../shell/api.js';
import { path, setQuery } from '../shell/router.js';
import { exact, exactChange } from '../ui/columns.js';
import { choice } from '../ui/controls.js';
import { date, sentence } from '../ui/format.js';
import { badge, card, facts, page, toolbar } from '../ui/layout.js';
import { longTable } from '../ui/long-table.js';
import { empty } from '../ui/states.js';
import { crumbsTo, downloads, vintageLink } from './links.js';

/** @typedef {import('../charts/periods.js').Series & import('./links.js').Citation & Record<string, any>} Edition */

const EARLIER_BY_DEFAULT = 3;
const YEARS = [2, 5, 10, 20];

/** @param {import('../shell/router.js').Visit} visit */
export async function seriesPage({ params: { dataset }, query, signal }) {
  const name = query.get('name') ?? '';
  const route = path`/datasets/${dataset}/editions`;
  const asked = { series: name, asOf: query.get('asOf') };
  const [table, { metadata }] = await Promise.all([
    dataApi.get(route, asked, { signal }),
    dataApi.get(path`/datasets/${dataset}/revisions`, { ...asked, size: 1 }, { signal }),
  ]);
  // A later vintage may have described the series without changing a value.
  const { description, unit, source, adjustment } = metadata.at(-1) ?? {};
  /** @type {Edition[]} */
  const editions = table.series.map((/** @type {Edition} */ each) => {
    const [, releasedAt, id] = /@([^@#]+)#(\d+)$/.exec(each.name ?? '') ?? [];
    return { ...each, description, unit, source, adjustment, dataset, releasedAt, id: Number(id) };
  });
  const head = {
    title: name,
    crumbs: crumbsTo(dataset),
    badges: asked.asOf && badge(`As known on ${date(asked.asOf)}`, 'info'),
  };
  const latest = editions.at(-1);
  if (!latest) return page(head, empty('No values', 'No vintage had given this series a value by then.'));
  const periods = spanOf(editions);
  const known = periods.filter((period) => valueAt(latest, period) != null);
  return page(
    { ...head, lead: latest.description, actions: downloads(dataApi, route, asked, `${dataset}-editions`) },
    card(
      {},
      facts([
        ['Frequency', sentence(latest.frequency)],
        ['Span', known.length ? `${known[0]} to ${known.at(-1)}` : 'All withdrawn'],
        ['Unit', latest.unit],
        ['Adjustment', latest.adjustment],
        ['Last changed', vintageLink(latest)],
        ['Vintages', editions.length],
      ]),
    ),
    periods.length > 0 && card({}, chart(name, editions, periods, query)),
    card(
      { title: 'Revisions', lead: 'Periods whose value changed after its first release, the latest first.' },
      revisions(editions, periods),
    ),
  );
}

/** @param {string} name @param {Edition[]} editions @param {string[]} periods @param {URLSearchParams} query */
function chart(name, editions, periods, query) {
  const [latest, ...earlier] = [...editions].reverse();
  const sharesADay = new Set(editions.map((each) => date(each.releasedAt))).size < editions.length;
  const label = (/** @type {Edition} */ each) =>
    `Released ${date(each.releasedAt)}${sharesADay ? ` (vintage ${each.id})` : ''}`;
  const against = query.get('against') ?? '';
  const shown = against ? earlier.filter((each) => String(each.id) === against) : earlier.slice(0, EARLIER_BY_DEFAULT);
  const last = periods[periods.length - 1];
  const years = YEARS.find((each) => String(each) === query.get('years'));
  const spans = [
    { value: '', label: 'All periods' },
    ...YEARS.map((each) => ({ value: String(each), label: `Last ${each} years` })),
  ];
  const vintages = [
    { value: '', label: 'Recent vintages' },
    { value: 'none', label: 'Nothing' },
    ...earlier.map((each) => ({ value: String(each.id), label: label(each) })),
  ];
  return [
    toolbar(
      choice({
        id: 'years',
        label: 'Span',
        options: spans,
        value: String(years ?? ''),
        onChange: (years) => setQuery({ years }),
      }),
      earlier.length > 0 &&
        choice({
          id: 'against',
          label: 'Compare with',
          options: vintages,
          value: against,
          onChange: (against) => setQuery({ against }),
        }),
    ),
    timeChart({
      title: latest.description || name,
      unit: latest.unit || 'Unit not stated',
      note: latest.source && `Source: ${latest.source}`,
      size: 'large',
      from: years ? shift(last, 1 - years * perYear(last)) : null,
      lines: [
        { label: label(latest), data: latest, role: 'main' },
        ...shown.map((each) => ({ label: label(each), data: each, dashed: true })),
      ],
    }),
  ];
}

/** @param {Edition[]} editions @param {string[]} periods */
function revisions(editions, periods) {
  const rows = [...periods].reverse().flatMap((period) => {
    const values = editions.map((each) => valueAt(each, period));
    const steps = editions.filter((_, at) => values[at] !== (values[at - 1] ?? null));
    const [first, last] = [steps[0], steps[steps.length - 1]];
    return steps.length > 1
      ? [{ period, first, last, times: steps.length - 1, was: valueAt(first, period), is: valueAt(last, period) }]
      : [];
  });
  return longTable({
    caption: 'Revisions',
    rows,
    tall: true,
    text: (each) => [each.period],
    empty: empty('Never revised', 'Every value stands as it was first released.'),
    columns: [
      { label: 'Period', class: 'nowrap', cell: (each) => each.period },
      { label: 'First released', class: 'nowrap', cell: (each) => vintageLink(each.first) },
      { label: 'Last revised', class: 'nowrap', cell: (each) => vintageLink(each.last) },
      { label: 'Revisions', numeric: true, cell: (each) => each.times },
      { label: 'First value', numeric: true, cell: (each) => exact(each.was) },
      { label: 'Latest value', numeric: true, cell: (each) => (each.is == null ? 'Withdrawn' : exact(each.is)) },
      { label: 'Difference', numeric: true, cell: ({ was, is }) => exactChange(was, is) },
    ],
  });
}
