/** One tune: what it says, what it would do, and the decision on it. */
import { indicatorOf, inModelUnits } from '../charts/indicators.js';
import { scenarioApi } from '../shell/api.js';
import { go, path, refresh } from '../shell/router.js';
import { can, user } from '../shell/session.js';
import { h, link } from '../ui/dom.js';
import { field, form } from '../ui/form.js';
import { dateTime, number } from '../ui/format.js';
import { card, facts, grid, muted } from '../ui/layout.js';
import { later, notice, toast, warnings } from '../ui/states.js';
import { preview } from './preview.js';
import { choosing, mayChange, scenarioPath, viewOf } from './round.js';
import { roundPage } from './round-page.js';
import { KINDS, tuneBadge, tunedValue, tuneHref } from './tunes.js';

/** @typedef {import('./round.js').View} View */
/** @typedef {import('./tunes.js').Tune} Tune */
/** @typedef {import('../ui/form.js').Values} Values */

/** @param {import('../shell/router.js').Visit} visit */
export async function tunePage(visit) {
  const view = await viewOf(visit);
  const route = scenarioPath(view) + path`/tunes/${visit.params.tune}`;
  /** @type {Tune} */
  const tune = await scenarioApi.get(route);
  const previewable = mayChange(view, 'contributor') && !isClosed(tune);
  return roundPage(
    view,
    '/tunes',
    grid(
      statement(view, tune),
      card(
        { title: 'Review' },
        history(tune),
        tune.conflicts.map((rival) => conflict(view, rival)),
        decision(view, tune, route),
      ),
    ),
    previewable && [
      h('h2', {}, 'Preview'),
      later(
        () => preview(view, `${route}/preview`, tune.variable),
        'Running the forecast with the tune and without it…',
      ),
    ],
  );
}

/** @param {Tune} tune */
const isClosed = ({ status }) => status === 'withdrawn' || status === 'superseded';

/** @param {View} view @param {Tune} tune */
function statement({ model }, tune) {
  const unit = tune.transform === 'yoy' ? 'change from a year earlier' : inModelUnits(model, tune.variable).unit;
  const overtaken = (tune.overtaken ?? []).map(
    ({ period, published }) => `The data now give ${number(published)} for ${period}.`,
  );
  return card(
    {
      title: indicatorOf(model, tune.variable).label,
      lead: `${KINDS[tune.type]} of ${tune.variable} in ${tune.scenario}`,
      actions: tuneBadge(tune.status),
    },
    h('blockquote', { class: 'prose' }, tune.reason),
    h(
      'div',
      { class: 'figures' },
      facts(Object.entries(tune.values).map(([period, value]) => [period, tunedValue(value)])),
    ),
    facts([
      ['Units', unit],
      ['Standard deviation', tune.std],
      ['Met by', tune.shocks?.join(', ')],
      ['Known', tune.announced ? `From ${tune.announced}` : tune.anticipated ? 'From the start' : 'As a surprise'],
      ['Team', tune.team],
    ]),
    warnings([...overtaken, ...tune.warnings]),
  );
}

/** @param {Tune} tune */
function history(tune) {
  const step = (/** @type {Tune['history'][number]} */ { status, author, at, comment }) =>
    h(
      'li',
      {},
      tuneBadge(status),
      ` ${author} `,
      muted(dateTime(at)),
      comment !== tune.reason && comment && h('p', { class: 'prose' }, comment),
    );
  return h('ol', { class: 'steps' }, tune.history.map(step));
}

/** @param {View} view @param {import('./tunes.js').Rival} rival */
function conflict(view, rival) {
  const values = Object.entries(rival.values).map(([period, value]) => `${period}: ${tunedValue(value)}`);
  const named = link(
    tuneHref(view, { id: rival.tune, scenario: view.scenario.name }),
    `the ${rival.status} tune of ${rival.team ?? rival.author}`,
  );
  return notice('warn', h('strong', {}, 'In conflict'), ' with ', named, ` (${values.join(', ')}).`);
}

/** @param {View} view @param {Tune} tune @param {string} route */
function decision(view, tune, route) {
  if (!mayChange(view, 'contributor') || isClosed(tune)) return null;
  const inPlaceOf = tune.conflicts.filter((rival) => rival.status === 'accepted').map((rival) => rival.tune);

  /**
   * @param {string} step
   * @param {object} body
   * @param {string} done
   * @param {boolean} moves whether the forecast changes
   */
  async function take(step, body, done, moves) {
    await scenarioApi.post(`${route}/${step}`, body);
    toast(done);
    if (!moves) return refresh();
    // The decision stands even if no run can start. The forecast's page then says that it is out of date.
    await scenarioApi
      .post(`${scenarioPath(view)}/runs`, undefined, { wait: 20 })
      .catch(() => toast(`${done} The scenario could not be run.`));
    go(view.at, { ...choosing(tune.scenario), beside: view.scenario.result?.run });
  }

  const applied = tune.status === 'accepted';
  const me = user();
  const own = tune.author === me?.name || (tune.team != null && tune.team === me?.team);
  const actions = [
    can('forecaster') &&
      !applied && {
        label: inPlaceOf.length ? 'Accept in place of the other' : 'Accept and run',
        run: (/** @type {Values} */ { comment }) =>
          take('decision', { decision: 'accept', comment, inPlaceOf }, 'The tune is accepted.', true),
      },
    can('forecaster') &&
      tune.status !== 'rejected' && {
        label: applied ? 'Reject and run' : 'Reject',
        run: (/** @type {Values} */ { comment }) =>
          take('decision', { decision: 'reject', comment }, 'The tune is rejected.', applied),
      },
    own && {
      label: 'Withdraw',
      run: (/** @type {Values} */ { comment }) => take('withdrawal', { comment }, 'The tune is withdrawn.', applied),
    },
  ].flatMap((action) => action || []);
  const [first, ...also] = actions;
  if (!first) return tune.status === 'proposed' && muted('A forecaster will decide on it.');
  return form({
    fields: field({ name: 'comment', label: 'Comment', type: 'textarea', rows: 2 }),
    submit: first.label,
    danger: applied || !can('forecaster'),
    onSubmit: first.run,
    also,
  });
}
