/**
 * The colours of the printed charts (io.obriy.chart.Palette): Okabe and Ito's, then Tol's, which colour-blind readers
 * can tell apart.
 */

export const INK = '#1f2933';
export const MUTED = '#5b6670';
export const GRID = '#e3e7eb';
export const MAIN = '#12395b';
export const FAN = '#0072b2';
export const FORECAST = '#f3f5f7';
export const TARGET = '#b45f06';
export const TARGET_BAND = '#fcebcd';
export const OTHER = '#b0b7bd';

const SERIES = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#332288',
  '#ddcc77',
  '#882255',
  '#999933',
];

/** @param {number} n */
export const seriesColour = (n) => SERIES[n % SERIES.length];
