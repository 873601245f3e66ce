/** Numbers and times as they are read and written. */

const MISSING = '–';

/**
 * @param {number | null | undefined} value
 * @param {number} [decimals] by default, as many as its size calls for
 */
export function number(value, decimals) {
  if (value == null || !Number.isFinite(value)) return MISSING;
  const digits = decimals ?? decimalsFor([value]);
  const text = Math.abs(value).toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return (value < 0 && /[1-9]/.test(text) ? '−' : '') + text.replaceAll(',', '\u202f');
}

/**
 * A change, with its sign.
 * @param {number | null | undefined} value
 * @param {number} [decimals]
 */
export function signed(value, decimals) {
  const text = number(value, decimals);
  return value != null && value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/**
 * Enough decimals to give the largest value three digits.
 * @param {(number | null | undefined)[]} values
 */
export function decimalsFor(values) {
  const largest = values.reduce((/** @type {number} */ most, value) => Math.max(most, Math.abs(value ?? 0) || 0), 0);
  if (largest < 1e-9) return 2;
  return largest >= 1e4 ? 0 : Math.min(8, Math.max(largest < 1000 ? 2 : 1, 2 - Math.floor(Math.log10(largest))));
}

/**
 * Takes a decimal point or comma, but not "1,234", which could be either.
 * @param {string} text
 */
export function parseNumber(text) {
  const plain = text.trim().replace('−', '-');
  if (!/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(plain) || /^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain))
    return undefined;
  const value = Number(plain.replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}

/** @param {string | null | undefined} instant in the reader's time zone */
export function dateTime(instant) {
  return instant ? new Date(instant).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' }) : MISSING;
}

/** @param {string | null | undefined} instant in UTC, as release dates are */
export function date(instant) {
  return instant ? new Date(instant).toLocaleDateString('en-GB', { dateStyle: 'medium', timeZone: 'UTC' }) : MISSING;
}

/** @param {number} n @param {string} noun */
export const count = (n, noun, plural = `${noun}s`) => `${number(n, 0)} ${n === 1 ? noun : plural}`;

/**
 * "round-opened" becomes "Round opened".
 * @param {string} name
 */
export const sentence = (name) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');
