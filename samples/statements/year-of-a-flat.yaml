# One policy from conclusion to its early end. quote, settle, refund and statement all read it. Figures are illustrative.
id: P-0001
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 4000
  deductible: 5000
  covers:
    - kind: finish
      sum_insured: 400000
      tariff: 1%
      changes: [{from: 2024-04-11, sum_insured: 800000, restores: false}]
  payments:
    - {date: 2024-01-10, amount: 4000}
    - {date: 2024-04-10, amount: 3013.70}  # (8000 − 4000) × 275/365
loss: {date: 2024-03-03, peril: fire, paid: 2024-03-25, items: [{name: Kitchen, repair: 60000}]}
termination: {reason: risk-ceased, date: 2024-10-11}
expect: {command: refund, amount: 2013.68}  # 4000 × 92/366 + 3013.70 × 92/275
