/** A forecast or a filter: fans of the chosen variables, their figures, and the shocks behind the first. */
import { timeChart } from '../../charts/chart.js';
import { fanChart, fanNames } from '../../charts/fan.js';
import { differenceUnit, inModelUnits, indicatorOf, shownAs } from '../../charts/indicators.js';
import { seriesColour } from '../../charts/palette.js';
import { byName, perYear, shift, spanOf, valueAt } from '../../charts/periods.js';
import { periodTable } from '../../rounds/period-table.js';
import { ApiError, forecastApi } from '../../shell/api.js';
import { path, setQuery } from '../../shell/router.js';
import { code, described, figures } from '../../ui/columns.js';
import { choice } from '../../ui/controls.js';
import { card, grid, toolbar } from '../../ui/layout.js';
import { longTable } from '../../ui/long-table.js';
import { later, warnings } from '../../ui/states.js';
import { chooseSeveral, descriptionOf, headlinesFirst } from './selection.js';

/** @typedef {import('../outcome.js').Shown} Shown */

const YEARS = [3, 5, 10];
const USUAL_CHARTS = 6;
const TABLED = { history: 4, most: 40 };
const WITHOUT_SHOCKS = ['steady-state', 'initial-condition'];

/** @param {Shown} shown */
export async function projection(shown) {
  const {
    run: { id, request, result },
    model,
    query,
    signal,
  } = shown;
  const central = await forecastApi.get(path`/runs/${id}/series`, {}, { signal });
  const names = central.series.map((/** @type {any} */ each) => each.name);
  const { chosen, controls } = chooseSeveral(shown, names, headlinesFirst(model, names).slice(0, USUAL_CHARTS));
  const indicators = chosen.map((name) => indicatorOf(model, name));
  const { fan, caveat } = await bandsOf(
    shown,
    fanNames(model, indicators).filter((name) => names.includes(name)),
  );

  const periods = spanOf(central.series);
  const { start } = request;
  const afterHistory = start ?? shift(periods[periods.length - 1], 1);
  const years = query.get('years') ?? (start ? String(YEARS[1]) : 'all');
  const from = YEARS.includes(Number(years)) ? shift(afterHistory, -Number(years) * perYear(afterHistory)) : null;
  const spans = [
    ...YEARS.map((each) => ({ value: String(each), label: `${each} years` })),
    { value: 'all', label: 'All' },
  ];
  const paths = byName(central);
  const lines = indicators.map((each) => ({ ...each, data: shownAs(each, paths.get(each.variable)) }));
  const tabled = periods
    .filter((period) => period >= shift(afterHistory, -TABLED.history * (start ? 1 : 3)))
    .slice(0, TABLED.most);
  const series = [...central.series, ...fan];
  const decomposed = chosen.find((name) => model.variables.some((/** @type {any} */ each) => each.name === name));
  return [
    warnings(caveat),
    toolbar(
      choice({ id: 'years', label: 'History', options: spans, value: years, onChange: (years) => setQuery({ years }) }),
      controls,
    ),
    grid(
      indicators.map((indicator) =>
        fanChart({ model, indicator, fan: { series }, start, from, lines: memberPaths(result, indicator, start) }),
      ),
    ),
    card(
      { title: 'Central path', lead: start && 'The forecast is shaded.' },
      periodTable({ caption: 'Central path', periods: tabled, start, lines }),
    ),
    model.family === 'structural' &&
      decomposed &&
      later(() => decomposition(shown, decomposed, from), 'Decomposing into shocks…'),
    result.tunedShocks?.length > 0 &&
      card({ title: 'The shocks that the tunes need' }, neededShocks(model, result.tunedShocks)),
  ];
}

/**
 * A run that has no bands still has its central paths.
 * @param {Shown} shown
 * @param {string[]} names
 */
async function bandsOf({ run, signal }, names) {
  if (run.result.paths === 0) return { fan: [] };
  try {
    return { fan: (await forecastApi.get(path`/runs/${run.id}/fan`, { names }, { signal })).series };
  } catch (error) {
    if (error instanceof ApiError && [409, 422].includes(error.status))
      return { fan: [], caveat: [`No bands are drawn: ${error.message}.`] };
    throw error;
  }
}

/**
 * Those of a combination.
 * @param {any} result
 * @param {import('../../charts/indicators.js').Indicator} indicator
 * @param {string} start
 */
function memberPaths({ members = [] }, indicator, start) {
  return /** @type {any[]} */ (members).flatMap(({ name, paths }, at) => {
    const values = paths[indicator.variable];
    return values
      ? [{ label: name, data: shownAs(indicator, { start, values }), colour: seriesColour(at + 1), dashed: true }]
      : [];
  });
}

/** @param {Shown} shown @param {string} name @param {string | null} from */
async function decomposition({ run, model, signal }, name, from) {
  const reply = await forecastApi.get(path`/runs/${run.id}/decomposition`, { names: name }, { signal });
  const series = byName(reply);
  const shocks = /** @type {any[]} */ (reply.totals[0].parts).filter((part) => !WITHOUT_SHOCKS.includes(part.kind));
  const bars = shocks.map((part) => ({ label: part.label, data: /** @type {any} */ (series.get(part.series)) }));
  const periods = spanOf(bars.map((bar) => bar.data));
  const sums = periods.map((period) => bars.reduce((sum, bar) => sum + (valueAt(bar.data, period) ?? 0), 0));
  const indicator = inModelUnits(model, name);
  return timeChart({
    title: `${indicator.label}: the shocks behind it`,
    unit: `Deviation from the path without shocks; ${differenceUnit(indicator)}`,
    note: 'Of the first variable charted above.',
    bars,
    lines: [{ label: 'All shocks', data: { start: periods[0] ?? null, values: sums }, role: 'main' }],
    from,
    forecastFrom: run.request.start,
    size: 'large',
  });
}

/** @param {any} model @param {any[]} rows */
function neededShocks(model, rows) {
  return longTable({
    caption: 'Tuned shocks',
    rows,
    tall: true,
    text: (each) => [each.shock, each.period],
    columns: [
      { label: 'Shock', cell: (each) => described(code(each.shock), descriptionOf(model, each.shock)) },
      { label: 'Period', class: 'nowrap', cell: (each) => each.period },
      figures('Value', (each) => each.value),
      figures('Standard deviations', (each) => each.standardDeviations, 1),
    ],
  });
}
