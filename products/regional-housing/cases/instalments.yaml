# no cover through the day the arrears are paid
id: housing-suspended
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-04-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}, {date: 2024-06-03, amount: 6000}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {"command": "settle", "decision": "deny", "amount": "0.00", "clause": "6.6"}
---
# cover is back the next day
id: housing-restored
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-04-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}, {date: 2024-06-02, amount: 6000}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {"command": "settle", "decision": "pay", "amount": "7000.00"}
