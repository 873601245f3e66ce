/** Why one forecast run differs from another. */
import { timeChart } from '../../charts/chart.js';
import { differenceUnit, indicatorOf, shownAs } from '../../charts/indicators.js';
import { minus, perYear, shift } from '../../charts/periods.js';
import { broadCause, causesOf } from '../../rounds/causes.js';
import { forecastApi } from '../../shell/api.js';
import { href, path } from '../../shell/router.js';
import { link } from '../../ui/dom.js';
import { grid, toolbar } from '../../ui/layout.js';
import { empty } from '../../ui/states.js';
import { chooseOne } from './selection.js';

/** @param {import('../outcome.js').Shown} shown */
export async function comparison(shown) {
  const {
    run: {
      request,
      result: { start, parts, variables },
    },
    model,
    signal,
  } = shown;
  const { chosen, control } = chooseOne(shown, Object.keys(variables));
  const forecastFrom = (await forecastApi.get(path`/runs/${request.to}`, {}, { signal })).request.start;
  const indicator = indicatorOf(model, chosen);
  const split = variables[chosen];
  const [before, after] = [split.from, split.to].map((values) => shownAs(indicator, { start, values }));
  const bars = causesOf(indicator, parts, split, broadCause).map(([label, values]) => ({
    label,
    data: { start, values },
  }));
  const span = { from: shift(forecastFrom, -2 * perYear(forecastFrom)), forecastFrom };
  const note = [
    'From ',
    link(href(path`/runs/${request.from}`), 'the earlier run'),
    ' to ',
    link(href(path`/runs/${request.to}`), 'the later run'),
    '.',
  ];
  return [
    toolbar(control),
    grid(
      timeChart({
        ...span,
        note,
        title: indicator.label,
        unit: indicator.unit,
        lines: [
          { label: 'Later', role: 'main', data: after },
          { label: 'Earlier', role: 'reference', data: before },
        ],
      }),
      bars.length
        ? timeChart({
            ...span,
            bars,
            title: 'Why it changed',
            unit: differenceUnit(indicator),
            lines: [{ label: 'Change', role: 'main', data: minus(after, before) }],
          })
        : empty('No change', 'Both runs give this variable the same path.'),
    ),
  ];
}
