// The CASE model of Ukraine: official and shadow national accounts, prices, money, the budget and the balance of payments.
// After M. Gronicki and K. Piętka (1999), "Macroeconomic Model for Ukraine", CASE Studies & Analyses 190.
//
// The paper prints the identities, but of each behavioural equation only the arguments. NO COEFFICIENT HERE IS THE PAPER'S.
// Slopes are assumed. Constants are fitted: each leaves its equation a mean residual of zero over 1997-1998 on the
// constructed data of the recipe `case`. An estimation run replaces the coefficients that a tag `estimate` names.
//
// The tag `paper` gives the part and number in the "List of Equations" (accounts, money, budget, payments), and in
// brackets the number in section 4. Flows are billions a quarter, of hryvnias or (_usd) of dollars. Prices are 1 in 1997.
// People are in millions. The suffix off is official, t is total and sh is their difference.
//
// Mended:
//  - The 15-month shares subtract the four shorter shares; the paper has a, b, c and d, which it never defines.
//  - Interest on foreign debt lowers the current account; the paper adds it.
//  - Interest to the IMF is paid in the current account and does not reduce the debt to it, so NFA leave out only
//    IMF - IMFrepay; the paper has IMF - IIMF - IMFrepay.
//  - Yields are in percent, so interest divides them by 100.
//  - Spellings: gdp is gdpt, lg in the budget is ig, defft is deffat, idd1new is iddnew, Bo$ is BoI, Arrrepay is Arrepay.
// Added or settled:
//  - discrepancy97 and eo_usd, without which the paper's own tables do not add up.
//  - forecasting, which confines "new" debt to the forecast as the glossary does. New foreign loans run for two years
//    (assumed) and bear interest on their stock.
//  - Incomes come from (8) and (9), so the list's two income equations give their growth rates, rdioff and rdit.
//    They are incomes as paid, net of the budget's arrears to households.
//  - The "other exogenous variables" are the real rate in consumption, and foreign finance in investment and imports.

var
  // National accounts: GDP
  gdpoff (long_name='Official GDP')
  gdp97off (long_name='Official GDP, 1997 prices')
  gdpt (long_name='Total GDP')
  gdp97t (long_name='Total GDP, 1997 prices')
  // Private consumption
  c97off (long_name='Official private consumption, 1997 prices')
  coff (long_name='Official private consumption')
  c97t (long_name='Total private consumption, 1997 prices')
  ct (long_name='Total private consumption')
  rdioff (long_name='Real growth of official disposable income on a year earlier, ratio')
  di97off (long_name='Official disposable income, 1997 prices')
  rdit (long_name='Real growth of total disposable income on a year earlier, ratio')
  di97t (long_name='Total disposable income, 1997 prices')
  // Government consumption
  g97 (long_name='Government consumption, 1997 prices')
  g (long_name='Government consumption')
  // Investment
  ioff (long_name='Official investment')
  i97off (long_name='Official investment, 1997 prices')
  fa97off (long_name='Official fixed investment, 1997 prices')
  faoff (long_name='Official fixed investment')
  chinv (long_name='Change in inventories')
  it (long_name='Total investment')
  i97t (long_name='Total investment, 1997 prices')
  fa97sh (long_name='Unofficial fixed investment, 1997 prices')
  fa97t (long_name='Total fixed investment, 1997 prices')
  fat (long_name='Total fixed investment')
  // Exports
  xoff_usd (long_name='Official exports, USD billion')
  x97off (long_name='Official exports, 1997 prices')
  xoff (long_name='Official exports')
  xt_usd (long_name='Total exports, USD billion')
  x97t (long_name='Total exports, 1997 prices')
  xt (long_name='Total exports')
  // Imports
  m97off (long_name='Official imports, 1997 prices')
  me97off (long_name='Energy imports, 1997 prices')
  meoff (long_name='Energy imports')
  mne97off (long_name='Official non-energy imports, 1997 prices')
  mneoff (long_name='Official non-energy imports')
  moff (long_name='Official imports')
  moff_usd (long_name='Official imports, USD billion')
  mneoff_usd (long_name='Official non-energy imports, USD billion')
  m97t (long_name='Total imports, 1997 prices')
  m97sh (long_name='Unofficial imports, 1997 prices')
  mt (long_name='Total imports')
  mt_usd (long_name='Total imports, USD billion')
  // The unofficial economy: total less official
  csh (long_name='Unofficial private consumption')
  fash (long_name='Unofficial fixed investment')
  xsh (long_name='Unofficial exports')
  msh (long_name='Unofficial imports')
  gdpsh (long_name='Unofficial GDP')
  gdp97sh (long_name='Unofficial GDP, 1997 prices')
  unofficial_share (long_name='Unofficial GDP, % of total')
  // Prices
  cpi (long_name='Consumer prices')
  ppi (long_name='Producer prices')
  defcoff (long_name='Deflator of official private consumption')
  defct (long_name='Deflator of total private consumption')
  defg (long_name='Deflator of government consumption')
  deffaoff (long_name='Deflator of official fixed investment')
  deffat (long_name='Deflator of total fixed investment')
  defxoff (long_name='Deflator of official exports')
  defxt (long_name='Deflator of total exports')
  defmoff (long_name='Deflator of official imports')
  defmeoff (long_name='Deflator of energy imports')
  defmneoff (long_name='Deflator of official non-energy imports')
  defmt (long_name='Deflator of total imports')
  defgdpoff (long_name='Deflator of official GDP')
  defgdpt (long_name='Deflator of total GDP')
  // Money
  mbase (long_name='Money base')
  nfa (long_name='Net foreign assets')
  nda (long_name='Net domestic assets')
  ncg (long_name='Net claims on government')
  ncmb (long_name='Net claims on banks')
  oin (long_name='Other items, net')
  money (long_name='Demand for broad money')
  // Interest rates
  r (long_name='Commercial credit rate, %')
  yield3m (long_name='Yield of 3-month T-bills, %')
  yield6m (long_name='Yield of 6-month T-bills, %')
  yield9m (long_name='Yield of 9-month T-bills, %')
  yield12m (long_name='Yield of 12-month T-bills, %')
  yield15m (long_name='Yield of 15-month T-bills, %')
  // Budget: revenues and balance
  rev (long_name='Revenues, without privatisation')
  pit (long_name='Personal income tax')
  indtax (long_name='VAT and duties')
  excise (long_name='Excises')
  oth (long_name='Other revenues')
  bdef (long_name='Budget balance; a deficit is negative')
  // Budget: expenditure and arrears
  expen (long_name='Expenditure paid')
  gcash (long_name='Government consumption paid')
  ig (long_name='Government investment')
  idd (long_name='Interest on domestic debt')
  iddold (long_name='Interest on old domestic debt')
  iddnew (long_name='Interest on new domestic debt')
  idf (long_name='Interest on foreign debt')
  idf_usd (long_name='Interest on foreign debt, USD billion')
  idfnew_usd (long_name='Interest on new foreign debt, USD billion')
  tr (long_name='Social transfers')
  bdebt (long_name='New arrears')
  bdebtnet (long_name='Net increase in arrears')
  // Budget: financial requirements
  finreq (long_name='Financial requirements')
  ddrepay (long_name='Repayments of domestic debt')
  ddrepayold (long_name='Repayments of old domestic debt')
  ddrepaynew (long_name='Repayments of new domestic debt')
  fdrepay (long_name='Repayments of foreign debt')
  fdrepay_usd (long_name='Repayments of foreign debt, USD billion')
  fdrepaynew_usd (long_name='Repayments of new foreign debt, USD billion')
  fdebtnew_usd (long_name='Stock of new foreign debt, USD billion')
  // Budget: financing
  tbill (long_name='Sales of T-bills')
  credit (long_name='Foreign loans to the budget')
  tbillres (long_name='T-bills sold to residents')
  tbillnres (long_name='T-bills sold to non-residents')
  tbillnbu (long_name='T-bills sold to the NBU')
  // T-bills held by the NBU
  tbill3mnbu (long_name='3-month T-bills sold to the NBU')
  tbill6mnbu (long_name='6-month T-bills sold to the NBU')
  tbill9mnbu (long_name='9-month T-bills sold to the NBU')
  tbill12mnbu (long_name='12-month T-bills sold to the NBU')
  tbill15mnbu (long_name='15-month T-bills sold to the NBU')
  ddrepaynewnbu (long_name='Repayments of new T-bills to the NBU')
  iddnewnbu (long_name='Interest on new T-bills to the NBU')
  // T-bills held by residents
  tbill3mres (long_name='3-month T-bills sold to residents')
  tbill6mres (long_name='6-month T-bills sold to residents')
  tbill9mres (long_name='9-month T-bills sold to residents')
  tbill12mres (long_name='12-month T-bills sold to residents')
  tbill15mres (long_name='15-month T-bills sold to residents')
  ddrepaynewres (long_name='Repayments of new T-bills to residents')
  iddnewres (long_name='Interest on new T-bills to residents')
  // T-bills held by non-residents
  tbill3mnres (long_name='3-month T-bills sold to non-residents')
  tbill6mnres (long_name='6-month T-bills sold to non-residents')
  tbill9mnres (long_name='9-month T-bills sold to non-residents')
  tbill12mnres (long_name='12-month T-bills sold to non-residents')
  tbill15mnres (long_name='15-month T-bills sold to non-residents')
  ddrepaynewnres (long_name='Repayments of new T-bills to non-residents')
  iddnewnres (long_name='Interest on new T-bills to non-residents')
  // Balance of payments
  ca_usd (long_name='Current account, USD billion')
  bi_usd (long_name='Balance on interest, USD billion')
  ka_usd (long_name='Capital account, USD billion')
  pi_usd (long_name='Portfolio investment, USD billion')
  cr_usd (long_name='Balance on credits, USD billion')
  chr_usd (long_name='Change in reserves, USD billion')
  grossr_usd (long_name='Gross reserves, USD billion')
  // Households' income
  dioff (long_name='Official disposable income')
  unpaid (long_name='Wages and benefits that the budget leaves unpaid')
  dit (long_name='Total disposable income')
  wages (long_name='Official wage bill')
  benefits (long_name='Pensions and unemployment benefits')
  surplus (long_name='Official operating surplus')
  profoff (long_name='Distributed profits and farm income')
  profsh (long_name='Shadow profits')
  woffng (long_name='Official wage outside the budget sector, thousands a quarter')
  wshng (long_name='Shadow wage, thousands a quarter')
  // Labour
  ld (long_name='Employment, without hidden unemployment')
  productivity (long_name='Output of a worker in a quarter, thousands in 1997 prices')
  lng (long_name='Employment outside the budget sector')
  un (long_name='Unemployment')
  unh (long_name='Hidden unemployment')
  // Potential output
  k (long_name='Capital stock, 1997 prices')
  kavg (long_name='Average capital stock, 1997 prices')
  gdp97pot (long_name='Potential total GDP, 1997 prices')
  output_gap (long_name='Output gap, %')
;

varexo
  exrate (long_name='Hryvnias per dollar, average')
  rr (long_name='Real commercial credit rate, %')
  mworld (long_name='Imports of trading partners, 1997 = 1')
  gdynamic (long_name='Real growth of government consumption on a year earlier, ratio')
  chinv97 (long_name='Change in inventories, 1997 prices')
  discrepancy97 (long_name='Statistical discrepancy, 1997 prices')
  xoff_share (long_name='Official share of total exports')
  meoff_usd (long_name='Energy imports, USD billion')
  dgovdep (long_name='Change in government deposits at the NBU')
  dncmb (long_name='Change in net claims on banks')
  doin (long_name='Change in other items of the NBU')
  yieldr3m (long_name='Real yield of 3-month T-bills, %')
  yieldr6m (long_name='Real yield of 6-month T-bills, %')
  yieldr9m (long_name='Real yield of 9-month T-bills, %')
  yieldr12m (long_name='Real yield of 12-month T-bills, %')
  yieldr15m (long_name='Real yield of 15-month T-bills, %')
  efr_pit (long_name='Personal income tax, share of official GDP')
  efr_ind (long_name='VAT and duties, share of official GDP')
  efr_exc (long_name='Excises, share of official GDP')
  efr_oth (long_name='Other revenues, share of official GDP')
  bdef_target (long_name='Budget balance, share of official GDP')
  ig97 (long_name='Government investment, 1997 prices')
  tr97 (long_name='Social transfers, 1997 prices')
  sub (long_name='Subsidies')
  arrepay (long_name='Repayments of arrears')
  priv (long_name='Privatisation revenues')
  credit_usd (long_name='Foreign loans to the budget, USD billion')
  intf (long_name='Interest rate on new foreign loans, %')
  idfold_usd (long_name='Interest on old foreign debt, USD billion')
  fdrepayold_usd (long_name='Repayments of old foreign debt, USD billion')
  forecasting (long_name='1 where borrowing counts as new debt, 0 where the old schedules hold it')
  iddoldnbu (long_name='Interest on old debt to the NBU')
  iddoldres (long_name='Interest on old debt to residents')
  iddoldnres (long_name='Interest on old debt to non-residents')
  ddrepayoldnbu (long_name='Repayments of old debt to the NBU')
  ddrepayoldres (long_name='Repayments of old debt to residents')
  ddrepayoldnres (long_name='Repayments of old debt to non-residents')
  resf (long_name='Share of T-bills sold to residents')
  nresf (long_name='Share of T-bills sold to non-residents')
  s3nbu (long_name='Share of 3-month bills in sales to the NBU')
  s6nbu (long_name='Share of 6-month bills in sales to the NBU')
  s9nbu (long_name='Share of 9-month bills in sales to the NBU')
  s12nbu (long_name='Share of 12-month bills in sales to the NBU')
  s3res (long_name='Share of 3-month bills in sales to residents')
  s6res (long_name='Share of 6-month bills in sales to residents')
  s9res (long_name='Share of 9-month bills in sales to residents')
  s12res (long_name='Share of 12-month bills in sales to residents')
  s3nres (long_name='Share of 3-month bills in sales to non-residents')
  s6nres (long_name='Share of 6-month bills in sales to non-residents')
  s9nres (long_name='Share of 9-month bills in sales to non-residents')
  s12nres (long_name='Share of 12-month bills in sales to non-residents')
  bt_usd (long_name='Balance on transfers, USD billion')
  boi_usd (long_name='Balance on other interest, USD billion')
  fdi_usd (long_name='Foreign direct investment, USD billion')
  loan_usd (long_name='Foreign loans other than from the IMF, with those to the budget, USD billion')
  imf_usd (long_name='Credit from the IMF, USD billion')
  imfrepay_usd (long_name='Repayments to the IMF, USD billion')
  iimf_usd (long_name='Interest to the IMF, USD billion')
  boc_usd (long_name='Balance on other credits, USD billion')
  eo_usd (long_name='Errors and omissions, USD billion')
  ltot (long_name='Population')
  ls (long_name='Labour supply')
  lg (long_name='Employment in the budget sector')
  unr (long_name='Registered unemployment')
  pen (long_name='Pensioners')
  wg (long_name='Wage in the budget sector, thousands a quarter')
  wshng_ratio (long_name='Shadow wage over official wage')
  pension (long_name='Pension, thousands a quarter')
  ub (long_name='Benefit per unemployed person, thousands a quarter')
  itax (long_name='Personal income tax rate')
  payroll (long_name='Payroll tax rate')
  profoff_share (long_name='Distributed profits and farm income, share of official GDP')
  profsh_share (long_name='Shadow profits, share of total GDP')
  idsh (long_name='Shadow transfers')
  nawru (long_name='Unemployment rate at which wages do not accelerate, ratio')
  tp (long_name='Trend of total factor productivity, log')
;

// The add-factors of the behavioural equations, in logs: 0.01 is about 1%.
varexo e_c97off e_c97t e_fa97off e_fa97sh e_xoff_usd e_mne97off e_m97sh e_cpi e_ppi e_defcoff e_defct e_defg e_deffaoff
  e_deffat e_defxoff e_defxt e_defmoff e_defmeoff e_defmneoff e_defmt e_money e_woffng e_productivity;

parameters c97off_const c97off_income c97off_lag c97off_inflation c97off_rate c97off_ecm c97t_const c97t_income
  c97t_inflation c97t_rate c97t_ecm fa97off_const fa97off_gdp fa97off_rate fa97off_finance fa97off_ecm fa97sh_const
  fa97sh_gdp fa97sh_rer fa97sh_ecm fa97sh_rer_long xoff_usd_const xoff_usd_world xoff_usd_rer xoff_usd_ecm
  xoff_usd_rer_long mne97off_const mne97off_demand mne97off_rer mne97off_finance mne97off_ecm mne97off_demand_long
  mne97off_rer_long m97sh_const m97sh_rer m97sh_ecm m97sh_rer_long cpi_const cpi_ppi cpi_money cpi_ecm cpi_money_long
  ppi_const ppi_exrate ppi_lag ppi_ecm defcoff_const defcoff_cpi defcoff_ppi defcoff_ecm defcoff_ppi_long defct_const
  defct_cpi defct_ecm defct_exrate_long defg_const defg_cpi defg_ppi defg_ecm defg_ppi_long deffaoff_const
  deffaoff_deffat deffaoff_ecm deffat_const deffat_ppi deffat_ecm defxoff_const defxoff_exrate defxoff_ecm defxt_const
  defxt_exrate defxt_ecm defmoff_const defmoff_exrate defmoff_ecm defmeoff_const defmeoff_exrate defmeoff_ecm
  defmneoff_const defmneoff_exrate defmneoff_ecm defmt_const defmt_exrate defmt_ecm money_const money_gdp money_rate
  money_ecm woffng_const woffng_cpi woffng_productivity woffng_ecm productivity_const productivity_gdp productivity_ecm
  household_arrears delta alpha;

c97off_const = 0.0056;          // fitted: constant
c97off_income = 0.5;            // assumed: real income
c97off_lag = 0.1;               // assumed: habit
c97off_inflation = 0.25;        // assumed: inflation, which eats into cash savings
c97off_rate = 0.03;             // assumed: real interest rate
c97off_ecm = 0.3;               // assumed: share of the gap closed in a quarter

c97t_const = -0.0097;           // fitted: constant
c97t_income = 0.7;              // assumed: real income
c97t_inflation = 0.1;           // assumed: inflation, which eats into cash savings
c97t_rate = 0.05;               // assumed: real interest rate
c97t_ecm = 0.7;                 // assumed: share of the gap closed in a year

fa97off_const = -0.3563;        // fitted: constant
fa97off_gdp = 0.6;              // assumed: output
fa97off_rate = 0.08;            // assumed: credit rate
fa97off_finance = 0.1;          // assumed: a billion dollars of foreign finance
fa97off_ecm = 0.2;              // assumed: share of the gap closed in a quarter

fa97sh_const = -0.7142;         // fitted: constant
fa97sh_gdp = 0.6;               // assumed: output
fa97sh_rer = 0.1;               // assumed: real depreciation, which raises the worth of dollar savings
fa97sh_ecm = 0.2;               // assumed: share of the gap closed in a quarter
fa97sh_rer_long = 0.2;          // assumed: the same in the long run

xoff_usd_const = 0.4206;        // fitted: constant
xoff_usd_world = 0.8;           // assumed: partners' imports
xoff_usd_rer = 0.05;            // assumed: real depreciation
xoff_usd_ecm = 0.3;             // assumed: share of the gap closed in a quarter
xoff_usd_rer_long = 0.2;        // assumed: the same in the long run

mne97off_const = -0.8248;       // fitted: constant
mne97off_demand = 1.5;          // assumed: final demand
mne97off_rer = 0.2;             // assumed: real depreciation
mne97off_finance = 0.1;         // assumed: a billion dollars of foreign finance
mne97off_ecm = 0.3;             // assumed: share of the gap closed in a quarter
mne97off_demand_long = 1.3;     // assumed: final demand in the long run
mne97off_rer_long = 0.5;        // assumed: real depreciation in the long run

m97sh_const = -0.6911;          // fitted: constant
m97sh_rer = 0.4;                // assumed: real depreciation; above the official one, as the paper says
m97sh_ecm = 0.3;                // assumed: share of the gap closed in a quarter
m97sh_rer_long = 0.8;           // assumed: real depreciation in the long run

cpi_const = 0.0858;             // fitted: constant
cpi_ppi = 0.4;                  // assumed: producer prices
cpi_money = 0.1;                // assumed: base money per unit of output
cpi_ecm = 0.2;                  // assumed: share of the gap closed in a quarter
cpi_money_long = 0.3;           // assumed: money's weight in the long run

ppi_const = -0.0596;            // fitted: constant
ppi_exrate = 0.35;              // assumed: depreciation
ppi_lag = 0.2;                  // assumed: inertia
ppi_ecm = 0.1;                  // assumed: share of the gap closed in a quarter

defcoff_const = 0.0009;         // fitted: constant
defcoff_cpi = 0.9;              // assumed: consumer prices
defcoff_ppi = 0.1;              // assumed: producer prices
defcoff_ecm = 0.3;              // assumed: share of the gap closed in a quarter
defcoff_ppi_long = 0.1;         // assumed: long-run weight of producer prices

defct_const = -0.0111;          // fitted: constant
defct_cpi = 0.9;                // assumed: consumer prices
defct_ecm = 0.3;                // assumed: share of the gap closed in a quarter
defct_exrate_long = 0.1;        // assumed: long-run weight of the exchange rate

defg_const = 0.003;             // fitted: constant
defg_cpi = 0.7;                 // assumed: consumer prices
defg_ppi = 0.3;                 // assumed: producer prices
defg_ecm = 0.3;                 // assumed: share of the gap closed in a quarter
defg_ppi_long = 0.3;            // assumed: long-run weight of producer prices

deffaoff_const = -0.0024;       // fitted: constant
deffaoff_deffat = 0.9;          // assumed: the total deflator
deffaoff_ecm = 0.5;             // assumed: share of the gap closed in a quarter

deffat_const = -0.0145;         // fitted: constant
deffat_ppi = 0.9;               // assumed: producer prices
deffat_ecm = 0.5;               // assumed: share of the gap closed in a quarter

defxoff_const = -0.2998;        // fitted: constant
defxoff_exrate = 0.9;           // assumed: depreciation
defxoff_ecm = 0.5;              // assumed: share of the gap closed in a quarter

defxt_const = -0.3017;          // fitted: constant
defxt_exrate = 0.9;             // assumed: depreciation
defxt_ecm = 0.5;                // assumed: share of the gap closed in a quarter

defmoff_const = -0.2999;        // fitted: constant
defmoff_exrate = 0.9;           // assumed: depreciation
defmoff_ecm = 0.5;              // assumed: share of the gap closed in a quarter

defmeoff_const = -0.2999;       // fitted: constant
defmeoff_exrate = 0.9;          // assumed: depreciation
defmeoff_ecm = 0.5;             // assumed: share of the gap closed in a quarter

defmneoff_const = -0.2999;      // fitted: constant
defmneoff_exrate = 0.9;         // assumed: depreciation
defmneoff_ecm = 0.5;            // assumed: share of the gap closed in a quarter

defmt_const = -0.2977;          // fitted: constant
defmt_exrate = 0.9;             // assumed: depreciation
defmt_ecm = 0.5;                // assumed: share of the gap closed in a quarter

money_const = -0.0927;          // fitted: constant
money_gdp = 0.5;                // assumed: output
money_rate = 0.05;              // assumed: credit rate
money_ecm = 0.2;                // assumed: share of the gap closed in a quarter

woffng_const = -0.3354;         // fitted: constant
woffng_cpi = 0.5;               // assumed: indexation within the quarter
woffng_productivity = 0.3;      // assumed: productivity
woffng_ecm = 0.25;              // assumed: share of the gap closed in a quarter

productivity_const = 0.0033;    // fitted: constant
productivity_gdp = 0.7;         // assumed: output, as firms hoard labour
productivity_ecm = 0.1;         // assumed: share of the gap closed in a quarter

household_arrears = 0.5;        // assumed: the part of arrears that is owed to households
delta = 0.0125;                 // assumed: depreciation in a quarter
alpha = 0.35;                   // assumed: capital's share

model;

// National accounts: GDP
[name='gdpoff', paper='accounts 1', identity]
gdpoff = coff + ioff + g + (xoff - moff);
[name='gdp97off', paper='accounts 1', identity]
gdp97off = c97off + i97off + g97 + (x97off - m97off) + discrepancy97;
[name='gdpt', paper='accounts 1', identity]
gdpt = ct + it + g + (xt - mt);
[name='gdp97t', paper='accounts 1', identity]
gdp97t = c97t + i97t + g97 + (x97t - m97t) + discrepancy97;

// Private consumption
[name='c97off', paper='accounts 2; (5)', endogenous='c97off', estimate='c97off_const c97off_income c97off_lag c97off_inflation c97off_rate c97off_ecm']
log((c97off/ltot)/(c97off(-1)/ltot(-1))) = c97off_const
    + c97off_income*log((dioff/cpi/ltot)/(dioff(-1)/cpi(-1)/ltot(-1)))
    + c97off_lag*log((c97off(-1)/ltot(-1))/(c97off(-2)/ltot(-2)))
    - c97off_inflation*log(defcoff/defcoff(-1))
    - c97off_rate*rr/100
    - c97off_ecm*log(c97off(-1)/(dioff(-1)/defcoff(-1))) + e_c97off;
[name='coff', paper='accounts 2; (7)', identity]
coff = c97off*defcoff;
[name='c97t', paper='accounts 2; (4)', endogenous='c97t', estimate='c97t_const c97t_income c97t_inflation c97t_rate c97t_ecm']
log((c97t/ltot)/(c97t(-4)/ltot(-4))) = c97t_const
    + c97t_income*log((dit/defct/ltot)/(dit(-4)/defct(-4)/ltot(-4)))
    - c97t_inflation*log(defct/defct(-4))
    - c97t_rate*rr/100
    - c97t_ecm*log(c97t(-4)/(dit(-4)/defct(-4))) + e_c97t;
[name='ct', paper='accounts 2; (6)', identity]
ct = c97t*defct;
[name='rdioff', paper='accounts 2', identity]
rdioff = dioff/(dioff(-4)*defcoff/defcoff(-4)) - 1;
[name='di97off', paper='accounts 2', identity]
di97off = dioff/defcoff;
[name='rdit', paper='accounts 2', identity]
rdit = dit/(dit(-4)*defct/defct(-4)) - 1;
[name='di97t', paper='accounts 2', identity]
di97t = dit/defct;

// Government consumption
[name='g97', paper='accounts 3', identity]
g97 = g97(-4)*(gdynamic + 1);
[name='g', paper='accounts 3', identity]
g = g97*defg;

// Investment
[name='ioff', paper='accounts 4', identity]
ioff = faoff + chinv;
[name='i97off', paper='accounts 4', identity]
i97off = fa97off + chinv97;
[name='fa97off', paper='accounts 4; (10)', endogenous='fa97off', estimate='fa97off_const fa97off_gdp fa97off_rate fa97off_finance fa97off_ecm']
log(fa97off/fa97off(-1)) = fa97off_const
    + fa97off_gdp*log(gdp97off/gdp97off(-1))
    - fa97off_rate*r(-1)/100
    + fa97off_finance*(fdi_usd + loan_usd + imf_usd)
    - fa97off_ecm*log(fa97off(-1)/gdp97off(-1)) + e_fa97off;
[name='faoff', paper='accounts 4; (13)', identity]
faoff = fa97off*deffaoff;
[name='chinv', paper='accounts 4', identity]
chinv = chinv97*deffaoff;
[name='it', paper='accounts 4', identity]
it = fat + chinv;
[name='i97t', paper='accounts 4', identity]
i97t = fa97t + chinv97;
[name='fa97sh', paper='accounts 4; (11)', endogenous='fa97sh', estimate='fa97sh_const fa97sh_gdp fa97sh_rer fa97sh_ecm']
log(fa97sh/fa97sh(-1)) = fa97sh_const
    + fa97sh_gdp*log(gdp97t/gdp97t(-1))
    + fa97sh_rer*log((exrate/ppi)/(exrate(-1)/ppi(-1)))
    - fa97sh_ecm*(log(fa97sh(-1)/gdp97t(-1)) - fa97sh_rer_long*log(exrate(-1)/ppi(-1))) + e_fa97sh;
[name='fa97t', paper='accounts 4', identity]
fa97t = fa97off + fa97sh;
[name='fat', paper='accounts 4', identity]
fat = fa97t*deffat;

// Exports
[name='xoff_usd', paper='(55)', endogenous='xoff_usd', estimate='xoff_usd_const xoff_usd_world xoff_usd_rer xoff_usd_ecm']
log(xoff_usd/xoff_usd(-1)) = xoff_usd_const
    + xoff_usd_world*log(mworld/mworld(-1))
    + xoff_usd_rer*log((exrate/ppi)/(exrate(-1)/ppi(-1)))
    - xoff_usd_ecm*(log(xoff_usd(-1)/mworld(-1)) - xoff_usd_rer_long*log(exrate(-1)/ppi(-1))) + e_xoff_usd;
[name='x97off', paper='accounts 5; (57)', identity]
x97off = xoff/defxoff;
[name='xoff', paper='accounts 5; (56)', identity]
xoff = xoff_usd*exrate;
[name='xt_usd', paper='accounts 5', identity]
xt_usd = xoff_usd/xoff_share;
[name='x97t', paper='accounts 5', identity]
x97t = xt/defxt;
[name='xt', paper='accounts 5', identity]
xt = xt_usd*exrate;

// Imports
[name='m97off', paper='accounts 6', identity]
m97off = me97off + mne97off;
[name='me97off', paper='accounts 6', identity]
me97off = meoff/defmeoff;
[name='meoff', paper='accounts 6', identity]
meoff = meoff_usd*exrate;
[name='mne97off', paper='accounts 6; (49)', endogenous='mne97off', estimate='mne97off_const mne97off_demand mne97off_rer mne97off_finance mne97off_ecm']
log(mne97off/mne97off(-1)) = mne97off_const
    + mne97off_demand*log((c97off + fa97off + x97off + g97)/(c97off(-1) + fa97off(-1) + x97off(-1) + g97(-1)))
    - mne97off_rer*log((exrate/ppi)/(exrate(-1)/ppi(-1)))
    + mne97off_finance*(fdi_usd + loan_usd + imf_usd)
    - mne97off_ecm*(log(mne97off(-1)) - mne97off_demand_long*log(c97off(-1) + fa97off(-1) + x97off(-1) + g97(-1))
                    + mne97off_rer_long*log(exrate(-1)/ppi(-1))) + e_mne97off;
[name='mneoff', paper='accounts 6; (50)', identity]
mneoff = mne97off*defmneoff;
[name='moff', paper='accounts 6', identity]
moff = m97off*defmoff;
[name='moff_usd', paper='accounts 6', identity]
moff_usd = meoff_usd + mneoff_usd;
[name='mneoff_usd', paper='accounts 6; (51)', identity]
mneoff_usd = mneoff/exrate;
[name='m97t', paper='accounts 6', identity]
m97t = m97off + m97sh;
[name='m97sh', paper='accounts 6; (52)', endogenous='m97sh', estimate='m97sh_const m97sh_rer m97sh_ecm']
log(m97sh/m97sh(-1)) = m97sh_const
    - m97sh_rer*log((exrate/ppi)/(exrate(-1)/ppi(-1)))
    - m97sh_ecm*(log(m97sh(-1)/(dit(-1)/cpi(-1))) + m97sh_rer_long*log(exrate(-1)/ppi(-1))) + e_m97sh;
[name='mt', paper='accounts 6', identity]
mt = m97t*defmt;
[name='mt_usd', paper='accounts 6', identity]
mt_usd = mt/exrate;

// The unofficial economy: total less official
[name='csh', paper='table 2', identity]
csh = ct - coff;
[name='fash', paper='table 2', identity]
fash = fat - faoff;
[name='xsh', paper='table 2', identity]
xsh = xt - xoff;
[name='msh', paper='table 2', identity]
msh = mt - moff;
[name='gdpsh', paper='table 2', identity]
gdpsh = gdpt - gdpoff;
[name='gdp97sh', paper='table 2', identity]
gdp97sh = gdp97t - gdp97off;
[name='unofficial_share', paper='table 2', identity]
unofficial_share = 100*gdpsh/gdpt;

// Prices
[name='cpi', paper='money 1', endogenous='cpi', estimate='cpi_const cpi_ppi cpi_money cpi_ecm']
log(cpi/cpi(-1)) = cpi_const
    + cpi_ppi*log(ppi(-1)/ppi(-2))
    + cpi_money*log((mbase/gdp97off)/(mbase(-1)/gdp97off(-1)))
    - cpi_ecm*(log(cpi(-1)/ppi(-1)) - cpi_money_long*log(mbase(-1)/gdp97off(-1)/ppi(-1))) + e_cpi;
[name='ppi', paper='money 1', endogenous='ppi', estimate='ppi_const ppi_exrate ppi_lag ppi_ecm']
log(ppi/ppi(-1)) = ppi_const
    + ppi_exrate*log(exrate/exrate(-1))
    + ppi_lag*log(ppi(-1)/ppi(-2))
    - ppi_ecm*log(ppi(-1)/exrate(-1)) + e_ppi;
[name='defcoff', paper='money 1; (60)', endogenous='defcoff', estimate='defcoff_const defcoff_cpi defcoff_ppi defcoff_ecm']
log(defcoff/defcoff(-1)) = defcoff_const
    + defcoff_cpi*log(cpi/cpi(-1))
    + defcoff_ppi*log(ppi/ppi(-1))
    - defcoff_ecm*(log(defcoff(-1)/cpi(-1)) - defcoff_ppi_long*log(ppi(-1)/cpi(-1))) + e_defcoff;
[name='defct', paper='money 1; (61)', endogenous='defct', estimate='defct_const defct_cpi defct_ecm']
log(defct/defct(-1)) = defct_const
    + defct_cpi*log(cpi/cpi(-1))
    - defct_ecm*(log(defct(-1)/cpi(-1)) - defct_exrate_long*log(exrate(-1)/cpi(-1))) + e_defct;
[name='defg', paper='money 1', endogenous='defg', estimate='defg_const defg_cpi defg_ppi defg_ecm']
log(defg/defg(-1)) = defg_const
    + defg_cpi*log(cpi/cpi(-1))
    + defg_ppi*log(ppi/ppi(-1))
    - defg_ecm*(log(defg(-1)/cpi(-1)) - defg_ppi_long*log(ppi(-1)/cpi(-1))) + e_defg;
[name='deffaoff', paper='money 1', endogenous='deffaoff', estimate='deffaoff_const deffaoff_deffat deffaoff_ecm']
log(deffaoff/deffaoff(-1)) = deffaoff_const
    + deffaoff_deffat*log(deffat/deffat(-1))
    - deffaoff_ecm*log(deffaoff(-1)/deffat(-1)) + e_deffaoff;
[name='deffat', paper='money 1', endogenous='deffat', estimate='deffat_const deffat_ppi deffat_ecm']
log(deffat/deffat(-1)) = deffat_const
    + deffat_ppi*log(ppi/ppi(-1))
    - deffat_ecm*log(deffat(-1)/ppi(-1)) + e_deffat;
[name='defxoff', paper='money 1', endogenous='defxoff', estimate='defxoff_const defxoff_exrate defxoff_ecm']
log(defxoff/defxoff(-1)) = defxoff_const
    + defxoff_exrate*log(exrate/exrate(-1))
    - defxoff_ecm*log(defxoff(-1)/exrate(-1)) + e_defxoff;
[name='defxt', paper='money 1', endogenous='defxt', estimate='defxt_const defxt_exrate defxt_ecm']
log(defxt/defxt(-1)) = defxt_const
    + defxt_exrate*log(exrate/exrate(-1))
    - defxt_ecm*log(defxt(-1)/exrate(-1)) + e_defxt;
[name='defmoff', paper='money 1', endogenous='defmoff', estimate='defmoff_const defmoff_exrate defmoff_ecm']
log(defmoff/defmoff(-1)) = defmoff_const
    + defmoff_exrate*log(exrate/exrate(-1))
    - defmoff_ecm*log(defmoff(-1)/exrate(-1)) + e_defmoff;
[name='defmeoff', paper='money 1', endogenous='defmeoff', estimate='defmeoff_const defmeoff_exrate defmeoff_ecm']
log(defmeoff/defmeoff(-1)) = defmeoff_const
    + defmeoff_exrate*log(exrate/exrate(-1))
    - defmeoff_ecm*log(defmeoff(-1)/exrate(-1)) + e_defmeoff;
[name='defmneoff', paper='money 1', endogenous='defmneoff', estimate='defmneoff_const defmneoff_exrate defmneoff_ecm']
log(defmneoff/defmneoff(-1)) = defmneoff_const
    + defmneoff_exrate*log(exrate/exrate(-1))
    - defmneoff_ecm*log(defmneoff(-1)/exrate(-1)) + e_defmneoff;
[name='defmt', paper='money 1', endogenous='defmt', estimate='defmt_const defmt_exrate defmt_ecm']
log(defmt/defmt(-1)) = defmt_const
    + defmt_exrate*log(exrate/exrate(-1))
    - defmt_ecm*log(defmt(-1)/exrate(-1)) + e_defmt;
[name='defgdpoff', paper='money 1', identity]
defgdpoff = gdpoff/gdp97off;
[name='defgdpt', paper='money 1', identity]
defgdpt = gdpt/gdp97t;

// Money
[name='mbase', paper='money 2', identity]
mbase = nfa + nda;
[name='nfa', paper='money 2', identity]
nfa = nfa(-1) + (chr_usd - (imf_usd - imfrepay_usd))*exrate;
[name='nda', paper='money 2', identity]
nda = ncg + ncmb + oin;
[name='ncg', paper='money 2', identity]
ncg = ncg(-1) + tbillnbu - (iddoldnbu + iddnewnbu + ddrepayoldnbu + ddrepaynewnbu) - dgovdep;
[name='ncmb', paper='money 2', identity]
ncmb = ncmb(-1) + dncmb;
[name='oin', paper='money 2', identity]
oin = oin(-1) + doin;
[name='money', paper='(62)', endogenous='money', estimate='money_const money_gdp money_rate money_ecm']
log((money/defgdpoff)/(money(-1)/defgdpoff(-1))) = money_const
    + money_gdp*log(gdp97off/gdp97off(-1))
    - money_rate*r/100
    - money_ecm*log(money(-1)/gdpoff(-1)) + e_money;

// Interest rates
[name='r', paper='money 3', identity]
r = (100 + rr)*cpi/cpi(-4) - 100;
[name='yield3m', paper='money 3', identity]
yield3m = (100 + yieldr3m)*cpi/cpi(-4) - 100;
[name='yield6m', paper='money 3', identity]
yield6m = (100 + yieldr6m)*cpi/cpi(-4) - 100;
[name='yield9m', paper='money 3', identity]
yield9m = (100 + yieldr9m)*cpi/cpi(-4) - 100;
[name='yield12m', paper='money 3', identity]
yield12m = (100 + yieldr12m)*cpi/cpi(-4) - 100;
[name='yield15m', paper='money 3', identity]
yield15m = (100 + yieldr15m)*cpi/cpi(-4) - 100;

// Budget: revenues and balance
[name='rev', paper='budget 1', identity]
rev = pit + indtax + excise + oth;
[name='pit', paper='budget 1', identity]
pit = efr_pit*gdpoff;
[name='indtax', paper='budget 1', identity]
indtax = efr_ind*gdpoff;
[name='excise', paper='budget 1', identity]
excise = efr_exc*gdpoff;
[name='oth', paper='budget 1', identity]
oth = efr_oth*gdpoff;
[name='bdef', paper='budget 2', identity]
bdef = bdef_target*gdpoff;

// Budget: expenditure and arrears
[name='expen', paper='budget 3', identity]
expen = rev - bdef;
[name='gcash', paper='budget 3', identity]
gcash = expen - (ig + idd + idf + tr + arrepay + sub);
[name='ig', paper='budget 3', identity]
ig = ig97*deffaoff;
[name='idd', paper='budget 3', identity]
idd = iddold + iddnew;
[name='iddold', paper='budget 3', identity]
iddold = iddoldnbu + iddoldres + iddoldnres;
[name='iddnew', paper='budget 3', identity]
iddnew = iddnewnbu + iddnewres + iddnewnres;
[name='idf', paper='budget 3', identity]
idf = idf_usd*exrate;
[name='idf_usd', paper='budget 3', identity]
idf_usd = idfold_usd + idfnew_usd;
[name='idfnew_usd', paper='budget 3', identity]
idfnew_usd = fdebtnew_usd(-1)*intf(-1)/400;
[name='tr', paper='budget 3', identity]
tr = tr97*cpi;
[name='bdebt', paper='budget 3', identity]
bdebt = g - gcash;
[name='bdebtnet', paper='budget 3', identity]
bdebtnet = bdebt - arrepay;

// Budget: financial requirements
[name='finreq', paper='budget 4', identity]
finreq = -bdef + ddrepay + fdrepay;
[name='ddrepay', paper='budget 4', identity]
ddrepay = ddrepayold + ddrepaynew;
[name='ddrepayold', paper='budget 4', identity]
ddrepayold = ddrepayoldnbu + ddrepayoldres + ddrepayoldnres;
[name='ddrepaynew', paper='budget 4', identity]
ddrepaynew = ddrepaynewnbu + ddrepaynewres + ddrepaynewnres;
[name='fdrepay', paper='budget 4', identity]
fdrepay = fdrepay_usd*exrate;
[name='fdrepay_usd', paper='budget 4', identity]
fdrepay_usd = fdrepayold_usd + fdrepaynew_usd;
[name='fdrepaynew_usd', paper='budget 4', identity]
fdrepaynew_usd = forecasting(-8)*credit_usd(-8);
[name='fdebtnew_usd', paper='added', identity]
fdebtnew_usd = fdebtnew_usd(-1) + forecasting*credit_usd - fdrepaynew_usd;

// Budget: financing
[name='tbill', paper='budget 5', identity]
tbill = finreq - credit - priv;
[name='credit', paper='budget 5', identity]
credit = credit_usd*exrate;
[name='tbillres', paper='budget 6', identity]
tbillres = resf*tbill;
[name='tbillnres', paper='budget 6', identity]
tbillnres = nresf*tbill;
[name='tbillnbu', paper='budget 6', identity]
tbillnbu = (1 - resf - nresf)*tbill;

// T-bills held by the NBU
[name='tbill3mnbu', paper='budget 6a', identity]
tbill3mnbu = s3nbu*tbillnbu;
[name='tbill6mnbu', paper='budget 6a', identity]
tbill6mnbu = s6nbu*tbillnbu;
[name='tbill9mnbu', paper='budget 6a', identity]
tbill9mnbu = s9nbu*tbillnbu;
[name='tbill12mnbu', paper='budget 6a', identity]
tbill12mnbu = s12nbu*tbillnbu;
[name='tbill15mnbu', paper='budget 6a', identity]
tbill15mnbu = (1 - s3nbu - s6nbu - s9nbu - s12nbu)*tbillnbu;
[name='ddrepaynewnbu', paper='budget 6a', identity]
ddrepaynewnbu = forecasting(-1)*tbill3mnbu(-1)
    + forecasting(-2)*tbill6mnbu(-2)
    + forecasting(-3)*tbill9mnbu(-3)
    + forecasting(-4)*tbill12mnbu(-4)
    + forecasting(-5)*tbill15mnbu(-5);
[name='iddnewnbu', paper='budget 6a', identity]
iddnewnbu = forecasting(-1)*tbill3mnbu(-1)*yield3m(-1)/100*1/4
    + forecasting(-2)*tbill6mnbu(-2)*yield6m(-2)/100*2/4
    + forecasting(-3)*tbill9mnbu(-3)*yield9m(-3)/100*3/4
    + forecasting(-4)*tbill12mnbu(-4)*yield12m(-4)/100*4/4
    + forecasting(-5)*tbill15mnbu(-5)*yield15m(-5)/100*5/4;

// T-bills held by residents
[name='tbill3mres', paper='budget 6b', identity]
tbill3mres = s3res*tbillres;
[name='tbill6mres', paper='budget 6b', identity]
tbill6mres = s6res*tbillres;
[name='tbill9mres', paper='budget 6b', identity]
tbill9mres = s9res*tbillres;
[name='tbill12mres', paper='budget 6b', identity]
tbill12mres = s12res*tbillres;
[name='tbill15mres', paper='budget 6b', identity]
tbill15mres = (1 - s3res - s6res - s9res - s12res)*tbillres;
[name='ddrepaynewres', paper='budget 6b', identity]
ddrepaynewres = forecasting(-1)*tbill3mres(-1)
    + forecasting(-2)*tbill6mres(-2)
    + forecasting(-3)*tbill9mres(-3)
    + forecasting(-4)*tbill12mres(-4)
    + forecasting(-5)*tbill15mres(-5);
[name='iddnewres', paper='budget 6b', identity]
iddnewres = forecasting(-1)*tbill3mres(-1)*yield3m(-1)/100*1/4
    + forecasting(-2)*tbill6mres(-2)*yield6m(-2)/100*2/4
    + forecasting(-3)*tbill9mres(-3)*yield9m(-3)/100*3/4
    + forecasting(-4)*tbill12mres(-4)*yield12m(-4)/100*4/4
    + forecasting(-5)*tbill15mres(-5)*yield15m(-5)/100*5/4;

// T-bills held by non-residents
[name='tbill3mnres', paper='budget 6c', identity]
tbill3mnres = s3nres*tbillnres;
[name='tbill6mnres', paper='budget 6c', identity]
tbill6mnres = s6nres*tbillnres;
[name='tbill9mnres', paper='budget 6c', identity]
tbill9mnres = s9nres*tbillnres;
[name='tbill12mnres', paper='budget 6c', identity]
tbill12mnres = s12nres*tbillnres;
[name='tbill15mnres', paper='budget 6c', identity]
tbill15mnres = (1 - s3nres - s6nres - s9nres - s12nres)*tbillnres;
[name='ddrepaynewnres', paper='budget 6c', identity]
ddrepaynewnres = forecasting(-1)*tbill3mnres(-1)
    + forecasting(-2)*tbill6mnres(-2)
    + forecasting(-3)*tbill9mnres(-3)
    + forecasting(-4)*tbill12mnres(-4)
    + forecasting(-5)*tbill15mnres(-5);
[name='iddnewnres', paper='budget 6c', identity]
iddnewnres = forecasting(-1)*tbill3mnres(-1)*yield3m(-1)/100*1/4
    + forecasting(-2)*tbill6mnres(-2)*yield6m(-2)/100*2/4
    + forecasting(-3)*tbill9mnres(-3)*yield9m(-3)/100*3/4
    + forecasting(-4)*tbill12mnres(-4)*yield12m(-4)/100*4/4
    + forecasting(-5)*tbill15mnres(-5)*yield15m(-5)/100*5/4;

// Balance of payments
[name='ca_usd', paper='payments', identity]
ca_usd = (xoff_usd - moff_usd) + bi_usd + bt_usd;
[name='bi_usd', paper='payments', identity]
bi_usd = -idf_usd - iimf_usd + boi_usd;
[name='ka_usd', paper='payments', identity]
ka_usd = fdi_usd + pi_usd + cr_usd;
[name='pi_usd', paper='payments', identity]
pi_usd = (tbillnres - (ddrepayoldnres + ddrepaynewnres + iddoldnres + iddnewnres))/exrate;
[name='cr_usd', paper='payments', identity]
cr_usd = (loan_usd - fdrepay_usd) + (imf_usd - imfrepay_usd) + boc_usd;
[name='chr_usd', paper='payments', identity]
chr_usd = ca_usd + ka_usd + eo_usd;
[name='grossr_usd', paper='payments', identity]
grossr_usd = grossr_usd(-1) + chr_usd;

// Households' income
[name='dioff', paper='(9)', identity]
dioff = (wages + benefits + profoff + tr - unpaid)*(1 - itax);
[name='unpaid', paper='added', identity]
unpaid = household_arrears*bdebtnet;
[name='dit', paper='(8)', identity]
dit = dioff + wshng*lng + profsh + idsh;
[name='wages', paper='(9)', identity]
wages = wg*lg + woffng*lng;
[name='benefits', paper='(9)', identity]
benefits = pension*pen + ub*un;
[name='surplus', paper='(29)', identity]
surplus = gdpoff - (1 + payroll)*wages - indtax - excise + sub;
[name='profoff', paper='added', identity]
profoff = profoff_share*gdpoff;
[name='profsh', paper='added', identity]
profsh = profsh_share*gdpt;
[name='woffng', paper='added', endogenous='woffng', estimate='woffng_const woffng_cpi woffng_productivity woffng_ecm']
log(woffng/woffng(-1)) = woffng_const
    + woffng_cpi*log(cpi/cpi(-1))
    + woffng_productivity*log(productivity/productivity(-1))
    - woffng_ecm*log(woffng(-1)/cpi(-1)/productivity(-1)) + e_woffng;
[name='wshng', paper='added', identity]
wshng = wshng_ratio*woffng;

// Labour
[name='ld', paper='(44), (45)', identity]
ld = gdp97t/productivity;
[name='productivity', paper='added', endogenous='productivity', estimate='productivity_const productivity_gdp productivity_ecm']
log(productivity/productivity(-1)) = productivity_const
    + productivity_gdp*log(gdp97t/gdp97t(-1))
    - productivity_ecm*log(productivity(-1)*ls(-1)*(1 - nawru(-1))/gdp97pot(-1)) + e_productivity;
[name='lng', paper='(44)', identity]
lng = ld - lg;
[name='un', paper='(47)', identity]
un = ls - ld;
[name='unh', paper='(48)', identity]
unh = un - unr;

// Potential output
[name='k', paper='(26), (28)', identity]
k = k(-1)*(1 - delta) + fa97t;
[name='kavg', paper='(27)', identity]
kavg = (k + k(-1))/2;
[name='gdp97pot', paper='(31)', identity]
gdp97pot = exp(tp)*kavg^alpha*(ls*(1 - nawru))^(1 - alpha);
[name='output_gap', paper='section 4', identity]
output_gap = 100*(gdp97t/gdp97pot - 1);

end;

// Assumed: errors of 0.5% in prices and wages, and of 1% in the rest. The constructed data are too smooth to give them.
shocks;
var e_c97off; stderr 0.01;
var e_c97t; stderr 0.01;
var e_fa97off; stderr 0.01;
var e_fa97sh; stderr 0.01;
var e_xoff_usd; stderr 0.01;
var e_mne97off; stderr 0.01;
var e_m97sh; stderr 0.01;
var e_cpi; stderr 0.005;
var e_ppi; stderr 0.005;
var e_defcoff; stderr 0.005;
var e_defct; stderr 0.005;
var e_defg; stderr 0.005;
var e_deffaoff; stderr 0.005;
var e_deffat; stderr 0.005;
var e_defxoff; stderr 0.005;
var e_defxt; stderr 0.005;
var e_defmoff; stderr 0.005;
var e_defmeoff; stderr 0.005;
var e_defmneoff; stderr 0.005;
var e_defmt; stderr 0.005;
var e_money; stderr 0.01;
var e_woffng; stderr 0.005;
var e_productivity; stderr 0.01;
end;
