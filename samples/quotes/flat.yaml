# Each cover carries its own tariff, so no tariff book is needed. All figures are illustrative.
id: Q-0001
product: allianz-megapolis
policy:
  plan: full
  concluded: 2024-08-30
  start: 2024-09-01
  end: 2025-08-31
  instalment_plan: 3
  covers:
    - kind: finish
      sum_insured: 900000
      tariff: 0.55%
      changes: [{from: 2025-06-20, sum_insured: 1200000}]  # raised after a renovation
    - {kind: contents, sum_insured: 400000, tariff: 0.9%}
expect: {amount: 8880, schedule: [4275, 2137.50, 2137.50, 330]}  # 4950 + 3600, and 300000 × 0.55% × 73/365
