/** What a model declares, as tables. */
import { forecastApi } from '../shell/api.js';
import { href, path } from '../shell/router.js';
import { code, described, exact } from '../ui/columns.js';
import { link } from '../ui/dom.js';
import { sentence } from '../ui/format.js';
import { badge, card, row } from '../ui/layout.js';
import { longTable } from '../ui/long-table.js';
import { empty } from '../ui/states.js';
import { modelLink } from './list.js';

/**
 * @typedef {{ label: string, cell: (row: any) => import('../ui/dom.js').Content, numeric?: boolean, class?: string }}
 *   Column
 */

/**
 * A column that would be empty for this model is left out.
 * @param {string} caption
 * @param {any[]} rows
 * @param {Column[]} columns
 */
function declared(caption, rows, columns) {
  /** @type {Column[]} */
  const all = [
    { label: 'Name', cell: (each) => code(each.name) },
    { label: 'Description', class: 'prose', cell: (each) => each.description !== each.name && each.description },
    ...columns,
  ];
  const filled = all.filter((column) => rows.some((each) => column.cell(each)));
  return longTable({ caption, rows, columns: filled, text: (each) => [each.name, each.description] });
}

/** @param {string} label @param {(row: any) => number | null | undefined} value @returns {Column} */
const stated = (label, value) => ({ label, numeric: true, cell: (each) => value(each) != null && exact(value(each)) });

/** @param {{ shape: string, mean?: number, std?: number, lower?: number, upper?: number } | undefined} prior */
export function priorText(prior) {
  if (!prior) return null;
  const spread =
    prior.mean == null
      ? `${exact(prior.lower)} to ${exact(prior.upper)}`
      : `${exact(prior.mean)}, ${prior.std == null ? '∞' : exact(prior.std)}`;
  return `${sentence(prior.shape.replace(/-1$/, ''))} (${spread})`;
}

/** @param {any} model @param {string} prefix of the name that a prior has @returns {Column} */
const priorColumn = (model, prefix) => ({
  label: 'Prior (mean, s.d.)',
  class: 'nowrap',
  cell: ({ name }) => priorText(model.priors.find((/** @type {any} */ prior) => prior.name === prefix + name)),
});

/** @param {any} model @param {string} name */
const responsesLink = (model, name) =>
  link(
    href(path`/models/${model.name}`, {
      version: model.version,
      parameterSet: model.parameterSet,
      tab: 'responses',
      shock: name,
    }),
    'Responses',
  );

/** @param {any} model */
export function variables(model) {
  const { steadyState, observables, logVariables, simultaneous } = model;
  const marks = (/** @type {{ name: string }} */ { name }) =>
    [
      observables.includes(name) && badge('Observed', 'good'),
      logVariables.includes(name) && badge('Log-variable'),
    ].filter(Boolean);
  const table = declared('Variables', model.variables, [
    { label: 'Notes', cell: (each) => marks(each).length > 0 && row(marks(each)) },
    { label: 'Its shock', cell: (each) => code(each.shock) },
    stated('Steady level', (each) => steadyState.levels[each.name]),
    stated('Steady change a period', (each) => steadyState.changes[each.name] || null),
  ]);
  if (!simultaneous?.exogenous.length) return card({}, table);
  const exogenous = declared('Exogenous variables', simultaneous.exogenous, [
    { label: 'Effects', cell: (each) => responsesLink(model, each.name) },
  ]);
  return [
    card({ title: 'Endogenous' }, table),
    card({ title: 'Exogenous', lead: 'The data give these over the horizon.' }, exogenous),
  ];
}

/** @param {any} model */
export function shocks(model) {
  const groups = Object.entries(model.shockGroups[0]?.groups ?? {});
  return card(
    {},
    declared('Shocks', model.shocks, [
      { label: 'Group', cell: ({ name }) => groups.find(([, names]) => names.includes(name))?.[0] },
      stated('Standard deviation', (each) => each.std),
      priorColumn(model, 'std_'),
      { label: 'Effects', cell: (each) => responsesLink(model, each.name) },
    ]),
  );
}

/** @param {any} model */
export function parameters(model) {
  const value = {
    label: 'Value',
    numeric: true,
    cell: (/** @type {any} */ each) => (each.value == null ? badge('No value', 'warn') : exact(each.value)),
  };
  return card({}, declared('Parameters', model.parameters, [value, priorColumn(model, '')]));
}

/** @param {any} model a simultaneous one */
export function equations({ simultaneous: { equations: rows, blocks } }) {
  return card(
    { title: 'Equations', lead: 'Blocks are solved in order. The source has each equation in full.' },
    declared('Equations', rows, [
      { label: 'Gives', cell: (each) => code(each.variable) },
      { label: 'Kind', cell: (each) => (each.behavioural ? 'Behavioural' : 'Identity') },
      { label: 'Add-factor', cell: (each) => code(each.addFactor) },
      { label: 'Coefficients', cell: (each) => code(each.coefficients.join(', ')) },
      stated('Block', (each) => blocks.findIndex((/** @type {string[]} */ block) => block.includes(each.variable)) + 1),
    ]),
  );
}

/** @param {any} model a combination */
export function members({ combination }) {
  return card(
    { title: 'Members', lead: `Weights: ${sentence(combination.weights).toLowerCase()}.` },
    declared('Members', combination.members, [
      { label: 'Model', cell: (each) => modelLink(each.model, each.version) },
      { label: 'Parameter set', cell: (each) => each.parameterSet },
      { label: 'Data recipe', cell: (each) => combination.recipes[each.name] },
      stated('Weight', (each) => each.weight),
    ]),
  );
}

/** @param {any} model @param {import('../shell/router.js').Visit} visit */
export async function judgments(model, { signal }) {
  const { announcements = [] } = await forecastApi.get(
    path`/models/${model.name}/settings`,
    { version: model.version },
    { signal },
  );
  if (!model.judgments.length && !announcements.length)
    return empty('No standing judgments', 'This version’s settings have no tunes that apply to every run.');
  return [
    model.judgments.length > 0 &&
      card(
        { title: 'Standing judgments', lead: 'They apply to the history of every run.' },
        judgmentTable(model.judgments),
      ),
    announcements.length > 0 &&
      card(
        { title: 'Announcements', lead: 'They apply to forecasts that start after they were known.' },
        judgmentTable(announcements),
      ),
  ];
}

/** @param {{ name?: string, reason?: string, known?: string, tune: any }[]} rows */
export function judgmentTable(rows) {
  const values = (/** @type {any} */ tune) =>
    Object.entries(tune.values ?? {})
      .map(([period, value]) => `${period.replace('-', '\u2011')}:\u00a0${exact(value)}`)
      .join('; ');
  return longTable({
    caption: 'Judgments',
    rows,
    text: (each) => [each.name, each.reason, each.tune.variable],
    columns: [
      { label: 'Judgment', class: 'prose', cell: (each) => described(each.name, each.reason) },
      {
        label: 'Tune',
        class: 'nowrap',
        cell: ({ tune, known }) =>
          described([`${sentence(tune.type)} `, code(tune.variable)], known && `Known in ${known}`),
      },
      { label: 'Values', class: 'prose', cell: (each) => values(each.tune) },
    ],
  });
}
