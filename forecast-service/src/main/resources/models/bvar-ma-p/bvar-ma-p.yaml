family: bvar
description: >-
  The steady-state BVAR for Ukraine with commodity prices, MA_P in Shapovalenko (2021): the benchmark with
  non-energy commodity prices in place of foreign inflation.
recipe: bvar-ma-p
frequency: quarterly
from: 2004-Q1  # published

# Published (Table 1), as is each variable's ownLag.
lags: 4
minnesota: {lambda1: 0.2, lambda2: 0.9, lambda3: 1, lambda5: 0.001}

# Published. Inflation targeting began in 2016. When it became known is assumed, as for the QPM's path of targets.
regimes:
  - {name: before}
  - {name: targeting, from: 2016-Q1, known: 2015-Q3}

# Equation (14). The steady states are published (Table 2, whose "var" columns are standard deviations).
variables:
  - name: dy_world  # GDPW
    description: Trading partners' GDP growth, q/q annualised
    exogenous: true
    ownLag: 0.4
    steadyState: {before: {mean: 4.0, std: 0.5}, targeting: {mean: 3.0, std: 0.5}}
  - name: dnonenergy  # PNONEN
    description: Growth of non-energy commodity prices, q/q annualised
    exogenous: true
    ownLag: 0.4
    steadyState: {before: {mean: 6.0, std: 1.0}, targeting: {mean: 1.0, std: 0.5}}
  - name: dy  # GDPUA
    description: GDP growth, q/q annualised
    ownLag: 0.4
    steadyState: {before: {mean: 1.0, std: 1.0}, targeting: {mean: 2.0, std: 0.5}}
    yearOnYear: {name: dy4, description: "GDP growth, y/y"}
  - name: pi  # CPIUA
    description: Inflation, q/q annualised
    ownLag: 0.4
    steadyState: {before: {mean: 11.0, std: 2.0}, targeting: {mean: 8.0, std: 1.0}}
    yearOnYear: {name: pi4, description: "Inflation, y/y"}
  - name: i_pol  # IUA
    description: Policy rate
    ownLag: 0.4
    steadyState: {before: {mean: 12.5, std: 0.7}, targeting: {mean: 11.0, std: 0.6}}
  - name: dneer  # NEER
    description: Nominal effective appreciation, q/q annualised
    ownLag: 0.4
    steadyState: {before: {mean: -6.8, std: 2.0}, targeting: {mean: -2.5, std: 1.0}}
    yearOnYear: {name: dneer4, description: "Nominal effective appreciation, y/y"}

# Not in the paper. The scales are fitted: the rounded size of each quarter's forecast errors, in standard deviations of
# the model estimated to 2013-Q4 for the first episode, and to 2019-Q4 for the others. The decays are assumed.
episodes:
  - {name: crisis, from: 2014-Q1, scales: [2, 4, 2, 2, 7, 9, 3, 3]}
  - {name: pandemic, from: 2020-Q1, scales: [4, 8, 16, 6], decay: 0.2}
  - {name: invasion, from: 2022-Q1, scales: [6, 6, 6, 2], decay: 0.5}

# The 5,000 kept draws are published (Table 1). The rest is assumed: the paper runs one chain and discards 5,000.
sampler: {chains: 2, draws: 2500, warmup: 500, rejectExplosive: true}

# Assumed. A forecast is made in the first weeks after its origin, when prices and rates are out and GDP is not.
backtest:
  lags: {ua_real_gdp_sa: 1, ea_real_gdp_sa: 1, ea_real_gdp_sa_index: 1, us_real_gdp_sa: 1, ru_real_gdp_sa: 1,
         cn_real_gdp_sa: 1, pl_real_gdp_sa: 1, tr_real_gdp_sa: 1}
