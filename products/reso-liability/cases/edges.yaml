# 2000 + (1500000 − (3 × 500000 − 300000)) × 0.4% × 194/365
id: restore-default-sum
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  payouts: [{cover: liability, amount: 300000, loss_date: 2024-03-01}]
  covers: [{kind: liability, limit: 500000, tariff: 0.4%, changes: [{from: 2024-07-01, sum_insured: 1500000}]}]
expect: {command: quote, amount: 2637.81}
---
# a repair, so the salvage is not deducted, and the result says so
id: salvage-on-a-repair
product: reso-liability
policy: {start: 2024-01-11, covers: [{kind: liability, limit: 500000}]}
loss:
  date: 2024-06-03
  peril: liability
  victims: [{harms: [{kind: property, amount: 100000, value: 100000, salvage: 15000}]}]
expect: {rules: [remains-not-deducted]}
---
# only property has a value
id: value-on-treatment
product: reso-liability
policy: {start: 2024-01-11, covers: [{kind: liability, limit: 500000}]}
loss: {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: treatment, amount: 100000, value: 500}]}]}
expect: {error: value}
---
# the missed instalment had already ended the policy
id: lapsed-then-refund
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  instalments: [{due: 2024-01-10, amount: 18300}, {due: 2024-07-10, amount: 18300}]
  payments: [{date: 2024-01-10, amount: 18300}]
  covers: [{kind: liability, limit: 500000}]
termination: {reason: insurer-demand, date: 2024-10-01, received: 2024-08-20}
expect: {clause: "11.1.3"}
---
# 100000 − 15000
id: destroyed-at-its-value
product: reso-liability
policy: {start: 2024-01-11, covers: [{kind: liability, limit: 500000}]}
loss:
  date: 2024-06-03
  peril: liability
  victims: [{harms: [{kind: property, amount: 100000, value: 100000, salvage: 15000, destroyed: true}]}]
expect: {amount: 85000}
