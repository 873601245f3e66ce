/** A scenario's forecast: fan charts and a table, beside an earlier forecast if one is chosen. */
import { fanChart, fanNames } from '../charts/fan.js';
import { shownAs } from '../charts/indicators.js';
import { seriesColour } from '../charts/palette.js';
import { byName, periodsFrom, shift } from '../charts/periods.js';
import { scenarioApi } from '../shell/api.js';
import { href, path, setQuery } from '../shell/router.js';
import { button, choice } from '../ui/controls.js';
import { h, link } from '../ui/dom.js';
import { dateTime } from '../ui/format.js';
import { card, grid, row, toolbar } from '../ui/layout.js';
import { failure, later, warnings } from '../ui/states.js';
import { chosenIndicators, firstShown, historyChoice, scenarioChoice, variableChoice } from './choices.js';
import { periodTable } from './period-table.js';
import { BASELINE, choosing, scenarioPath, viewOf } from './round.js';
import { roundPage } from './round-page.js';
import { endOf, failureOf, notRun, runButton, staleNotice } from './running.js';

/** @typedef {import('./round.js').View} View */
/**
 * @typedef {{ value: string, label: string, short: string, series: string }} Earlier another forecast, and the route of
 *   its series
 */

const HISTORY_IN_TABLE = 2;

/** @param {import('../shell/router.js').Visit} visit */
export async function forecastPage(visit) {
  const view = await viewOf(visit);
  const { result } = view.scenario;
  if (!result) return roundPage(view, '', toolbar(scenarioChoice(view)), notRun(view));
  const others = await earlierForecasts(view, result.run);
  const beside = others.find((other) => other.value === view.query.get('beside'));
  return roundPage(
    view,
    '',
    toolbar(
      scenarioChoice(view),
      variableChoice(view),
      historyChoice(view),
      others.length > 0 &&
        choice({
          id: 'beside',
          label: 'Show beside it',
          options: [{ value: '', label: 'Nothing' }, ...others],
          value: beside?.value,
          onChange: (value) => setQuery({ beside: value }),
        }),
    ),
    staleNotice(view),
    later(() => forecast(view, result.run, beside), 'Loading the forecast…'),
  );
}

/** @param {View} view @param {string} latest @returns {Promise<Earlier[]>} */
async function earlierForecasts(view, latest) {
  const { from } = view.round;
  /** @type {{ id: string, revision: number, requestedAt: string }[]} */
  const runs = (await scenarioApi.get(`${scenarioPath(view)}/runs`)).items;
  const own = runs
    .filter((run) => run.id !== latest)
    .map(({ id, revision, requestedAt }) => ({
      value: id,
      label: `Revision ${revision}, run ${dateTime(requestedAt)}`,
      short: `Before (revision ${revision})`,
      series: `${scenarioPath(view)}/runs/${id}/series`,
    }));
  if (!from) return own;
  return [
    {
      value: 'round',
      label: `The previous round, ${from}`,
      short: from,
      series: path`/rounds/${from}/scenarios/${BASELINE}/series`,
    },
    ...own,
  ];
}

/** @param {View} view @param {string} id @param {Earlier | undefined} beside */
async function forecast(view, id, beside) {
  const { model, round, scenario } = view;
  const indicators = chosenIndicators(view);
  const from = firstShown(view);
  const run = await endOf(view, scenario.name, { id });
  if (run.status !== 'succeeded') {
    const tunes = h('a', { class: 'button', href: href(`${view.at}/tunes`, choosing(scenario.name)) }, 'See the tunes');
    return [failure(failureOf(scenario.name, run)), row(tunes, runButton(view, scenario.name, { label: 'Run again' }))];
  }
  const ofRun = `${scenarioPath(view)}/runs/${id}`;
  const [fan, earlier] = await Promise.all([
    scenarioApi.get(`${ofRun}/fan`, { names: fanNames(model, indicators), from }),
    // The forecast is worth showing even if the earlier one is not to be had.
    beside &&
      scenarioApi.get(beside.series, { names: indicators.map((each) => each.variable), from }).catch((error) => error),
  ]);
  const charts = indicators.map((indicator, at) =>
    fanChart({
      model,
      indicator,
      fan,
      from,
      start: round.start,
      label: scenario.name,
      size: at === 0 && indicators.length % 2 === 1 ? 'large' : undefined,
      lines:
        beside && earlier.series
          ? [
              {
                label: beside.short,
                dashed: true,
                colour: seriesColour(8),
                data: shownAs(indicator, byName(earlier).get(indicator.variable)),
              },
            ]
          : [],
    }),
  );
  const history = Math.min(HISTORY_IN_TABLE, round.horizon);
  const download = (/** @type {string} */ format) =>
    button(
      `All series as ${format.toUpperCase()}`,
      () => scenarioApi.download(`${ofRun}/series`, { format }, `${round.name}-${scenario.name}.${format}`),
      { kind: 'quiet' },
    );
  return [
    earlier instanceof Error && failure(earlier),
    grid(charts),
    h(
      'p',
      { class: 'muted' },
      'A band holds the outcome with the probability shown, given the model and the tunes. Source: ',
      link(href(path`/runs/${id}`), `run ${id.slice(0, 8)}`),
      `, of revision ${run.revision}.`,
    ),
    card(
      { title: 'The central path', lead: 'The forecast is shaded.', actions: ['csv', 'xlsx'].map(download) },
      periodTable({
        caption: 'The central path',
        periods: periodsFrom(shift(round.start, -history), history + round.horizon),
        start: round.start,
        lines: indicators.map((indicator) => ({
          ...indicator,
          data: shownAs(indicator, byName(fan).get(indicator.variable)),
        })),
      }),
    ),
    warnings(run.warnings),
  ];
}
