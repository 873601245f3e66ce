/** Forms that show each of a problem's faults at its field, and keep what was typed. */
import { ApiError, invalid } from '../shell/api.js';
import { optionsOf, whileBusy } from './controls.js';
import { fill, h, uniqueId } from './dom.js';
import { parseNumber } from './format.js';
import { failure, faultText } from './states.js';

/** @typedef {import('./dom.js').Content} Content */
/** @typedef {import('../shell/api.js').Fault} Fault */
/**
 * @typedef {Record<string, any>} Values by field name: a trimmed string, a number, a boolean or a File; undefined if
 *   empty
 */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */
/**
 * @typedef {object} FieldSpec
 * @property {string} name the API's name for it, by which a fault finds it
 * @property {string} label
 * @property {'text' | 'number' | 'date' | 'search' | 'textarea' | 'select' | 'checkbox' | 'file'} [type]
 * @property {string | number | boolean | null} [value]
 * @property {import('./controls.js').Option[]} [options] a select's choices, or a text's suggestions
 * @property {Content} [hint]
 * @property {boolean} [required]
 * @property {boolean} [code] whether it is set in a fixed width
 * @property {string} [placeholder]
 * @property {string} [accept]
 * @property {number} [rows]
 * @property {(value: string) => void} [onChange]
 */

/** @param {FieldSpec} spec */
export function field({
  name,
  label,
  type = 'text',
  value,
  options,
  hint,
  required,
  code,
  placeholder,
  accept,
  rows,
  onChange,
}) {
  const id = uniqueId();
  const common = {
    id,
    name,
    required,
    placeholder,
    class: code && 'code',
    spellcheck: code && 'false',
    autocomplete: 'off',
    'aria-describedby': `${id}-hint ${id}-fault`,
    onchange: onChange && (() => onChange(control.value)),
  };
  const suggestions = type !== 'select' && options && h('datalist', { id: `${id}-list` }, optionsOf(options, null));
  const control = (() => {
    if (type === 'select') return h('select', common, optionsOf(options ?? [], String(value)));
    if (type === 'textarea') return h('textarea', { ...common, rows: rows ?? 3 }, String(value ?? ''));
    if (type === 'checkbox') return h('input', { ...common, type, checked: value === true });
    // A number input would drop "12,5" in silence in some locales.
    if (type === 'number') return h('input', { ...common, type: 'text', value, 'data-number': true });
    return h('input', { ...common, type, value, accept, list: suggestions && suggestions.id });
  })();
  return h(
    'div',
    { class: 'field' },
    type === 'checkbox' ? h('label', { class: 'check' }, control, label) : [h('label', { for: id }, label), control],
    suggestions,
    h('small', { id: `${id}-hint`, class: 'hint' }, hint),
    h('small', { id: `${id}-fault`, class: 'fault' }),
  );
}

/**
 * Fields side by side, where there is room.
 * @param {...Content} fields
 */
export const fieldRow = (...fields) => h('div', { class: 'field-row' }, ...fields);

/**
 * @param {object} spec
 * @param {Content} spec.fields
 * @param {string} spec.submit the main button's label
 * @param {(values: Values) => unknown} spec.onSubmit an ApiError that it throws is shown at the fields
 * @param {{ label: string, run: (values: Values) => unknown, without?: string[] }[]} [spec.also] further buttons, and
 *   the required fields that they do without
 * @param {() => void} [spec.onCancel]
 * @param {boolean} [spec.danger]
 */
export function form({ fields, submit, onSubmit, also = [], onCancel, danger }) {
  const summary = h('div', { tabindex: -1 });

  /** @param {HTMLElement} pressed @param {(values: Values) => unknown} work @param {string[]} [without] */
  const attempt = (pressed, work, without = []) =>
    whileBusy(pressed, async () => {
      show(element, summary, null);
      try {
        await work(valuesOf(element, without));
      } catch (error) {
        show(element, summary, error);
      }
    });

  const main = h('button', { type: 'submit', class: danger ? 'danger' : 'primary' }, submit);
  const others = also.map(({ label, run, without }) => {
    const other = h('button', { type: 'button', onclick: () => attempt(other, run, without) }, label);
    return other;
  });
  const cancel = onCancel && h('button', { type: 'button', class: 'quiet', onclick: onCancel }, 'Cancel');
  const element = h(
    'form',
    { class: 'stack', novalidate: true },
    fields,
    summary,
    h('div', { class: 'row' }, main, others, cancel),
  );
  element.addEventListener('submit', (event) => {
    event.preventDefault();
    attempt(main, onSubmit);
  });
  return element;
}

/** @param {HTMLFormElement} element @returns {Control[]} */
function controlsOf(element) {
  return [.../** @type {NodeListOf<Control>} */ (element.querySelectorAll('.field [name]'))].filter(
    (control) => !control.closest('[hidden]'),
  );
}

/** @param {HTMLFormElement} element @param {string[]} without @returns {Values} */
function valuesOf(element, without) {
  /** @type {Fault[]} */
  const faults = [];
  const entries = controlsOf(element).map((control) => {
    const { name, type } = control;
    if (control instanceof HTMLInputElement && type === 'checkbox') return [name, control.checked];
    const text = control.value.trim();
    if (!text) {
      if (control.required && !without.includes(name)) faults.push({ field: name, message: 'This is needed.' });
      return [name, undefined];
    }
    if (control instanceof HTMLInputElement && type === 'file') return [name, control.files?.[0]];
    if (!control.hasAttribute('data-number')) return [name, text];
    const value = parseNumber(text);
    if (value === undefined)
      faults.push({ field: name, message: 'Write a number such as 12.5, with no thousands separator.' });
    return [name, value];
  });
  if (faults.length) throw invalid(faults);
  return Object.fromEntries(entries);
}

/**
 * The control whose name is the longest run of steps in a path such as `tunes[0].values.2027-Q1`.
 * @param {Control[]} controls
 * @param {Fault} fault
 */
function ownerOf(controls, fault) {
  const steps = `.${fault.field ?? ''}.`.replace(/\[\d+]/g, '');
  return controls.filter(({ name }) => steps.includes(`.${name}.`)).sort((a, b) => b.name.length - a.name.length)[0];
}

/** @param {HTMLFormElement} element @param {HTMLElement} summary @param {unknown} error null clears the faults */
function show(element, summary, error) {
  const controls = controlsOf(element);
  const faults = error instanceof ApiError ? error.faults : [];
  for (const control of controls) {
    const own = faults.filter((fault) => ownerOf(controls, fault) === control);
    control.setAttribute('aria-invalid', String(own.length > 0));
    element
      .querySelector(`#${control.id}-fault`)
      ?.replaceChildren(own.map((fault) => faultText(fault, false)).join(' '));
    if (own.length) control.closest('details')?.setAttribute('open', '');
  }
  const unplaced = faults.filter((fault) => !ownerOf(controls, fault));
  const rest =
    error instanceof ApiError ? unplaced.length > 0 && new ApiError(error.status, error.title, unplaced) : error;
  fill(summary, rest ? failure(rest) : null);
  if (error) (controls.find((control) => control.getAttribute('aria-invalid') === 'true') ?? summary).focus();
}
