/** Impulse responses, with their bands where the model has a posterior. */
import { labelledChart } from '../../charts/chart.js';
import { differenceUnit, inModelUnits } from '../../charts/indicators.js';
import { exact } from '../../ui/columns.js';
import { h } from '../../ui/dom.js';
import { toolbar } from '../../ui/layout.js';
import { chooseSeveral, descriptionOf, headlinesFirst, panels, periodsOf } from './selection.js';

// Shares of the largest response: below the one it is rounding error, and below the other it is not charted first.
const ROUNDING = 1e-13;
const SLIGHT = 1e-3;

/** @param {import('../outcome.js').Shown} shown */
export function responses(shown) {
  const {
    run: { request, result },
    model,
  } = shown;
  const sizeOf = (/** @type {string} */ name) =>
    result.responses[name].reduce(
      (/** @type {number} */ most, /** @type {number} */ value) => Math.max(most, Math.abs(value)),
      0,
    );
  const names = Object.keys(result.responses);
  const largest = Math.max(...names.map(sizeOf));
  const paired = (/** @type {string} */ name) =>
    model.variables.some((/** @type {any} */ each) => each.name === name && Object.hasOwn(request.shocks, each.shock));
  const moving = names.filter((name) => sizeOf(name) > SLIGHT * largest);
  const ranked = headlinesFirst(model, names);
  const usual = new Set([
    ...ranked.filter(paired).slice(0, 1),
    ...ranked.filter((name) => moving.includes(name)),
    ...ranked,
  ]);
  const { chosen, controls } = chooseSeveral(shown, names, [...usual].slice(0, 6));
  const hits = Object.entries(result.shocks).map(
    ([name, size]) => `${descriptionOf(model, name) ?? name} (${name} = ${exact(size)})`,
  );
  const timing = [
    request.delay > 0 && `announced ${request.delay} ${request.delay === 1 ? 'period' : 'periods'} ahead`,
    request.sustained && 'sustained',
  ].filter(Boolean);

  /** @param {string} name */
  function chart(name) {
    const indicator = inModelUnits(model, name);
    const [label, unit] = [indicator.label, differenceUnit(indicator)];
    const values = result.responses[name].map((/** @type {number} */ value) =>
      Math.abs(value) <= ROUNDING * largest ? 0 : value,
    );
    return labelledChart({
      title: label,
      unit: model.logVariables.includes(name) && !model.simultaneous ? `Natural log of ${name}` : unit,
      labels: [...values.keys()],
      xLabel: `${periodsOf(model)} after ${request.delay > 0 ? 'the announcement' : 'the shock'}`,
      lines: [{ label: result.bands ? 'Posterior mean' : label, data: values, role: 'main' }],
      bands: bandsOf(result.bands, name),
      zero: true,
      size: 'small',
    });
  }
  const title = h('h2', {}, [`Responses to: ${hits.join(', ')}`, ...timing].join(', '));
  const lead = h(
    'p',
    { class: 'lead' },
    `Deviations from ${model.simultaneous ? 'the baseline' : 'the steady state'}.`,
  );
  return [h('div', {}, title, lead), toolbar(controls), panels(chosen.map(chart))];
}

/**
 * @param {Record<string, Record<string, number[]>> | undefined} bands by variable and percentile
 * @param {string} name
 */
function bandsOf(bands, name) {
  const percentiles = Object.entries(bands?.[name] ?? {})
    .map(([key, values]) => ({ at: Number(key.slice(1)), values }))
    .sort((a, b) => a.at - b.at);
  return percentiles.flatMap(({ at, values }) => {
    const upper = percentiles.find((each) => each.at === 100 - at);
    return at < 50 && upper ? [{ label: `${100 - 2 * at}%`, lower: values, upper: upper.values }] : [];
  });
}
