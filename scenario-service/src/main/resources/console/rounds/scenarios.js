/** A round's scenarios: how each differs from its parent, whether it is up to date, and the making of a new one. */
import { invalid, scenarioApi } from '../shell/api.js';
import { href, refresh } from '../shell/router.js';
import { button } from '../ui/controls.js';
import { dialog } from '../ui/dialog.js';
import { h, link } from '../ui/dom.js';
import { field, fieldRow, form } from '../ui/form.js';
import { parseNumber } from '../ui/format.js';
import { badge, card, disclosure, muted } from '../ui/layout.js';
import { toast } from '../ui/states.js';
import { table } from '../ui/table.js';
import { choosing, mayChange, scenarioPath, viewOf } from './round.js';
import { roundPage } from './round-page.js';
import { runButton } from './running.js';

/** @typedef {import('./round.js').View} View */
/** @typedef {import('./round.js').Scenario} Scenario */

/** @param {import('../shell/router.js').Visit} visit */
export async function scenariosPage(visit) {
  const view = await viewOf(visit);
  const states = await Promise.all(view.scenarios.map((scenario) => stateOf(view, scenario)));
  const head = {
    title: 'Scenarios',
    lead: 'A scenario inherits its parent’s parameters, assumptions and accepted tunes, and adds its own.',
    actions:
      mayChange(view, 'forecaster') && button('New scenario…', () => askForScenario(view), { id: 'new-scenario' }),
  };
  const listed = table({
    caption: 'Scenarios',
    rows: view.scenarios,
    columns: [
      { label: 'Scenario', class: 'nowrap', cell: ({ name }) => link(href(view.at, choosing(name)), name) },
      { label: 'Parent', class: 'nowrap', cell: ({ parent }) => parent ?? muted('None') },
      { label: 'Its own settings', class: 'prose', cell: settingsOf },
      {
        label: 'Tunes',
        cell: ({ name }) =>
          h('a', { href: href(`${view.at}/tunes`, choosing(name)), 'aria-label': `Tunes of ${name}` }, 'Tunes'),
      },
      { label: 'Forecast', cell: (scenario) => states[view.scenarios.indexOf(scenario)] },
      { label: h('span', { class: 'unseen' }, 'Actions'), numeric: true, cell: ({ name }) => runButton(view, name) },
    ],
  });
  return roundPage(view, '/scenarios', card(head, listed));
}

/** @param {View} view @param {Scenario} scenario */
async function stateOf(view, { name, result }) {
  if (!result) return badge('Not run');
  if (result.stale) return badge('Out of date', 'warn');
  const { status } = await scenarioApi.get(`${scenarioPath(view, name)}/runs/${result.run}`);
  if (status === 'succeeded') return badge('Up to date', 'good');
  return ['queued', 'running'].includes(status) ? badge('Running', 'info') : badge(`Run ${status}`, 'bad');
}

/** @param {Scenario} scenario */
function settingsOf({ parameters, assumptions }) {
  const assumed = assumptions?.series?.map((series) => series.name) ?? [];
  const lines = Object.entries(parameters).map(([name, value]) => `${name} = ${value}`);
  if (assumed.length) lines.push(`Assumed paths: ${assumed.join(', ')}`);
  return lines.join('\n') || muted('None');
}

/** @param {View} view */
function askForScenario(view) {
  const reference = table({
    caption: 'The model’s parameters',
    tall: true,
    rows: view.model.parameters ?? [],
    columns: [
      { label: 'Name', cell: ({ name }) => h('code', {}, name) },
      { label: 'Meaning', cell: ({ description }) => description },
      { label: 'Value', numeric: true, cell: ({ value }) => value && Number(value.toPrecision(6)) },
    ],
  });
  dialog('New scenario', (close) =>
    form({
      fields: [
        fieldRow(
          field({ name: 'name', label: 'Name', required: true }),
          field({
            name: 'parent',
            label: 'Parent',
            type: 'select',
            options: view.scenarios.map(({ name }) => name),
            value: view.scenario.name,
          }),
        ),
        field({
          name: 'parameters',
          label: 'Parameters that differ',
          type: 'textarea',
          code: true,
          hint: 'One on each line, as name = value. Paths of variables are added later, as tunes.',
        }),
        disclosure('The model’s parameters', reference),
        field({ name: 'reason', label: 'Reason' }),
      ],
      submit: 'Create',
      onCancel: close,
      async onSubmit(values) {
        await scenarioApi.post(`${view.at}/scenarios`, {
          ...values,
          parameters: parametersOf(values.parameters ?? ''),
        });
        toast(`${values.name} is created. Give it tunes, or run it.`);
        close();
        refresh();
      },
    }),
  );
}

/** @param {string} text */
function parametersOf(text) {
  const lines = text
    .split(/[\n;]/)
    .map((line) => line.trim())
    .filter(Boolean);
  const entries = lines
    .map((line) => line.split(/=(.*)/))
    .map(([name, value = '']) => /** @type {const} */ ([name.trim(), parseNumber(value)]));
  const faults = entries.flatMap(([name, value], at) => {
    if (value === undefined) return [`“${lines[at]}” is not a name = a number.`];
    return entries.findIndex(([other]) => other === name) < at ? [`${name} is given twice.`] : [];
  });
  if (faults.length) throw invalid(faults.map((message) => ({ field: 'parameters', message })));
  return Object.fromEntries(entries);
}
