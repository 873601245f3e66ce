/** What a model implies with no data: its moments, and how they move with a parameter. */
import { labelledChart } from '../../charts/chart.js';
import { differenceUnit, inModelUnits } from '../../charts/indicators.js';
import { hrefWith } from '../../shell/router.js';
import { code, described, exact, figures } from '../../ui/columns.js';
import { link } from '../../ui/dom.js';
import { number } from '../../ui/format.js';
import { badge, card, grid, toolbar } from '../../ui/layout.js';
import { longTable } from '../../ui/long-table.js';
import { empty } from '../../ui/states.js';
import { table } from '../../ui/table.js';
import { chooseOne, descriptionOf, headlinesFirst, periodsOf } from './selection.js';

const MOST_LINES = 8;

/** @param {import('../outcome.js').Shown} shown */
export function moments(shown) {
  const {
    run: { result },
    model,
  } = shown;
  const all = Object.keys(result.std);
  const stationary = all.filter((name) => result.std[name]);
  const { chosen: name, control } = chooseOne(shown, all, headlinesFirst(model, stationary)[0]);
  const { label } = inModelUnits(model, name);
  const lags = result.autocorrelations[name];
  const persistence = lags?.length
    ? labelledChart({
        title: `${label}: persistence`,
        unit: 'Autocorrelation',
        labels: lags.map((/** @type {unknown} */ _, /** @type {number} */ at) => at + 1),
        xLabel: `${periodsOf(model)} apart`,
        bars: [{ label: 'Autocorrelation', data: lags }],
      })
    : empty(`${label} has no autocorrelations`, 'It is not stationary, or never moves.');
  const list = longTable({
    caption: 'Moments',
    rows: all,
    text: (each) => [each, descriptionOf(model, each)],
    columns: [
      {
        label: 'Variable',
        cell: (each) => described(link(hrefWith({ variable: each }), code(each)), descriptionOf(model, each)),
      },
      figures('Mean', (each) => result.mean[each]),
      {
        label: 'Standard deviation',
        numeric: true,
        cell: (each) => (result.std[each] == null ? badge('Not stationary') : number(result.std[each])),
      },
      figures('Autocorrelation at lag 1', (each) => result.autocorrelations[each]?.[0], 2),
      figures(`Correlation with ${name}`, (each) => result.correlations[name]?.[each], 2),
    ],
  });
  return [
    toolbar(control),
    grid(shares(model, result, name, label), persistence),
    card({ title: 'Moments', lead: 'In each variable’s own units.' }, list),
  ];
}

/** @param {any} model @param {any} result @param {string} name @param {string} label */
function shares(model, result, name, label) {
  const steps = [...Object.entries(result.forecastErrorDecomposition ?? {}), ['Long run', result.varianceDecomposition]]
    .map(([step, { byGroup, byShock }]) => ({ step, parts: byGroup?.[name] ?? byShock[name] }))
    .filter((each) => each.parts);
  if (!steps.length)
    return empty(
      `${label} has no variance to decompose`,
      'If it is not stationary, give the run some horizons to decompose its forecast errors.',
    );
  return labelledChart({
    title: `${label}: the shocks behind its variance`,
    unit: '% of the forecast error’s variance',
    labels: steps.map((each) => each.step),
    xLabel: `${periodsOf(model)} ahead`,
    decimals: 1,
    // Rounded down, so that a sum of 100.000001 does not add a step to the axis.
    bars: Object.keys(steps[0].parts).map((part) => ({
      label: descriptionOf(model, part) ?? part,
      data: steps.map((each) => Math.floor(1e6 * each.parts[part]) / 1e6),
    })),
  });
}

/** @param {import('../outcome.js').Shown} shown */
export function sweep(shown) {
  const {
    run: {
      result: { parameter, base, points },
    },
    model,
  } = shown;
  const solved = points.filter((/** @type {any} */ point) => point.solved);
  const all = Object.keys(solved[0]?.std ?? {});
  const { chosen: name, control } = chooseOne(
    shown,
    all,
    headlinesFirst(
      model,
      all.filter((each) => solved[0].std[each]),
    )[0],
  );
  const indicator = inModelUnits(model, name);
  const [label, unit] = [indicator.label, differenceUnit(indicator)];
  const list = table({
    caption: 'Points of the sweep',
    rows: /** @type {any[]} */ (points),
    tall: true,
    columns: [
      { label: parameter, cell: (point) => [exact(point.value), ' ', point.value === base && badge('Base', 'info')] },
      {
        label: 'Solution',
        class: 'prose',
        cell: (point) =>
          point.solved ? 'Unique and stable' : point.errors.map((/** @type {any} */ fault) => fault.cause).join('. '),
      },
      figures('Mean', (point) => point.mean?.[name]),
      figures('Standard deviation', (point) => point.std?.[name]),
      figures('Relative to the base', (point) => point.relativeStd?.[name], 3),
    ],
  });
  if (!solved.length) return card({ title: 'No value has a solution' }, list);
  const few = solved.filter(
    (/** @type {unknown} */ _, /** @type {number} */ at) => at % Math.ceil(solved.length / MOST_LINES) === 0,
  );
  const volatility = labelledChart({
    title: `${label}: volatility`,
    unit: `Standard deviation; ${unit}`,
    labels: points.map((/** @type {any} */ point) => exact(point.value)),
    xLabel: parameter,
    bars: [{ label: 'Standard deviation', data: points.map((/** @type {any} */ point) => point.std?.[name] ?? null) }],
  });
  const responses =
    few[0].responses &&
    labelledChart({
      title: `${label}: response`,
      unit: `Deviation from the steady state; ${unit}`,
      labels: [...few[0].responses[name].keys()],
      xLabel: `${periodsOf(model)} after the shock`,
      lines: few.map((/** @type {any} */ point) => ({
        label: `${parameter} = ${exact(point.value)}`,
        data: point.responses[name],
      })),
      zero: true,
    });
  return [toolbar(control), grid(volatility, responses), card({ title: label }, list)];
}
