/** How good past forecasts were: a backtest's, or those given to an evaluation. */
import { labelledChart, timeChart } from '../../charts/chart.js';
import { differenceUnit, inModelUnits } from '../../charts/indicators.js';
import { seriesColour } from '../../charts/palette.js';
import { byName, distance, perYear, periodsFrom, shift, valueAt } from '../../charts/periods.js';
import { forecastApi } from '../../shell/api.js';
import { hrefWith, path, setQuery } from '../../shell/router.js';
import { code, described, figures } from '../../ui/columns.js';
import { choice } from '../../ui/controls.js';
import { h, link } from '../../ui/dom.js';
import { count, decimalsFor } from '../../ui/format.js';
import { card, grid, muted, toolbar } from '../../ui/layout.js';
import { empty, notice } from '../../ui/states.js';
import { table } from '../../ui/table.js';
import { chooseOne, descriptionOf, headlinesFirst, periodsOf } from './selection.js';

/** @typedef {import('../outcome.js').Shown} Shown */

/** @type {Record<string, string>} */
const BENCHMARKS = { 'random-walk': 'Random walk', ar: 'Autoregression' };

/** @param {Shown} shown */
export async function backtest(shown) {
  const {
    run: { id, model, request, result },
    signal,
  } = shown;
  const outcomes = byName(await forecastApi.get(path`/runs/${id}/data`, {}, { signal }));
  const pathsOf = (/** @type {string} */ name) =>
    result.origins
      .filter((/** @type {any} */ each) => each.variables?.[name])
      .map((/** @type {any} */ each) => ({ origin: each.origin, values: each.variables[name].forecast }));
  return [
    result.hindsight.length > 0 && notice('info', h('strong', {}, 'With hindsight. '), result.hindsight.join(' ')),
    scored(
      shown,
      { [model]: result.scores, ...result.outside },
      request.benchmark,
      (label, name) => (label === model ? pathsOf(name) : null),
      outcomes,
    ),
  ];
}

/** @param {Shown} shown */
export async function evaluation(shown) {
  const {
    run: { id, result },
    signal,
  } = shown;
  return scored(
    shown,
    result.scores,
    result.benchmark,
    () => null,
    byName(await forecastApi.get(path`/runs/${id}/data`, {}, { signal })),
  );
}

/**
 * @param {Shown} shown
 * @param {Record<string, Record<string, any>>} sheets by contestant and variable
 * @param {string} benchmark
 * @param {(label: string, name: string) => { origin: string, values: (number | null)[] }[] | null} pathsOf null if only
 *   the scored values are known
 * @param {Map<string | undefined, import('../../charts/periods.js').Series>} outcomes
 */
function scored(shown, sheets, benchmark, pathsOf, outcomes) {
  const { model, query } = shown;
  const labels = Object.keys(sheets).filter((label) => Object.keys(sheets[label]).length);
  if (!labels.length) return empty('Nothing to score', 'None of the forecasts has a variable with outcomes.');
  const label = labels.find((each) => each === query.get('of')) ?? labels[0];
  const names = headlinesFirst(model, Object.keys(sheets[label]));
  const { chosen: name, control } = chooseOne(shown, names);
  const sheet = sheets[label][name];
  const horizons = sheet.rmse.map((/** @type {unknown} */ _, /** @type {number} */ at) => at + 1);
  const indicator = inModelUnits(model, name);
  const { label: title, unit } = indicator;
  const against = BENCHMARKS[benchmark] ?? benchmark;
  const ahead = `${periodsOf(model)} ahead`;
  return [
    toolbar(
      control,
      labels.length > 1 &&
        choice({ id: 'of', label: 'Forecasts of', options: labels, value: label, onChange: (of) => setQuery({ of }) }),
    ),
    grid(
      pathChart(
        title,
        unit,
        pathsOf(label, name) ?? scoredPaths(sheet.errors),
        outcomes.get(name) ?? scoredOutcomes(sheet.errors),
      ),
      labelledChart({
        title: 'Root mean square error',
        unit: differenceUnit(indicator),
        note: 'On the forecasts that both made. Lower is better.',
        labels: horizons,
        xLabel: ahead,
        zero: true,
        lines: [
          { label, data: sheet.comparedRmse, role: 'main', points: true },
          { label: against, data: sheet.benchmarkRmse, role: 'reference', points: true },
        ],
      }),
    ),
    card(
      {
        title: `Scores: ${title}`,
        lead: `Benchmark: ${against}. A relative error below 1 beats it. Bias is the mean of outcome less forecast.`,
      },
      scoreTable(sheet, horizons, ahead),
      sheet.notes.map((/** @type {string} */ note) => muted(note)),
    ),
    names.length > 1 &&
      card(
        { title: 'All variables', lead: `Root mean square error over the benchmark’s, by ${ahead.toLowerCase()}.` },
        table({
          caption: 'Relative errors of all variables',
          rows: names,
          columns: [
            {
              label: 'Variable',
              cell: (each) => described(link(hrefWith({ variable: each }), code(each)), descriptionOf(model, each)),
            },
            ...horizons.map((/** @type {number} */ step) =>
              figures(String(step), (/** @type {string} */ each) => sheets[label][each].relativeRmse[step - 1], 2),
            ),
            figures('Mean', (/** @type {string} */ each) => sheets[label][each].meanRelativeRmse, 2),
          ],
        }),
      ),
  ];
}

/** @param {any[]} errors */
function scoredPaths(errors) {
  const byOrigin = new Map();
  for (const { origin, horizon, forecast } of errors) {
    if (!byOrigin.has(origin)) byOrigin.set(origin, []);
    byOrigin.get(origin)[horizon - 1] = forecast;
  }
  return [...byOrigin].map(([origin, values]) => ({ origin, values: Array.from(values, (value) => value ?? null) }));
}

/**
 * For a variable whose outcomes were derived, and are not among the run's data.
 * @param {any[]} errors
 */
function scoredOutcomes(errors) {
  const outcomes = new Map(errors.map((each) => [each.period, each.outcome]));
  const periods = [...outcomes.keys()].sort();
  const values = periods.length
    ? periodsFrom(periods[0], distance(periods[0], periods[periods.length - 1]) + 1).map(
        (period) => outcomes.get(period) ?? null,
      )
    : [];
  return { start: periods[0] ?? null, values };
}

/**
 * @param {string} title
 * @param {string} unit
 * @param {{ origin: string, values: (number | null)[] }[]} paths
 * @param {import('../../charts/periods.js').Series} outcome
 */
function pathChart(title, unit, paths, outcome) {
  if (!paths.length) return empty(title, 'No forecast has an outcome yet.');
  const origins = paths.map((each) => each.origin).sort();
  return timeChart({
    title,
    unit,
    note: `The thick line is the outcome. Each thin one is the forecast from one origin: ${count(origins.length, 'origin')}, ${[...new Set([origins[0], origins.at(-1)])].join(' to ')}.`,
    from: shift(origins[0], -perYear(origins[0])),
    lines: [
      { label: 'Outcome', data: outcome, role: 'main' },
      ...paths.map(({ origin, values }) => ({
        label: `From ${origin}`,
        data: { start: origin, values: [valueAt(outcome, origin), ...values] },
        colour: seriesColour(1),
        unlisted: true,
      })),
    ],
  });
}

/** @param {any} sheet @param {number[]} horizons @param {string} ahead */
function scoreTable(sheet, horizons, ahead) {
  const inUnits = decimalsFor(sheet.rmse);
  /** @param {string} label @param {(number | null)[]} values @param {number} decimals */
  const by = (label, values, decimals) => figures(label, (/** @type {number} */ step) => values[step - 1], decimals);
  const covered = Object.entries(sheet.coverage).map(([level, shares]) =>
    by(
      `In the ${level}% band, %`,
      shares.map((/** @type {number | null} */ share) => share && 100 * share),
      0,
    ),
  );
  return table({
    caption: 'Scores by horizon',
    rows: horizons,
    columns: [
      { label: ahead, cell: String },
      by('Forecasts', sheet.observations, 0),
      by('RMSE', sheet.rmse, inUnits),
      by('Bias', sheet.bias, inUnits),
      by('Relative RMSE', sheet.relativeRmse, 2),
      by('Diebold–Mariano p', sheet.dieboldMarianoPValue, 3),
      by('CRPS', sheet.crps, inUnits),
      ...covered,
    ],
  });
}
