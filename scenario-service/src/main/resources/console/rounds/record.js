/** Where a round's numbers came from: what it pins, and who did what. */
import { scenarioApi } from '../shell/api.js';
import { href, path, refresh } from '../shell/router.js';
import { button } from '../ui/controls.js';
import { dialog } from '../ui/dialog.js';
import { h, link } from '../ui/dom.js';
import { field, form } from '../ui/form.js';
import { date, dateTime, sentence } from '../ui/format.js';
import { card, facts } from '../ui/layout.js';
import { toast, warnings } from '../ui/states.js';
import { pager, table } from '../ui/table.js';
import { mayChange, viewOf } from './round.js';
import { modelLink, roundPage } from './round-page.js';
import { tuneHref } from './tunes.js';

/** @typedef {import('./round.js').View} View */
/**
 * @typedef {{ action: string, scenario: string | null, revision: number | null, tune: string | null, run: string |
 *   null, author: string, at: string, comment: string | null }} Event
 */

/** @param {import('../shell/router.js').Visit} visit */
export async function recordPage(visit) {
  const view = await viewOf(visit);
  const { round } = view;
  const { data } = round;
  const events = await scenarioApi.get(`${view.at}/events`, { page: view.query.get('page') });
  const newest = new Map(data?.vintages.map((vintage) => [vintage.dataset, vintage]));
  return roundPage(
    view,
    '/record',
    card(
      {
        title: 'What the round pins',
        actions: data && mayChange(view, 'forecaster') && button('Refresh the data…', () => askToRefresh(view)),
      },
      facts([
        ['Model', modelLink(round)],
        [
          'Parameters',
          round.parameterSet ? `${round.parameterSet}, version ${round.parameterSetVersion}` : 'The model’s own',
        ],
        ['Recipe', data && `${data.recipe}, version ${data.version}`],
        ['Data as of', data && date(data.asOf)],
        [
          'Latest vintage',
          data &&
            [...newest.values()].map(({ dataset, id, releasedAt }) =>
              h('div', {}, `${dataset} ${id}, of ${date(releasedAt)}`),
            ),
        ],
        ['Started from', round.from && link(href(path`/rounds/${round.from}`), round.from)],
        ['Published', round.publishedAt && dateTime(round.publishedAt)],
      ]),
      warnings(data?.warnings),
    ),
    card({ title: 'Audit trail' }, trail(view, events.items), pager(events)),
  );
}

/** @param {View} view @param {Event[]} events */
function trail(view, events) {
  const what = (/** @type {Event} */ { action, scenario, tune, run }) => {
    if (tune && scenario && /^tune-(proposed|accepted|rejected|withdrawn|superseded)$/.test(action)) {
      return link(tuneHref(view, { id: tune, scenario }), sentence(action));
    }
    return run ? link(href(path`/runs/${run}`), sentence(action)) : sentence(action);
  };
  return table({
    caption: 'Audit trail',
    rows: events,
    columns: [
      { label: 'What', class: 'nowrap', cell: what },
      { label: 'When', class: 'nowrap', cell: (event) => dateTime(event.at) },
      { label: 'Who', class: 'nowrap', cell: (event) => event.author },
      { label: 'Scenario', class: 'nowrap', cell: (event) => event.scenario },
      { label: 'Revision', numeric: true, cell: (event) => event.revision },
      { label: 'Comment', class: 'prose', cell: (event) => event.comment },
    ],
  });
}

/** @param {View} view */
function askToRefresh({ at }) {
  dialog('Refresh the data', (close) =>
    form({
      fields: [
        h('p', {}, 'The round takes in the vintages released since. Every scenario must then be run again.'),
        field({ name: 'asOf', label: 'Data as of', type: 'date', hint: 'Leave it empty for the latest data.' }),
        field({ name: 'reason', label: 'Reason' }),
      ],
      submit: 'Refresh',
      onCancel: close,
      async onSubmit(values) {
        await scenarioApi.post(`${at}/refresh`, values);
        toast('The data are refreshed.');
        refresh();
      },
    }),
  );
}
