# 100000 after the bank, in thirds
id: bank-then-shares
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-lux
  covers: [{kind: finish, sum_insured: 600000}]
  beneficiaries: [{name: Bank, up_to: 50000}, {name: Owner 1, share: 1/3}, {name: Owner 2, share: 2/3}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 150000}]}
expect: {decision: pay, amount: 150000, payees: [50000, 33333.33, 66666.67]}
