/** Buttons and choices that act at once. */
import { dialog } from './dialog.js';
import { h } from './dom.js';
import { failure } from './states.js';

/** @typedef {string | { value: string, label: string, group?: string }} Option */

/**
 * Marks a button as busy while its work runs, and ignores a second press. It is not disabled, which would lose the
 * focus.
 * @param {HTMLElement} control
 * @param {() => unknown} work
 */
export async function whileBusy(control, work) {
  if (control.hasAttribute('aria-busy')) return;
  control.setAttribute('aria-busy', 'true');
  try {
    await work();
  } finally {
    control.removeAttribute('aria-busy');
  }
}

/**
 * @param {import('./dom.js').Content} label
 * @param {() => unknown} action it may be async; its failure is shown in a dialog
 * @param {{ kind?: 'primary' | 'danger' | 'quiet', id?: string, disabled?: boolean, name?: string }} [options] name:
 *   for screen readers
 */
export function button(label, action, { kind, id, disabled, name } = {}) {
  const press = () =>
    whileBusy(control, action).catch(
      (error) => error?.name === 'AbortError' || dialog('That did not work', () => failure(error)),
    );
  const control = h('button', { type: 'button', class: kind, id, disabled, 'aria-label': name, onclick: press }, label);
  return control;
}

/** @param {Option[]} options @param {string | null | undefined} chosen */
export function optionsOf(options, chosen) {
  const all = options.map((option) =>
    typeof option === 'string' ? { value: option, label: option, group: undefined } : option,
  );
  return [...new Set(all.map((option) => option.group))].flatMap((group) => {
    const members = all
      .filter((option) => option.group === group)
      .map(({ value, label }) => h('option', { value, selected: value === chosen }, label));
    return /** @type {HTMLElement[]} */ (group ? [h('optgroup', { label: group }, members)] : members);
  });
}

/**
 * @param {{ id: string, label: string, options: Option[], value?: string | null, onChange: (value: string) => void }}
 *   spec
 */
export function choice({ id, label, options, value, onChange }) {
  const select = h('select', { id, onchange: () => onChange(select.value) }, optionsOf(options, value));
  return h('div', { class: 'field' }, h('label', { for: id }, label), select);
}

/**
 * @param {{ id: string, label: string, options: string[], values: string[], onChange: (values: string[]) => void }}
 *   spec
 */
export function choices({ id, label, options, values, onChange }) {
  const changed = () => onChange(options.filter((_, at) => boxes[at].checked));
  const boxes = options.map((option) =>
    h('input', { type: 'checkbox', id: `${id}-${option}`, checked: values.includes(option), onchange: changed }),
  );
  const labelled = boxes.map((box, at) => h('label', { class: 'check' }, box, options[at]));
  return h('fieldset', { class: 'choices' }, h('legend', {}, label), h('div', { class: 'row' }, labelled));
}
