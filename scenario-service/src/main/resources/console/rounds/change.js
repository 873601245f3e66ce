/** Why the forecast differs from an earlier round's, or from another scenario's. */
import { timeChart } from '../charts/chart.js';
import { differenceUnit, shownAs } from '../charts/indicators.js';
import { minus, perYear, shift, spanOf, valueAt } from '../charts/periods.js';
import { errorOf, scenarioApi } from '../shell/api.js';
import { setQuery } from '../shell/router.js';
import { choice } from '../ui/controls.js';
import { decimalsFor } from '../ui/format.js';
import { card, grid, toolbar } from '../ui/layout.js';
import { empty, later, notice, warnings } from '../ui/states.js';
import { broadCause, causesOf, exactCause, withSmallOnesJoined } from './causes.js';
import { chosenIndicators, scenarioChoice, variableChoice } from './choices.js';
import { periodTable } from './period-table.js';
import { BASELINE, scenarioPath, viewOf } from './round.js';
import { roundPage } from './round-page.js';
import { notRun } from './running.js';

/** @typedef {import('./round.js').View} View */
/** @typedef {import('../charts/indicators.js').Indicator} Indicator */

/** @param {import('../shell/router.js').Visit} visit */
export async function changePage(visit) {
  const view = await viewOf(visit);
  const { round, scenario, query } = view;
  if (!scenario.result) return roundPage(view, '/change', toolbar(scenarioChoice(view)), notRun(view));
  const rounds = (await scenarioApi.all('/rounds')).filter(({ name }) => name !== round.name);
  const options = [
    ...view.scenarios
      .filter((other) => other !== scenario && other.result)
      .map(({ name }) => ({ value: `scenario:${name}`, label: name, group: 'This round' })),
    ...rounds.map(({ name }) => ({ value: `round:${name}`, label: name, group: 'The baseline of' })),
  ];
  if (!options.length) {
    return roundPage(
      view,
      '/change',
      empty(
        'There is nothing earlier to compare with',
        'It takes another round, or another scenario that has been run.',
      ),
    );
  }
  const usual = scenario.name === BASELINE ? `round:${round.from}` : `scenario:${scenario.parent}`;
  const from = query.get('from') ?? options.find((option) => option.value === usual)?.value ?? '';
  const [indicator] = chosenIndicators(view);
  return roundPage(
    view,
    '/change',
    toolbar(
      scenarioChoice(view),
      choice({
        id: 'from',
        label: 'Changed from',
        options: from ? options : [{ value: '', label: 'Choose…' }, ...options],
        value: from,
        onChange: (value) => setQuery({ from: value }),
      }),
      variableChoice(view, indicator.variable),
      choice({
        id: 'detail',
        label: 'Causes',
        options: [
          { value: '', label: 'By kind' },
          { value: 'all', label: 'Each series and tune' },
        ],
        value: query.get('detail'),
        onChange: (detail) => setQuery({ detail }),
      }),
    ),
    from
      ? later(() => explanation(view, from, indicator), 'Splitting the change into its causes…')
      : empty('Choose what to compare with', 'This round was not started from an earlier one.'),
  );
}

/** @param {View} view @param {string} from @param {string} variable */
async function readChange(view, from, variable) {
  const [kind, name] = from.split(/:(.*)/);
  const query = { names: variable, [kind === 'round' ? 'fromRound' : 'fromScenario']: name };
  for (;;) {
    const change = await scenarioApi.get(`${scenarioPath(view)}/change`, query, { wait: 20, signal: view.signal });
    const { status, error } = change.comparison;
    if (status === 'succeeded') return change;
    if (!['queued', 'running'].includes(status))
      throw errorOf(error ?? { status: 409, title: 'No comparison', detail: `It was ${status}.` });
  }
}

/** @param {View} view @param {string} from @param {Indicator} indicator */
async function explanation(view, from, indicator) {
  const change = await readChange(view, from, indicator.variable);
  const { start, parts, variables } = change.comparison.result;
  const split = variables[indicator.variable];
  const nameOf = (/** @type {{ round: string, scenario: string }} */ end) =>
    change.from.round === change.to.round ? end.scenario : end.round;
  const [before, after] = [split.from, split.to].map((values) => shownAs(indicator, { start, values }));
  const total = minus(after, before);
  const causeOf = view.query.get('detail') ? exactCause.bind(null, view.model) : broadCause;
  const shown = { from: shift(view.round.start, -perYear(view.round.start)), forecastFrom: view.round.start };
  const periods = spanOf([total]).filter((period) => period >= shown.from);
  const decimals = Math.max(2, decimalsFor(periods.map((period) => valueAt(total, period))) - 1);
  const causes = withSmallOnesJoined(
    causesOf(indicator, parts, split, causeOf),
    split.to.length - periods.length,
    decimals,
  );
  const bars = causes.map(([label, values]) => ({ label, data: { start, values } }));
  const stale = [change.from, change.to].filter((end) => end.stale).map(nameOf);
  return [
    stale.length > 0 && notice('warn', `The latest run of ${stale.join(' and of ')} is out of date.`),
    grid(
      timeChart({
        ...shown,
        title: indicator.label,
        unit: indicator.unit,
        lines: [
          { label: nameOf(change.to), role: 'main', data: after },
          { label: nameOf(change.from), role: 'reference', data: before },
        ],
      }),
      bars.length
        ? timeChart({
            ...shown,
            title: 'The change and its causes',
            unit: differenceUnit(indicator),
            bars,
            lines: [{ label: 'Change', role: 'main', points: true, data: total }],
          })
        : empty('No change', 'The two forecasts of this variable are the same.'),
    ),
    card(
      {
        title: 'From one forecast to the other',
        lead: `${indicator.label}, ${indicator.unit}. The causes add up to the change, with no residual.`,
      },
      periodTable({
        caption: 'From one forecast to the other',
        periods,
        lines: [
          { label: nameOf(change.from), data: before, total: true, decimals },
          ...bars.map((bar) => ({ ...bar, change: true, decimals })),
          { label: nameOf(change.to), data: after, total: true, decimals },
        ],
      }),
    ),
    warnings(change.comparison.warnings),
  ];
}
