/** Impulse responses, with their bands where the model has a posterior. */
import { labelledChart } from '../../charts/chart.js';
import { differenceUnit, inModelUnits } from '../../charts/indicators.js';
import { exact } from '../../ui/columns.js';
import { h } from '../../ui/dom.js';
import { toolbar } from '../../ui/layout.js';
import { chooseSeveral, descriptionOf, panels, periodsOf } from './selection.js';

const ROUNDING = 1e-10;

/** @param {import('../outcome.js').Shown} shown */
export function responses(shown) {
  const { run: { request, result }, model } = shown;
  const sizeOf = (/** @type {string} */ name) => result.responses[name].reduce((/** @type {number} */ most, /** @type {number} */ value) => Math.max(most, Math.abs(value)), 0);
  const names = Object.keys(result.responses);
  const noise = ROUNDING * Math.max(...names.map(sizeOf));
  const paired = (/** @type {string} */ name) => model.variables.some((/** @type {any} */ each) => each.name === name && Object.hasOwn(request.shocks, each.shock));
  const rank = (/** @type {string} */ name) => (paired(name) ? 0 : sizeOf(name) > noise ? 1 : 2);
  const { chosen, controls } = chooseSeveral(shown, names.sort((a, b) => rank(a) - rank(b)), 6);
  const hits = Object.entries(result.shocks).map(([name, size]) => `${descriptionOf(model, name) ?? name} (${name} = ${exact(size)})`);
  const timing = [request.delay > 0 && `announced ${request.delay} ${request.delay === 1 ? 'period' : 'periods'} ahead`, request.sustained && 'sustained'].filter(Boolean);

  /** @param {string} name */
  function chart(name) {
    const indicator = inModelUnits(model, name);
    const [label, unit] = [indicator.label, differenceUnit(indicator)];
    const values = result.responses[name].map((/** @type {number} */ value) => (Math.abs(value) <= noise ? 0 : value));
    return labelledChart({
      title: label,
      unit: `Deviation from ${model.simultaneous ? 'the baseline' : 'the steady state'}; ${model.logVariables.includes(name) ? `natural log of ${name}` : unit}`,
      labels: [...values.keys()],
      xLabel: `${periodsOf(model)} after ${request.delay > 0 ? 'the announcement' : 'the shock'}`,
      lines: [{ label: result.bands ? 'Posterior mean' : label, data: values, role: 'main' }],
      bands: bandsOf(result.bands, name),
      zero: true,
      size: 'small',
    });
  }
  return [h('h2', {}, [`Responses to: ${hits.join(', ')}`, ...timing].join(', ')), toolbar(controls), panels(chosen.map(chart))];
}

/** @param {Record<string, Record<string, number[]>> | undefined} bands by variable and percentile @param {string} name */
function bandsOf(bands, name) {
  const percentiles = Object.entries(bands?.[name] ?? {}).map(([key, values]) => ({ at: Number(key.slice(1)), values })).sort((a, b) => a.at - b.at);
  return percentiles.flatMap(({ at, values }) => {
    const upper = percentiles.find((each) => each.at === 100 - at);
    return at < 50 && upper ? [{ label: `${100 - 2 * at}% band`, lower: values, upper: upper.values }] : [];
  });
}
