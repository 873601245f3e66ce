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

# Judgments on history. Their sizes are this project's assumptions, as in the QPM, not the National Bank's estimates.
# All fall after the paper's sample, so they touch none of its figures. A soft tune's error is on the scale of the
# model's shocks, which are small.
judgments:
  - name: lockdown-2020
    reason: >-
      The lockdown closed firms for a quarter. Untold, the filter reads the fall and the rebound as swings of
      potential growth, which last.
    tune:
      type: shock
      variable: e_gdp_level
      values: {2020-Q2: -4, 2020-Q3: 3}

  - name: potential-loss-2022
    reason: >-
      The full-scale invasion destroyed capital, cut off territory and drove millions abroad. GDP levelled off
      28 log points below its peak, which is taken as the lasting loss.
    tune:
      type: shock
      variable: e_gdp_level
      values: {2022-Q1: -17, 2022-Q2: -20, 2022-Q3: 6, 2022-Q4: 3}

  - name: demand-2022
    reason: >-
      The rest of the fall of 2022 was a collapse of demand. The model's demand shocks are too small for the filter to
      find it untold.
    tune:
      type: shock
      variable: e_demand
      values: {2022-Q1: -5, 2022-Q2: -8}

  - name: wartime-real-exchange-rate
    reason: >-
      The hryvnia is not undervalued: the bank sells about 30 billion dollars a year or more to hold it. Aid finances
      those sales, so the rate is taken as near its equilibrium. Untold, the forecast begins with a sharp appreciation.
    tune:
      type: soft
      variable: z_gap
      values: {2023-Q4: 0, 2024-Q4: 0, 2025-Q4: 0}
      std: 0.25
