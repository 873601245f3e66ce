description: >-
  Uncovered interest parity with FX interventions, after Grui (2020): a small model of Ukraine in which the bank
  has two instruments, the policy rate and interventions.
recipe: uip-fx
frequency: quarterly
from: 2016-Q1
parameterSet: inflation-targeting

# The paper's section 7.
effectiveness:
  variable: interv
  recipe: uip-fx-interventions
  actual: interventions
  gdp: annual_gdp
  regimes:
    - {name: peg, parameterSet: peg, from: 2006-Q1, to: 2014-Q4, pricedAt: 2013-Q4}
    - {name: inflation-targeting, parameterSet: inflation-targeting, from: 2015-Q1, to: 2020-Q1, pricedAt: 2019-Q4}

backtest:
  variables: [pi4, dy4, i_pol]
  foreign: [tot_gap, y_world_gap, i_world]
  trends: [dy_trend, dz_trend, prem_trend]
  # A forecast is made in the first weeks after its origin. Prices and rates are out by then, and GDP is not.
  lags: {ua_real_gdp_sa: 1, ea_real_gdp_sa: 1, ea_real_gdp_sa_index: 1, us_real_gdp_sa: 1}

report:
  indicators:
    - {variable: pi4, label: CPI inflation, unit: "%, y/y", transform: percent, annual: end, decimals: 1, headline: true}
    - {variable: i_pol, label: Policy rate, unit: "%", decimals: 1, headline: true}
    - {variable: dy4, label: Real GDP growth, unit: "%, y/y", transform: percent, decimals: 1, headline: true}
    - {variable: y_gap, label: Output gap, unit: "% of potential", decimals: 1, headline: true}
    - {variable: ds4, label: Rise in UAH per USD, unit: "%, y/y", transform: percent, annual: end, decimals: 1, headline: true}
    - {variable: prem, label: Risk premium, unit: percentage points, decimals: 1}
  target: {variable: pi4, around: pi_target, width: 1}
  trends:
    - {label: GDP growth, actual: dy, trend: dy_trend, unit: "100 × log, q/q annualised"}
    - {label: Real exchange rate, gap: z_gap, gapUnit: "% of trend"}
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

# Judgments on history. Their sizes are this project's assumptions, as in the QPM, not the National Bank's estimates.
# All fall after the paper's sample, so they touch none of its figures. A soft tune's error is on the scale of the
# model's shocks, which are small.
judgments:
  - name: lockdown-2020
    known: 2020-Q4
    reason: >-
      The lockdown closed firms for a quarter. Untold, the filter reads the fall and the rebound as swings of
      potential growth, which last.
    tune:
      type: shock
      variable: e_gdp_level
      values: {2020-Q2: -4, 2020-Q3: 3}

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

  - name: demand-2022
    known: 2022-Q3
    reason: >-
      The rest of the fall of 2022 was a collapse of demand. The model's demand shocks are too small for the filter to
      find it untold.
    tune:
      type: shock
      variable: e_demand
      values: {2022-Q1: -5, 2022-Q2: -8}

  - name: wartime-real-exchange-rate
    known: 2026-Q3
    reason: >-
      The hryvnia is not undervalued: the bank sells about 30 billion dollars a year or more to hold it. Aid finances
      those sales, so the rate is taken as near its equilibrium. Untold, the forecast begins with a sharp appreciation.
    tune:
      type: soft
      variable: z_gap
      values: {2023-Q4: 0, 2024-Q4: 0, 2025-Q4: 0}
      std: 0.25
