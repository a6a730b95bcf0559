# 25000 - 3000 - 20000
id: victim-asks-for-more
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 3000
  covers: [{kind: liability, limit: 300000}]
  payouts: [{amount: 20000, loss_date: 2024-06-03}]
loss: {date: 2024-06-03, peril: liability, victims: [{name: Flat 2, harms: [{kind: property, amount: 25000}]}]}
expect: {decision: pay, amount: 2000}
---
# min(103000 + 250000, 300000) - 3000 - 100000
id: second-victim
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 3000
  covers: [{kind: liability, limit: 300000}]
  payouts: [{amount: 100000, loss_date: 2024-06-03, damage: 103000}]
loss:
  date: 2024-06-03
  peril: liability
  scope: further
  victims: [{name: Flat 2, harms: [{kind: property, amount: 250000}]}]
expect: {decision: pay, amount: 197000}
---
# the limit for this event is paid out
id: event-limit-spent
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: liability, limit: 300000}]
  payouts: [{amount: 300000, loss_date: 2024-06-03}]
loss:
  date: 2024-06-03
  peril: liability
  scope: further
  victims: [{name: Flat 2, harms: [{kind: property, amount: 250000}]}]
expect: {decision: nil, amount: 0}
---
# 13.8: 100000 - 60000, and 100000
id: recovered-by-one-victim
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, covers: [{kind: liability, limit: 500000}]}
loss:
  date: 2024-06-03
  peril: liability
  victims:
    - {name: Flat 1, recovered: 60000, harms: [{kind: property, amount: 100000}]}
    - {name: Flat 2, harms: [{kind: property, amount: 100000}]}
expect: {decision: pay, amount: 140000, payees: [40000, 100000]}
---
# 5.3: A has had 80000 of the 100000 for property, which leaves B 20000; C's treatment is not under that limit
id: earlier-payout-stays-within-its-limit
product: reso-liability
policy:
  start: 2024-01-11
  covers: [{kind: liability, limit: 300000}]
  limits: [{harm: property, amount: 100000}]
  payouts: [{amount: 80000, victim: A, harm: property, loss_date: 2024-06-03}]
loss:
  date: 2024-06-03
  peril: water
  scope: further
  victims:
    - {name: B, harms: [{kind: property, amount: 50000}]}
    - {name: C, harms: [{kind: treatment, amount: 30000}]}
expect: {payees: [20000, 30000]}
