/** One version of a model, under one parameter set. */
import { forecastApi } from '../shell/api.js';
import { href, path, setQuery } from '../shell/router.js';
import { can } from '../shell/session.js';
import { choice } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { date, sentence } from '../ui/format.js';
import { badge, card, facts, page, tabs, toolbar } from '../ui/layout.js';
import { warnings } from '../ui/states.js';
import { equations, judgments, members, parameters, shocks, variables } from './contents.js';
import { familyOf } from './families.js';
import { responses } from './responses.js';
import { source } from './source.js';

/**
 * @type {{ name: string, has?: (model: any) => unknown, draw: (model: any, visit: import('../shell/router.js').Visit)
 *   => any }[]}
 */
const TABS = [
  { name: 'members', has: (model) => model.combination, draw: members },
  { name: 'variables', draw: variables },
  { name: 'shocks', has: (model) => model.shocks.length, draw: shocks },
  { name: 'parameters', has: (model) => model.parameters.length, draw: parameters },
  { name: 'equations', has: (model) => model.simultaneous, draw: equations },
  { name: 'source', draw: source },
  { name: 'judgments', has: (model) => !model.combination, draw: judgments },
  { name: 'responses', has: (model) => familyOf(model).kinds.includes('irf'), draw: responses },
];

/** @param {import('../shell/router.js').Visit} visit */
export async function modelPage(visit) {
  const {
    params: { name },
    query,
    signal,
  } = visit;
  const chosen = { version: query.get('version'), parameterSet: query.get('parameterSet') };
  const [model, versions, sets] = await Promise.all([
    forecastApi.get(path`/models/${name}`, chosen, { signal }),
    forecastApi.all(path`/models/${name}/versions`),
    forecastApi.all(path`/models/${name}/parameter-sets`),
  ]);
  const offered = TABS.filter((tab) => !tab.has || tab.has(model));
  const open = offered.find((tab) => tab.name === query.get('tab')) ?? offered[0];
  const newest = Math.max(...versions.map((each) => each.version));
  const versionOptions = versions.map((each) => ({
    value: String(each.version),
    label: `${each.version}, of ${date(each.createdAt)}`,
  }));
  const setOptions = [{ value: '', label: 'The model’s default' }, ...sets.map((each) => each.name)];
  return page(
    {
      title: name,
      crumbs: [['Models', href('/models')]],
      badges: [
        badge(familyOf(model).label, 'info'),
        model.version < newest && badge(`Not the latest version, which is ${newest}`, 'warn'),
      ],
      lead: model.description,
      actions: [
        h('a', { class: 'button', href: href('/runs', { model: name }) }, 'Its runs'),
        can('contributor') &&
          h('a', { class: 'button primary', href: href('/runs/new', { model: name, ...chosen }) }, 'Start a run'),
      ],
    },
    warnings(model.warnings),
    card(
      {},
      facts([
        ['Version', `${model.version}, of ${date(model.createdAt)}`],
        ['Stored by', model.bundled ? 'Bundled' : model.createdBy],
        ['Frequency', model.frequency && sentence(model.frequency)],
        ['History from', model.from],
        ['Data recipe', model.recipe],
        ['Parameter set', model.parameterSet && `${model.parameterSet}, version ${model.parameterSetVersion}`],
      ]),
      (versions.length > 1 || sets.length > 0) &&
        toolbar(
          versions.length > 1 &&
            choice({
              id: 'version',
              label: 'Show version',
              options: versionOptions,
              value: String(model.version),
              onChange: (version) => setQuery({ version, run: null, file: null }),
            }),
          sets.length > 0 &&
            choice({
              id: 'set',
              label: 'Show parameter set',
              options: setOptions,
              value: chosen.parameterSet,
              onChange: (parameterSet) => setQuery({ parameterSet, run: null }),
            }),
        ),
    ),
    tabs(
      'Model',
      offered.map((tab) => ({
        label: sentence(tab.name),
        href: href(path`/models/${name}`, { ...chosen, tab: tab.name }),
        current: tab === open,
      })),
    ),
    await open.draw(model, visit),
  );
}
