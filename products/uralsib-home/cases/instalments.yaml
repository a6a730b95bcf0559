# a late payment does not revive the policy
id: uralsib-paid-late
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-04-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}, {date: 2024-04-20, amount: 6000}]
  plan: apartment-lux
  covers: [{kind: finish, sum_insured: 500000, value: 900000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {"command": "settle", "decision": "deny", "amount": "0.00", "clause": "3.4.3"}
