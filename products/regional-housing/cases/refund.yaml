# all of it
id: before-cover
product: regional-housing
policy: {concluded: 2024-01-20, start: 2024-02-01, end: 2025-01-31,
  premium: 36600, programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
termination: {reason: withdrawal, received: 2024-01-25}
expect: {"command": "refund", "decision": "refund", "amount": "36600.00", "clause": "8.8"}
---
# day 14 is Saturday 3 February, so Monday counts; 4 days elapsed
id: ends-on-a-saturday
product: regional-housing
policy: {concluded: 2024-01-20, start: 2024-02-01, end: 2025-01-31,
  premium: 36600, programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
termination: {reason: withdrawal, received: 2024-02-05}
expect: {"command": "refund", "decision": "refund", "amount": "36200.00"}
---
# 173 days elapsed
id: termination-day-covered
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
termination: {reason: risk-ceased, date: 2024-07-01}
expect: {"command": "refund", "decision": "refund", "amount": "19300.00", "clause": "8.7.1"}
