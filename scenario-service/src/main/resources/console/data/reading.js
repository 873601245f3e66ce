/** How a file was read, set against what its dataset holds. */
import { timeChart } from '../charts/chart.js';
import { seriesColour } from '../charts/palette.js';
import { byName, spanOf, valueAt } from '../charts/periods.js';
import { described, exact } from '../ui/columns.js';
import { button } from '../ui/controls.js';
import { fill } from '../ui/dom.js';
import { count, number, sentence } from '../ui/format.js';
import { badge, card, disclosure, row, stack } from '../ui/layout.js';
import { longTable } from '../ui/long-table.js';
import { notice, warnings } from '../ui/states.js';
import { changeTable } from './vintage.js';

/** @typedef {import('../charts/periods.js').Series & { name: string, frequency: string }} Series */
/** @typedef {ReturnType<typeof compare>} Compared */

const KINDS = /** @type {const} */ (['new', 'revised', 'withdrawn']);
const TONES = /** @type {const} */ ({ new: 'info', revised: 'warn', withdrawn: 'bad' });
const MOST_LISTED = 500;

/**
 * @param {object} spec
 * @param {string} spec.file @param {string} spec.dataset @param {boolean} spec.replace @param {Node} spec.action
 * @param {{ series: Series[], changed: boolean, warnings: string[] }} spec.trial the reply of a dry run
 * @param {Series[] | null} spec.held null for a new dataset
 */
export function reading({ file, dataset, trial, held, replace, action }) {
  const [before, after] = [byName({ series: held ?? [] }), byName(trial)];
  const dropped = replace ? (held ?? []).filter(({ name }) => !after.has(name)) : [];
  const rows = [
    ...trial.series.map((series) =>
      compare(series, /** @type {Series | undefined} */ (before.get(series.name)), replace),
    ),
    ...dropped.map((series) => compare({ ...series, values: [] }, series, true)),
  ];
  const totals = KINDS.map((kind) =>
    count(
      rows.reduce((sum, each) => sum + each.counts[kind], 0),
      `${kind} value`,
    ),
  );
  const effect = held
    ? `Against what “${dataset}” held at its release, it has ${totals[0]}, ${totals[1]} and ${totals[2]}.`
    : `Storing it begins the dataset “${dataset}”, with ${totals[0]}.`;
  const altered = rows.flatMap((each) => each.altered);
  const picture = stack(rows.length > 0 && chartOf(rows.find((each) => each.counts.revised) ?? rows[0]));
  const show = (/** @type {Compared} */ each) => fill(picture, chartOf(each)).scrollIntoView({ block: 'nearest' });
  return card(
    {
      title: `How ${file} was read`,
      lead: `${count(trial.series.length, 'series', 'series')}. Nothing is stored yet.`,
      actions: action,
    },
    notice('info', trial.changed ? effect : `It changes nothing: “${dataset}” already has these values.`),
    warnings(trial.warnings),
    longTable({
      caption: 'Series in the file',
      rows,
      tall: true,
      text: ({ series }) => [series.name, series.description],
      columns: [
        {
          label: 'Series',
          class: 'prose',
          cell: ({ series }) => described(series.name, [series.description, series.unit].filter(Boolean).join('; ')),
        },
        { label: 'Frequency', cell: ({ series }) => sentence(series.frequency) },
        { label: 'From', class: 'nowrap', cell: (each) => each.first ?? '–' },
        { label: 'To', class: 'nowrap', cell: (each) => each.last ?? '–' },
        { label: 'Values', numeric: true, cell: (each) => number(each.values, 0) },
        { label: 'Last value', numeric: true, cell: ({ series, last }) => exact(last ? valueAt(series, last) : null) },
        { label: 'Would change', cell: changeBadges },
        {
          label: 'Look',
          cell: (each) => button('Chart', () => show(each), { kind: 'quiet', name: `Chart ${each.series.name}` }),
        },
      ],
    }),
    picture,
    altered.length > 0 &&
      disclosure(
        `Values that would be revised or withdrawn${altered.length > MOST_LISTED ? `: the first ${MOST_LISTED}` : ''}`,
        changeTable(altered.slice(0, MOST_LISTED), String),
      ),
  );
}

/**
 * An empty cell keeps the value held, unless the file replaces all.
 * @param {Series} series
 * @param {Series | undefined} namesake
 * @param {boolean} replace
 */
function compare(series, namesake, replace) {
  const held = namesake?.frequency === series.frequency ? namesake : undefined;
  const counts = { new: 0, revised: 0, withdrawn: 0 };
  /** @type {import('./vintage.js').Change[]} */
  const altered = [];
  const given = [];
  for (const period of spanOf(held ? [series, held] : [series])) {
    const [oldValue, newValue] = [valueAt(held, period), valueAt(series, period)];
    if (newValue != null) given.push(period);
    if (oldValue === newValue || (newValue == null && !replace)) continue;
    const kind = oldValue == null ? 'new' : newValue == null ? 'withdrawn' : 'revised';
    counts[kind]++;
    if (oldValue != null) altered.push({ name: series.name, period, kind, oldValue, newValue });
  }
  return { series, held, namesake, counts, altered, values: given.length, first: given.at(0), last: given.at(-1) };
}

/** @param {Compared} compared */
function changeBadges({ held, namesake, counts }) {
  if (!held) return namesake ? badge(`Was ${namesake.frequency}`, 'warn') : badge('New series', 'info');
  const kinds = KINDS.filter((kind) => counts[kind]);
  return kinds.length ? row(kinds.map((kind) => badge(`${number(counts[kind], 0)} ${kind}`, TONES[kind]))) : 'No value';
}

/** @param {Compared} compared */
function chartOf({ series, held }) {
  return timeChart({
    title: series.name,
    unit: series.unit || held?.unit || 'Unit not stated',
    lines: [
      { label: 'In the file', data: series, role: 'main' },
      ...(held ? [{ label: 'In the dataset', data: held, dashed: true, colour: seriesColour(1) }] : []),
    ],
  });
}
