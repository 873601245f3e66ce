/** Which variables lead a chosen one, and which follow it. */
import { labelledChart } from '../../charts/chart.js';
import { h } from '../../ui/dom.js';
import { number } from '../../ui/format.js';
import { toolbar } from '../../ui/layout.js';
import { chooseOne, descriptionOf, panels, periodsOf } from './selection.js';

/** @param {import('../outcome.js').Shown} shown */
export function correlations(shown) {
  const {
    run: { result },
    model,
  } = shown;
  const { chosen, control } = chooseOne(shown, Object.keys(result.correlations));
  const charts = Object.entries(result.correlations[chosen]).map(([other, { lag, lead }]) => {
    const values = [...lag.slice(1).reverse(), ...lead];
    return labelledChart({
      title: descriptionOf(model, other) ?? other,
      unit: `Correlation with ${chosen}`,
      labels: values.map((_, at) => number(at - lag.length + 1, 0)),
      xLabel: `${periodsOf(model)} after ${chosen}`,
      bars: [{ label: 'Correlation', data: values }],
      size: 'small',
    });
  });
  const reading = `A variable leads ${chosen} where its bars are left of 0. From ${result.from} to ${result.to}, a correlation within ±${number(result.band, 2)} may be chance.`;
  return [toolbar(control), h('p', { class: 'lead' }, reading), panels(charts)];
}
