# A regional programme, paid monthly with the utility bill. The programme's figures are illustrative.
id: CLM-0049
product: regional-housing
policy:
  concluded: 2024-01-20
  start: 2024-02-01
  end: 2025-01-31
  premium: 1800
  instalment_plan: monthly
  payments:
    - {date: 2024-01-20, amount: 150}
    - {date: 2024-02-18, amount: 450}  # March to May
  programme:
    area: 54.3
    price_per_m2: {2024-01-01: 100000, 2024-04-01: 104000}
    insurer_share: 70%
    emergency_sum: 400000
  owners:
    - {name: Owner 1, share: 1/3}
    - {name: Owner 2, share: 2/3}
loss:
  date: 2024-05-14
  peril: explosion
  items:
    - {name: Windows and partitions, repair: 310000}
expect: {decision: pay, amount: 217000, payees: [72333.33, 144666.67]}  # 310000 × 70%
