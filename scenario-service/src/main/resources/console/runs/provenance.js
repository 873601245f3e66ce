/** Everything that decided a run's numbers. */
import { vintageLink } from '../data/links.js';
import { judgmentTable } from '../models/contents.js';
import { modelLink } from '../models/list.js';
import { forecastApi } from '../shell/api.js';
import { path } from '../shell/router.js';
import { can } from '../shell/session.js';
import { code, exact } from '../ui/columns.js';
import { button } from '../ui/controls.js';
import { fill, h } from '../ui/dom.js';
import { count, date, dateTime } from '../ui/format.js';
import { badge, card, disclosure, facts } from '../ui/layout.js';
import { longTable } from '../ui/long-table.js';
import { notice } from '../ui/states.js';
import { table } from '../ui/table.js';
import { duration } from './status.js';

/** @param {any} run */
export function provenance(run) {
  const { request, inputs } = run;
  const { data } = request;
  const verdict = h('div', { class: 'stack', role: 'status' });
  const replay = async () => fill(verdict, verdictOf(await forecastApi.post(path`/runs/${run.id}/replay`)));
  const vintages = [
    ...new Map([...inputs.vintages, ...inputs.assumptionVintages].map((each) => [each.id, each])).values(),
  ];
  const parameters = Object.entries(inputs.parameters);
  const judged = [
    ...(request.tunes ?? []).map((/** @type {any} */ tune) => ({ name: 'A tune of the request', tune })),
    ...inputs.assumptions.map((/** @type {any} */ tune) => ({ name: 'An external assumption', tune })),
    ...inputs.judgments,
  ];
  return [
    card(
      {
        title: 'Record',
        actions: run.status === 'succeeded' && can('contributor') && button('Compute again and check', replay),
      },
      verdict,
      facts([
        ['Run', code(run.id)],
        ['Model', run.model && modelLink(run.model, run.modelVersion)],
        ['Parameter set', request.parameterSet && `${request.parameterSet}, version ${request.parameterSetVersion}`],
        [
          'Data',
          data?.recipe
            ? `Recipe ${data.recipe}, version ${data.version}`
            : data && (data.asOf ? 'Each member’s recipe' : 'Sent with the request'),
        ],
        ['Data as known on', data?.asOf && dateTime(data.asOf)],
        ['Seed', request.seed],
        ['Engine', code(run.engineVersion)],
        ['Ended', run.endedAt && dateTime(run.endedAt)],
        ['Took', duration(run)],
        ['Released', run.releasedAt && `${dateTime(run.releasedAt)}, by ${run.releasedBy}`],
      ]),
    ),
    card(
      { title: 'Inputs' },
      vintages.length > 0 && disclosure(count(vintages.length, 'data vintage'), vintageTable(vintages)),
      judged.length > 0 &&
        disclosure(count(judged.length, 'judgment or tune', 'judgments and tunes'), judgmentTable(judged)),
      parameters.length > 0 &&
        disclosure(
          `${count(parameters.length, 'parameter')} in force`,
          parameterTable(parameters, request.parameters ?? {}),
        ),
      disclosure(
        'The request, with every default filled in',
        h('pre', { tabindex: 0 }, JSON.stringify(request, null, 2)),
      ),
    ),
  ];
}

/** @param {any} replay */
function verdictOf({ matches, compared, largestDifference, mismatches }) {
  const gap = largestDifference ? `the largest difference is ${largestDifference.toExponential(1)}` : 'none differs';
  if (matches) return notice('good', h('strong', {}, 'It matches. '), `Of ${count(compared, 'number')}, ${gap}.`);
  return notice(
    'bad',
    h('strong', {}, 'It does not match.'),
    h(
      'ul',
      {},
      mismatches.map((/** @type {string} */ each) => h('li', {}, each)),
    ),
  );
}

/** @param {import('../data/links.js').Citation[]} vintages */
function vintageTable(vintages) {
  return table({
    caption: 'Data vintages',
    rows: vintages,
    tall: true,
    columns: [
      { label: 'Vintage', cell: (each) => vintageLink(each, `Vintage ${each.id}`) },
      { label: 'Dataset', cell: (each) => each.dataset },
      { label: 'Released', cell: (each) => date(each.releasedAt) },
    ],
  });
}

/** @param {[string, number][]} rows @param {object} given by the request */
function parameterTable(rows, given) {
  return longTable({
    caption: 'Parameters in force',
    rows,
    tall: true,
    text: ([name]) => [name],
    columns: [
      {
        label: 'Parameter',
        cell: ([name]) => [code(name), ' ', Object.hasOwn(given, name) && badge('Set by the request', 'info')],
      },
      { label: 'Value', numeric: true, cell: ([, value]) => exact(value) },
    ],
  });
}
