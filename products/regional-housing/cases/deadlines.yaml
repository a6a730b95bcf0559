# 5 and 10 working days from the event
id: notice-and-claim
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect:
  "command": "settle"
  "decision": "pay"
  "amount": "7000.00"
  "deadlines": {"notice": "2024-06-10", "claim": "2024-06-18"}
