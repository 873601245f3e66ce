/** A scenario's tunes, those that wait for a decision first. */
import { indicatorOf } from '../charts/indicators.js';
import { scenarioApi } from '../shell/api.js';
import { href, path } from '../shell/router.js';
import { h, link } from '../ui/dom.js';
import { dateTime, sentence } from '../ui/format.js';
import { badge, card, row, toolbar } from '../ui/layout.js';
import { empty } from '../ui/states.js';
import { table } from '../ui/table.js';
import { scenarioChoice } from './choices.js';
import { choosing, mayChange, scenarioPath, viewOf } from './round.js';
import { roundPage } from './round-page.js';

/** @typedef {import('./round.js').View} View */
/** @typedef {'proposed' | 'accepted' | 'rejected' | 'withdrawn' | 'superseded'} Status */
/**
 * @typedef {{ tune: string, status: Status, author: string, team: string | null, values: Record<string, number> }}
 *   Rival
 */
/**
 * @typedef {object} Tune
 * @property {string} id
 * @property {Status} status
 * @property {string} scenario
 * @property {'fix' | 'soft' | 'shock'} type
 * @property {string} variable
 * @property {Record<string, number>} values
 * @property {number} [std]
 * @property {string[]} [shocks]
 * @property {string} [transform]
 * @property {boolean} anticipated
 * @property {string} [announced]
 * @property {string} reason
 * @property {string} author
 * @property {string | null} team
 * @property {string} submittedAt
 * @property {Rival[]} conflicts
 * @property {{ period: string, value: number, published: number }[] | null} overtaken
 * @property {string[]} warnings
 * @property {{ status: Status, author: string, at: string, comment: string | null }[]} history
 */

export const KINDS = { fix: 'Fixed value', soft: 'Soft value', shock: 'Shock' };

const TONES = /** @type {const} */ ({
  proposed: 'info',
  accepted: 'good',
  rejected: 'bad',
  withdrawn: 'plain',
  superseded: 'plain',
});
const VALUES_IN_A_CELL = 4;

/** @param {Status} status */
export const tuneBadge = (status) => badge(sentence(status), TONES[status]);

/** @param {View} view @param {{ id: string, scenario: string }} tune */
export const tuneHref = (view, tune) => href(view.at + path`/tunes/${tune.id}`, choosing(tune.scenario));

/**
 * As it was submitted, to ten digits.
 * @param {number} value
 */
export const tunedValue = (value) => String(Number(value.toPrecision(10))).replace(/^-/, '−');

/** @param {import('../shell/router.js').Visit} visit */
export async function tunesPage(visit) {
  const view = await viewOf(visit);
  /** @type {Tune[]} */
  const tunes = await scenarioApi.all(`${scenarioPath(view)}/tunes`, { inherited: true });
  const group = (/** @type {string} */ title, /** @type {Status[]} */ ...statuses) => {
    const members = tunes.filter((tune) => statuses.includes(tune.status));
    return members.length > 0 && card({ title }, tuneTable(view, title, members));
  };
  const submit = h(
    'a',
    { class: 'button primary', href: href(`${view.at}/tunes/new`, choosing(view.scenario.name)) },
    'Submit a tune',
  );
  return roundPage(
    view,
    '/tunes',
    toolbar(scenarioChoice(view), mayChange(view, 'contributor') && submit),
    !tunes.length &&
      empty(
        'No tunes',
        'A tune is a team’s judgment on a variable. It enters the forecast once a forecaster accepts it.',
      ),
    group('Waiting for a decision', 'proposed'),
    group('Accepted', 'accepted'),
    group('Set aside', 'rejected', 'withdrawn', 'superseded'),
  );
}

/** @param {View} view @param {string} caption @param {Tune[]} tunes */
function tuneTable(view, caption, tunes) {
  const below = (/** @type {string} */ text) => h('small', { class: 'block' }, text);
  const values = (/** @type {Tune} */ tune) => {
    const all = Object.entries(tune.values);
    const shown = all
      .slice(0, VALUES_IN_A_CELL)
      .map(([period, value]) => h('div', {}, `${period}: `, h('b', {}, tunedValue(value))));
    return [...shown, all.length > shown.length && below(`and ${all.length - shown.length} more`)];
  };
  const flags = (/** @type {Tune} */ tune) =>
    row(
      tuneBadge(tune.status),
      tune.scenario !== view.scenario.name && badge(`From ${tune.scenario}`),
      tune.conflicts.length > 0 && badge('In conflict', 'warn'),
      Boolean(tune.overtaken?.length) && badge('Overtaken by data', 'warn'),
    );
  return table({
    caption,
    rows: tunes,
    columns: [
      {
        label: 'Variable',
        class: 'fifth',
        cell: (tune) => [
          link(tuneHref(view, tune), indicatorOf(view.model, tune.variable).label),
          below(`${tune.variable} · ${KINDS[tune.type].toLowerCase()}`),
        ],
      },
      { label: 'Values', class: 'nowrap eighth', cell: values },
      { label: 'Reason', class: 'prose', cell: (tune) => tune.reason },
      {
        label: 'Team',
        class: 'nowrap eighth',
        cell: (tune) => [tune.team ?? tune.author, below(dateTime(tune.submittedAt))],
      },
      { label: 'Status', class: 'eighth', cell: flags },
    ],
  });
}
