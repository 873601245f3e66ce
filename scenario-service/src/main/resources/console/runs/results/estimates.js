/** An estimation: a posterior beside its prior, a mode alone, or least squares. */
import { priorText } from '../../models/contents.js';
import { forecastApi } from '../../shell/api.js';
import { go, path } from '../../shell/router.js';
import { can } from '../../shell/session.js';
import { code, described, figures } from '../../ui/columns.js';
import { button } from '../../ui/controls.js';
import { dialog } from '../../ui/dialog.js';
import { field, form } from '../../ui/form.js';
import { decimalsFor, number } from '../../ui/format.js';
import { badge, card, facts, row, toolbar } from '../../ui/layout.js';
import { longTable } from '../../ui/long-table.js';
import { toast } from '../../ui/states.js';
import { densityChart } from './densities.js';
import { chooseSeveral, descriptionOf, panels } from './selection.js';

const POOR = { rhat: 1.01, ess: 400 };

/** @param {import('../outcome.js').Shown} shown */
export function estimates(shown) {
  const { run, model } = shown;
  const { request, result } = run;
  const sample = result.posterior ?? request;
  const rows = named(result.parameters);
  const steady = Object.entries(result.steadyState ?? {}).flatMap(([regime, levels]) =>
    named(levels).map((each) => ({ ...each, regime, prior: { shape: 'normal', ...each.prior } })),
  );
  const drawn = rows.filter((each) => each.density).map((each) => each.name);
  const { chosen, controls } = chooseSeveral(shown, drawn, drawn.slice(0, 6));
  const save =
    model.family !== 'bvar' && can('forecaster') && button('Save as a parameter set', () => askToSave(run, rows[0]));
  return [
    card(
      {},
      facts([
        ['Sample', sample.from && sample.to ? `${sample.from} to ${sample.to}` : 'Each equation’s own'],
        ['Observations', result.observations],
        ['Draws', request.draws > 0 && `${request.chains} × ${number(request.draws, 0)}`],
        [
          'Accepted, by chain',
          result.acceptance?.map((/** @type {number} */ share) => `${number(100 * share, 0)}%`).join(', '),
        ],
        ['Log posterior at the mode', result.mode && number(result.mode.logPosterior, 2)],
        [
          'Log marginal likelihood',
          result.marginalLikelihood?.laplace != null && `${number(result.marginalLikelihood.laplace, 2)} (Laplace)`,
        ],
      ]),
    ),
    drawn.length > 0 && [
      toolbar(controls),
      panels(chosen.map((name) => densityChart(meaningOf(model, name) ?? name, name, result.parameters[name].density))),
    ],
    steady.length > 0 && card({ title: 'Steady states' }, estimateTable(model, steady)),
    card({ title: 'Estimates', actions: save }, estimateTable(model, rows)),
    result.equations && card({ title: 'Fit' }, fitTable(named(result.equations))),
  ];
}

/** @param {Record<string, any>} byName @returns {any[]} */
const named = (byName) => Object.entries(byName).map(([name, rest]) => ({ ...rest, name }));

/** @param {any} model @param {string} name */
const meaningOf = (model, name) =>
  descriptionOf(model, name) ??
  (name.startsWith('std_') ? `Standard deviation: ${descriptionOf(model, name.slice(4)) ?? name.slice(4)}` : null);

/**
 * Each method gives its own statistics, and only those are shown.
 * @param {any} model
 * @param {any[]} rows
 */
function estimateTable(model, rows) {
  const has = (/** @type {string} */ key) => rows.some((each) => each[key] != null);
  const decimals = (/** @type {any} */ each) => Math.max(3, decimalsFor([each.mean ?? each.mode]));
  /** @param {string} key @param {string} label @param {number} [fixed] */
  const statistic = (key, label, fixed) =>
    has(key) ? [figures(label, (/** @type {any} */ each) => each[key], fixed ?? decimals)] : [];
  /** @param {string} key @param {string} label @param {(row: any) => any} cell */
  const words = (key, label, cell) => (has(key) ? [{ label, cell, class: 'nowrap' }] : []);
  const doubts = (/** @type {any} */ each) =>
    [
      each.barelyMoved && 'Barely moved',
      each.onBound && 'On a bound',
      (each.rhat > POOR.rhat || (each.ess ?? Infinity) < POOR.ess) && 'Needs more draws',
    ].filter(Boolean);
  return longTable({
    caption: 'Estimates',
    rows,
    text: (each) => [each.name, meaningOf(model, each.name), each.equation],
    columns: [
      { label: 'Name', cell: (each) => described(code(each.name), meaningOf(model, each.name)) },
      ...words('regime', 'Regime', (each) => each.regime),
      ...words('equation', 'Equation', (each) => each.equation),
      ...words('prior', 'Prior (mean, s.d.)', (each) => priorText(each.prior)),
      ...statistic('mode', 'Mode'),
      ...(has('mean') ? [] : statistic('modeStd', 'S.d. at the mode')),
      ...statistic('mean', has('equation') ? 'Estimate' : 'Mean'),
      ...statistic('std', has('equation') ? 'Standard error' : 'S.d.'),
      ...statistic('p05', '5%'),
      ...statistic('p95', '95%'),
      ...statistic('tValue', 't', 2),
      ...statistic('pValue', 'p', 3),
      ...statistic('rhat', 'R-hat', 3),
      ...statistic('ess', 'Effective draws', 0),
      ...(rows.some((each) => doubts(each).length)
        ? [{ label: 'Notes', cell: (/** @type {any} */ each) => row(doubts(each).map((text) => badge(text, 'warn'))) }]
        : []),
    ],
  });
}

/** @param {any[]} rows */
function fitTable(rows) {
  return longTable({
    caption: 'Fit of each equation',
    rows,
    text: (each) => [each.name, each.variable],
    columns: [
      { label: 'Equation', cell: (each) => described(each.name, each.variable) },
      { label: 'Sample', class: 'nowrap', cell: (each) => `${each.from} to ${each.to}` },
      figures('Observations', (each) => each.observations, 0),
      figures('R²', (each) => each.rSquared, 3),
      figures('Adjusted R²', (each) => each.adjustedRSquared, 3),
      figures('Standard error', (each) => each.standardError),
      figures('Durbin–Watson', (each) => each.durbinWatson, 2),
    ],
  });
}

/** @param {any} run @param {any} estimate any one of its parameters */
function askToSave(run, estimate) {
  dialog('Save as a parameter set', (close) =>
    form({
      fields: [
        field({
          name: 'name',
          label: 'Name',
          required: true,
          hint: 'A name in use gets a new version. Readers can see the set.',
        }),
        field({
          name: 'statistic',
          label: 'Take the',
          type: 'select',
          options: ['mean', 'median', 'mode'].filter((each) => estimate[each] != null),
        }),
        field({ name: 'description', label: 'Description' }),
      ],
      submit: 'Save',
      onCancel: close,
      async onSubmit(values) {
        await forecastApi.post(path`/runs/${run.id}/parameter-sets`, values);
        close();
        toast(`Saved as ${values.name}.`);
        go(path`/models/${run.model}`, { parameterSet: values.name, tab: 'parameters' });
      },
    }),
  );
}
