// Uncovered interest parity with FX interventions, after Grui (2020), Graduate Institute Working Paper 14-2020.
//
// Rates are percent a year, growth (pi*, d*) is annualised, and a 4 marks year on year. The model has no levels.
// A positive ds or dz is a depreciation. `shock=` names the shock that a `fix` tune on that variable moves.
// Equations (1)-(6) are the paper's. Every coefficient is marked:
//   published  printed in the paper's Table 5; where it has two columns, that of 2015-2020
//   assumed    chosen for this project

// ---------------------------------------------------------------- Variables

var // Output and prices
    y_gap        (long_name='Output gap', shock='e_demand')
    dy           (long_name='GDP growth, q/q annualised', shock='e_demand')
    dy4          (long_name='GDP growth, y/y', shock='e_demand')
    dy_trend     (long_name='Potential growth, without shifts of level', shock='e_dy_trend')
    pi           (long_name='Inflation, q/q annualised', shock='e_supply')
    pi4          (long_name='Inflation, y/y', shock='e_supply')
    pi_target    (long_name='Inflation target', shock='e_target');

var // Exchange rate and risk premium
    ds           (long_name='Depreciation, q/q annualised', shock='e_fx')
    ds4          (long_name='Depreciation, y/y', shock='e_fx')
    parity_dev   (long_name='Depreciation beyond parity', shock='e_fx')
    interv       (long_name='Effect of FX interventions on the exchange rate')
    dz           (long_name='Real depreciation, q/q annualised', shock='e_fx')
    dz_trend     (long_name='Trend real depreciation, without shifts of level', shock='e_dz_trend')
    z_gap        (long_name='Real exchange rate gap')
    prem         (long_name='Risk premium', shock='e_prem')
    prem_trend   (long_name='Risk premium trend', shock='e_prem_trend')
    prem_gap     (long_name='Risk premium gap', shock='e_prem');

var // Interest rates
    i_pol        (long_name='Policy rate', shock='e_policy')
    i_mkt        (long_name='Interbank rate', shock='e_market')
    r_neutral    (long_name='Neutral real rate')
    r_gap        (long_name='Real interbank rate gap');

var // The world
    tot_gap      (long_name='Terms of trade gap', shock='e_tot')
    i_world      (long_name='Foreign interest rate', shock='e_i_world')
    y_world_gap  (long_name='Foreign output gap', shock='e_y_world')
    pi_world     (long_name='Foreign inflation in dollars, q/q annualised', shock='e_pi_world');

varexo
    e_demand     (long_name='Demand')
    e_supply     (long_name='Supply')
    e_policy     (long_name='Monetary policy')
    e_fx         (long_name='Exchange rate')
    e_market     (long_name='Interbank rate')
    e_dy_trend   (long_name='Potential growth')
    e_dz_trend   (long_name='Trend real depreciation')
    e_target     (long_name='Inflation target')
    e_prem       (long_name='Risk premium gap')
    e_prem_trend (long_name='Risk premium trend')
    e_tot        (long_name='Terms of trade gap')
    e_i_world    (long_name='Foreign interest rate')
    e_y_world    (long_name='Foreign output gap')
    e_pi_world   (long_name='Foreign inflation')
    e_gdp_level  (long_name='Level of potential output')
    e_z_level    (long_name='Level of the real exchange rate trend');

// ---------------------------------------------------------------- Coefficients

parameters
    a1             (long_name='Output gap: persistence')
    b1             (long_name='Output gap: real monetary conditions')
    g1             (long_name='Monetary conditions: weight of the interest rate')
    d1             (long_name='Output gap: foreign output')
    t1             (long_name='Output gap: terms of trade')
    m1             (long_name='Output gap: risk premium')
    a2             (long_name='Inflation: persistence')
    b2             (long_name='Inflation: real marginal costs')
    g2             (long_name='Marginal costs: weight of domestic producers')
    a3             (long_name='Policy rate: persistence')
    b3             (long_name='Policy rate: expected inflation over the target')
    g3             (long_name='Policy rate: output gap')
    g4             (long_name='Exchange rate: terms of trade')
    fx_management  (long_name='Willingness to intervene')
    a6             (long_name='Interbank rate: persistence')
    rho_dy_trend   (long_name='Potential growth: persistence')
    rho_dz_trend   (long_name='Trend real depreciation: persistence')
    rho_target     (long_name='Inflation target: persistence')
    rho_prem       (long_name='Risk premium gap: persistence')
    rho_prem_trend (long_name='Risk premium trend: persistence')
    rho_tot        (long_name='Terms of trade gap: persistence')
    rho_i_world    (long_name='Foreign interest rate: persistence')
    rho_y_world    (long_name='Foreign output gap: persistence')
    rho_pi_world   (long_name='Foreign inflation: persistence')
    ss_dy          (long_name='Steady potential growth')
    ss_dz          (long_name='Steady real depreciation')
    ss_pi          (long_name='Steady inflation target')
    ss_prem        (long_name='Steady risk premium')
    ss_pi_world    (long_name='Foreign inflation target')
    ss_r_world     (long_name='Foreign neutral real rate');

a1             = 0.79; // published: alpha 1
b1             = 0.05; // published: beta 1
g1             = 0.40; // published: gamma 1
d1             = 0.45; // published: delta 1
t1             = 0.09; // published: theta 1
m1             = 0.06; // published: mu 1
a2             = 0.44; // published: alpha 2
b2             = 0.39; // published: beta 2
g2             = 0.41; // published: gamma 2
a3             = 0.70; // published: alpha 3
b3             = 1.00; // published: beta 3
g3             = 0.39; // published: gamma 3
g4             = 0.07; // published: gamma 4
fx_management  = 0.57; // published: beta 5
a6             = 0.39; // published: alpha 6
rho_dy_trend   = 0.79; // published
rho_dz_trend   = 0.96; // published
rho_target     = 0.97; // published
rho_prem       = 0.68; // published
rho_prem_trend = 0.98; // published
rho_tot        = 0.72; // published
rho_i_world    = 0.99; // published
rho_y_world    = 0.91; // published
rho_pi_world   = 0.38; // published
ss_dy          = 4;    // published
ss_dz          = -2;   // published
ss_pi          = 5;    // published
ss_prem        = 4;    // published
ss_pi_world    = 3;    // published
ss_r_world     = 1;    // published

// ---------------------------------------------------------------- Equations

model(linear);
[name='(1) Demand']
y_gap = a1*y_gap(-1) + b1*(g1*(-r_gap) + (1 - g1)*z_gap) + d1*y_world_gap + t1*tot_gap - m1*prem_gap + e_demand;
[name='(2) Phillips curve']
pi = a2*pi(-1) + (1 - a2)*pi(+1) + b2*(g2*y_gap + (1 - g2)*z_gap) + e_supply;
[name='(3) Policy rule']
i_pol = a3*i_pol(-1) + (1 - a3)*(r_neutral + pi(+1) + b3*(pi(+1) - pi_target(+1)) + g3*y_gap) + e_policy;
[name='(4) Interest parity']
0 = ds(+1)/4 + interv + (i_world - i_mkt + prem)/4 - g4*tot_gap + e_fx;
[name='(5) Interventions']
interv = fx_management/4*(2*(dz_trend + pi_target - ss_pi_world) - ds(+1) - ds);
[name='(6) Interbank rate']
i_mkt = a6*i_mkt(-1) + (1 - a6)*i_pol + e_market;

// Definitions
parity_dev = ds - (dz_trend + pi_target - ss_pi_world);
r_gap = i_mkt - pi(+1) - r_neutral;
r_neutral = ss_r_world + prem_trend + dz_trend(+1);
dz = ds + pi_world - pi;
z_gap = z_gap(-1) + (dz - dz_trend)/4 - e_z_level;
dy = dy_trend + 4*(y_gap - y_gap(-1) + e_gdp_level);
prem = prem_trend + prem_gap;
pi4 = (pi + pi(-1) + pi(-2) + pi(-3))/4;
dy4 = (dy + dy(-1) + dy(-2) + dy(-3))/4;
ds4 = (ds + ds(-1) + ds(-2) + ds(-3))/4;

// Domestic trends
dy_trend = rho_dy_trend*dy_trend(-1) + (1 - rho_dy_trend)*ss_dy + e_dy_trend;
dz_trend = rho_dz_trend*dz_trend(-1) + (1 - rho_dz_trend)*ss_dz + e_dz_trend;
pi_target = rho_target*pi_target(-1) + (1 - rho_target)*ss_pi + e_target;

// The world
prem_gap = rho_prem*prem_gap(-1) + e_prem;
prem_trend = rho_prem_trend*prem_trend(-1) + (1 - rho_prem_trend)*ss_prem + e_prem_trend;
tot_gap = rho_tot*tot_gap(-1) + e_tot;
i_world = rho_i_world*i_world(-1) + (1 - rho_i_world)*(ss_r_world + ss_pi_world) + e_i_world;
y_world_gap = rho_y_world*y_world_gap(-1) + e_y_world;
pi_world = rho_pi_world*pi_world(-1) + (1 - rho_pi_world)*ss_pi_world + e_pi_world;
end;

// ---------------------------------------------------------------- Shock sizes

shocks;
var e_demand;     stderr 0.20; // published
var e_supply;     stderr 1.24; // published
var e_policy;     stderr 0.94; // published
var e_fx;         stderr 0.80; // published
var e_market;     stderr 0.33; // published
var e_dy_trend;   stderr 0.79; // published
var e_dz_trend;   stderr 0.08; // published
var e_target;     stderr 0.12; // published
var e_prem;       stderr 0.67; // published
var e_prem_trend; stderr 0.05; // published
var e_tot;        stderr 0.63; // published
var e_i_world;    stderr 0.10; // published
var e_y_world;    stderr 0.17; // published
var e_pi_world;   stderr 2.72; // published
// The paper has no shifts of level. At a size of 0 they change none of its figures, and only a shock tune moves them.
var e_gdp_level;  stderr 0;    // assumed
var e_z_level;    stderr 0;    // assumed
end;

// The groups of the shock decomposition. Each shock is in one.
shock_groups;
'Demand' = e_demand;
'Supply' = e_supply;
'Exchange rate and premium' = e_fx, e_prem;
'Monetary policy and spreads' = e_policy, e_market;
'Inflation target' = e_target;
'Domestic trends' = e_gdp_level, e_dy_trend, e_z_level, e_dz_trend, e_prem_trend;
'Commodities' = e_tot;
'Foreign' = e_y_world, e_pi_world, e_i_world;
end;

// Any of these may be missing.
varobs dy pi pi_target i_pol i_mkt tot_gap dz ds i_world y_world_gap prem;

// ---------------------------------------------------------------- Priors, all published (Table 2): mean and std

estimated_params;
a1,              beta_pdf,      0.7,  0.10;
b1,              inv_gamma_pdf, 0.1,  0.10;
g1,              beta_pdf,      0.4,  0.10;
d1,              inv_gamma_pdf, 0.5,  0.10;
t1,              inv_gamma_pdf, 0.15, 0.10;
m1,              inv_gamma_pdf, 0.1,  0.10;
a2,              beta_pdf,      0.6,  0.10;
b2,              inv_gamma_pdf, 0.4,  0.10;
g2,              beta_pdf,      0.4,  0.10;
a3,              beta_pdf,      0.6,  0.05;
b3,              inv_gamma_pdf, 1.5,  0.5; // Table 1 has 2
g3,              inv_gamma_pdf, 0.4,  0.05;
g4,              inv_gamma_pdf, 0.1,  0.05;
fx_management,   beta_pdf,      0.5,  0.05;
a6,              beta_pdf,      0.4,  0.05;
stderr e_demand, inv_gamma_pdf, 1,    1;
stderr e_supply, inv_gamma_pdf, 1,    1;
stderr e_policy, inv_gamma_pdf, 1,    1;
stderr e_fx,     inv_gamma_pdf, 1,    1;
stderr e_market, inv_gamma_pdf, 1,    1;
end;
