description: >-
  The CASE model of Ukraine in the 1990s, after Gronicki and Piętka (1999): official and shadow national accounts, prices,
  money, the budget with its arrears, and the balance of payments. Its coefficients are assumed and its quarterly data constructed.
recipe: case
frequency: quarterly
