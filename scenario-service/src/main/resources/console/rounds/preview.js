/** What a tune would do: the forecast with it and without it. */
import { timeChart } from '../charts/chart.js';
import { differenceUnit, headlinesOf, indicatorOf, inModelUnits, shownAs, variablesOf } from '../charts/indicators.js';
import { byName, minus, perYear, periodsFrom, shift } from '../charts/periods.js';
import { forecastApi, scenarioApi } from '../shell/api.js';
import { count, number } from '../ui/format.js';
import { card, grid } from '../ui/layout.js';
import { notice, warnings } from '../ui/states.js';
import { table } from '../ui/table.js';
import { periodTable } from './period-table.js';

/** @typedef {import('./round.js').View} View */

const YEARS_OF_HISTORY = 2;

/**
 * @param {View} view
 * @param {string} route
 * @param {string} variable the one that is tuned
 * @param {unknown} [draft] a tune that is not stored
 */
export async function preview(view, route, variable, draft) {
  const { model, round } = view;
  const isVariable = variablesOf(model).some(({ name }) => name === variable);
  const headlines = headlinesOf(model);
  // The tuned variable comes first, in the units in which its values were given.
  const indicators = [
    ...(isVariable ? [inModelUnits(model, variable)] : []),
    ...headlines.filter((each) => each.variable !== variable),
  ];
  const from = shift(round.start, -YEARS_OF_HISTORY * perYear(round.start));
  const reply = await scenarioApi.post(route, draft, {
    query: { names: indicators.map((each) => each.variable), from },
    signal: view.signal,
  });
  const plainRun = await forecastApi.get(`/runs/${reply.runs.without}`);
  const paths = indicators.map((indicator) => {
    const [tuned, untuned] = [reply.with, reply.without].map((bank) =>
      shownAs(indicator, byName(bank).get(indicator.variable)),
    );
    return { indicator, tuned, untuned };
  });
  return [
    reply.inPlaceOf.length > 0 &&
      notice('info', `It is shown in place of ${count(reply.inPlaceOf.length, 'accepted tune')}.`),
    warnings(reply.warnings.filter((/** @type {string} */ text) => !plainRun.warnings.includes(text))),
    grid(
      paths.map(({ indicator, tuned, untuned }) =>
        timeChart({
          title: indicator.label,
          unit: indicator.unit,
          size: 'small',
          forecastFrom: round.start,
          lines: [
            { label: 'With the tune', role: 'main', data: tuned },
            { label: 'Without it', role: 'reference', data: untuned },
          ],
        }),
      ),
    ),
    card(
      { title: 'The tune’s effect' },
      periodTable({
        caption: 'The tune’s effect',
        periods: periodsFrom(round.start, round.horizon),
        lines: paths.map(({ indicator, tuned, untuned }) => ({
          label: indicator.label,
          unit: differenceUnit(indicator),
          data: minus(tuned, untuned),
          change: true,
        })),
      }),
    ),
    reply.tunedShocks?.length > 0 && shocksNeeded(view, reply.tunedShocks),
  ];
}

/**
 * @param {View} view
 * @param {{ shock: string, period: string, value: number, standardDeviations: number | null, without: number }[]}
 *   shocks
 */
function shocksNeeded({ model }, shocks) {
  return card(
    { title: 'The shocks that it needs', lead: 'More than two standard deviations is a large surprise to the model.' },
    table({
      caption: 'The shocks that it needs',
      tall: true,
      rows: [...shocks].sort((a, b) => Math.abs(b.standardDeviations ?? 0) - Math.abs(a.standardDeviations ?? 0)),
      columns: [
        { label: 'Shock', cell: ({ shock }) => `${indicatorOf(model, shock).label} (${shock})` },
        { label: 'Period', class: 'nowrap', cell: (each) => each.period },
        { label: 'Without the tune', numeric: true, cell: (each) => number(each.without, 2) },
        { label: 'With it', numeric: true, cell: (each) => number(each.value, 2) },
        { label: 'In standard deviations', numeric: true, cell: (each) => number(each.standardDeviations, 1) },
      ],
    }),
  );
}
