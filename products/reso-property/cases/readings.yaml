# (62000 - 5000) x 600/800
id: deductible-before-ratio
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 5000
  readings: {deductible-order: before-ratio}
  covers: [{kind: finish, sum_insured: 600000, value: 800000}]
loss: {date: 2024-06-03, peril: water, items: [{materials: 40000, labour: 30000, wear: 20%}]}
expect: {"command": "settle", "decision": "pay", "amount": "42750.00"}
---
# 36600 x 0.65 x 194/366
id: withdrawal-formula
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  readings: {withdrawal-refund: formula}
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: withdrawal, date: 2024-07-01}
expect: {"command": "refund", "amount": "12610.00"}
---
# RESO has no cooling-off of its own
id: rulebook-only
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  readings: {cooling-off: rulebook}
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: withdrawal, received: 2024-01-24}
expect: {"command": "refund", "amount": "0.00"}
---
# counted from the request: 36600 x 0.65 x 194/366
id: withdrawal-formula-backdated
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  readings: {withdrawal-refund: formula}
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: withdrawal, date: 2024-06-01, received: 2024-07-01}
expect: {decision: refund, amount: 12610, clause: "8.15"}
---
# the formula still needs a whole year
id: withdrawal-formula-short-term
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-09
  premium: 36500
  readings: {withdrawal-refund: formula}
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: withdrawal, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: "8.14", rules: [withdrawal-conditions]}
---
# and the whole premium
id: withdrawal-formula-owing
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  readings: {withdrawal-refund: formula}
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-07-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: withdrawal, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: "8.14", rules: [withdrawal-conditions]}
