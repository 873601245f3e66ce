/** All datasets, and the search of their series. */
import { dataApi } from '../shell/api.js';
import { setQuery } from '../shell/router.js';
import { described } from '../ui/columns.js';
import { h, link } from '../ui/dom.js';
import { date, number, sentence } from '../ui/format.js';
import { card, page, toolbar } from '../ui/layout.js';
import { empty } from '../ui/states.js';
import { pager, table } from '../ui/table.js';
import { datasetHref, seriesLink, uploadLink } from './links.js';

/** @param {import('../shell/router.js').Visit} visit */
export async function cataloguePage({ query, signal }) {
  const head = {
    title: 'Data',
    lead: 'Every vintage of every series. Nothing stored is changed or deleted.',
    actions: uploadLink(),
  };
  const datasets = await dataApi.all('/datasets');
  if (!datasets.length)
    return page(head, empty('No data yet', 'A dataset begins when a forecaster uploads its first file.'));
  const list = table({
    caption: 'Datasets',
    rows: datasets,
    tall: true,
    columns: [
      { label: 'Dataset', cell: ({ name }) => link(datasetHref(name), name) },
      { label: 'First release', cell: (each) => date(each.firstReleasedAt) },
      { label: 'Latest release', cell: (each) => date(each.lastReleasedAt) },
      { label: 'Vintages', numeric: true, cell: (each) => number(each.vintages, 0) },
    ],
  });
  return page(head, card({ title: 'Datasets' }, list), card({ title: 'Series' }, await seriesSearch(query, signal)));
}

/** @param {URLSearchParams} query @param {AbortSignal} signal @param {string} [dataset] all of them by default */
export async function seriesSearch(query, signal, dataset) {
  const [q, asOf] = [query.get('q'), query.get('asOf')];
  const words = h('input', { id: 'series-words', type: 'search', value: q, placeholder: 'Name or description' });
  const day = h('input', { id: 'series-as-of', type: 'date', value: asOf });
  const search = (/** @type {Event} */ event) => {
    event.preventDefault();
    setQuery({ q: words.value.trim(), asOf: day.value, page: null });
  };
  const controls = toolbar(
    h('div', { class: 'field' }, h('label', { for: words.id }, 'Search'), words),
    h('div', { class: 'field' }, h('label', { for: day.id }, 'As known on'), day),
    h('button', { id: 'series-search', type: 'submit' }, 'Search'),
  );
  const found = await dataApi.get('/series', { q, asOf, dataset, page: query.get('page') }, { signal });
  const list = table({
    caption: 'Series',
    rows: /** @type {any[]} */ (found.items),
    empty: empty(
      'No series found',
      q ? 'A series must have every word. Try fewer.' : 'None had been released by then.',
    ),
    columns: [
      {
        label: 'Series',
        class: 'prose',
        cell: (each) => described(seriesLink(each.dataset, each.name, asOf), each.description),
      },
      ...(dataset ? [] : [{ label: 'Dataset', cell: (/** @type {any} */ each) => each.dataset }]),
      { label: 'Unit', cell: (each) => each.unit },
      { label: 'Frequency', cell: (each) => sentence(each.frequency) },
      { label: 'From', class: 'nowrap', cell: (each) => each.start },
      { label: 'To', class: 'nowrap', cell: (each) => each.end },
    ],
  });
  return [h('form', { role: 'search', onsubmit: search }, controls), list, pager(found)];
}
