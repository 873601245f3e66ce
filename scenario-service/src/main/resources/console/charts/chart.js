/** The charts that pages ask for: series over time, or values over any labels. */
import { empty } from '../ui/states.js';
import { decimalsFor } from '../ui/format.js';
import { figure } from './figure.js';
import { FAN, MAIN, MUTED, OTHER, TARGET, seriesColour } from './palette.js';
import { spanOf, valueAt } from './periods.js';

/** @typedef {import('./periods.js').Series} Series */
/** @typedef {(number | null)[]} Values */
/**
 * @template Data
 * @typedef {object} Spec
 * @property {string} title
 * @property {string | null} [unit] written over the axis
 * @property {import('../ui/dom.js').Content} [note]
 * @property {{ label: string, data: Data, role?: 'main' | 'reference', colour?: string, dashed?: boolean, points?:
 *   boolean, unlisted?: boolean }[]} [lines] unlisted: not in the legend
 * @property {{ label: string, lower: Data, upper: Data }[]} [bands] the widest first
 * @property {{ label: string, data: Data, colour?: string }[]} [bars] stacked; the smallest of more than ten become
 *   "Other"
 * @property {{ label: string, centre: Data | number, width?: number } | null} [target]
 * @property {string | null} [forecastFrom] the first label that is not history
 * @property {number} [decimals]
 * @property {boolean} [zero] whether the axis must reach zero
 * @property {'small' | 'large'} [size]
 */
/**
 * One thing drawn. A band has `values` below and `upper` above.
 * @typedef {{ kind: 'line' | 'bar' | 'band' | 'target', label: string, colour: string, values: Values, upper?: Values,
 *   width?: number,
 *   opacity?: number, main?: boolean, dashed?: boolean, points?: boolean, unlisted?: boolean }} Mark
 */
/**
 * @typedef {{ title: string, unit: string, note: import('../ui/dom.js').Content, labels: string[], xLabel: string,
 *   dated: boolean,
 *   marks: Mark[], firstForecast: number, decimals: number, zero: boolean, size?: string }} Drawing
 */

const MOST_BARS = 10;

/**
 * Series of one frequency, as the API gives them.
 * @param {Spec<Series> & { from?: string | null, to?: string | null }} spec
 */
export function timeChart(spec) {
  const { lines = [], bars = [], bands = [], from, to } = spec;
  const all = [...lines, ...bars].map((each) => each.data).concat(bands.map((band) => band.lower));
  const labels = spanOf(all).filter((period) => (!from || period >= from) && (!to || period <= to));
  return draw(spec, labels, 'Period', true, (series) => labels.map((period) => valueAt(series, period)));
}

/**
 * Lists of values, one for each of `labels`, which are evenly spaced.
 * @param {Spec<Values> & { labels: (string | number)[], xLabel: string }} spec
 */
export function labelledChart(spec) {
  return draw(spec, spec.labels.map(String), spec.xLabel, false, (values) => values);
}

/**
 * @template Data
 * @param {Spec<Data>} spec
 * @param {string[]} labels
 * @param {string} xLabel
 * @param {boolean} dated
 * @param {(data: Data) => Values} read
 */
function draw(spec, labels, xLabel, dated, read) {
  const { lines = [], bands = [], bars = [], target, forecastFrom } = spec;
  let coloured = Math.min(bars.length, MOST_BARS);
  /** @type {Mark[]} */
  const marks = [
    ...lines.map(({ data, role, colour, dashed, ...rest }) => ({
      ...rest,
      kind: /** @type {const} */ ('line'),
      values: read(data),
      main: role === 'main',
      dashed: dashed ?? role === 'reference',
      colour: colour ?? (role ? { main: MAIN, reference: MUTED }[role] : seriesColour(coloured++)),
    })),
    ...bands.map(({ label, lower, upper }, at) => ({
      kind: /** @type {const} */ ('band'),
      label,
      colour: FAN,
      opacity: 1 - 0.85 ** (at + 1),
      values: read(lower),
      upper: read(upper),
    })),
    ...fewBars(bars.map(({ label, data, colour }) => ({ label, colour, values: read(data) }))),
  ];
  const values = marks.flatMap((mark) => mark.values);
  if (values.every((value) => value == null)) return empty(spec.title, 'There are no values to draw in this span.');
  if (target) {
    const { centre, label, width } = target;
    marks.push({
      kind: 'target',
      label,
      width,
      colour: TARGET,
      dashed: true,
      values: typeof centre === 'number' ? labels.map(() => centre) : read(centre),
    });
  }
  return figure({
    title: spec.title,
    unit: spec.unit ?? '',
    note: spec.note,
    size: spec.size,
    labels,
    xLabel,
    dated,
    marks,
    firstForecast: forecastFrom
      ? labels.findIndex((label) => (dated ? label >= forecastFrom : label === forecastFrom))
      : -1,
    decimals: spec.decimals ?? decimalsFor(values),
    zero: spec.zero ?? bars.length > 0,
  });
}

/** @param {{ label: string, colour?: string, values: Values }[]} bars @returns {Mark[]} */
function fewBars(bars) {
  const weight = (/** @type {{ values: Values }} */ bar) =>
    bar.values.reduce((/** @type {number} */ sum, value) => sum + Math.abs(value ?? 0), 0);
  const small = bars.length > MOST_BARS ? [...bars].sort((a, b) => weight(b) - weight(a)).slice(MOST_BARS - 1) : [];
  const kept = bars.filter((bar) => !small.includes(bar));
  if (small.length) {
    const values = small[0].values.map((_, at) => small.reduce((sum, bar) => sum + (bar.values[at] ?? 0), 0));
    kept.push({ label: `Other (${small.length})`, colour: OTHER, values });
  }
  return kept.map((bar, at) => ({ ...bar, kind: 'bar', colour: bar.colour ?? seriesColour(at) }));
}
