/** How a model wants its variables shown: the `report` section of its view, or else their descriptions. */
import { mapValues } from './periods.js';

/** @typedef {import('./periods.js').Series} Series */
/** @typedef {{ name: string, variable: string, label: string, unit: string, transform: string, annual?: string, decimals?: number, headline?: boolean }} Indicator */
/** @typedef {{ name: string, description?: string | null, unit?: string | null }} Declared */
/**
 * @typedef {object} Model the parts of the forecast service's view that are read here
 * @property {Declared[]} variables
 * @property {Declared[]} [shocks]
 * @property {{ exogenous: Declared[] } | null} [simultaneous]
 * @property {{ indicators: Indicator[], target: { variable: string, around: string | null, level: number | null, width: number } | null }} [report]
 */

const HEADLINES_BY_DEFAULT = 4;

/** @type {Record<string, (value: number) => number>} */
const TRANSFORMS = { exp: (value) => Math.exp(value / 100), percent: (value) => 100 * Math.expm1(value / 100) };

/** @param {Model} model */
export const variablesOf = (model) => [...model.variables, ...(model.simultaneous?.exogenous ?? [])];

/** A variable as the model holds it, which is how tunes, responses and contributions are measured. @param {Model} model @param {string} name @returns {Indicator} */
export function inModelUnits(model, name) {
  const untransformed = model.report?.indicators.find((each) => each.variable === name && !TRANSFORMS[each.transform]);
  const declared = [...variablesOf(model), ...(model.shocks ?? [])].find((each) => each.name === name);
  const plain = { name, variable: name, label: declared?.description || name, unit: declared?.unit ?? '', transform: 'none' };
  const indicator = untransformed ?? plain;
  return { ...indicator, unit: indicator.unit || `${name}, in the model’s units` };
}

/** @param {Model} model @param {string} name of an indicator or a variable @returns {Indicator} */
export function indicatorOf(model, name) {
  const found = model.report?.indicators.find((each) => each.name === name);
  return found && TRANSFORMS[found.transform] ? found : { ...inModelUnits(model, found?.variable ?? name), ...(found?.unit && found), name };
}

/** @param {Model} model @returns {Indicator[]} */
export function headlinesOf(model) {
  const marked = model.report?.indicators.filter((each) => each.headline) ?? [];
  return (marked.length ? marked : model.variables.slice(0, HEADLINES_BY_DEFAULT)).map((each) => indicatorOf(model, each.name));
}

/** @param {Indicator} indicator @param {Series} series its variable's levels or percentiles */
export function shownAs(indicator, series) {
  const transform = TRANSFORMS[indicator.transform];
  return transform ? mapValues(series, transform) : series;
}
