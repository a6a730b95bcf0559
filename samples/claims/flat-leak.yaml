# A leak from the flat above. All figures are illustrative.
id: CLM-0042
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  payments: [{date: 2024-01-10, amount: 12000}]
  perils: [fire, water]
  deductible: 5000
  covers:
    - {kind: finish, sum_insured: 600000, value: 800000}  # insured for three quarters of its value
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: neighbour}
  items:
    - {name: Ceiling, materials: 40000, labour: 30000, wear: 20%}
expect: {decision: pay, amount: 41500}  # (40000 × 80% + 30000) × 600/800 − 5000
