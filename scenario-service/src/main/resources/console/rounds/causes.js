/** Gathers the parts of a change in the forecast into causes that a reader can take in. */
import { indicatorOf, shownValue } from '../charts/indicators.js';

/** @typedef {{ name: string, kind: string, subject?: string, team?: string, status?: string }} Part */
/** @typedef {{ from: number[], to: number[], contributions: Record<string, (number | null)[]> }} Split */

/** @type {Record<string, string>} */
const KINDS = {
  model: 'Model and parameters',
  judgment: 'Standing judgments',
  revision: 'Revised data',
  'new-data': 'New data',
  assumption: 'Assumptions',
  tune: 'Tunes',
  joint: 'Causes that act together',
};

/** @param {Part} part */
export const broadCause = ({ kind, team }) => (kind === 'tune' && team ? `Tunes from ${team}` : (KINDS[kind] ?? kind));

/** @param {import('../charts/indicators.js').Model} model @param {Part} part */
export function exactCause(model, part) {
  const subject = part.subject && indicatorOf(model, part.subject).label;
  return [broadCause(part), subject && `: ${subject}`, part.status && ` (${part.status})`].filter(Boolean).join('');
}

/**
 * Sums the causes that would be rows of zeros into one.
 * @param {[cause: string, values: number[]][]} causes
 * @param {number} first the first period that is shown
 * @param {number} decimals
 * @returns {[cause: string, values: number[]][]}
 */
export function withSmallOnesJoined(causes, first, decimals) {
  const small = causes.filter(([, values]) =>
    values.slice(first).every((value) => Math.abs(value) < 0.5 * 10 ** -decimals),
  );
  if (small.length < 2) return causes;
  const sums = small[0][1].map((_, at) => small.reduce((sum, [, values]) => sum + values[at], 0));
  return [...causes.filter((cause) => !small.includes(cause)), [`${small.length} small causes`, sums]];
}

/**
 * Where an indicator is a transform of its variable, each period's change is shared in proportion to the parts, so they
 * still add up.
 * @param {import('../charts/indicators.js').Indicator} indicator
 * @param {Part[]} parts
 * @param {Split} split
 * @param {(part: Part) => string} causeOf
 * @returns {[cause: string, values: number[]][]} those that move it at all
 */
export function causesOf(indicator, parts, split, causeOf) {
  const slopes = split.from.map((from, at) => {
    const step = Math.abs(split.to[at] - from) > 1e-6 ? split.to[at] - from : 1e-6;
    return indicator.transform === 'none'
      ? 1
      : (shownValue(indicator, from + step) - shownValue(indicator, from)) / step;
  });
  /** @type {Map<string, number[]>} */
  const sums = new Map();
  for (const part of parts) {
    const [cause, values] = [causeOf(part), split.contributions[part.name]];
    sums.set(
      cause,
      slopes.map((slope, at) => (sums.get(cause)?.[at] ?? 0) + slope * (values?.[at] ?? 0)),
    );
  }
  return [...sums].filter(([, values]) => values.some((value) => Math.abs(value) > 1e-8));
}
