/** Uploading a file. It is always read first, and only the reading that is on the page can be stored. */
import { ApiError, dataApi } from '../shell/api.js';
import { go, path } from '../shell/router.js';
import { can } from '../shell/session.js';
import { button } from '../ui/controls.js';
import { fill, h } from '../ui/dom.js';
import { field, fieldRow, form } from '../ui/form.js';
import { count, sentence } from '../ui/format.js';
import { card, disclosure, page } from '../ui/layout.js';
import { sourceLines } from '../ui/source.js';
import { empty, faultText, loading, toast } from '../ui/states.js';
import { crumbsTo } from './links.js';
import { reading } from './reading.js';

const LONGEST_LINE = 400;

/** @param {import('../shell/router.js').Visit} visit */
export async function uploadPage({ query, signal }) {
  const head = {
    title: 'Upload a file',
    crumbs: crumbsTo(),
    lead: 'You see how the file was read, and what it would change, before anything is stored.',
  };
  if (!can('forecaster'))
    return page(head, empty('Only a forecaster can upload data', 'Your role can browse and download every series.'));
  const datasets = (await dataApi.all('/datasets')).map((each) => each.name);
  const outcome = h('div', { class: 'stack', tabindex: -1 });
  let underWay = new AbortController();

  function forget() {
    underWay.abort();
    underWay = new AbortController();
    fill(outcome, empty('Not read yet', 'Choose a CSV, Excel, JSON, XML or SDMX file, and press “Read the file”.'));
  }

  /** @param {import('../ui/form.js').Values} values */
  async function read({ dataset, file, ...options }) {
    forget();
    const { signal: wanted } = underWay;
    const route = path`/datasets/${dataset}/vintages`;
    fill(outcome, loading('Reading the file…'));
    try {
      // A copy, so that what is stored is what was shown even if the file changes on disk.
      const copy = new File([await file.arrayBuffer()], file.name);
      const trial = await dataApi.post(route, copy, { query: { ...options, dryRun: true }, signal: wanted });
      const held = await heldAt(dataset, options.releasedAt, wanted);
      const store = async () => {
        const vintage = await dataApi.post(route, copy, { query: options });
        toast(vintage.changed ? `Stored as vintage ${vintage.id} of ${dataset}.` : 'Recorded. It changed nothing.');
        go(path`/data/datasets/${dataset}/vintages/${vintage.id}`);
      };
      fill(
        outcome,
        reading({
          file: file.name,
          dataset,
          trial,
          held,
          replace: options.replace,
          action: button('Store this vintage', store, { kind: 'primary' }),
        }),
      );
      outcome.focus();
    } catch (error) {
      if (wanted.aborted) return;
      forget();
      const excerpt = error instanceof ApiError && (await faultyLines(file, error.faults));
      if (!excerpt) throw error;
      fill(outcome, excerpt).focus();
    }
  }

  const fields = [
    fieldRow(
      field({ name: 'file', label: 'File', type: 'file', required: true }),
      field({
        name: 'dataset',
        label: 'Dataset',
        value: query.get('dataset'),
        options: datasets,
        required: true,
        hint: 'A new name begins a new dataset.',
      }),
      field({
        name: 'releasedAt',
        label: 'Released on',
        type: 'date',
        hint: 'When it was published. Empty means now.',
      }),
      field({ name: 'source', label: 'Source', hint: 'Shown in the list of vintages.' }),
    ),
    field({ name: 'replace', label: 'Withdraw every series and value that the file lacks', type: 'checkbox' }),
    disclosure('Reading options', readingOptions()),
  ];
  const entry = form({ fields, submit: 'Read the file', onSubmit: read });
  entry.addEventListener('input', forget);
  signal.addEventListener('abort', () => underWay.abort());
  forget();
  return page(head, card({}, entry), outcome);
}

function readingOptions() {
  /** @param {string} name @param {string} label @param {(string | { value: string, label: string })[]} values */
  const pick = (name, label, values) => {
    const options = values.map((value) => (typeof value === 'string' ? { value, label: sentence(value) } : value));
    return field({ name, label, type: 'select', options: [{ value: '', label: 'As the file shows' }, ...options] });
  };
  return fieldRow(
    pick('layout', 'Layout', ['wide', 'long', 'transposed']),
    pick('delimiter', 'Delimiter', ['comma', 'semicolon', 'tab', 'pipe']),
    pick('decimal', 'Decimal mark', ['point', 'comma']),
    pick('dateOrder', 'Date order', [
      { value: 'dmy', label: 'Day, month, year' },
      { value: 'mdy', label: 'Month, day, year' },
    ]),
    pick('frequency', 'Frequency', ['annual', 'quarterly', 'monthly', 'daily']),
    field({ name: 'sheet', label: 'Sheet', hint: 'Its name or number.' }),
    field({ name: 'range', label: 'Range', hint: 'Such as A5:F200.' }),
    field({ name: 'keys', label: 'Keys', hint: 'Columns that name the series of a long table.' }),
    field({ name: 'missing', label: 'Missing values', hint: 'Further marks, such as -999.' }),
    field({ name: 'encoding', label: 'Encoding', hint: 'Such as koi8-u.' }),
  );
}

/**
 * The dataset's series as known at the release, or null if there is no such dataset.
 * @param {string} dataset
 * @param {string | undefined} day a release is at its start, but `asOf` would mean its end
 * @param {AbortSignal} signal
 */
async function heldAt(dataset, day, signal) {
  try {
    return (await dataApi.get(path`/datasets/${dataset}/series`, { asOf: day && `${day}T00:00:00Z` }, { signal }))
      .series;
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return null;
    throw error;
  }
}

/**
 * The lines of a text file under their faults; null if any fault has no line that can be shown.
 * @param {File} file
 * @param {import('../shell/api.js').Fault[]} faults
 */
async function faultyLines(file, faults) {
  if (!faults.every((fault) => fault.line)) return null;
  const text = await file.text();
  if (/[\0\ufffd]/.test(text)) return null;
  const lines = text.split(/\r\n?|\n/);
  const shown = [...new Set([1, ...faults.map((fault) => Number(fault.line))])]
    .sort((a, b) => a - b)
    .map((at) => ({
      at,
      text: (lines[at - 1] ?? '').replace(new RegExp(`(?<=^.{${LONGEST_LINE}}).+`), '…'),
      note: faults
        .filter((fault) => fault.line === at)
        .map((fault) => faultText({ ...fault, line: null, column: null }, false))
        .join('\n'),
    }));
  const lead = `${count(faults.length, 'fault')}. Nothing was stored. Mend the file or set a reading option, and read it again.`;
  return card({ title: `${file.name} cannot be read`, lead }, sourceLines('Lines with faults', shown));
}
