description: >-
  The Quarterly Projection Model for Ukraine, after Grui and Vdovychenko (2019): demand, four CPI components,
  the labour market, a managed exchange rate and an inflation-targeting rule.
recipe: qpm
frequency: quarterly
from: 2005-Q1

# Judgments on history. Their sizes are this project's assumptions, not the National Bank's estimates.
# None is exact: a shock tune keeps its variance and a soft tune has an error, so the data can overrule each.
judgments:
  - name: potential-loss-2014
    reason: >-
      The occupation of Crimea and of part of the Donbas took capacity away for good. GDP fell by 19 log points
      in the five quarters to 2015-Q1, and a little over half of that is taken as lost potential.
    tune:
      type: shock
      variable: e_gdp_level
      values: {2014-Q2: -2, 2014-Q3: -3, 2014-Q4: -3, 2015-Q1: -3}

  - name: wage-trend-2014
    reason: The real wage that the economy could pay fell with its potential output.
    tune:
      type: shock
      variable: e_w_level
      values: {2014-Q2: -2, 2014-Q3: -3, 2014-Q4: -3, 2015-Q1: -3}

  - name: real-depreciation-2014
    reason: >-
      The loss of exporting regions and of the Russian market weakened the equilibrium real exchange rate.
      The shift is dated to the two large devaluations.
    tune:
      type: shock
      variable: e_z_level
      values: {2014-Q2: 10, 2015-Q1: 10}

  - name: policy-before-targeting
    reason: >-
      Before inflation targeting the bank did not answer the jump in prices from devaluation and tariffs as the rule
      would have. Untold, the filter explains the difference with a lower neutral rate and a higher target.
    tune:
      type: shock
      variable: e_policy
      values: {2014-Q4: -10, 2015-Q1: -10, 2015-Q2: -25, 2015-Q3: -20, 2015-Q4: -15}

  - name: premium-trend
    reason: >-
      The data have no sovereign spread. The premium's trend is put above its steady state of 4, highest at the
      debt restructuring of 2015 and falling as market access returned.
    tune:
      type: soft
      variable: prem_trend
      values: {2010-Q4: 5, 2013-Q4: 6, 2015-Q4: 7, 2017-Q4: 6, 2019-Q4: 5}
      std: 0.5

  - name: output-gap-2018
    reason: The paper (section 5) finds the output gap close to zero in 2018.
    tune:
      type: soft
      variable: y_gap
      values: {2018-Q4: 0}
      std: 0.5

  - name: wage-gap-2018
    reason: The paper (section 5) finds that real wages recovered quickly after 2015, and move with the output gap.
    tune:
      type: soft
      variable: w_gap
      values: {2018-Q4: 0}
      std: 1

  - name: real-exchange-rate-afloat
    reason: The paper (section 5) finds that devaluation took the real exchange rate to its trend, and that it stayed near.
    tune:
      type: soft
      variable: z_gap
      values: {2015-Q2: 0, 2015-Q4: 0, 2016-Q4: 0, 2018-Q4: 0}
      std: 2

  - name: potential-loss-2022
    reason: >-
      The full-scale invasion destroyed capital, cut off territory and drove millions abroad. GDP fell by 50 log points
      in two quarters and levelled off 28 below its peak, which is taken as the lasting loss. Some capacity came back
      in the second half of 2022, with liberated territory and reopened ports.
    tune:
      type: shock
      variable: e_gdp_level
      values: {2022-Q1: -17, 2022-Q2: -20, 2022-Q3: 6, 2022-Q4: 3}

  - name: wage-trend-2022
    reason: >-
      The invasion lowered the real wage that firms could pay, by about half as much as potential output,
      since the labour force shrank too.
    tune:
      type: shock
      variable: e_w_level
      values: {2022-Q1: -3, 2022-Q2: -12}

  - name: wartime-premium-trend
    reason: >-
      The premium's trend is put back at its level of 2015. Wartime bond spreads would overstate it, because capital
      controls and official financing shield the hryvnia from them.
    tune:
      type: soft
      variable: prem_trend
      values: {2022-Q4: 7, 2023-Q4: 7, 2024-Q4: 7, 2025-Q4: 7}
      std: 0.5

  - name: wartime-potential-growth
    reason: >-
      Strikes on the power system, mobilisation and emigration hold potential growth far below its steady state of 4.
      GDP itself grew by about 1% a year from early 2024 to mid-2026.
    tune:
      type: soft
      variable: dy_trend
      values: {2023-Q4: 1.5, 2024-Q4: 1.5, 2025-Q4: 1.5}
      std: 0.5

  - name: wartime-output-gap
    reason: >-
      After the rebound of 2023, supply held output down, not demand: the budget deficit was very large and nominal
      wages rose by about a fifth a year. No labour force survey has run since 2021 to tell the filter so.
    tune:
      type: soft
      variable: y_gap
      values: {2023-Q4: -3, 2024-Q4: -1, 2025-Q4: -1}
      std: 1

  - name: wartime-wage-gap
    reason: >-
      Real wages had made up their fall by the end of 2024, amid a shortage of workers. Untold, the filter reads
      their fast growth as the closing of a deep gap.
    tune:
      type: soft
      variable: w_gap
      values: {2023-Q4: -5, 2024-Q4: 0, 2025-Q4: 0}
      std: 1.5

  - name: wartime-real-exchange-rate
    reason: >-
      The hryvnia is not undervalued: the bank sells about 30 billion dollars a year or more to hold it. Aid finances
      those sales, so the rate is taken as near its equilibrium. Untold, the filter finds it far too weak.
    tune:
      type: soft
      variable: z_gap
      values: {2023-Q4: 0, 2024-Q4: 0, 2025-Q4: 0}
      std: 2
