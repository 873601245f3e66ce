/** The kinds of run: what each is called, and its form. A kind with no form is written as JSON, from an example. */
import { invalid } from '../shell/api.js';
import { field } from '../ui/form.js';
import { parseNumber, sentence } from '../ui/format.js';

/** @typedef {import('../ui/form.js').Values} Values */
/** @typedef {{ fields: Node[], request: (values: Values) => object }} Form */
/**
 * @typedef {object} Kind
 * @property {string} label
 * @property {string} [purpose]
 * @property {(model: any, earlier?: any) => Form} [form] earlier: a request to take its values from
 * @property {(model: any) => object} [example]
 * @property {boolean} [modelless] whether it takes runs instead of a model
 */

/** @param {string} name @param {string} label @param {string} hint */
const text = (name, label, hint) => field({ name, label, hint });

/** @param {string} name @param {string} label @param {string} hint @param {number} [value] */
const figure = (name, label, hint, value) => field({ name, label, hint, value, type: 'number' });

/** @param {string | undefined} list */
const itemsOf = (list) => list?.split(/[\s,;]+/).filter(Boolean);

/** @param {string} name @param {string | undefined} list */
function numbersOf(name, list) {
  const values = list
    ?.split(/\s*;\s*|,?\s+/)
    .filter(Boolean)
    .map(parseNumber);
  if (values?.includes(undefined)) throw invalid([{ field: name, message: 'Write numbers with spaces between them.' }]);
  return values;
}

/** @param {{ name: string, description?: string }[]} declared @param {string} [group] */
export const optionsFor = (declared, group) =>
  declared.map(({ name, description }) => ({
    value: name,
    label: description && description !== name ? `${description} (${name})` : name,
    group,
  }));

/**
 * A form on data, whose other fields go into the request as they are.
 * @param {any} model
 * @param {Node[]} fields
 * @returns {Form}
 */
const onData = (model, ...fields) => ({
  fields: [
    ...fields,
    ...(model.recipe || model.combination ? [] : [recipe()]),
    field({ name: 'asOf', label: 'Data as known on', type: 'date', hint: 'By default, now.' }),
  ],
  request: ({ recipe, asOf, variables, ...rest }) => ({
    ...rest,
    variables: itemsOf(variables),
    data: (recipe || asOf) && { recipe, asOf },
  }),
});

const recipe = () => text('recipe', 'Data recipe', 'The model names none. Give one, or send a databank as JSON.');

const sample = () => [
  text('from', 'History from', 'By default, the model’s.'),
  text('to', 'To', 'By default, the end of the data.'),
];

/** @param {any} model @param {any} [earlier] @returns {Form} */
export function impulse(model, earlier = {}) {
  const [name, size = 1] = Object.entries(earlier.shocks ?? {})[0] ?? [];
  const exogenous = model.simultaneous?.exogenous;
  const options = exogenous
    ? [...optionsFor(exogenous, 'Exogenous variables'), ...optionsFor(model.shocks, 'Residuals')]
    : optionsFor(model.shocks);
  const units = [
    { value: 'own', label: 'Its own units' },
    { value: 'std', label: 'Standard deviations' },
  ];
  return {
    fields: [
      field({ name: 'shocks', label: 'Shock', type: 'select', options, value: name, required: true }),
      field({ name: 'size', label: 'Size', type: 'number', value: size, required: true }),
      field({
        name: 'inStandardDeviations',
        label: 'Measured in',
        type: 'select',
        options: units,
        value: earlier.inStandardDeviations ? 'std' : 'own',
      }),
      figure('periods', 'Periods', '', earlier.periods ?? (exogenous ? undefined : 20)),
      figure('delay', 'Periods until it hits', '', earlier.delay ?? 0),
      ...(exogenous
        ? [field({ name: 'sustained', label: 'Sustained', type: 'checkbox', value: earlier.sustained })]
        : []),
    ],
    request: ({ shocks, size, inStandardDeviations, ...rest }) => ({
      ...rest,
      shocks: { [shocks]: size },
      inStandardDeviations: inStandardDeviations === 'std',
    }),
  };
}

/** @type {Record<string, Kind>} */
export const KINDS = {
  forecast: {
    label: 'Forecast',
    purpose: 'Projects every variable from the data, with its uncertainty.',
    form: (model) =>
      onData(
        model,
        text('start', 'First forecast period', 'Such as 2027-Q1. By default, the one after the data.'),
        figure('horizon', 'Periods ahead', 'By default, 12.'),
      ),
  },
  irf: { label: 'Responses', purpose: 'How the variables move after a shock.', form: impulse },
  estimation: {
    label: 'Estimation',
    purpose: 'Estimates the parameters from the data.',
    form: (model) =>
      onData(
        model,
        ...sample(),
        ...(model.simultaneous
          ? []
          : [figure('draws', 'Draws', 'For each chain.'), figure('chains', 'Chains', 'By default, 2.')]),
      ),
  },
  backtest: {
    label: 'Backtest',
    purpose: 'Forecasts from past origins with what was known then, and scores the forecasts.',
    form: (model) =>
      onData(
        model,
        text('firstOrigin', 'First origin', 'A last observed period, such as 2019-Q4.'),
        text('lastOrigin', 'Last origin', 'By default, the latest that can be scored.'),
        figure('horizon', 'Periods ahead', 'By default, 8.'),
        text('variables', 'Variables', 'By default, the model’s choice.'),
        field({
          name: 'benchmark',
          label: 'Benchmark',
          type: 'select',
          options: [
            { value: 'random-walk', label: 'Random walk' },
            { value: 'ar', label: 'Autoregression' },
          ],
        }),
      ),
  },
  filter: {
    label: 'Filter',
    purpose: 'Reads history: the trends, gaps and shocks behind the data.',
    form: (model) => onData(model, ...sample()),
  },
  moments: {
    label: 'Moments',
    purpose: 'The volatility and persistence that the model implies, and the shocks behind them.',
    form: () => ({
      fields: [
        text('variables', 'Variables', 'By default, all.'),
        figure('lags', 'Lags', 'Of the autocorrelations. By default, 5.'),
        text('horizons', 'Horizons', 'Of forecast errors to decompose, such as 1 4 8.'),
      ],
      request: ({ variables, horizons, lags }) => ({
        lags,
        variables: itemsOf(variables),
        horizons: numbersOf('horizons', horizons),
      }),
    }),
  },
  sweep: {
    label: 'Sweep',
    purpose: 'Solves the model at each of several values of one parameter.',
    example: ({ parameters: [first] }) => ({
      parameter: first?.name,
      values: [0.5, 1, 1.5].map((share) => Number((share * (first?.value || 1)).toPrecision(6))),
    }),
  },
  effectiveness: {
    label: 'Effectiveness',
    purpose: 'How far FX interventions move the exchange rate. The model’s settings give the defaults.',
  },
  'grid-search': {
    label: 'Grid search',
    purpose: 'Ranks a BVAR’s prior settings by marginal likelihood.',
    example: () => ({ top: 20, check: 3 }),
  },
  'lag-order': {
    label: 'Lag order',
    purpose: 'The lag length that each information criterion picks.',
    example: () => ({ maxLags: 5 }),
  },
  'cross-correlation': {
    label: 'Cross-correlation',
    purpose: 'Which variables lead which.',
    example: () => ({ maxLags: 4 }),
  },
  comparison: {
    label: 'Comparison',
    purpose: 'Why two forecasts differ.',
    modelless: true,
    example: () => ({ from: 'the id of a forecast', to: 'the id of a later one' }),
  },
  evaluation: {
    label: 'Evaluation',
    purpose: 'Scores forecasts against what happened.',
    modelless: true,
    example: () => ({ forecasts: { mine: ['the id of a forecast'] } }),
  },
};

/** @param {string} name @returns {Kind} */
export const kindOf = (name) => KINDS[name] ?? { label: sentence(name) };
