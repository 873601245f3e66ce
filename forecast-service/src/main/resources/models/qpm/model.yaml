description: >-
  The Quarterly Projection Model for Ukraine, after Grui and Vdovychenko (2019): demand, four CPI components,
  the labour market, a managed exchange rate and an inflation-targeting rule.
recipe: qpm
frequency: quarterly
from: 2005-Q1

backtest:
  variables: [pi4, dy4, i_pol, s]
  foreign: [l_steel, l_grain, l_oil, l_gas, l_fao, y_world_gap, dy_world_trend, l_cpi_partners, l_fx_partners, i_world, r_world]
  trends: [l_gdp_trend, l_rwage_trend, z_trend, u_trend, prem_trend, credit_trend]
  # A forecast is made in the first weeks after its origin. Prices and rates are out by then, and these are not.
  lags:
    ua_real_gdp_sa: 1
    ua_nominal_gdp: 1
    ua_agriculture_gva_real: 1
    ua_state_budget_balance: 1
    ua_nominal_wage: 1
    ua_unemployment_rate: 1
    ea_real_gdp_sa: 1
    ea_real_gdp_sa_index: 1
    us_real_gdp_sa: 1
    ru_real_gdp_sa: 1
    us_rstar_lw_one_sided: 1

report:
  indicators:
    - {variable: pi4, label: CPI inflation, unit: "%, y/y", transform: percent, annual: end, decimals: 1, headline: true}
    - {variable: pi4_core, label: Core inflation, unit: "%, y/y", transform: percent, annual: end, decimals: 1}
    - {variable: pi4_food, label: Raw food inflation, unit: "%, y/y", transform: percent, annual: end, decimals: 1}
    - {variable: pi4_fuel, label: Fuel inflation, unit: "%, y/y", transform: percent, annual: end, decimals: 1}
    - {variable: pi4_admin, label: Administered inflation, unit: "%, y/y", transform: percent, annual: end, decimals: 1}
    - {variable: i_pol, label: Policy rate, unit: "%", decimals: 1, headline: true}
    - {variable: i_credit, label: Credit rate, unit: "%", decimals: 1}
    - {variable: dy4, label: Real GDP growth, unit: "%, y/y", transform: percent, annual: growth, level: l_gdp, decimals: 1, headline: true}
    - {variable: y_gap, label: Output gap, unit: "% of potential", decimals: 1, headline: true}
    - {variable: u, label: Unemployment rate, unit: "%", decimals: 1}
    - {variable: dw4, label: Nominal wage growth, unit: "%, y/y", transform: percent, annual: growth, level: l_wage, decimals: 1}
    - {variable: s, label: Exchange rate, unit: UAH per USD, transform: exp, decimals: 1, headline: true}
  target: {variable: pi4, around: pi_target, width: 1}
  trends:
    - {label: Real GDP, actual: l_gdp, trend: l_gdp_trend, gap: y_gap, unit: "100 × log", gapUnit: "% of potential"}
    - {label: Real exchange rate, actual: z, trend: z_trend, gap: z_gap, unit: "100 × log; up is weaker", gapUnit: "% of trend"}
    - {label: Unemployment, actual: u, trend: u_trend, gap: u_gap, unit: "%", gapUnit: percentage points}
    - {label: Real interest rate, trend: r_neutral, gap: r_gap, unit: "%", gapUnit: percentage points}
  decompositions: [pi4, y_gap]

announcements:
  - name: disinflation-path
    known: 2015-Q3
    reason: >-
      In 2015 the bank announced targets of 12, 8, 6 and 5 for the ends of 2016 to 2019. The path is not yet fully
      believed, so the economy takes in each step as it comes.
    tune:
      type: fix
      variable: pi_target
      values: {2016-Q1: 12, 2016-Q2: 12, 2016-Q3: 12, 2016-Q4: 12, 2017-Q1: 11, 2017-Q2: 10, 2017-Q3: 9, 2017-Q4: 8,
               2018-Q1: 7.5, 2018-Q2: 7, 2018-Q3: 6.5, 2018-Q4: 6, 2019-Q1: 5.75, 2019-Q2: 5.5, 2019-Q3: 5.25, 2019-Q4: 5}

# Judgments on history. Their sizes are this project's assumptions, not the National Bank's estimates.
# None is exact: a shock tune keeps its variance and a soft tune has an error, so the data can overrule each.
# `known` is the first origin at which a backtest applies one: when a forecaster had the grounds for it.
judgments:
  - name: potential-loss-2014
    known: 2015-Q2
    reason: >-
      The occupation of Crimea and of part of the Donbas took capacity away for good. GDP fell by 19 log points
      in the five quarters to 2015-Q1, and a little over half of that is taken as lost potential.
    tune:
      type: shock
      variable: e_gdp_level
      values: {2014-Q2: -2, 2014-Q3: -3, 2014-Q4: -3, 2015-Q1: -3}

  - name: wage-trend-2014
    known: 2015-Q2
    reason: The real wage that the economy could pay fell with its potential output.
    tune:
      type: shock
      variable: e_w_level
      values: {2014-Q2: -2, 2014-Q3: -3, 2014-Q4: -3, 2015-Q1: -3}

  - name: real-depreciation-2014
    known: 2015-Q2
    reason: >-
      The loss of exporting regions and of the Russian market weakened the equilibrium real exchange rate.
      The shift is dated to the two large devaluations.
    tune:
      type: shock
      variable: e_z_level
      values: {2014-Q2: 10, 2015-Q1: 10}

  - name: policy-before-targeting
    known: 2015-Q4
    reason: >-
      Before inflation targeting the bank did not answer the jump in prices from devaluation and tariffs as the rule
      would have. Untold, the filter explains the difference with a lower neutral rate and a higher target.
    tune:
      type: shock
      variable: e_policy
      values: {2014-Q4: -10, 2015-Q1: -10, 2015-Q2: -25, 2015-Q3: -20, 2015-Q4: -15}

  - name: real-exchange-rate-after-float
    known: 2015-Q4
    reason: >-
      The hryvnia floated, and the current account, deep in deficit in 2013, came near balance in 2015. So the real
      rate is taken as near its trend. Untold, the filter finds it far too strong, even after the devaluation.
    tune:
      type: soft
      variable: z_gap
      values: {2015-Q2: 0, 2015-Q4: 0}
      std: 2

  - name: premium-trend
    known: 2015-Q4
    reason: >-
      The data have no sovereign spread. The premium's trend is put above its steady state of 4, highest at the
      debt restructuring of 2015 and falling as market access returned.
    tune:
      type: soft
      variable: prem_trend
      values: {2010-Q4: 5, 2013-Q4: 6, 2015-Q4: 7, 2017-Q4: 6, 2019-Q4: 5}
      std: 0.5

  - name: output-gap-2018
    known: 2019-Q3
    reason: The paper (section 5) finds the output gap close to zero in 2018.
    tune:
      type: soft
      variable: y_gap
      values: {2018-Q4: 0}
      std: 0.5

  - name: wage-gap-2018
    known: 2019-Q3
    reason: The paper (section 5) finds that real wages recovered quickly after 2015, and move with the output gap.
    tune:
      type: soft
      variable: w_gap
      values: {2018-Q4: 0}
      std: 1

  - name: real-exchange-rate-afloat
    known: 2019-Q3
    reason: The paper (section 5) finds that the real exchange rate stayed near its trend after 2015.
    tune:
      type: soft
      variable: z_gap
      values: {2016-Q4: 0, 2018-Q4: 0}
      std: 2

  - name: potential-loss-2022
    known: 2022-Q3
    reason: >-
      The full-scale invasion destroyed capital, cut off territory and drove millions abroad. GDP fell by 50 log points
      in two quarters, and three quarters of that is taken as lost potential.
    tune:
      type: shock
      variable: e_gdp_level
      values: {2022-Q1: -17, 2022-Q2: -20}

  - name: potential-regained-2022
    known: 2023-Q1
    reason: >-
      Some capacity came back in the second half of 2022, with liberated territory and reopened ports. Two thirds of
      the rebound is taken as potential, which leaves a lasting loss of 28 log points.
    tune:
      type: shock
      variable: e_gdp_level
      values: {2022-Q3: 6, 2022-Q4: 3}

  - name: wage-trend-2022
    known: 2022-Q3
    reason: >-
      The invasion lowered the real wage that firms could pay, by about half as much as potential output,
      since the labour force shrank too.
    tune:
      type: shock
      variable: e_w_level
      values: {2022-Q1: -3, 2022-Q2: -12}

  - name: wartime-premium-trend
    known: 2022-Q4
    reason: >-
      The premium's trend is put back at its level of 2015. Wartime bond spreads would overstate it, because capital
      controls and official financing shield the hryvnia from them.
    tune:
      type: soft
      variable: prem_trend
      values: {2022-Q4: 7, 2023-Q4: 7, 2024-Q4: 7, 2025-Q4: 7}
      std: 0.5

  - name: wartime-potential-growth
    known: 2026-Q3
    reason: >-
      Strikes on the power system, mobilisation and emigration hold potential growth far below its steady state of 4.
      GDP itself grew by about 1% a year from early 2024 to mid-2026.
    tune:
      type: soft
      variable: dy_trend
      values: {2023-Q4: 1.5, 2024-Q4: 1.5, 2025-Q4: 1.5}
      std: 0.5

  - name: wartime-output-gap
    known: 2026-Q3
    reason: >-
      After the rebound of 2023, supply held output down, not demand: the budget deficit was very large and nominal
      wages rose by about a fifth a year. No labour force survey has run since 2021 to tell the filter so.
    tune:
      type: soft
      variable: y_gap
      values: {2023-Q4: -3, 2024-Q4: -1, 2025-Q4: -1}
      std: 1

  - name: wartime-wage-gap
    known: 2026-Q3
    reason: >-
      Real wages had made up their fall by the end of 2024, amid a shortage of workers. Untold, the filter reads
      their fast growth as the closing of a deep gap.
    tune:
      type: soft
      variable: w_gap
      values: {2023-Q4: -5, 2024-Q4: 0, 2025-Q4: 0}
      std: 1.5

  - name: wartime-real-exchange-rate
    known: 2026-Q3
    reason: >-
      The hryvnia is not undervalued: the bank sells about 30 billion dollars a year or more to hold it. Aid finances
      those sales, so the rate is taken as near its equilibrium. Untold, the filter finds it far too weak.
    tune:
      type: soft
      variable: z_gap
      values: {2023-Q4: 0, 2024-Q4: 0, 2025-Q4: 0}
      std: 2
