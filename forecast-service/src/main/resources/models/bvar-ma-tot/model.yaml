report:
  indicators:
    - {variable: pi4, label: CPI inflation, unit: "%, y/y", transform: percent, annual: end, decimals: 1, headline: true}
    - {variable: i_pol, label: Policy rate, unit: "%", decimals: 1, headline: true}
    - {variable: dy4, label: Real GDP growth, unit: "%, y/y", transform: percent, decimals: 1, headline: true}
    - {variable: dneer4, label: Effective appreciation, unit: "%, y/y", transform: percent, annual: end, decimals: 1}
  target: {variable: pi4, level: 5, width: 1}
