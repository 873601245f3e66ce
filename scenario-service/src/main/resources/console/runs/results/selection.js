/** Which of a result's many variables are charted. The choice is kept in the address. */
import { variablesOf } from '../../charts/indicators.js';
import { setQuery } from '../../shell/router.js';
import { button, choice } from '../../ui/controls.js';
import { h } from '../../ui/dom.js';
import { row } from '../../ui/layout.js';
import { optionsFor } from '../kinds.js';

/** @param {any} model @param {string} name */
export const declarationOf = (model, name) =>
  [...variablesOf(model), ...(model.shocks ?? []), ...(model.parameters ?? [])].find((each) => each.name === name) ?? {
    name,
    description: null,
  };

/** @param {any} model @param {string} name its description, unless that only repeats the name */
export function descriptionOf(model, name) {
  const { description } = declarationOf(model, name);
  return description === name ? null : description;
}

/**
 * The model's headline variables that the result has, and then its others.
 * @param {any} model
 * @param {string[]} names
 */
export function headlinesFirst(model, names) {
  const indicators = [...(model.report?.indicators ?? [])].sort((a, b) => Number(b.headline) - Number(a.headline));
  return [...new Set([...indicators.map((each) => each.variable).filter((name) => names.includes(name)), ...names])];
}

/** @param {any} model @param {string[]} names */
const optionsOf = (model, names) => optionsFor(names.map((name) => declarationOf(model, name)));

/**
 * @param {import('../outcome.js').Shown} shown
 * @param {string[]} names
 * @param {string[]} usual those that are charted at first
 */
export function chooseSeveral({ model, query }, names, usual) {
  const asked = query
    .get('show')
    ?.split(',')
    .filter((name) => names.includes(name));
  const chosen = asked?.length ? asked : usual;
  const others = names.filter((name) => !chosen.includes(name));
  const picker = choice({
    id: 'another',
    label: 'Another chart',
    options: optionsOf(model, others),
    onChange: () => {},
  });
  const add = () => setQuery({ show: [picker.querySelector('select')?.value ?? '', ...chosen] });
  const chip = (/** @type {string} */ name, /** @type {number} */ at) =>
    h(
      'button',
      {
        type: 'button',
        class: 'chip',
        id: `chip-${at}`,
        'aria-label': `Remove ${name}`,
        onclick: () => setQuery({ show: chosen.filter((each) => each !== name) }),
      },
      `${name} ×`,
    );
  return {
    chosen,
    controls: [
      others.length > 0 && [picker, button('Add', add, { id: 'add-chart' })],
      chosen.length > 1 && row(chosen.map(chip)),
    ],
  };
}

/** @param {import('../outcome.js').Shown} shown @param {string[]} names @param {string} [usual] */
export function chooseOne({ model, query }, names, usual = headlinesFirst(model, names)[0]) {
  const chosen = names.find((name) => name === query.get('variable')) ?? usual;
  return {
    chosen,
    control: choice({
      id: 'variable',
      label: 'Variable',
      options: optionsOf(model, names),
      value: chosen,
      onChange: (variable) => setQuery({ variable }),
    }),
  };
}

/**
 * Small charts, three or so to a row.
 * @param {Node[]} charts
 */
export const panels = (charts) => h('div', { class: 'grid panels' }, charts);

/** @param {any} model @returns {string} what its periods are called */
export const periodsOf = (model) =>
  ({ annual: 'Years', quarterly: 'Quarters', monthly: 'Months', daily: 'Days' })[String(model.frequency)] ?? 'Periods';
