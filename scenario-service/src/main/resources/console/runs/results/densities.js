/** A parameter's prior and posterior. The service gives them at uneven points, and a chart's are evenly spaced. */
import { labelledChart } from '../../charts/chart.js';
import { number } from '../../ui/format.js';

const MOST_TICKS = 5;
const POINTS_A_TICK = 20;
const VISIBLE_SHARE_OF_PEAK = 0.01;

/** @param {string} title @param {string} name @param {{ x: number[], prior: number[], posterior: number[] }} density */
export function densityChart(title, name, { x, prior, posterior }) {
  const { points, decimals } = gridOver(x, posterior);
  const line = (/** @type {number[]} */ values) => points.map((point) => interpolate(x, values, point));
  return labelledChart({
    title,
    unit: 'Density',
    xLabel: name,
    labels: points.map((point) => number(point, decimals)),
    lines: [
      { label: 'Posterior', data: line(posterior), role: 'main' },
      { label: 'Prior', data: line(prior), role: 'reference' },
    ],
    zero: true,
    size: 'small',
  });
}

/**
 * Round points over the posterior and as much again on each side, so that a wide prior cannot squeeze it to a spike.
 * @param {number[]} x
 * @param {number[]} posterior
 */
function gridOver(x, posterior) {
  const peak = Math.max(...posterior);
  const visible = x.filter((_, at) => posterior[at] >= VISIBLE_SHARE_OF_PEAK * peak);
  const [first, last] = [visible[0], visible[visible.length - 1]];
  const margin = last - first || Infinity;
  const [low, high] = [Math.max(x[0], first - margin), Math.min(x[x.length - 1], last + margin)];
  const rough = (high - low || 1) / MOST_TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const tick = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10);
  const step = tick / POINTS_A_TICK;
  const start = Math.floor(low / tick) * tick;
  const points = Array.from({ length: Math.ceil((high - start) / step) + 1 }, (_, at) => start + at * step);
  return { points, decimals: Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)) };
}

/** @param {number[]} x ascending @param {number[]} values @param {number} point */
function interpolate(x, values, point) {
  const above = x.findIndex((each) => each >= point);
  if (above <= 0) return null;
  const share = (point - x[above - 1]) / (x[above] - x[above - 1]);
  return (1 - share) * values[above - 1] + share * values[above];
}
