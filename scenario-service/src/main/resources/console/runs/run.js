/** One run: its progress or its result, and its record. */
import { modelLink } from '../models/list.js';
import { forecastApi } from '../shell/api.js';
import { href, hrefWith, path, refresh } from '../shell/router.js';
import { can } from '../shell/session.js';
import { button } from '../ui/controls.js';
import { dialog } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { form } from '../ui/form.js';
import { dateTime } from '../ui/format.js';
import { badge, page, tabs } from '../ui/layout.js';
import { toast, warnings } from '../ui/states.js';
import { files } from './files.js';
import { kindOf } from './kinds.js';
import { outcome } from './outcome.js';
import { provenance } from './provenance.js';
import { statusBadge } from './status.js';

/** @param {import('../shell/router.js').Visit} visit */
export async function runPage(visit) {
  const {
    params: { id },
    query,
    signal,
  } = visit;
  const run = await forecastApi.get(path`/runs/${id}`, {}, { signal });
  const views = [
    { tab: null, label: 'Result', draw: async () => [warnings(run.warnings), await outcome(run, visit)] },
    { tab: 'provenance', label: 'Provenance', draw: () => provenance(run) },
    ...(run.status === 'succeeded' ? [{ tab: 'downloads', label: 'Downloads', draw: () => files(run, signal) }] : []),
  ];
  const open = views.find((each) => each.tab === query.get('tab')) ?? views[0];
  return page(
    {
      title: [kindOf(run.kind).label, run.model].filter(Boolean).join(': '),
      crumbs: [['Runs', href('/runs')]],
      badges: [h('span', { id: 'run-status' }, statusBadge(run)), run.restricted && badge('Restricted', 'warn')],
      lead: [
        run.model && [modelLink(run.model, run.modelVersion), '. '],
        `Submitted by ${run.submittedBy} on ${dateTime(run.submittedAt)}.`,
      ],
      actions: [
        run.restricted &&
          run.status === 'succeeded' &&
          can('forecaster') &&
          button('Release to readers', () => askToRelease(id)),
        can('contributor') && h('a', { class: 'button', href: href('/runs/new', { like: id }) }, 'Edit and run again'),
      ],
    },
    tabs(
      'Run',
      views.map((each) => ({ label: each.label, href: hrefWith({ tab: each.tab }), current: each === open })),
    ),
    await open.draw(),
  );
}

/** @param {string} id */
function askToRelease(id) {
  dialog('Release this run?', (close) =>
    form({
      fields: h('p', {}, 'Every reader will see its numbers. This cannot be undone.'),
      submit: 'Release',
      onCancel: close,
      async onSubmit() {
        await forecastApi.post(path`/runs/${id}/release`);
        close();
        toast('The run is open to readers.');
        refresh();
      },
    }),
  );
}
