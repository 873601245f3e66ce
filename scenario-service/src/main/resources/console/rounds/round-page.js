/** The head and tabs that a round's pages share, with the report and the publication. */
import { shift } from '../charts/periods.js';
import { scenarioApi } from '../shell/api.js';
import { href, path, refresh } from '../shell/router.js';
import { can } from '../shell/session.js';
import { button } from '../ui/controls.js';
import { dialog } from '../ui/dialog.js';
import { h, link } from '../ui/dom.js';
import { form } from '../ui/form.js';
import { date } from '../ui/format.js';
import { badge, muted, page, tabs } from '../ui/layout.js';
import { toast } from '../ui/states.js';
import { choosing } from './round.js';

/** @typedef {import('./round.js').View} View */
/** @typedef {import('./round.js').Round} Round */

const TABS = {
  '': 'Forecast',
  '/compare': 'Compare',
  '/tunes': 'Tunes',
  '/change': 'Why it changed',
  '/scenarios': 'Scenarios',
  '/record': 'Record',
};

/** @param {Round} round */
export function statusBadge({ status }) {
  return {
    open: badge('Draft', 'warn'),
    frozen: badge('Being published', 'info'),
    published: badge('Published', 'good'),
  }[status];
}

/** @param {Round} round */
export const horizonText = ({ start, horizon }) => `${start} to ${shift(start, horizon - 1)}`;

/** @param {Round} round */
export const modelLink = ({ model, modelVersion }) =>
  link(href(path`/models/${model}`, { version: modelVersion }), `${model}, version ${modelVersion}`);

/** @param {View} view @param {keyof typeof TABS} tab @param {...import('../ui/dom.js').Content} body */
export function roundPage(view, tab, ...body) {
  const { round, at, scenario } = view;
  const download = (/** @type {string} */ format) =>
    button(
      format.toUpperCase(),
      () => scenarioApi.download(`${at}/report`, { format }, `${round.name}-report.${format}`),
      {
        name: `Download the report as ${format.toUpperCase()}`,
      },
    );
  return page(
    {
      title: round.name,
      crumbs: [['Rounds', href('/rounds')]],
      badges: statusBadge(round),
      lead: [
        `Forecast for ${horizonText(round)} · model `,
        modelLink(round),
        round.data && ' · ',
        round.data && h('span', { class: 'nowrap' }, `data as of ${date(round.data.asOf)}`),
      ],
      actions: [
        muted('Report'),
        ...['pdf', 'html', 'xlsx'].map(download),
        round.status !== 'published' &&
          can('forecaster') &&
          button('Publish…', () => askToPublish(view), { id: 'publish' }),
      ],
    },
    tabs(
      'This round',
      Object.entries(TABS).map(([to, label]) => ({
        label,
        href: href(at + to, choosing(scenario.name)),
        current: to === tab,
      })),
    ),
    ...body,
  );
}

/**
 * The ETag makes sure that what is published is what was on the screen.
 * @param {View} view
 */
function askToPublish({ round, at, etag }) {
  dialog(`Publish ${round.name}?`, (close) =>
    form({
      fields: h(
        'p',
        {},
        'Readers will see every scenario, tune and run of this round, and it will take no more changes. This cannot be undone.',
      ),
      submit: 'Publish',
      onCancel: close,
      async onSubmit() {
        await scenarioApi.post(`${at}/publication`, undefined, { headers: etag ? { 'If-Match': etag } : {} });
        toast(`${round.name} is published.`);
        refresh();
      },
    }),
  );
}
