/** Submitting a tune, typed in or as a file, with a preview before it is stored. */
import { inModelUnits, variablesOf } from '../charts/indicators.js';
import { periodsFrom, valueAt } from '../charts/periods.js';
import { invalid, scenarioApi } from '../shell/api.js';
import { go, path } from '../shell/router.js';
import { button } from '../ui/controls.js';
import { dialog } from '../ui/dialog.js';
import { fill, h } from '../ui/dom.js';
import { field, fieldRow, form } from '../ui/form.js';
import { count, number, parseNumber } from '../ui/format.js';
import { card, disclosure, stack } from '../ui/layout.js';
import { empty, toast, warnings } from '../ui/states.js';
import { preview } from './preview.js';
import { choosing, mayChange, scenarioPath, viewOf } from './round.js';
import { roundPage } from './round-page.js';
import { KINDS } from './tunes.js';

/** @typedef {import('./round.js').View} View */
/** @typedef {import('../ui/form.js').Values} Values */

/** @param {import('../shell/router.js').Visit} visit */
export async function newTunePage(visit) {
  const view = await viewOf(visit);
  if (!mayChange(view, 'contributor')) {
    const why = view.round.status === 'open' ? 'It takes the role contributor.' : 'A published round takes no changes.';
    return roundPage(view, '/tunes', empty('You cannot submit a tune here', why));
  }
  const previewed = stack();
  // One key for the page, so that sending again after a lost reply cannot store the tune twice.
  const headers = { 'Idempotency-Key': crypto.getRandomValues(new Uint32Array(4)).join('-') };
  const tuneForm = form({
    fields: fieldsOf(view),
    submit: 'Submit for review',
    async onSubmit(values) {
      const tune = await scenarioApi.post(`${scenarioPath(view)}/tunes`, tuneOf(values), { headers });
      toast('The tune is submitted for review.');
      go(view.at + path`/tunes/${tune.id}`, choosing(view.scenario.name));
    },
    also: [
      {
        label: 'Preview',
        without: ['reason'],
        async run(values) {
          const heading = h('h2', { tabindex: -1 }, 'Preview');
          fill(
            previewed,
            heading,
            await preview(view, `${scenarioPath(view)}/previews`, values.variable, tuneOf(values)),
          );
          heading.focus();
        },
      },
    ],
  });
  // A preview of other values than those in the form would mislead.
  tuneForm.addEventListener(
    'input',
    (event) => /** @type {HTMLInputElement} */ (event.target).name !== 'reason' && fill(previewed),
  );
  const head = {
    title: `Submit a tune to ${view.scenario.name}`,
    lead: 'It changes nothing until a forecaster accepts it.',
    actions: button('Upload a table…', () => askForTable(view)),
  };
  return roundPage(view, '/tunes', card(head, tuneForm), previewed);
}

/** @param {View} view */
function fieldsOf(view) {
  const { model, round } = view;
  const option =
    (/** @type {string} */ group) =>
    (/** @type {import('../charts/indicators.js').Declared} */ { name, description }) => ({
      group,
      value: name,
      label: description && description !== name ? `${name}: ${description}` : name,
    });
  const options = [
    { value: '', label: 'Choose…' },
    ...variablesOf(model).map(option('Variables')),
    ...(model.shocks ?? []).map(option('Shocks')),
  ];
  const periods = periodsFrom(round.start, round.horizon);
  const cells = periods.map((period) => field({ name: `values.${period}`, label: period, type: 'number' }));
  const guide = h('small', { class: 'hint' }, 'Fill in only the periods that you have a view on.');
  const std = field({
    name: 'std',
    label: 'Standard deviation',
    type: 'number',
    required: true,
    hint: 'The smaller, the nearer the forecast comes.',
  });
  std.hidden = true;

  let latest = '';
  /**
   * Shows the present forecast in the empty fields.
   * @param {string} variable
   */
  async function showPresent(variable) {
    latest = variable;
    const asked =
      variable &&
      view.scenario.result &&
      scenarioApi.get(`${scenarioPath(view)}/series`, { names: variable, from: round.start });
    const present = asked ? await asked.then((reply) => reply.series[0]).catch(() => undefined) : undefined;
    if (latest !== variable) return;
    cells.forEach((cell, at) =>
      cell
        .querySelector('input')
        ?.setAttribute('placeholder', present ? `now ${number(valueAt(present, periods[at]))}` : ''),
    );
    fill(
      guide,
      'Fill in only the periods that you have a view on.',
      variable && ` Values are in ${inModelUnits(model, variable).unit}.`,
    );
  }

  return [
    fieldRow(
      field({
        name: 'variable',
        label: 'Variable or shock',
        type: 'select',
        options,
        required: true,
        onChange: showPresent,
      }),
      field({
        name: 'type',
        label: 'Kind',
        type: 'select',
        options: Object.entries(KINDS).map(([value, label]) => ({ value, label })),
        hint: 'A fixed value is met exactly, a soft one is weighed against the model, and a shock is added.',
        onChange: (type) => (std.hidden = type !== 'soft'),
      }),
      std,
    ),
    h('fieldset', {}, h('legend', {}, 'Values'), guide, h('div', { class: 'field-row narrow' }, cells)),
    field({
      name: 'reason',
      label: 'Reason',
      type: 'textarea',
      required: true,
      hint: 'It is kept with the tune, and printed in the report.',
    }),
    disclosure(
      'More settings',
      fieldRow(
        field({ name: 'values', label: 'Other periods', hint: 'Years, months or history, as 2027 = 6.5; 2026-11 = 8' }),
        field({
          name: 'shocks',
          label: 'Met by these shocks',
          hint: 'Names, with commas between. By default the model chooses.',
        }),
      ),
      field({
        name: 'anticipated',
        label: 'Anticipated: the economy knows of it from the start of the forecast',
        type: 'checkbox',
      }),
      field({ name: 'transform', label: 'The values are changes from a year earlier', type: 'checkbox' }),
    ),
  ];
}

/** @param {Values} entered */
function tuneOf(entered) {
  const { type, variable, std, reason, anticipated, transform, shocks } = entered;
  const typed = Object.entries(entered).filter(([name, value]) => name.startsWith('values.') && value !== undefined);
  const values = Object.fromEntries(typed.map(([name, value]) => [name.slice('values.'.length), value]));
  for (const pair of (entered.values ?? '').split(';').filter((/** @type {string} */ text) => text.trim())) {
    const [period, text = '', ...rest] = pair.split('=').map((/** @type {string} */ part) => part.trim());
    const value = parseNumber(text);
    if (value === undefined || rest.length)
      throw invalid([{ field: 'values', message: `“${pair.trim()}” is not a period = a number.` }]);
    if (Object.hasOwn(values, period)) throw invalid([{ field: 'values', message: `${period} is given twice.` }]);
    values[period] = value;
  }
  if (!Object.keys(values).length) {
    throw invalid([
      { field: Object.keys(entered).find((name) => name.startsWith('values.')), message: 'Give at least one value.' },
    ]);
  }
  return {
    type,
    variable,
    values,
    std,
    reason,
    anticipated,
    transform: transform ? 'yoy' : undefined,
    shocks: shocks?.split(/[\s,]+/).filter(Boolean),
  };
}

/** @param {View} view */
function askForTable(view) {
  const toList = () => go(`${view.at}/tunes`, choosing(view.scenario.name));
  dialog('Upload a table of tunes', (close) =>
    form({
      fields: [
        field({
          name: 'file',
          label: 'CSV or Excel file',
          type: 'file',
          required: true,
          hint: 'Variables down and periods across, or the other way round.',
        }),
        field({ name: 'reason', label: 'Reason', type: 'textarea', hint: 'For the tunes that have none in the file.' }),
      ],
      submit: 'Submit for review',
      onCancel: close,
      async onSubmit({ file, reason }) {
        const reply = await scenarioApi.post(`${scenarioPath(view)}/tunes`, file, { query: { reason } });
        const done = `${count(reply.items?.length ?? 1, 'tune')} submitted for review`;
        close();
        if (reply.warnings?.length)
          return dialog(done, () => [warnings(reply.warnings), h('div', {}, button('See the tunes', toList))]);
        toast(`${done}.`);
        toList();
      },
    }),
  );
}
