/** Periods as the API writes them (2026, 2026-Q4, 2026-11, 2026-11-30), and series along them. */

/**
 * @typedef {{ name?: string, start: string | null, values: (number | null)[], description?: string | null, unit?:
 *   string | null }} Series
 */

const DAY = 86_400_000;

/** @param {string} period @returns {1 | 4 | 12 | 365} */
export function perYear(period) {
  if (period.includes('Q')) return 4;
  return /** @type {const} */ ([1, 12, 365])[period.split('-').length - 1];
}

/** @param {string} period the number of such periods since a fixed origin */
function ordinal(period) {
  const frequency = perYear(period);
  if (frequency === 365) return Date.parse(period) / DAY;
  const [year, within = '1'] = period.replace('Q', '').split('-');
  return Number(year) * frequency + Number(within) - 1;
}

/** @param {string} period @param {number} steps */
export function shift(period, steps) {
  const frequency = perYear(period);
  const at = ordinal(period) + steps;
  if (frequency === 365) return new Date(at * DAY).toISOString().slice(0, 10);
  const year = String(Math.floor(at / frequency)).padStart(4, '0');
  const within = (at % frequency) + 1;
  return frequency === 1 ? year : frequency === 4 ? `${year}-Q${within}` : `${year}-${String(within).padStart(2, '0')}`;
}

/** @param {string} from @param {string} to of the same frequency */
export const distance = (from, to) => ordinal(to) - ordinal(from);

/** @param {string} from @param {number} length */
export const periodsFrom = (from, length) => Array.from({ length }, (_, step) => shift(from, step));

/** @param {Series | undefined} series @param {string} period */
export function valueAt(series, period) {
  return (series?.start ? series.values[distance(series.start, period)] : null) ?? null;
}

/**
 * Every period from the first that any series has to the last.
 * @param {Series[]} all of one frequency
 */
export function spanOf(all) {
  const ends = all
    .flatMap(({ start, values }) => (start && values.length ? [start, shift(start, values.length - 1)] : []))
    .sort();
  return ends.length ? periodsFrom(ends[0], distance(ends[0], ends[ends.length - 1]) + 1) : [];
}

/** @param {{ series: Series[] }} databank @returns {Map<string | undefined, Series>} */
export const byName = (databank) => new Map(databank.series.map((series) => [series.name, series]));

/** @param {Series} series @param {(value: number) => number} change @returns {Series} */
export const mapValues = (series, change) => ({
  ...series,
  values: series.values.map((value) => (value == null ? null : change(value))),
});

/** @param {Series} series @param {Series} other @returns {Series} */
export function minus({ start, values }, other) {
  const difference = (/** @type {number | null} */ value, /** @type {number} */ at) => {
    const subtracted = start ? valueAt(other, shift(start, at)) : null;
    // Two runs agree on history only to rounding, which must not set an axis.
    return value == null || subtracted == null ? null : Math.round((value - subtracted) * 1e8) / 1e8;
  };
  return { start, values: values.map(difference) };
}
