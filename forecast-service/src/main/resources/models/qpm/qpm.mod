// The Quarterly Projection Model for Ukraine, after Grui and Vdovychenko (2019), National Bank of Ukraine.
//
// Levels (l_*, s, z) are 100*log. Rates are percent a year, growth (pi*, d*) is annualised, and a 4 marks year on year.
// A rise of s or z is a depreciation. `shock=` names the shock that a `fix` tune on that variable moves.
// Equations (1)-(10) are the paper's. Every coefficient is marked:
//   published  printed in the paper
//   fitted     chosen so that the model gives the paper's impulse responses
//   assumed    chosen for this project

// ---------------------------------------------------------------- Variables

var // Output
    l_gdp          (long_name='Real GDP', shock='e_demand')
    l_gdp_trend    (long_name='Potential output', shock='e_gdp_level')
    y_gap          (long_name='Output gap', shock='e_demand')
    dy             (long_name='GDP growth, q/q annualised', shock='e_demand')
    dy4            (long_name='GDP growth, y/y', shock='e_demand')
    dy_trend       (long_name='Potential growth, without shifts of level', shock='e_dy_trend')
    fisc           (long_name='Fiscal impulse, % of GDP', shock='e_fisc')
    harv_gap       (long_name='Harvest gap', shock='e_harv');

var // Prices
    l_cpi          (long_name='Consumer prices', shock='e_core')
    l_cpi_core     (long_name='Core prices', shock='e_core')
    l_cpi_food     (long_name='Raw food prices', shock='e_food')
    l_cpi_fuel     (long_name='Fuel prices', shock='e_fuel')
    l_cpi_admin    (long_name='Administered prices', shock='e_admin')
    pi             (long_name='Inflation, q/q annualised', shock='e_core')
    pi_core        (long_name='Core inflation, q/q annualised', shock='e_core')
    pi_food        (long_name='Raw food inflation, q/q annualised', shock='e_food')
    pi_fuel        (long_name='Fuel inflation, q/q annualised', shock='e_fuel')
    pi_admin       (long_name='Administered inflation, q/q annualised', shock='e_admin')
    pi4            (long_name='Inflation, y/y', shock='e_core')
    pi4_core       (long_name='Core inflation, y/y', shock='e_core')
    pi4_food       (long_name='Raw food inflation, y/y', shock='e_food')
    pi4_fuel       (long_name='Fuel inflation, y/y', shock='e_fuel')
    pi4_admin      (long_name='Administered inflation, y/y', shock='e_admin')
    pi_exp         (long_name='Expected inflation, q/q annualised')
    pi4_exp        (long_name='Expected inflation, y/y')
    pi_target      (long_name='Inflation target', shock='e_target');

var // Labour market
    l_wage         (long_name='Nominal wage', shock='e_wage')
    dw             (long_name='Wage growth, q/q annualised', shock='e_wage')
    dw4            (long_name='Wage growth, y/y', shock='e_wage')
    l_rwage        (long_name='Real wage', shock='e_wage')
    l_rwage_trend  (long_name='Real wage trend', shock='e_w_level')
    w_gap          (long_name='Real wage gap', shock='e_wage')
    dw_excess      (long_name='Trend growth of real wages above potential growth', shock='e_dw_excess')
    u              (long_name='Unemployment rate', shock='e_u')
    u_trend        (long_name='Natural rate of unemployment', shock='e_u_trend')
    u_gap          (long_name='Unemployment gap', shock='e_u');

var // Exchange rate and risk premium
    s              (long_name='Exchange rate, 100*log UAH per USD', shock='e_fx')
    ds             (long_name='Depreciation, q/q annualised', shock='e_fx')
    ds4            (long_name='Depreciation, y/y', shock='e_fx')
    interv         (long_name='Effect of FX interventions on the exchange rate')
    z              (long_name='Real exchange rate', shock='e_fx')
    z_trend        (long_name='Real exchange rate trend', shock='e_z_level')
    z_gap          (long_name='Real exchange rate gap')
    dz_trend       (long_name='Trend real depreciation, without shifts of level', shock='e_dz_trend')
    prem           (long_name='Risk premium', shock='e_prem')
    prem_trend     (long_name='Risk premium trend', shock='e_prem_trend')
    prem_gap       (long_name='Risk premium gap', shock='e_prem');

var // Interest rates
    i_pol          (long_name='Policy rate', shock='e_policy')
    i_mkt          (long_name='Interbank rate', shock='e_mkt')
    i_credit       (long_name='Credit rate', shock='e_credit')
    mkt_spread     (long_name='Interbank rate over the policy rate', shock='e_mkt')
    credit_trend   (long_name='Credit spread trend', shock='e_credit_trend')
    credit_gap     (long_name='Credit spread gap', shock='e_credit')
    r_neutral      (long_name='Neutral real rate')
    r_gap          (long_name='Real interbank rate gap')
    lr_gap         (long_name='Real credit rate gap');

var // Commodities, in dollars
    l_steel        (long_name='Metals price', shock='e_steel')
    l_grain        (long_name='Grain price', shock='e_grain')
    l_oil          (long_name='Oil price', shock='e_oil')
    l_gas          (long_name='Gas price', shock='e_gas')
    l_fao          (long_name='World food prices', shock='e_fao')
    l_steel_trend  (long_name='Metals price trend', shock='e_steel_level')
    l_grain_trend  (long_name='Grain price trend', shock='e_grain_level')
    l_oil_trend    (long_name='Oil price trend', shock='e_oil_level')
    l_gas_trend    (long_name='Gas price trend', shock='e_gas_level')
    l_fao_trend    (long_name='World food price trend', shock='e_fao_level')
    steel_gap      (long_name='Metals price gap', shock='e_steel')
    grain_gap      (long_name='Grain price gap', shock='e_grain')
    oil_gap        (long_name='Oil price gap', shock='e_oil')
    gas_gap        (long_name='Gas price gap', shock='e_gas')
    fao_gap        (long_name='World food price gap', shock='e_fao')
    l_tot          (long_name='Terms of trade')
    l_tot_trend    (long_name='Terms of trade trend')
    tot_gap        (long_name='Terms of trade gap')
    dtot_trend     (long_name='Trend growth of the terms of trade, without shifts of level', shock='e_tot_trend');

var // Trading partners
    y_world_gap    (long_name='Foreign output gap', shock='e_y_world')
    dy_world_trend (long_name='Foreign potential growth', shock='e_dy_world')
    l_cpi_partners (long_name='Foreign prices in own currencies', shock='e_pi_world')
    pi_partners    (long_name='Foreign inflation in own currencies, q/q annualised', shock='e_pi_world')
    l_fx_partners  (long_name='Dollar value of foreign currencies', shock='e_fx_partners')
    l_cpi_world    (long_name='Foreign prices in dollars', shock='e_pi_world')
    pi_world       (long_name='Foreign inflation in dollars, q/q annualised', shock='e_pi_world')
    i_world        (long_name='Foreign interest rate', shock='e_i_world')
    r_world        (long_name='Foreign neutral real rate', shock='e_r_world');

varexo
    e_demand       (long_name='Demand')
    e_gdp_level    (long_name='Level of potential output')
    e_dy_trend     (long_name='Potential growth')
    e_fisc         (long_name='Fiscal impulse')
    e_harv         (long_name='Harvest')
    e_core         (long_name='Core inflation')
    e_food         (long_name='Raw food inflation')
    e_fuel         (long_name='Fuel inflation')
    e_admin        (long_name='Administered inflation')
    e_cpi          (long_name='Discrepancy between headline inflation and its components')
    e_target       (long_name='Inflation target')
    e_wage         (long_name='Wage growth')
    e_w_level      (long_name='Level of the real wage trend')
    e_dw_excess    (long_name='Trend growth of real wages')
    e_u            (long_name='Unemployment gap')
    e_u_trend      (long_name='Natural rate of unemployment')
    e_fx           (long_name='Exchange rate')
    e_z_level      (long_name='Level of the real exchange rate trend')
    e_dz_trend     (long_name='Trend real depreciation')
    e_prem         (long_name='Risk premium gap')
    e_prem_trend   (long_name='Risk premium trend')
    e_policy       (long_name='Monetary policy')
    e_mkt          (long_name='Interbank spread')
    e_credit       (long_name='Credit spread gap')
    e_credit_trend (long_name='Credit spread trend')
    e_steel        (long_name='Metals price gap')
    e_grain        (long_name='Grain price gap')
    e_oil          (long_name='Oil price gap')
    e_gas          (long_name='Gas price gap')
    e_fao          (long_name='World food price gap')
    e_steel_level  (long_name='Level of the metals price trend')
    e_grain_level  (long_name='Level of the grain price trend')
    e_oil_level    (long_name='Level of the oil price trend')
    e_gas_level    (long_name='Level of the gas price trend')
    e_fao_level    (long_name='Level of the world food price trend')
    e_tot_trend    (long_name='Trend growth of the terms of trade')
    e_y_world      (long_name='Foreign output gap')
    e_dy_world     (long_name='Foreign potential growth')
    e_pi_world     (long_name='Foreign inflation')
    e_fx_partners  (long_name='Foreign currencies against the dollar')
    e_i_world      (long_name='Foreign interest rate')
    e_r_world      (long_name='Foreign neutral real rate');

// ---------------------------------------------------------------- Coefficients

// Steady state (Table 6). Real appreciation of 1 and a neutral real rate of 3 follow from these.
parameters ss_target       (long_name='Steady-state inflation');         ss_target       = 5;     // published
parameters ss_growth       (long_name='Steady-state potential growth');  ss_growth       = 4;     // published
parameters ss_prem         (long_name='Steady-state risk premium');      ss_prem         = 4;     // published
parameters ss_growth_world (long_name='Steady-state foreign growth');    ss_growth_world = 2;     // assumed, as Table 6 implies
parameters ss_r_world      (long_name='Steady-state foreign real rate'); ss_r_world      = 0;     // assumed, as Table 6 implies
parameters ss_pi_world     (long_name='Foreign inflation target');       ss_pi_world     = 2;     // assumed
parameters ss_u            (long_name='Steady-state unemployment');      ss_u            = 9;     // assumed
parameters ss_credit       (long_name='Steady-state credit spread');     ss_credit       = 3;     // assumed

// Aggregate demand (Table 1)
parameters y_lag     (long_name='Demand: own lag');                y_lag     = 0.7;   // published
parameters y_z       (long_name='Demand: real exchange rate gap'); y_z       = 0.065; // published
parameters y_rate    (long_name='Demand: real credit rate gap');   y_rate    = 0.035; // published
parameters y_wage    (long_name='Demand: real wage gap');          y_wage    = 0.07;  // published
parameters y_foreign (long_name='Demand: foreign output gap');     y_foreign = 0.5;   // published
parameters y_tot     (long_name='Demand: terms of trade gap');     y_tot     = 0.07;  // published
parameters y_fisc    (long_name='Demand: fiscal impulse');         y_fisc    = 0.2;   // published
parameters y_prem    (long_name='Demand: risk premium gap');       y_prem    = 0.1;   // published

// Phillips curves (Table 2) and expectations
parameters core_lag  (long_name='Core: own lag');                          core_lag  = 0.25;  // published
parameters core_exp  (long_name='Core: expectations');                     core_exp  = 0.7;   // published
parameters core_y    (long_name='Core: output gap');                       core_y    = 0.18;  // published
parameters core_z    (long_name='Core: real exchange rate gap');           core_z    = 0.06;  // published
parameters core_wage (long_name='Core: real wage gap');                    core_wage = 0.06;  // published
parameters core_food (long_name='Core: raw food inflation');               core_food = 0.09;  // published
parameters food_lag  (long_name='Raw food: own lag');                      food_lag  = 0.4;   // published
parameters food_exp  (long_name='Raw food: expectations');                 food_exp  = 0.55;  // published
parameters food_y    (long_name='Raw food: output gap');                   food_y    = 0.1;   // published
parameters food_z    (long_name='Raw food: real exchange rate gap');       food_z    = 0.05;  // published
parameters food_harv (long_name='Raw food: harvest gap');                  food_harv = 0.3;   // published
parameters food_fao  (long_name='Raw food: world food price gap');         food_fao  = 0.05;  // published
parameters fuel_lag  (long_name='Fuel: own lag');                          fuel_lag  = 0.3;   // published
parameters fuel_exp  (long_name='Fuel: expectations');                     fuel_exp  = 0.4;   // published
parameters fuel_y    (long_name='Fuel: output gap');                       fuel_y    = 0.04;  // published
parameters fuel_z    (long_name='Fuel: real exchange rate gap');           fuel_z    = 0.18;  // published
parameters fuel_oil  (long_name='Fuel: oil price gap');                    fuel_oil  = 0.18;  // published
parameters exp_lag   (long_name='Expectations: weight of past inflation'); exp_lag   = 0.25;  // published
parameters admin_lag (long_name='Administered: own lag');                  admin_lag = 0.7;   // fitted

// Weights in the CPI. Core has the rest.
parameters weight_food  (long_name='CPI weight of raw food');            weight_food  = 0.19;  // assumed
parameters weight_fuel  (long_name='CPI weight of fuel');                weight_fuel  = 0.04;  // assumed
parameters weight_admin (long_name='CPI weight of administered prices'); weight_admin = 0.18;  // assumed

// Interest parity (Table 3) and the policy rule (Table 4)
parameters fx_tot        (long_name='Exchange rate: terms of trade gap');               fx_tot        = 0.05;  // published
parameters fx_management (long_name='Strength of FX interventions');                    fx_management = 0.6;   // published
parameters rule_lag      (long_name='Policy rule: own lag');                            rule_lag      = 0.6;   // published
parameters rule_pi       (long_name='Policy rule: expected inflation over the target'); rule_pi       = 2;     // published
parameters rule_y        (long_name='Policy rule: output gap');                         rule_y        = 0.4;   // published

// Trends (Table 5)
parameters dy_lag    (long_name='Potential growth: own lag');                dy_lag    = 0.85;  // published
parameters dy_tot    (long_name='Potential growth: terms of trade');         dy_tot    = 0.05;  // published
parameters dz_lag    (long_name='Trend real depreciation: own lag');         dz_lag    = 0.75;  // published
parameters dz_growth (long_name='Trend real depreciation: relative growth'); dz_growth = 0.5;   // published
parameters dz_tot    (long_name='Trend real depreciation: terms of trade');  dz_tot    = 0.2;   // published

// Labour market
parameters wage_lag (long_name='Wages: own lag');               wage_lag = 0.06;  // fitted
parameters wage_gap (long_name='Wages: real wage gap');         wage_gap = 0.4;   // fitted
parameters wage_u   (long_name='Wages: unemployment gap');      wage_u   = 1.5;   // fitted
parameters u_lag    (long_name='Unemployment gap: own lag');    u_lag    = 0.85;  // fitted
parameters u_y      (long_name='Unemployment gap: output gap'); u_y      = 0.08;  // fitted

// Weights in the terms of trade
parameters tot_steel (long_name='Terms of trade: metals exports'); tot_steel = 0.38;  // fitted
parameters tot_oil   (long_name='Terms of trade: oil imports');    tot_oil   = 0.1;   // fitted
parameters tot_grain (long_name='Terms of trade: grain exports');  tot_grain = 0.2;   // assumed
parameters tot_gas   (long_name='Terms of trade: gas imports');    tot_gas   = 0.1;   // assumed

// Persistence of the exogenous processes
parameters rho_prem         (long_name='Persistence: risk premium gap');             rho_prem         = 0.63;  // fitted
parameters rho_steel        (long_name='Persistence: metals price gap');             rho_steel        = 0.83;  // fitted
parameters rho_prem_trend   (long_name='Persistence: risk premium trend');           rho_prem_trend   = 0.98;  // assumed
parameters rho_harv         (long_name='Persistence: harvest gap');                  rho_harv         = 0.5;   // assumed
parameters rho_dw_excess    (long_name='Persistence: trend growth of real wages');   rho_dw_excess    = 0.85;  // assumed
parameters rho_u_trend      (long_name='Persistence: natural rate of unemployment'); rho_u_trend      = 0.97;  // assumed
parameters rho_mkt          (long_name='Persistence: interbank spread');             rho_mkt          = 0.7;   // assumed
parameters rho_credit       (long_name='Persistence: credit spread gap');            rho_credit       = 0.7;   // assumed
parameters rho_credit_trend (long_name='Persistence: credit spread trend');          rho_credit_trend = 0.97;  // assumed
parameters rho_grain        (long_name='Persistence: grain price gap');              rho_grain        = 0.7;   // assumed
parameters rho_oil          (long_name='Persistence: oil price gap');                rho_oil          = 0.7;   // assumed
parameters rho_gas          (long_name='Persistence: gas price gap');                rho_gas          = 0.7;   // assumed
parameters rho_fao          (long_name='Persistence: world food price gap');         rho_fao          = 0.7;   // assumed
parameters rho_tot_trend    (long_name='Persistence: terms of trade trend growth');  rho_tot_trend    = 0.9;   // assumed
parameters rho_y_world      (long_name='Persistence: foreign output gap');           rho_y_world      = 0.9;   // assumed
parameters rho_dy_world     (long_name='Persistence: foreign potential growth');     rho_dy_world     = 0.95;  // assumed
parameters rho_pi_world     (long_name='Persistence: foreign inflation');            rho_pi_world     = 0.38;  // assumed
parameters rho_i_world      (long_name='Persistence: foreign interest rate');        rho_i_world      = 0.9;   // assumed
parameters rho_r_world      (long_name='Persistence: foreign neutral real rate');    rho_r_world      = 0.97;  // assumed

// ---------------------------------------------------------------- Equations

model(linear);

// Output

[name='Aggregate demand (1)']
y_gap = y_lag*y_gap(-1) + y_z*z_gap(-1) - y_rate*lr_gap(-1) + y_wage*w_gap + y_foreign*y_world_gap
      + y_tot*tot_gap + y_fisc*fisc - y_prem*prem_gap + e_demand;
[name='Potential growth (9)']
dy_trend = dy_lag*dy_trend(-1) + (1 - dy_lag)*ss_growth + dy_tot*dtot_trend + e_dy_trend;
[name='Potential output']
l_gdp_trend = l_gdp_trend(-1) + dy_trend/4 + e_gdp_level;
[name='GDP']
l_gdp = l_gdp_trend + y_gap;
[name='GDP growth']
dy = 4*(l_gdp - l_gdp(-1));
[name='GDP growth, y/y']
dy4 = (dy + dy(-1) + dy(-2) + dy(-3))/4;
[name='Fiscal impulse']
fisc = e_fisc;
[name='Harvest']
harv_gap = rho_harv*harv_gap(-1) + e_harv;

// Prices

[name='Core inflation (2)']
pi_core = core_lag*pi_core(-1) + core_exp*pi_exp + (1 - core_lag - core_exp)*(pi_world(-1) + ds(-1) - dz_trend(-1))
        + core_y*y_gap + core_z*z_gap(-1) + core_wage*w_gap + core_food*(pi_food - pi_target) + e_core;
[name='Raw food inflation (3)']
pi_food = food_lag*pi_food(-1) + food_exp*pi_exp + (1 - food_lag - food_exp)*(4*(l_fao - l_fao(-1)) + ds - dz_trend)
        + food_y*y_gap + food_z*z_gap(-1) - food_harv*harv_gap + food_fao*fao_gap + e_food;
// The minus on the oil price gap is as printed, although the paper's text calls that gap a cost.
[name='Fuel inflation (4)']
pi_fuel = fuel_lag*pi_fuel(-1) + fuel_exp*pi_exp + (1 - fuel_lag - fuel_exp)*(4*(l_oil - l_oil(-1)) + ds - dz_trend)
        + fuel_y*y_gap + fuel_z*z_gap(-1) - fuel_oil*oil_gap + e_fuel;
[name='Administered inflation']
pi_admin = admin_lag*pi_admin(-1) + (1 - admin_lag)*pi_core + e_admin;
[name='Headline inflation']
pi = (1 - weight_food - weight_fuel - weight_admin)*pi_core
   + weight_food*pi_food + weight_fuel*pi_fuel + weight_admin*pi_admin + e_cpi;
[name='Expected inflation']
pi_exp = (1 - exp_lag)*pi(+1) + exp_lag*pi(-1);
[name='Expected inflation, y/y']
pi4_exp = (1 - exp_lag)*pi4(+1) + exp_lag*pi4(-1);
[name='Inflation target']
pi_target = pi_target(-1) + e_target;

[name='Consumer prices']
l_cpi = l_cpi(-1) + pi/4;
[name='Core prices']
l_cpi_core = l_cpi_core(-1) + pi_core/4;
[name='Raw food prices']
l_cpi_food = l_cpi_food(-1) + pi_food/4;
[name='Fuel prices']
l_cpi_fuel = l_cpi_fuel(-1) + pi_fuel/4;
[name='Administered prices']
l_cpi_admin = l_cpi_admin(-1) + pi_admin/4;

[name='Inflation, y/y']
pi4 = (pi + pi(-1) + pi(-2) + pi(-3))/4;
[name='Core inflation, y/y']
pi4_core = (pi_core + pi_core(-1) + pi_core(-2) + pi_core(-3))/4;
[name='Raw food inflation, y/y']
pi4_food = (pi_food + pi_food(-1) + pi_food(-2) + pi_food(-3))/4;
[name='Fuel inflation, y/y']
pi4_fuel = (pi_fuel + pi_fuel(-1) + pi_fuel(-2) + pi_fuel(-3))/4;
[name='Administered inflation, y/y']
pi4_admin = (pi_admin + pi_admin(-1) + pi_admin(-2) + pi_admin(-3))/4;

// Labour market. A shift in the level of the trend is paid at once, so it opens no gap.

[name='Wage growth']
dw = wage_lag*dw(-1) + (1 - wage_lag)*(pi_exp + dy_trend + dw_excess)
   - wage_gap*w_gap(-1) - wage_u*u_gap + 4*e_w_level + e_wage;
[name='Nominal wage']
l_wage = l_wage(-1) + dw/4;
[name='Wage growth, y/y']
dw4 = (dw + dw(-1) + dw(-2) + dw(-3))/4;
[name='Real wage']
l_rwage = l_wage - l_cpi;
[name='Real wage trend']
l_rwage_trend = l_rwage_trend(-1) + (dy_trend + dw_excess)/4 + e_w_level;
[name='Trend growth of real wages']
dw_excess = rho_dw_excess*dw_excess(-1) + e_dw_excess;
[name='Real wage gap']
w_gap = l_rwage - l_rwage_trend;
[name='Okun law']
u_gap = u_lag*u_gap(-1) - u_y*y_gap + e_u;
[name='Natural rate of unemployment']
u_trend = rho_u_trend*u_trend(-1) + (1 - rho_u_trend)*ss_u + e_u_trend;
[name='Unemployment']
u = u_trend + u_gap;

// Exchange rate and risk premium

[name='Uncovered interest parity (5)']
s = s(+1) + interv + (i_world - i_mkt + prem)/4 - fx_tot*tot_gap + e_fx;
[name='FX interventions (6)']
interv = fx_management/4*(2*(dz_trend + pi_target - ss_pi_world) - ds(+1) - ds);
[name='Depreciation']
ds = 4*(s - s(-1));
[name='Depreciation, y/y']
ds4 = (ds + ds(-1) + ds(-2) + ds(-3))/4;
[name='Real exchange rate']
z = s + l_cpi_world - l_cpi;
[name='Trend real depreciation (10)']
dz_trend = dz_lag*dz_trend(-1) + (1 - dz_lag)*dz_growth*(dy_world_trend - dy_trend) - dz_tot*dtot_trend + e_dz_trend;
[name='Real exchange rate trend']
z_trend = z_trend(-1) + dz_trend/4 + e_z_level;
[name='Real exchange rate gap']
z_gap = z - z_trend;
[name='Risk premium']
prem = prem_trend + prem_gap;
[name='Risk premium trend']
prem_trend = rho_prem_trend*prem_trend(-1) + (1 - rho_prem_trend)*ss_prem + e_prem_trend;
[name='Risk premium gap']
prem_gap = rho_prem*prem_gap(-1) + e_prem;

// Interest rates

[name='Policy rule (7)']
i_pol = rule_lag*i_pol(-1)
      + (1 - rule_lag)*(r_neutral + pi4_exp + rule_pi*(pi4_exp - pi_target(+1)) + rule_y*y_gap) + e_policy;
[name='Neutral real rate (8)']
r_neutral = r_world + prem_trend + dz_trend(+1);
[name='Interbank rate']
i_mkt = i_pol + mkt_spread;
[name='Interbank spread']
mkt_spread = rho_mkt*mkt_spread(-1) + e_mkt;
[name='Real interbank rate gap']
r_gap = i_mkt - pi_exp - r_neutral;
[name='Credit rate']
i_credit = (i_mkt + i_mkt(+1) + i_mkt(+2) + i_mkt(+3))/4 + credit_trend + credit_gap;
[name='Credit spread trend']
credit_trend = rho_credit_trend*credit_trend(-1) + (1 - rho_credit_trend)*ss_credit + e_credit_trend;
[name='Credit spread gap']
credit_gap = rho_credit*credit_gap(-1) + e_credit;
[name='Real credit rate gap']
lr_gap = (r_gap + r_gap(+1) + r_gap(+2) + r_gap(+3))/4 + credit_gap;

// Commodities. Trends drift with foreign inflation, and export prices carry the trend of the terms of trade.

[name='Metals price']
l_steel = l_steel_trend + steel_gap;
[name='Grain price']
l_grain = l_grain_trend + grain_gap;
[name='Oil price']
l_oil = l_oil_trend + oil_gap;
[name='Gas price']
l_gas = l_gas_trend + gas_gap;
[name='World food prices']
l_fao = l_fao_trend + fao_gap;

[name='Metals price trend']
l_steel_trend = l_steel_trend(-1) + (ss_pi_world + dtot_trend/(tot_steel + tot_grain))/4 + e_steel_level;
[name='Grain price trend']
l_grain_trend = l_grain_trend(-1) + (ss_pi_world + dtot_trend/(tot_steel + tot_grain))/4 + e_grain_level;
[name='Oil price trend']
l_oil_trend = l_oil_trend(-1) + ss_pi_world/4 + e_oil_level;
[name='Gas price trend']
l_gas_trend = l_gas_trend(-1) + ss_pi_world/4 + e_gas_level;
[name='World food price trend']
l_fao_trend = l_fao_trend(-1) + ss_pi_world/4 + e_fao_level;

[name='Metals price gap']
steel_gap = rho_steel*steel_gap(-1) + e_steel;
[name='Grain price gap']
grain_gap = rho_grain*grain_gap(-1) + e_grain;
[name='Oil price gap']
oil_gap = rho_oil*oil_gap(-1) + e_oil;
[name='Gas price gap']
gas_gap = rho_gas*gas_gap(-1) + e_gas;
[name='World food price gap']
fao_gap = rho_fao*fao_gap(-1) + e_fao;

// Each price is taken relative to foreign prices, so that the terms of trade have no drift.
[name='Terms of trade']
l_tot = tot_steel*(l_steel - l_cpi_world) + tot_grain*(l_grain - l_cpi_world)
      - tot_oil*(l_oil - l_cpi_world) - tot_gas*(l_gas - l_cpi_world);
[name='Terms of trade gap']
tot_gap = tot_steel*steel_gap + tot_grain*grain_gap - tot_oil*oil_gap - tot_gas*gas_gap;
[name='Terms of trade trend']
l_tot_trend = l_tot - tot_gap;
[name='Trend growth of the terms of trade']
dtot_trend = rho_tot_trend*dtot_trend(-1) + e_tot_trend;

// Trading partners

[name='Foreign output gap']
y_world_gap = rho_y_world*y_world_gap(-1) + e_y_world;
[name='Foreign potential growth']
dy_world_trend = rho_dy_world*dy_world_trend(-1) + (1 - rho_dy_world)*ss_growth_world + e_dy_world;
[name='Foreign inflation in own currencies']
pi_partners = rho_pi_world*pi_partners(-1) + (1 - rho_pi_world)*ss_pi_world + e_pi_world;
[name='Foreign prices in own currencies']
l_cpi_partners = l_cpi_partners(-1) + pi_partners/4;
[name='Foreign currencies']
l_fx_partners = l_fx_partners(-1) + e_fx_partners;
[name='Foreign prices in dollars']
l_cpi_world = l_cpi_partners + l_fx_partners;
[name='Foreign inflation in dollars']
pi_world = pi_partners + 4*(l_fx_partners - l_fx_partners(-1));
[name='Foreign interest rate']
i_world = rho_i_world*i_world(-1) + (1 - rho_i_world)*(r_world + ss_pi_world) + e_i_world;
[name='Foreign neutral real rate']
r_world = rho_r_world*r_world(-1) + (1 - rho_r_world)*ss_r_world + e_r_world;

end;

// The target is a random walk, so the equations leave steady-state inflation open. This settles it.
initval;
pi_target = ss_target;
end;

// ---------------------------------------------------------------- Shock sizes, all estimated

// Posterior modes on data to 2021, rounded to two digits. docs/qpm.md has the method and the two requests.
shocks;
var e_demand;        stderr 0.6;
var e_gdp_level;     stderr 0.73;
var e_dy_trend;      stderr 0.6;
var e_fisc;          stderr 0.95;
var e_harv;          stderr 4.2;
var e_core;          stderr 2.4;
var e_food;          stderr 10;
var e_fuel;          stderr 15;
var e_admin;         stderr 9.4;
var e_cpi;           stderr 1.6;
var e_target;        stderr 0.51;
var e_wage;          stderr 6.3;
var e_w_level;       stderr 1.7;
var e_dw_excess;     stderr 2.6;
var e_u;             stderr 0.18;
var e_u_trend;       stderr 0.16;
var e_fx;            stderr 1.9;
var e_z_level;       stderr 2;
var e_dz_trend;      stderr 0.43;
var e_prem;          stderr 2.4;
var e_prem_trend;    stderr 0.28;
var e_policy;        stderr 3;
var e_mkt;           stderr 0.49;
var e_credit;        stderr 2;
var e_credit_trend;  stderr 0.34;
var e_steel;         stderr 13;
var e_grain;         stderr 5.2;
var e_oil;           stderr 8.9;
var e_gas;           stderr 6.4;
var e_fao;           stderr 2.4;
var e_steel_level;   stderr 12;
var e_grain_level;   stderr 10;
var e_oil_level;     stderr 13;
var e_gas_level;     stderr 20;
var e_fao_level;     stderr 6;
var e_tot_trend;     stderr 0.47;
var e_y_world;       stderr 0.73;
var e_dy_world;      stderr 0.086;
var e_pi_world;      stderr 1.6;
var e_fx_partners;   stderr 3;
var e_i_world;       stderr 0.43;
var e_r_world;       stderr 0.19;
end;

// The groups of the shock decomposition. Each shock is in one.
shock_groups;
'Demand' = e_demand, e_fisc;
'Core prices and wages' = e_core, e_cpi, e_wage, e_u;
'Food' = e_food, e_harv;
'Administered and fuel prices' = e_admin, e_fuel;
'Exchange rate and premium' = e_fx, e_prem;
'Monetary policy and spreads' = e_policy, e_mkt, e_credit;
'Inflation target' = e_target;
'Domestic trends' = e_gdp_level, e_dy_trend, e_w_level, e_dw_excess, e_u_trend, e_z_level, e_dz_trend, e_prem_trend,
    e_credit_trend;
'Commodities' = e_steel, e_grain, e_oil, e_gas, e_fao, e_steel_level, e_grain_level, e_oil_level, e_gas_level,
    e_fao_level, e_tot_trend;
'Foreign' = e_y_world, e_dy_world, e_pi_world, e_fx_partners, e_i_world, e_r_world;
end;

// Any of these may be missing. Each has a shock of its own, so no set of them is singular.
varobs l_gdp fisc harv_gap l_cpi l_cpi_core l_cpi_food l_cpi_fuel l_cpi_admin pi_target l_wage u
       s prem i_pol i_mkt i_credit l_steel l_grain l_oil l_gas l_fao
       y_world_gap dy_world_trend l_cpi_partners l_fx_partners i_world r_world;

// ---------------------------------------------------------------- Priors, all assumed

// Each gives a mean and a standard deviation. The means are the values above, and only an estimation reads them.
estimated_params;
// Aggregate demand
y_lag,           beta_pdf,      0.7,   0.1;
y_z,             gamma_pdf,     0.065, 0.025;
y_rate,          gamma_pdf,     0.035, 0.015;
y_wage,          gamma_pdf,     0.07,  0.03;
y_foreign,       gamma_pdf,     0.5,   0.15;
// Phillips curves
core_lag,        beta_pdf,      0.25,  0.05;
core_y,          gamma_pdf,     0.18,  0.06;
core_z,          gamma_pdf,     0.06,  0.025;
core_food,       gamma_pdf,     0.09,  0.03;
food_lag,        beta_pdf,      0.4,   0.08;
exp_lag,         beta_pdf,      0.25,  0.08;
// Interest parity and the policy rule
fx_management,   beta_pdf,      0.6,   0.1;
rule_lag,        beta_pdf,      0.6,   0.1;
rule_pi,         gamma_pdf,     2,     0.4;
rule_y,          gamma_pdf,     0.4,   0.15;
// Shock sizes
stderr e_demand, inv_gamma_pdf, 0.6,   0.3;
stderr e_core,   inv_gamma_pdf, 2.4,   1.2;
stderr e_food,   inv_gamma_pdf, 10,    5;
stderr e_fuel,   inv_gamma_pdf, 15,    7.5;
stderr e_admin,  inv_gamma_pdf, 9.4,   4.7;
stderr e_wage,   inv_gamma_pdf, 6.3,   3.15;
stderr e_fx,     inv_gamma_pdf, 1.9,   0.95;
stderr e_policy, inv_gamma_pdf, 3,     1.5;
end;
