/** The fan chart of one variable, from the reply of a `fan` route. */
import { timeChart } from './chart.js';
import { shownAs } from './indicators.js';
import { byName } from './periods.js';

/** @typedef {import('./indicators.js').Model} Model */
/** @typedef {import('./indicators.js').Indicator} Indicator */
/** @typedef {import('./periods.js').Series} Series */

const BANDS = [
  ['90%', 'p05', 'p95'],
  ['70%', 'p15', 'p85'],
  ['50%', 'p25', 'p75'],
  ['30%', 'p35', 'p65'],
];

/**
 * The variables to ask for: those shown, and the target that goes with one.
 * @param {Model} model
 * @param {Indicator[]} indicators
 */
export function fanNames(model, indicators) {
  const names = indicators.map((indicator) => indicator.variable);
  const target = model.report?.target;
  return [...new Set(target?.around && names.includes(target.variable) ? [...names, target.around] : names)];
}

/**
 * @param {object} spec
 * @param {Model} spec.model
 * @param {Indicator} spec.indicator
 * @param {{ series: Series[] }} spec.fan
 * @param {string | null} [spec.start] the first period of the forecast
 * @param {string | null} [spec.from]
 * @param {string} [spec.label] of the central path
 * @param {import('./chart.js').Spec<Series>['lines']} [spec.lines] further paths, in the indicator's units
 * @param {'small' | 'large'} [spec.size]
 */
export function fanChart({ model, indicator, fan, start, from, label = 'Central path', lines = [], size }) {
  const series = byName(fan);
  const { variable } = indicator;
  const part = (/** @type {string} */ percentile) => shownAs(indicator, series.get(`${variable}:${percentile}`));
  const bands = BANDS.map(([probability, lower, upper]) => ({
    label: probability,
    lower: part(lower),
    upper: part(upper),
  }));
  const target = model.report?.target;
  const centre = target?.variable === variable ? (target.level ?? series.get(target.around ?? '')) : undefined;
  return timeChart({
    title: indicator.label,
    unit: indicator.unit,
    size,
    from,
    forecastFrom: start,
    lines: [{ label, role: 'main', data: shownAs(indicator, series.get(variable)) }, ...lines],
    bands: bands.filter(({ lower, upper }) => lower.values.some((value, at) => value !== upper.values[at])),
    target:
      target && centre != null
        ? { label: target.width ? `Target ± ${target.width}` : 'Target', centre, width: target.width }
        : null,
  });
}
