description: >-
  The CASE model of Ukraine in the 1990s, after Gronicki and Piętka (1999): official and shadow national accounts, prices,
  money, the budget with its arrears, and the balance of payments. Its coefficients are assumed and its quarterly data constructed.
recipe: case
frequency: quarterly

report:
  indicators:
    - {variable: gdp97off, label: Official real GDP, unit: "UAH billion, 1997 prices", annual: sum, decimals: 1, headline: true}
    - {variable: gdp97t, label: Total real GDP, unit: "UAH billion, 1997 prices", annual: sum, decimals: 1, headline: true}
    - {variable: gdpoff, label: Official nominal GDP, unit: UAH billion, annual: sum, decimals: 1}
    - {variable: cpi, label: Consumer prices, unit: "index, 1997 = 1", decimals: 2, headline: true}
    - {variable: exrate, label: Exchange rate, unit: UAH per USD, decimals: 2}
    - {variable: bdef, label: Budget balance, unit: UAH billion, annual: sum, decimals: 2, headline: true}
    - {variable: ca_usd, label: Current account, unit: USD billion, annual: sum, decimals: 2, headline: true}
    - {variable: grossr_usd, label: Gross reserves, unit: USD billion, annual: end, decimals: 2}
    - {variable: un, label: Unemployment, unit: million people, decimals: 2}
  trends:
    - {label: Total real GDP, actual: gdp97t, trend: gdp97pot, unit: "UAH billion, 1997 prices"}
