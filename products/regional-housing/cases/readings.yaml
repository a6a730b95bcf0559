# in full
id: cap-only
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  readings: {insurer-share: cap-only}
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 200000}]}
expect: {"command": "settle", "decision": "pay", "amount": "200000.00"}
