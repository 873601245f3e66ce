/** Running a scenario, and saying when its result is missing or out of date. */
import { ApiError, errorOf, scenarioApi } from '../shell/api.js';
import { refresh, setQuery } from '../shell/router.js';
import { button } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { row } from '../ui/layout.js';
import { empty, notice, toast } from '../ui/states.js';
import { mayChange, scenarioPath } from './round.js';

/** @typedef {import('./round.js').View} View */

const POLL_MILLISECONDS = 1000;

/**
 * Waits for a run to end, however it does.
 * @param {View} view
 * @param {string} name
 * @param {{ id: string, status?: string, error?: any }} run
 */
export async function endOf(view, name, run) {
  const read = () => scenarioApi.get(`${scenarioPath(view, name)}/runs/${run.id}`, {}, { signal: view.signal });
  let state = run.status ? run : await read();
  while (['queued', 'running'].includes(state.status)) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    state = await read();
  }
  return state;
}

/** @param {string} name of the scenario @param {{ status: string, error?: any }} run one that did not succeed */
export function failureOf(name, { status, error }) {
  const faults = error ? errorOf(error).faults : [{ message: `It was ${status}.` }];
  // The fields are those of a request that the reader never saw.
  return new ApiError(
    422,
    `The run of ${name} did not succeed`,
    faults.map((fault) => ({ ...fault, field: null })),
  );
}

/** @param {View} view @param {string} name */
async function runScenario(view, name) {
  const run = await endOf(
    view,
    name,
    await scenarioApi.post(`${scenarioPath(view, name)}/runs`, undefined, { wait: 20 }),
  );
  if (run.status !== 'succeeded') throw failureOf(name, run);
}

/**
 * @param {View} view
 * @param {string} name
 * @param {{ label?: string, kind?: 'primary', then?: () => void }} [options]
 */
export function runButton(view, name, { label = 'Run', kind, then = refresh } = {}) {
  const run = async () => {
    await runScenario(view, name);
    toast(`${name} has been run.`);
    if (!view.signal.aborted) then();
  };
  return mayChange(view, 'contributor') && button(label, run, { kind, id: `run-${name}`, name: `${label}: ${name}` });
}

/** @param {View} view */
export function notRun(view) {
  const { name } = view.scenario;
  return empty(
    `${name} has not been run`,
    'A run makes the forecast from the round’s data and the accepted tunes.',
    runButton(view, name, { kind: 'primary' }),
  );
}

/** @param {View} view */
export function staleNotice(view) {
  const { name, result } = view.scenario;
  if (!result?.stale) return null;
  const text = h(
    'span',
    {},
    h('strong', {}, 'Out of date. '),
    `The data, settings or tunes of ${name} have changed since this run.`,
  );
  return notice(
    'warn',
    row(text, runButton(view, name, { label: 'Run again', then: () => setQuery({ beside: result.run }) })),
  );
}
