/** Scenarios side by side, in levels or as differences from the baseline. */
import { timeChart } from '../charts/chart.js';
import { differenceUnit, shownAs } from '../charts/indicators.js';
import { seriesColour } from '../charts/palette.js';
import { byName, minus } from '../charts/periods.js';
import { scenarioApi } from '../shell/api.js';
import { href, setQuery } from '../shell/router.js';
import { choice, choices } from '../ui/controls.js';
import { link } from '../ui/dom.js';
import { grid, toolbar } from '../ui/layout.js';
import { empty, later, notice } from '../ui/states.js';
import { chosenIndicators, firstShown, historyChoice, variableChoice } from './choices.js';
import { BASELINE, viewOf } from './round.js';
import { roundPage } from './round-page.js';

/** @typedef {import('./round.js').View} View */

/** @param {import('../shell/router.js').Visit} visit */
export async function comparePage(visit) {
  const view = await viewOf(visit);
  const run = view.scenarios.filter((scenario) => scenario.result).map((scenario) => scenario.name);
  const alternatives = run.filter((name) => name !== BASELINE);
  const toScenarios = link(href(`${view.at}/scenarios`), 'Go to the scenarios');
  if (!run.includes(BASELINE) || !alternatives.length) {
    return roundPage(
      view,
      '/compare',
      empty('Nothing to compare yet', 'It takes a run of the baseline, and of one more scenario.', toScenarios),
    );
  }
  const without = view.query.get('without')?.split(',') ?? [];
  const chosen = alternatives.filter((name) => !without.includes(name));
  const differences = view.query.get('show') === 'differences';
  const behind = view.scenarios.filter(({ name, result }) => !without.includes(name) && (!result || result.stale));
  return roundPage(
    view,
    '/compare',
    toolbar(
      variableChoice(view),
      historyChoice(view),
      choice({
        id: 'show',
        label: 'Show',
        options: [
          { value: '', label: 'Levels' },
          { value: 'differences', label: 'Differences from the baseline' },
        ],
        value: view.query.get('show'),
        onChange: (show) => setQuery({ show }),
      }),
      choices({
        id: 'with',
        label: 'Against the baseline',
        options: alternatives,
        values: chosen,
        onChange: (kept) => setQuery({ without: alternatives.filter((name) => !kept.includes(name)) }),
      }),
    ),
    behind.length > 0 &&
      notice(
        'warn',
        behind.map(({ name, result }) => `${name} ${result ? 'is out of date' : 'has not been run'}. `),
        toScenarios,
      ),
    chosen.length
      ? later(() => charts(view, chosen, differences))
      : empty('No scenario is chosen', 'Tick one to set it against the baseline.'),
  );
}

/**
 * Differences are taken after each indicator's transform, so they are in the reader's units.
 * @param {View} view
 * @param {string[]} chosen
 * @param {boolean} differences
 */
async function charts(view, chosen, differences) {
  const indicators = chosenIndicators(view);
  const names = indicators.map((indicator) => indicator.variable);
  const query = { names, scenarios: [BASELINE, ...chosen], show: 'levels', from: firstShown(view) };
  const series = byName(await scenarioApi.get(`${view.at}/comparison`, query));
  const order = view.scenarios.map((scenario) => scenario.name).filter((name) => name !== BASELINE);
  return grid(
    indicators.map((indicator, at) => {
      const pathOf = (/** @type {string} */ name) => shownAs(indicator, series.get(`${indicator.variable}:${name}`));
      const lines = chosen.map((name) => ({
        label: name,
        // The palette's first colour is too near the baseline's.
        colour: seriesColour(order.indexOf(name) + 1),
        dashed: order.indexOf(name) % 2 === 1,
        data: differences ? minus(pathOf(name), pathOf(BASELINE)) : pathOf(name),
      }));
      return timeChart({
        title: indicator.label,
        unit: differences ? `Difference from the baseline, ${differenceUnit(indicator)}` : indicator.unit,
        forecastFrom: view.round.start,
        zero: differences,
        size: at === 0 && indicators.length % 2 === 1 ? 'large' : undefined,
        lines: differences ? lines : [{ label: BASELINE, role: 'main', data: pathOf(BASELINE) }, ...lines],
      });
    }),
  );
}
