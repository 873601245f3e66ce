/** Where a run stands. */
import { number, sentence } from '../ui/format.js';
import { badge } from '../ui/layout.js';

/** @type {Record<string, 'plain' | 'info' | 'good' | 'bad'>} */
export const STATUSES = { queued: 'plain', running: 'info', succeeded: 'good', failed: 'bad', cancelled: 'plain' };

/** @param {{ status: string }} run */
export const isUnderWay = ({ status }) => status === 'queued' || status === 'running';

/** @param {{ status: string }} run */
export const statusBadge = ({ status }) => badge(sentence(status), STATUSES[status]);

/** @param {{ progress: number }} run */
export const percentDone = ({ progress }) => `${Math.floor(100 * progress)}%`;

/** @param {{ startedAt: string | null, endedAt: string | null }} run */
export function duration({ startedAt, endedAt }) {
  if (!startedAt || !endedAt) return null;
  const seconds = (Date.parse(endedAt) - Date.parse(startedAt)) / 1000;
  return seconds < 120 ? `${number(seconds, seconds < 10 ? 2 : 0)} s` : `${number(seconds / 60, 0)} min`;
}
