/** Turns a drawing into ECharts' option. No user's text goes through ECharts' own formatting. */
import { number } from '../ui/format.js';
import { FORECAST, GRID, INK, MUTED, TARGET_BAND } from './palette.js';

/** @typedef {import('./chart.js').Drawing} Drawing */
/** @typedef {import('./chart.js').Mark} Mark */
/** @typedef {import('./chart.js').Values} Values */

const FONT = 'Roboto, system-ui, sans-serif';
const ROOM_FOR_A_LABEL = 52;

/** Above the grid, whose own line at zero would hide it. ECharts leaves it out where the axis does not reach zero. */
const ZERO_LINE = {
  type: 'scatter',
  markLine: {
    z: 1,
    silent: true,
    symbol: 'none',
    label: { show: false },
    lineStyle: { color: MUTED, type: 'solid', width: 1 },
    data: [{ yAxis: 0 }],
  },
};

/**
 * @param {Drawing} drawing
 * @param {Mark[]} marks those that are switched on
 * @param {number} width in pixels
 * @param {(at: number) => HTMLElement} readout
 */
export function optionOf(drawing, marks, width, readout) {
  const barred = drawing.marks.some((mark) => mark.kind === 'bar');
  return {
    animation: false,
    textStyle: { fontFamily: FONT, color: INK },
    grid: { left: 4, right: 18, top: 22, bottom: drawing.dated ? 4 : 24, containLabel: true },
    tooltip: {
      trigger: 'axis',
      confine: true,
      transitionDuration: 0,
      padding: 0,
      borderColor: GRID,
      axisPointer: { lineStyle: { color: MUTED } },
      formatter: (/** @type {{ dataIndex: number }[]} */ hit) => readout(hit[0].dataIndex),
    },
    xAxis: {
      type: 'category',
      data: drawing.labels,
      boundaryGap: barred || drawing.labels.length === 1,
      name: drawing.dated ? '' : drawing.xLabel,
      nameLocation: 'middle',
      nameGap: 26,
      nameTextStyle: { color: MUTED },
      axisLine: { onZero: false, lineStyle: { color: MUTED } },
      axisTick: { alignWithLabel: true },
      axisLabel: { color: MUTED, margin: 11, ...(drawing.dated ? yearLabels : evenLabels)(drawing.labels, width) },
    },
    yAxis: {
      type: 'value',
      scale: !drawing.zero,
      splitNumber: drawing.size === 'small' ? 3 : 5,
      axisLabel: { color: MUTED, formatter: tickText },
      splitLine: { lineStyle: { color: GRID } },
    },
    series: [ground(drawing, barred), ZERO_LINE, ...marks.flatMap(seriesOf)],
  };
}

/** @param {number} value */
function tickText(value) {
  const [, fraction = ''] = value.toFixed(10).replace(/0+$/, '').split('.');
  return number(value, fraction.length);
}

/**
 * Labels the first period of as many years as there is room for; a short span keeps its periods.
 * @param {string[]} labels
 * @param {number} width
 */
function yearLabels(labels, width) {
  const yearOf = (/** @type {string} */ label) => Number(label.slice(0, 4));
  const years = yearOf(labels[labels.length - 1]) - yearOf(labels[0]) + 1;
  if (years < 3) return { hideOverlap: true };
  const step = [1, 2, 5, 10, 20].find((each) => (years / each) * ROOM_FOR_A_LABEL <= width) ?? 50;
  const begins = (/** @type {number} */ at) =>
    at ? yearOf(labels[at - 1]) < yearOf(labels[at]) : /^\d+(-Q1|(-01)*)$/.test(labels[0]);
  return {
    interval: (/** @type {number} */ at) => begins(at) && yearOf(labels[at]) % step === 0,
    formatter: (/** @type {string} */ label) => label.slice(0, 4),
  };
}

/**
 * Labels every second, fifth, tenth… value, so that those shown are round.
 * @param {string[]} labels
 * @param {number} width
 */
function evenLabels(labels, width) {
  const room = 20 + 8 * Math.max(...labels.map((label) => label.length));
  const step = [1, 2, 5, 10, 20, 40, 100, 200].find((each) => (labels.length / each) * room <= width) ?? 500;
  return { interval: step - 1 };
}

/**
 * Shades the forecast.
 * @param {Drawing} drawing
 * @param {boolean} barred
 */
function ground({ firstForecast, labels }, barred) {
  /** @param {any} item @param {any} api */
  function renderItem({ dataIndex, coordSys: { x, y, width, height } }, api) {
    if (dataIndex > 0) return null;
    const children = [];
    if (firstForecast >= 0) {
      // A line leaves history at its last point; a bar has a column of its own.
      const edge = firstForecast ? api.coord([firstForecast - 1, 0])[0] + (barred ? api.size([1, 0])[0] / 2 : 0) : x;
      const word = (/** @type {string} */ text, /** @type {number} */ at, /** @type {string} */ align) => ({
        type: 'text',
        style: { text, x: at, y: y - 15, align, fill: MUTED, font: `11px ${FONT}` },
      });
      const fits = x + width - edge > 40;
      children.push(
        {
          type: 'rect',
          shape: { x: edge, y: y - 20, width: x + width - edge, height: height + 20 },
          style: { fill: FORECAST },
        },
        fits ? word('Forecast', edge + 6, 'left') : word('Forecast', x + width, 'right'),
      );
      if (fits && edge - x > 50) children.push(word('History', edge - 6, 'right'));
    }
    return { type: 'group', children };
  }
  return {
    type: 'custom',
    silent: true,
    z: -1,
    renderItem,
    encode: { x: 0, y: 1 },
    data: labels.map((_, at) => [at, null]),
  };
}

/** @param {Mark} mark @returns {object[]} */
function seriesOf(mark) {
  const { kind, colour, values, width } = mark;
  if (kind === 'band') return [area(values, mark.upper ?? values, colour, 0.15, 2)];
  if (kind === 'bar')
    return [
      {
        type: 'bar',
        stack: 'parts',
        data: values,
        color: colour,
        barCategoryGap: '25%',
        barMaxWidth: 48,
        silent: true,
      },
    ];
  const alone = values.some((value, at) => value != null && values[at - 1] == null && values[at + 1] == null);
  const line = {
    type: 'line',
    data: values,
    color: colour,
    z: mark.main ? 5 : 4,
    silent: true,
    symbol: kind === 'target' ? 'none' : 'circle',
    symbolSize: 6,
    showSymbol: Boolean(mark.points) || alone,
    lineStyle: {
      width: mark.main ? 2.5 : kind === 'target' || mark.unlisted ? 1.25 : 2,
      type: mark.dashed ? [5, 3] : 'solid',
    },
  };
  const moved = (/** @type {number} */ by) => values.map((value) => (value == null ? null : value + by));
  return width ? [area(moved(-width), moved(width), TARGET_BAND, 0.8, 1), line] : [line];
}

/**
 * ECharts' own stacked areas break where a bound is negative, so each unbroken stretch is a polygon.
 * @param {Values} lower @param {Values} upper @param {string} fill @param {number} opacity @param {number} z
 */
function area(lower, upper, fill, opacity, z) {
  const known = (/** @type {number} */ at) => lower[at] != null && upper[at] != null;
  /** @param {{ dataIndex: number }} item @param {any} api */
  function renderItem({ dataIndex }, api) {
    if (!known(dataIndex) || known(dataIndex - 1)) return null;
    const points = [];
    for (let at = dataIndex; known(at); at++) {
      points.push(api.coord([at, upper[at]]));
      points.unshift(api.coord([at, lower[at]]));
    }
    return { type: 'polygon', shape: { points }, style: { fill, opacity } };
  }
  return {
    type: 'custom',
    silent: true,
    z,
    renderItem,
    encode: { x: 0, y: [1, 2] },
    data: lower.map((low, at) => [at, low, upper[at]]),
  };
}
