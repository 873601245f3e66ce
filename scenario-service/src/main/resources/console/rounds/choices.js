/** The choices above a round's charts. Each lives in the address. */
import { headlinesOf, indicatorOf, variableOptions } from '../charts/indicators.js';
import { perYear, shift } from '../charts/periods.js';
import { setQuery } from '../shell/router.js';
import { choice } from '../ui/controls.js';
import { count } from '../ui/format.js';
import { choosing } from './round.js';

/** @typedef {import('./round.js').View} View */

const YEARS = [1, 3, 5, 10];
const USUAL_YEARS = 3;

/** @param {View} view */
export function scenarioChoice({ scenarios, scenario }) {
  const options = scenarios.map((each) => each.name);
  return choice({
    id: 'scenario',
    label: 'Scenario',
    options,
    value: scenario.name,
    onChange: (name) => setQuery({ ...choosing(name), beside: null, from: null }),
  });
}

/** @param {View} view @param {string} [value] given on a page that shows only one variable */
export function variableChoice({ model, query }, value) {
  const options = [...(value ? [] : [{ value: '', label: 'The headline variables' }]), ...variableOptions(model)];
  return choice({
    id: 'variable',
    label: 'Variable',
    options,
    value: value ?? query.get('variable'),
    onChange: (variable) => setQuery({ variable }),
  });
}

/** @param {View} view */
export function chosenIndicators({ model, query }) {
  const variable = query.get('variable');
  return variable ? [indicatorOf(model, variable)] : headlinesOf(model);
}

/** @param {View} view */
export function historyChoice({ query }) {
  const options = [
    ...YEARS.map((years) => ({ value: String(years), label: count(years, 'year') })),
    { value: 'all', label: 'All' },
  ];
  return choice({
    id: 'years',
    label: 'History',
    options,
    value: query.get('years') ?? String(USUAL_YEARS),
    onChange: (years) => setQuery({ years }),
  });
}

/** @param {View} view @returns {string | null} the first period to draw, or null for all */
export function firstShown({ round, query }) {
  if (query.get('years') === 'all') return null;
  const years = YEARS.find((each) => String(each) === query.get('years')) ?? USUAL_YEARS;
  return shift(round.start, -years * perYear(round.start));
}
