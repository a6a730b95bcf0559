# 36600 x 0.65 x 194/366
id: sale
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
termination: {reason: sale, date: 2024-07-01}
expect: {"command": "refund", "decision": "refund", "amount": "12610.00", "clause": "8.15"}
---
# 12610 - 10000
id: sale-after-payout
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  payouts: [{cover: finish, amount: 10000, loss_date: 2024-03-01}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: sale, date: 2024-07-01}
expect: {"command": "refund", "decision": "refund", "amount": "2610.00"}
---
# 12610 - 50000
id: never-negative
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  payouts: [{cover: finish, amount: 50000, loss_date: 2024-03-01}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: death, date: 2024-07-01}
expect: {"command": "refund", "decision": "nil", "amount": "0.00"}
---
# 8.14 needs the whole premium
id: not-fully-paid
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  instalments: [{due: 2024-01-10, amount: 18300}, {due: 2024-07-10, amount: 18300}]
  payments: [{date: 2024-01-10, amount: 18300}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: sale, date: 2024-07-01}
expect: {"command": "refund", "decision": "nil", "amount": "0.00", "clause": "8.14"}
---
# 172 days elapsed, no 35%
id: risk-ceased
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
termination: {reason: risk-ceased, date: 2024-07-01}
expect: {"command": "refund", "decision": "refund", "amount": "19400.00", "clause": "8.13"}
---
# nothing by default
id: withdrawal
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
termination: {reason: withdrawal, date: 2024-07-01}
expect: {"command": "refund", "decision": "nil", "amount": "0.00"}
---
# day 14, with 13 days elapsed
id: statutory-cooling-off
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
termination: {reason: withdrawal, received: 2024-01-24}
expect: {"command": "refund", "decision": "refund", "amount": "35300.00", "clause": "3854"}
---
# no cooling-off
id: company
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, holder_type: company, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
termination: {reason: withdrawal, received: 2024-01-24}
expect: {"command": "refund", "decision": "nil", "amount": "0.00"}
---
# 8.14 needs a whole year
id: term-a-day-short
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-09, premium: 36500,
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
termination: {reason: sale, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: "8.14", rules: [formula-conditions]}
---
# 73100 x 0.65 x 559/731
id: death-two-year-term
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2026-01-10, premium: 73100,
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
termination: {reason: death, date: 2024-07-01}
expect: {decision: refund, amount: 36335, clause: "8.15"}
---
# 12610 - 2000 that is still to be paid
id: sale-with-payout-due
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  payouts: [{cover: finish, amount: 2000, loss_date: 2024-06-03, pending: true}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: sale, date: 2024-07-01}
expect: {decision: refund, amount: 10610, clause: "8.15"}
---
# 6000 paid - 12000 x 172/366
id: risk-ceased-half-paid
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-07-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: risk-ceased, date: 2024-07-01}
expect: {decision: refund, amount: 360.66, clause: "8.13"}
---
# the ground is 8.12
id: withdrawal-cites-its-clause
product: reso-property
policy: policies/finish.yaml
termination: {reason: withdrawal, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: ["8.12", "8.16"], rules: [withdrawal]}
---
# not a ground for a refund
id: ended-by-agreement
product: reso-property
policy: policies/finish.yaml
termination: {reason: agreement, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: "8.16", rules: [no-refund]}
---
# not a ground for a refund
id: ended-by-risk-increase
product: reso-property
policy: policies/finish.yaml
termination: {reason: risk-increase, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: "8.16", rules: [no-refund]}
---
# not a ground for a refund
id: ended-by-non-payment
product: reso-property
policy: policies/finish.yaml
termination: {reason: non-payment, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: "8.16", rules: [no-refund]}
