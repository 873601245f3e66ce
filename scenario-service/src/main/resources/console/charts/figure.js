/** A chart on the page: its heading, its plot, a legend that switches things off, and the same numbers as a table. */
import { fill, h } from '../ui/dom.js';
import { number } from '../ui/format.js';
import { table } from '../ui/table.js';
import { optionOf } from './option.js';

/** @typedef {import('./chart.js').Drawing} Drawing */
/** @typedef {import('./chart.js').Mark} Mark */

/** Lives as long as it is on the page, so that no page need remember to free its charts. */
class Plot extends HTMLElement {
  /** @type {(width: number) => object} */
  option = () => ({});
  /** @type {any} */
  chart = null;
  sizes = new ResizeObserver(() => this.draw());

  connectedCallback() {
    this.sizes.observe(this);
    document.fonts.ready.then(() => this.draw());
  }

  disconnectedCallback() {
    this.sizes.disconnect();
    this.chart?.dispose();
    this.chart = null;
  }

  draw() {
    if (!this.clientWidth) return;
    this.chart ??= /** @type {any} */ (globalThis).echarts.init(this);
    this.chart.resize();
    this.chart.setOption(this.option(this.clientWidth), true);
  }

  /** @param {number | null} at the label whose values are shown */
  point(at) {
    const x = at == null ? -1 : this.chart?.convertToPixel({ xAxisIndex: 0 }, at);
    this.chart?.dispatchAction({ type: 'showTip', x, y: this.clientHeight / 2 });
  }
}
customElements.define('obriy-plot', Plot);

/** @param {Drawing} drawing */
export function figure(drawing) {
  const { title, unit, note, marks, size } = drawing;
  const off = new Set();
  const shown = () => marks.filter((mark) => !off.has(mark));
  const plot = new Plot();
  plot.option = (width) => optionOf(drawing, shown(), width, (at) => readout(drawing, shown(), at));

  const entry = (/** @type {Mark} */ mark) => {
    const toggle = h('button', { type: 'button', 'aria-pressed': 'true' }, swatch(mark), mark.label);
    toggle.addEventListener('click', () => {
      if (!off.delete(mark)) off.add(mark);
      toggle.setAttribute('aria-pressed', String(!off.has(mark)));
      plot.draw();
    });
    return toggle;
  };
  const legend = marks.length > 1 && h('div', { class: 'legend' }, marks.filter((mark) => !mark.unlisted).map(entry));
  const picture = h('div', {}, plot, legend, steerByKeys(plot, drawing, shown));
  const numbers = h('div', { hidden: true });
  const flip = h('button', { type: 'button', class: 'quiet' }, 'Table');
  flip.addEventListener('click', () => {
    picture.hidden = !picture.hidden;
    numbers.hidden = !picture.hidden;
    flip.textContent = picture.hidden ? 'Chart' : 'Table';
    fill(numbers, picture.hidden && tableOf(drawing));
    const firstForecast = /** @type {HTMLElement | null} */ (numbers.querySelector('tr.forecast'));
    if (firstForecast) numbers.firstElementChild?.scrollTo(0, firstForecast.offsetTop - 3 * firstForecast.offsetHeight);
  });
  return h(
    'figure',
    { class: `chart ${size ?? ''}` },
    h('figcaption', {}, h('div', {}, h('h3', {}, title), h('span', { class: 'unit' }, unit)), flip),
    picture,
    numbers,
    note && h('p', { class: 'note' }, note),
  );
}

/**
 * @param {Plot} plot
 * @param {Drawing} drawing
 * @param {() => Mark[]} shown
 * @returns the element that reads the values aloud
 */
function steerByKeys(plot, drawing, shown) {
  const last = drawing.labels.length - 1;
  const spoken = h('div', { class: 'unseen', 'aria-live': 'polite' });
  let at = drawing.firstForecast < 0 ? last : drawing.firstForecast;
  const move = (/** @type {number} */ to) => {
    at = Math.max(0, Math.min(last, to));
    plot.point(at);
    fill(spoken, readout(drawing, shown(), at));
  };
  plot.tabIndex = 0;
  plot.setAttribute('role', 'application');
  plot.setAttribute('aria-label', `Chart: ${drawing.title}. The arrow keys read its values.`);
  plot.addEventListener('focus', () => plot.matches(':focus-visible') && move(at));
  plot.addEventListener('blur', () => plot.point(null));
  plot.addEventListener('keydown', (event) => {
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: last }[event.key];
    if (event.key === 'Escape') plot.point(null);
    if (to === undefined || event.altKey) return;
    event.preventDefault();
    move(to);
  });
  return spoken;
}

/** @param {Mark} mark */
function swatch({ kind, colour, dashed, opacity }) {
  const element = h('span', { class: `swatch ${kind} ${dashed ? 'dashed' : ''}` });
  element.style.color = colour;
  element.style.opacity = String(opacity ?? 1);
  return element;
}

/** @param {Mark} mark @param {number} at @param {number} decimals */
function valueText({ values, upper }, at, decimals) {
  const value = number(values[at], decimals);
  if (!upper) return value;
  const bound = number(upper[at], decimals);
  // What is known has no band.
  return bound === value ? '' : `${value} to ${bound}`;
}

/** @param {Drawing} drawing @param {number} at */
const isForecast = ({ firstForecast }, at) => firstForecast >= 0 && at >= firstForecast;

/** @param {Drawing} drawing @param {Mark[]} marks @param {number} at */
function readout(drawing, marks, at) {
  const { labels, dated, xLabel, decimals } = drawing;
  return h(
    'div',
    { class: 'readout' },
    h('strong', {}, !dated && `${xLabel}: `, labels[at], isForecast(drawing, at) && ', forecast'),
    marks
      .filter((mark) => mark.values[at] != null && valueText(mark, at, decimals))
      .map((mark) =>
        h('div', {}, swatch(mark), h('span', {}, mark.label, ' '), h('b', {}, valueText(mark, at, decimals), ' ')),
      ),
  );
}

/** @param {Drawing} drawing */
function tableOf(drawing) {
  const { title, labels, xLabel, marks, decimals } = drawing;
  return table({
    caption: title,
    tall: true,
    rows: [...labels.keys()],
    rowClass: (at) => isForecast(drawing, at) && 'forecast',
    columns: [
      {
        label: xLabel,
        class: 'nowrap',
        cell: (at) => [labels[at], isForecast(drawing, at) && h('small', { class: 'muted' }, ' forecast')],
      },
      ...marks.map((mark) => ({
        label: mark.label,
        numeric: true,
        cell: (/** @type {number} */ at) => valueText(mark, at, decimals),
      })),
    ],
  });
}
