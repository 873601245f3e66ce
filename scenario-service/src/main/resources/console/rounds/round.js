/** What every page of a round starts from: the round, its model, its scenarios and the one that is chosen. */
import { forecastApi, invalid, scenarioApi } from '../shell/api.js';
import { path } from '../shell/router.js';
import { can } from '../shell/session.js';

/**
 * @typedef {object} Round
 * @property {string} name
 * @property {'open' | 'frozen' | 'published'} status
 * @property {string | null} from
 * @property {string} model
 * @property {number} modelVersion
 * @property {string | null} parameterSet
 * @property {number | null} parameterSetVersion
 * @property {string} start
 * @property {number} horizon
 * @property {{ recipe: string, version: number, asOf: string, vintages: { dataset: string, id: number, releasedAt:
 *   string }[], warnings: string[] } | null} data
 * @property {string[]} scenarios
 * @property {number} revision
 * @property {string} author
 * @property {string} createdAt
 * @property {string | null} publishedAt
 */
/**
 * @typedef {object} Scenario
 * @property {string} name
 * @property {string | null} parent
 * @property {Record<string, number>} parameters
 * @property {{ series?: { name: string }[] } | null} assumptions
 * @property {{ run: string, revision: number, stale: boolean } | null} result
 */
/**
 * @typedef {object} View
 * @property {Round} round
 * @property {string | null} etag of the round as it is shown
 * @property {string} at the round's path, which is the same in the API and in the console
 * @property {import('../charts/indicators.js').Model} model
 * @property {Scenario[]} scenarios
 * @property {Scenario} scenario
 * @property {URLSearchParams} query
 * @property {AbortSignal} signal
 */

export const BASELINE = 'baseline';

/** @param {import('../shell/router.js').Visit} visit @returns {Promise<View>} */
export async function viewOf({ params, query, signal }) {
  const at = path`/rounds/${params.round}`;
  const reply = await scenarioApi.send('GET', at, { signal });
  /** @type {Round} */
  const round = await reply.json();
  const [scenarios, model] = await Promise.all([scenarioApi.all(`${at}/scenarios`), modelOf(round)]);
  const chosen = query.get('scenario') ?? BASELINE;
  const scenario = scenarios.find((each) => each.name === chosen);
  if (!scenario)
    throw invalid([
      { message: `The round has no scenario “${chosen}”.`, remedy: `It has ${round.scenarios.join(', ')}.` },
    ]);
  return { round, etag: reply.headers.get('ETag'), at, model, scenarios, scenario, query, signal };
}

/** @param {Round} round */
function modelOf({ model, modelVersion: version, parameterSet, parameterSetVersion }) {
  return forecastApi.get(path`/models/${model}`, { version, parameterSet, parameterSetVersion });
}

/** @param {View} view @param {string} [name] */
export const scenarioPath = (view, name = view.scenario.name) => view.at + path`/scenarios/${name}`;

/**
 * The query that keeps a scenario chosen.
 * @param {string} name
 */
export const choosing = (name) => ({ scenario: name === BASELINE ? null : name });

/**
 * Whether the round still takes changes, and takes them from this user.
 * @param {View} view
 * @param {import('../shell/session.js').Role} role
 */
export const mayChange = (view, role) => view.round.status === 'open' && can(role);
