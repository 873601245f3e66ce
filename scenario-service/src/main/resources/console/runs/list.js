/** The runs that the user may see, newest first. */
import { modelLink } from '../models/list.js';
import { forecastApi } from '../shell/api.js';
import { href, path, setQuery } from '../shell/router.js';
import { can } from '../shell/session.js';
import { code } from '../ui/columns.js';
import { choice } from '../ui/controls.js';
import { h, link } from '../ui/dom.js';
import { dateTime, sentence } from '../ui/format.js';
import { badge, card, muted, page, toolbar } from '../ui/layout.js';
import { empty } from '../ui/states.js';
import { pager, table } from '../ui/table.js';
import { KINDS, kindOf } from './kinds.js';
import { STATUSES, duration, isUnderWay, percentDone, statusBadge } from './status.js';

const REFRESH_MILLISECONDS = 2000;

/** @param {import('../shell/router.js').Visit} visit */
export async function runsPage({ query, signal }) {
  const filters = { model: query.get('model'), kind: query.get('kind'), status: query.get('status') };
  const load = () => forecastApi.get('/runs', { ...filters, page: query.get('page') }, { signal });
  const [runs, models] = await Promise.all([load(), forecastApi.all('/models')]);
  /** @param {keyof typeof filters} id @param {import('../ui/controls.js').Option[]} options */
  const filter = (id, options) =>
    choice({
      id,
      label: sentence(id),
      options: [{ value: '', label: 'Any' }, ...options],
      value: filters[id],
      onChange: (value) => setQuery({ [id]: value, page: null }),
    });
  const none = Object.values(filters).some(Boolean)
    ? empty('No such runs', 'None that you may see fits these filters.', link(href('/runs'), 'Show all runs'))
    : empty('No runs yet', 'Forecasts, estimations and every other computation are listed here.');
  const list = runTable(runs.items, none);
  keepCurrent(list, runs.items, load, signal);
  return page(
    {
      title: 'Runs',
      lead: 'Each is stored with everything that decided its numbers.',
      actions:
        can('contributor') &&
        h(
          'a',
          { class: 'button primary', href: href('/runs/new', { model: filters.model, kind: filters.kind }) },
          'Start a run',
        ),
    },
    card(
      {},
      toolbar(
        filter(
          'model',
          models.map((each) => each.name),
        ),
        filter(
          'kind',
          Object.entries(KINDS).map(([value, { label }]) => ({ value, label })),
        ),
        filter(
          'status',
          Object.keys(STATUSES).map((value) => ({ value, label: sentence(value) })),
        ),
      ),
      list,
      pager(runs),
    ),
  );
}

/**
 * Only statuses change, so that no row moves under the pointer or the focus.
 * @param {Element} list
 * @param {any[]} runs
 * @param {() => Promise<any>} load
 * @param {AbortSignal} signal
 */
function keepCurrent(list, runs, load, signal) {
  if (signal.aborted || !runs.some(isUnderWay)) return;
  setTimeout(async () => {
    // A failed refresh leaves the list as it is, and the next one tries again.
    const { items } = await load().catch(() => ({ items: runs }));
    for (const run of items) {
      list.querySelector(`[data-status-of="${run.id}"]`)?.replaceWith(standing(run));
      list.querySelector(`[data-time-of="${run.id}"]`)?.replaceChildren(duration(run) ?? '');
    }
    keepCurrent(list, items, load, signal);
  }, REFRESH_MILLISECONDS);
}

/** @param {any} run */
const standing = (run) =>
  h(
    'div',
    { class: 'row', 'data-status-of': run.id },
    statusBadge(run),
    run.status === 'running' && muted(percentDone(run)),
    run.restricted && badge('Restricted', 'warn'),
  );

/** @param {any[]} runs @param {Node} none */
export function runTable(runs, none) {
  return table({
    caption: 'Runs',
    rows: runs,
    empty: none,
    columns: [
      {
        label: 'Run',
        class: 'nowrap',
        cell: (run) => link(href(path`/runs/${run.id}`), `${kindOf(run.kind).label} `, code(run.id.slice(0, 8))),
      },
      { label: 'Model', class: 'nowrap', cell: (run) => (run.model ? modelLink(run.model, run.modelVersion) : '–') },
      { label: 'Status', cell: standing },
      { label: 'Submitted', class: 'nowrap', cell: (run) => dateTime(run.submittedAt) },
      { label: 'By', cell: (run) => run.submittedBy },
      { label: 'Took', numeric: true, cell: (run) => h('span', { 'data-time-of': run.id }, duration(run)) },
    ],
  });
}
