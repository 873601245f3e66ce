/** Starting a run, from a form or from JSON. */
import { familyOf } from '../models/families.js';
import { forecastApi, invalid } from '../shell/api.js';
import { go, href, path, setQuery } from '../shell/router.js';
import { can } from '../shell/session.js';
import { choice } from '../ui/controls.js';
import { fill } from '../ui/dom.js';
import { field, fieldRow, form } from '../ui/form.js';
import { parseNumber } from '../ui/format.js';
import { card, disclosure, page, stack, toolbar } from '../ui/layout.js';
import { empty } from '../ui/states.js';
import { KINDS, kindOf } from './kinds.js';

/** @typedef {import('../ui/form.js').Values} Values */

const ROWS = { least: 8, most: 28 };

/** @param {import('../shell/router.js').Visit} visit */
export async function startPage({ query, signal }) {
  /** @type {Parameters<typeof page>[0]} */
  const head = { title: 'Start a run', crumbs: [['Runs', href('/runs')]] };
  if (!can('contributor'))
    return page(
      head,
      empty('A reader cannot start runs', 'That needs the role contributor. You can read the runs of others.'),
    );
  const like = query.get('like');
  if (like) {
    const { request } = await forecastApi.get(path`/runs/${like}`, {}, { signal });
    return page(
      head,
      card(
        { title: 'From an earlier run', lead: 'Its versions and data are pinned. Remove them to use the latest.' },
        jsonForm(request),
      ),
    );
  }
  const names = (await forecastApi.all('/models')).map((each) => each.name);
  if (!names.length) return page(head, empty('No models yet', 'A run needs a model.'));
  const name = query.get('model') ?? names[0];
  const [model, sets] = await Promise.all([
    forecastApi.get(path`/models/${name}`, { version: query.get('version') }, { signal }),
    forecastApi.all(path`/models/${name}/parameter-sets`),
  ]);
  const kinds = [...familyOf(model).kinds, ...Object.keys(KINDS).filter((each) => KINDS[each].modelless)];
  const chosen = kinds.find((each) => each === query.get('kind')) ?? kinds[0];
  const kind = kindOf(chosen);
  const basis = kind.modelless ? { kind: chosen } : { kind: chosen, model: name, modelVersion: model.version };
  const options = kinds.map((value) => ({
    value,
    label: kindOf(value).label,
    group: kindOf(value).modelless ? 'Of earlier runs' : 'Of this model',
  }));
  const parameterSet = (!kind.modelless && query.get('parameterSet')) || undefined;
  return page(
    head,
    toolbar(
      choice({
        id: 'model',
        label: 'Model',
        options: names,
        value: name,
        onChange: (model) => setQuery({ model, version: null, parameterSet: null }),
      }),
      choice({ id: 'kind', label: 'Kind', options, value: chosen, onChange: (kind) => setQuery({ kind }) }),
    ),
    card(
      { title: kind.modelless ? kind.label : `${kind.label}: ${name}, version ${model.version}`, lead: kind.purpose },
      kind.form
        ? guidedForm(basis, kind.form(model), sets, parameterSet)
        : jsonForm({ ...basis, parameterSet, ...kind.example?.(model) }),
    ),
  );
}

/** @param {object | string} request */
async function submit(request) {
  const run = await forecastApi.post('/runs', request, { headers: { 'Content-Type': 'application/json' } });
  go(path`/runs/${run.id}`);
}

/**
 * @param {object} basis
 * @param {import('./kinds.js').Form} own the kind's part
 * @param {{ name: string }[]} sets
 * @param {string} [chosenSet]
 */
function guidedForm(basis, own, sets, chosenSet) {
  const requestOf = (/** @type {Values} */ { parameterSet, parameters, seed, restricted, ...rest }) => ({
    ...basis,
    ...own.request(rest),
    parameterSet,
    parameters: parametersOf(parameters),
    seed,
    restricted: restricted || undefined,
  });
  const setOptions = [{ value: '', label: 'The model’s default' }, ...sets.map((each) => each.name)];
  const further = disclosure(
    'Parameters, seed and access',
    fieldRow(
      field({ name: 'parameterSet', label: 'Parameter set', type: 'select', options: setOptions, value: chosenSet }),
      field({
        name: 'parameters',
        label: 'Other values',
        type: 'textarea',
        code: true,
        hint: 'One on each line, as name = value.',
      }),
      field({ name: 'seed', label: 'Seed', type: 'number', hint: 'By default, 1.' }),
    ),
    field({ name: 'restricted', label: 'Hide the run from readers until a forecaster releases it', type: 'checkbox' }),
  );
  further.open = Boolean(chosenSet);
  const asJson = (/** @type {Values} */ values) =>
    fill(holder, jsonForm(requestOf(values)))
      .querySelector('textarea')
      ?.focus();
  const holder = stack(
    form({
      fields: [fieldRow(own.fields), further],
      submit: 'Start the run',
      onSubmit: (values) => submit(requestOf(values)),
      also: [{ label: 'Edit as JSON', run: asJson }],
    }),
  );
  return holder;
}

/**
 * The text goes as it was typed, so that the service names the line of any fault.
 * @param {object} request
 */
function jsonForm(request) {
  const value = JSON.stringify(request, null, 2);
  const rows = Math.min(ROWS.most, Math.max(ROWS.least, value.split('\n').length + 1));
  const hint = 'The body of POST /api/v1/runs. It takes every field of the API, tunes included.';
  return form({
    fields: field({ name: 'json', label: 'Request', type: 'textarea', code: true, required: true, value, rows, hint }),
    submit: 'Start the run',
    onSubmit: ({ json }) => submit(json),
  });
}

/** @param {string | undefined} text lines of `name = value` */
function parametersOf(text) {
  if (!text) return undefined;
  const values = new Map();
  const faults = text.split('\n').flatMap((line, at) => {
    if (!line.trim()) return [];
    const [, name, written = ''] = /^\s*([^\s=]+)\s*=(.*?);?\s*$/.exec(line) ?? [];
    const value = parseNumber(written);
    const message =
      value === undefined ? 'Write a name, = and a number.' : values.has(name) && `${name} is given twice.`;
    values.set(name, value);
    return message ? [{ field: 'parameters', line: at + 1, message }] : [];
  });
  if (faults.length) throw invalid(faults);
  return Object.fromEntries(values);
}
