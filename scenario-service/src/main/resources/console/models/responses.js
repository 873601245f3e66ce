/** A model's responses to a chosen shock. Each is a stored run, whose id goes into the address. */
import { impulse } from '../runs/kinds.js';
import { runTable } from '../runs/list.js';
import { outcome } from '../runs/outcome.js';
import { forecastApi } from '../shell/api.js';
import { href, path, setQuery } from '../shell/router.js';
import { can } from '../shell/session.js';
import { h, link } from '../ui/dom.js';
import { fieldRow, form } from '../ui/form.js';
import { card } from '../ui/layout.js';
import { empty, warnings } from '../ui/states.js';

/** @param {any} model @param {import('../shell/router.js').Visit} visit */
export async function responses(model, visit) {
  const { query, signal } = visit;
  if (!can('contributor')) {
    const stored = await forecastApi.get('/runs', { model: model.name, kind: 'irf', status: 'succeeded' }, { signal });
    return card(
      {
        title: 'Responses that others have computed',
        lead: 'Computing new ones is a run, which needs the role contributor.',
      },
      runTable(stored.items, empty('None yet', 'They are listed here once a contributor has computed some.')),
    );
  }
  const id = query.get('run');
  const run = id && (await forecastApi.get(path`/runs/${id}`, {}, { signal }));
  const { fields, request } = impulse(model, run ? run.request : { shocks: { [query.get('shock') ?? '']: 1 } });
  /** @param {import('../ui/form.js').Values} values */
  async function compute(values) {
    const { name, version, parameterSet, parameterSetVersion } = model;
    const basis = {
      kind: 'irf',
      model: name,
      modelVersion: version,
      ...(parameterSet && { parameterSet, parameterSetVersion }),
    };
    setQuery({
      run: (await forecastApi.post('/runs', { ...basis, ...request(values) }, { wait: 2, signal })).id,
      shock: null,
    });
  }
  const entry = form({ fields: fieldRow(fields), submit: 'Show the responses', onSubmit: compute });
  entry.querySelector('[type=submit]')?.setAttribute('id', 'compute');
  return [
    card({}, entry),
    run
      ? [
          warnings(run.warnings),
          await outcome(run, visit),
          h('p', {}, link(href(path`/runs/${run.id}`), 'Open this run'), ' for its record and downloads.'),
        ]
      : empty('Choose a shock', 'The charts will show how each variable moves after it.'),
  ];
}
