/** All rounds, and the opening of a new one. */
import { dataApi, forecastApi, scenarioApi } from '../shell/api.js';
import { go, href, path } from '../shell/router.js';
import { can } from '../shell/session.js';
import { button } from '../ui/controls.js';
import { dialog } from '../ui/dialog.js';
import { link } from '../ui/dom.js';
import { field, fieldRow, form } from '../ui/form.js';
import { date, dateTime } from '../ui/format.js';
import { card, page } from '../ui/layout.js';
import { empty } from '../ui/states.js';
import { pager, table } from '../ui/table.js';
import { horizonText, modelLink, statusBadge } from './round-page.js';

/** @typedef {import('./round.js').Round} Round */

/** @param {import('../shell/router.js').Visit} visit */
export async function listPage({ query }) {
  const list = await scenarioApi.get('/rounds', { page: query.get('page') });
  /** @type {Round[]} */
  const rounds = list.items;
  return page(
    {
      title: 'Rounds',
      lead: 'A round is one forecasting exercise: a model, its data, and the judgments laid over them.',
      actions: can('forecaster') && button('New round…', () => askForRound(rounds), { kind: 'primary' }),
    },
    card(
      {},
      table({
        caption: 'Rounds, newest first',
        rows: rounds,
        empty: can('contributor')
          ? empty('No rounds yet', 'A forecaster opens the first one.')
          : empty('Nothing is published yet', 'A round appears here once it is published.'),
        columns: [
          { label: 'Round', class: 'nowrap', cell: (round) => link(href(path`/rounds/${round.name}`), round.name) },
          { label: 'Status', cell: statusBadge },
          { label: 'Forecast for', class: 'nowrap', cell: horizonText },
          { label: 'Model', class: 'prose', cell: modelLink },
          { label: 'Data as of', class: 'nowrap', cell: (round) => date(round.data?.asOf) },
          { label: 'Scenarios', numeric: true, cell: (round) => round.scenarios.length },
          { label: 'Opened', class: 'nowrap', cell: (round) => dateTime(round.createdAt) },
        ],
      }),
      pager(list),
    ),
  );
}

/** @param {Round[]} earlier */
async function askForRound(earlier) {
  const lists = await Promise.all([forecastApi.all('/models'), dataApi.all('/recipes')]);
  const [models, recipes] = lists.map((list) => list.map((each) => each.name));
  const [latest] = earlier;
  dialog('New round', (close) =>
    form({
      fields: [
        field({ name: 'name', label: 'Name', required: true }),
        fieldRow(
          field({ name: 'model', label: 'Model', type: 'select', options: models, value: latest?.model }),
          field({
            name: 'from',
            label: 'Carry over from',
            type: 'select',
            options: [{ value: '', label: 'No earlier round' }, ...earlier.map((round) => round.name)],
            hint: 'Its scenarios and accepted tunes.',
          }),
        ),
        fieldRow(
          field({ name: 'start', label: 'First period of the forecast', required: true, hint: 'Such as 2027-Q1.' }),
          field({
            name: 'horizon',
            label: 'Periods ahead',
            type: 'number',
            value: latest?.horizon ?? 12,
            required: true,
          }),
        ),
        fieldRow(
          field({
            name: 'recipe',
            label: 'Data recipe',
            type: 'select',
            options: [{ value: '', label: 'The model’s or earlier round’s' }, ...recipes],
          }),
          field({ name: 'asOf', label: 'Data as of', type: 'date', hint: 'Leave it empty for the latest data.' }),
        ),
      ],
      submit: 'Open the round',
      onCancel: close,
      async onSubmit(values) {
        await scenarioApi.post('/rounds', values);
        go(path`/rounds/${values.name}`);
      },
    }),
  );
}
