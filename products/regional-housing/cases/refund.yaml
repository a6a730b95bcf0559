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
---
# 36600 - 13 days x 100; 10 working days from 24 January
id: cooling-off-day-14
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, premium: 36600, readings: {cooling-off: rulebook},
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
termination: {reason: withdrawal, received: 2024-01-24}
expect: {decision: refund, amount: 35300, clause: ["8.8"], rules: [own-cooling-off], deadlines: {refund: 2024-02-07}}
---
# a day late under the rulebook's period
id: cooling-off-day-15
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, premium: 36600, readings: {cooling-off: rulebook},
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
termination: {reason: withdrawal, received: 2024-01-25}
expect: {decision: nil, amount: 0, clause: ["8.7.3"], rules: [withdrawal], without: [statutory-cooling-off]}
---
# the statutory period is no longer
id: late-under-statute-too
product: regional-housing
policy: policies/flat.yaml
termination: {reason: withdrawal, received: 2024-01-25}
expect: {decision: nil, amount: 0, clause: ["8.7.3"], rules: [withdrawal, statutory-cooling-off]}
---
# a loss in the period closes it
id: cooling-off-after-loss
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-01-15, peril: fire, items: [{repair: 10000}]}
termination: {reason: withdrawal, received: 2024-01-20}
expect: {command: refund, decision: nil, amount: 0, clause: ["8.7.3"], rules: [withdrawal]}
---
# everything, in 10 working days from 3 June with 12 June off
id: never-insurable
product: regional-housing
policy: policies/flat.yaml
termination: {reason: ineligible, received: 2024-06-03}
expect: {decision: refund, amount: 36600, clause: ["3.8"], rules: [ineligible], deadlines: {refund: 2024-06-18}}
---
# 18300 paid - 36600 x 50 / 366 days, through 29 February
id: risk-ceased-half-paid
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  instalment_plan: half-yearly
  payments: [{date: 2024-01-10, amount: 18300}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
termination: {reason: risk-ceased, date: 2024-02-29}
expect: {decision: refund, amount: 13300, clause: ["8.7.1"]}
---
# the policy passes to the buyer
id: sale
product: regional-housing
policy: policies/flat.yaml
termination: {reason: sale, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: ["7.4"], rules: [new-owner]}
---
# or to the heir
id: death
product: regional-housing
policy: policies/flat.yaml
termination: {reason: death, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: ["7.4"], rules: [new-owner]}
---
# arrears only suspend cover
id: non-payment
product: regional-housing
policy: policies/flat.yaml
termination: {reason: non-payment, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: ["6.6"], rules: [non-payment]}
---
# the rulebook sets no refund
id: by-agreement
product: regional-housing
policy: policies/flat.yaml
termination: {reason: agreement, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: ["8.7.4"], rules: [no-refund]}
