/** What there is to see of a run: its progress, why it failed, or its result in the way that suits its kind. */
import { errorOf, forecastApi } from '../shell/api.js';
import { path, refresh } from '../shell/router.js';
import { can, user } from '../shell/session.js';
import { button } from '../ui/controls.js';
import { fill, h } from '../ui/dom.js';
import { dateTime } from '../ui/format.js';
import { card, stack } from '../ui/layout.js';
import { empty, failure } from '../ui/states.js';
import { comparison } from './results/comparison.js';
import { correlations } from './results/correlations.js';
import { estimates } from './results/estimates.js';
import { moments, sweep } from './results/moments.js';
import { outline } from './results/outline.js';
import { projection } from './results/projection.js';
import { responses } from './results/responses.js';
import { backtest, evaluation } from './results/scores.js';
import { isUnderWay, percentDone, statusBadge } from './status.js';

/**
 * @typedef {{ run: any, model: any, query: URLSearchParams, signal: AbortSignal }} Shown a run that succeeded, and its
 *   version of its model
 */

/** @type {Record<string, (shown: Shown) => any>} */
const RESULTS = {
  forecast: projection,
  filter: projection,
  irf: responses,
  estimation: estimates,
  backtest,
  evaluation,
  moments,
  sweep,
  comparison,
  'cross-correlation': correlations,
};

/** @param {any} run @param {import('../shell/router.js').Visit} visit */
export async function outcome(run, { query, signal }) {
  if (isUnderWay(run)) return progress(run, signal);
  if (run.status === 'cancelled')
    return empty('This run was cancelled', `It stopped on ${dateTime(run.endedAt)}, and has no result.`);
  if (run.status === 'failed') return failure(errorOf({ ...run.error, title: 'The run failed' }));
  const draw = RESULTS[run.kind];
  if (!draw) return card({ title: 'Result' }, outline(run.result));
  try {
    return await draw({ run, model: await modelOf(run, signal), query, signal });
  } catch (error) {
    if (signal.aborted) throw error;
    return failure(error, refresh);
  }
}

/**
 * A comparison has no model of its own, and takes that of its later forecast.
 * @param {any} run
 * @param {AbortSignal} signal
 */
async function modelOf(run, signal) {
  const { model, modelVersion } =
    run.kind === 'comparison' ? await forecastApi.get(path`/runs/${run.request.to}`, {}, { signal }) : run;
  return model ? forecastApi.get(path`/models/${model}`, { version: modelVersion }, { signal }) : { variables: [] };
}

/** @param {any} run @param {AbortSignal} signal */
function progress(run, signal) {
  const bar = h('progress', { max: 1, 'aria-label': 'Progress' });
  const words = h('p', {});
  const trouble = stack();

  /** @param {any} now */
  function show(now) {
    // With no value the bar moves to and fro, as it should until there is progress to tell.
    if (now.progress > 0) bar.value = now.progress;
    fill(words, now.status === 'queued' ? 'Waiting for a free worker.' : `${percentDone(now)} done.`);
    document.getElementById('run-status')?.replaceChildren(statusBadge(now));
  }

  async function watch() {
    fill(trouble);
    try {
      for (let now = run; isUnderWay(now); show(now))
        now = await forecastApi.get(path`/runs/${run.id}`, {}, { wait: 1, signal });
      refresh();
    } catch (error) {
      if (!signal.aborted) fill(trouble, failure(error, watch));
    }
  }

  show(run);
  watch();
  const mayCancel = can('forecaster') || (can('contributor') && user()?.subject === run.submittedBy);
  const cancel = () => forecastApi.post(path`/runs/${run.id}/cancellation`).then(refresh);
  return card(
    {
      title: 'Under way',
      lead: 'The result appears here. The run goes on if you leave the page.',
      actions: mayCancel && button('Cancel the run', cancel, { kind: 'danger' }),
    },
    bar,
    words,
    trouble,
  );
}
