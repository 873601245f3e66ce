/** How a model wants its variables shown: the `report` section of its view, or else their descriptions. */
import { mapValues } from './periods.js';

/** @typedef {import('./periods.js').Series} Series */
/**
 * @typedef {{ variable: string, label: string, unit: string, transform: string, decimals?: number, headline?: boolean
 *   }} Indicator
 */
/** @typedef {{ name: string, description?: string | null, unit?: string | null }} Declared */
/**
 * @typedef {object} Model the parts of the forecast service's view that charts and rounds read
 * @property {Declared[]} variables
 * @property {Declared[]} [shocks]
 * @property {(Declared & { value: number | null })[]} [parameters]
 * @property {{ exogenous: Declared[] } | null} [simultaneous]
 * @property {{ indicators: Indicator[], target: { variable: string, around: string | null, level: number | null, width:
 *   number } | null }} [report]
 */

const HEADLINES_BY_DEFAULT = 4;

/** @type {Record<string, (value: number) => number>} */
const TRANSFORMS = { exp: (value) => Math.exp(value / 100), percent: (value) => 100 * Math.expm1(value / 100) };

/** @type {Record<string, string>} */
const HELD_AS = { exp: '100 × log', percent: '100 × change in log' };

/** @param {Model} model */
export const variablesOf = (model) => [...model.variables, ...(model.simultaneous?.exogenous ?? [])];

/**
 * A variable or shock as it is shown to readers.
 * @param {Model} model
 * @param {string} variable
 * @returns {Indicator}
 */
export function indicatorOf(model, variable) {
  const stated = model.report?.indicators.find((each) => each.variable === variable);
  const declared = [...variablesOf(model), ...(model.shocks ?? [])].find((each) => each.name === variable);
  return {
    transform: 'none',
    ...stated,
    variable,
    label: stated?.label || declared?.description || variable,
    unit: stated?.unit || declared?.unit || 'model units',
  };
}

/**
 * A variable as the model holds it, which is how tunes and responses are measured.
 * @param {Model} model
 * @param {string} variable
 * @returns {Indicator}
 */
export function inModelUnits(model, variable) {
  const shown = indicatorOf(model, variable);
  const held = HELD_AS[shown.transform];
  return held ? { ...shown, transform: 'none', unit: held } : shown;
}

/** @param {Model} model @returns {Indicator[]} */
export function headlinesOf(model) {
  const marked = model.report?.indicators.filter((each) => each.headline).map((each) => each.variable) ?? [];
  const names = marked.length ? marked : model.variables.slice(0, HEADLINES_BY_DEFAULT).map((each) => each.name);
  return names.map((name) => indicatorOf(model, name));
}

/** @param {Indicator} indicator @param {number} value in the model's units */
export const shownValue = (indicator, value) => TRANSFORMS[indicator.transform]?.(value) ?? value;

/**
 * @param {Indicator} indicator
 * @param {Series | undefined} series its variable's levels or percentiles
 * @returns {Series}
 */
export function shownAs(indicator, series) {
  return series ? mapValues(series, (value) => shownValue(indicator, value)) : { start: null, values: [] };
}

/**
 * The unit of a difference between two of its values.
 * @param {Indicator} indicator
 */
export const differenceUnit = ({ unit }) => (unit.startsWith('%') ? 'percentage points' : unit);

/**
 * For a list to choose from: the model's indicators, then all its variables.
 * @param {Model} model
 */
export function variableOptions(model) {
  const stated = model.report?.indicators.map((each) => each.variable) ?? [];
  const option = (/** @type {string} */ value, /** @type {string} */ group) => {
    const { label } = indicatorOf(model, value);
    return { value, group, label: label === value ? value : `${label} (${value})` };
  };
  const others = variablesOf(model).filter(({ name }) => !stated.includes(name));
  return [...stated.map((name) => option(name, 'Indicators')), ...others.map(({ name }) => option(name, 'Variables'))];
}
