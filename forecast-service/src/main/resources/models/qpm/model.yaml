description: >-
  The Quarterly Projection Model for Ukraine, after Grui and Vdovychenko (2019): demand, four CPI components,
  the labour market, a managed exchange rate and an inflation-targeting rule.
recipe: qpm
frequency: quarterly
from: 2005-Q1
judgments:
  - name: potential-loss-2014
    reason: >-
      The occupation of Crimea and of part of the Donbas took capacity away for good.
    tune:
      type: shock
      variable: e_gdp_level
      values: {2014-Q2: -2, 2014-Q3: -3, 2014-Q4: -3, 2015-Q1: -3}
  - name: potential-loss-2022
    reason: >-
      The full-scale invasion destroyed capital, cut off territory and drove millions of workers abroad.
    tune:
      type: shock
      variable: e_gdp_level
      values: {2022-Q1: -17, 2022-Q2: -18, 2022-Q3: 4, 2022-Q4: 2}
