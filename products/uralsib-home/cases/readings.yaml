# 40000 x 0.8 + 30000
id: repair-wear
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  readings: {repair-wear: materials}, plan: apartment-lux, covers: [{kind: finish, sum_insured: 500000, value: 900000}]}
loss: {date: 2024-06-03, peril: water, items: [{materials: 40000, labour: 30000, wear: 20%}]}
expect: {"command": "settle", "decision": "pay", "amount": "62000.00"}
