/** A model's files, as they were stored. */
import { forecastApi } from '../shell/api.js';
import { path, setQuery } from '../shell/router.js';
import { button, choice } from '../ui/controls.js';
import { card, toolbar } from '../ui/layout.js';
import { sourceLines } from '../ui/source.js';

/** @type {Record<string, [label: string, extension: string]>} */
const LANGUAGES = { dynare: ['Dynare', 'mod'], iris: ['IRIS', 'model'], yaml: ['YAML', 'yaml'] };

/** @param {any} model @param {import('../shell/router.js').Visit} visit */
export async function source({ name, version, files, language }, { query, signal }) {
  const route = path`/models/${name}/source`;
  const file = files.find((/** @type {string} */ each) => each === query.get('file')) ?? files[0];
  const text = await (await forecastApi.send('GET', route, { query: { version, file }, signal })).text();
  const [label, extension] = LANGUAGES[language] ?? [language, 'txt'];
  const save = () => forecastApi.download(route, { version }, `${name}.${files.length > 1 ? 'zip' : extension}`);
  return card(
    { title: `Source, in ${label}`, actions: button('Download', save) },
    files.length > 1 &&
      toolbar(
        choice({ id: 'file', label: 'File', options: files, value: file, onChange: (file) => setQuery({ file }) }),
      ),
    sourceLines(
      'Source',
      text
        .trimEnd()
        .split(/\r\n?|\n/)
        .map((line, at) => ({ at: at + 1, text: line })),
    ),
  );
}
