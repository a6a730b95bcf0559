# 150000 - 5000 - 95000
id: deductible-once
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-lux
  deductible: 5000
  covers: [{kind: finish, sum_insured: 500000}]
  payouts: [{amount: 95000, loss_date: 2024-06-03}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 150000}]}
expect: {decision: pay, amount: 50000}
