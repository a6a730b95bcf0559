# 13.6.2.3: the only victim is excluded, so court costs are not due
id: costs-with-no-insured-event
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, covers: [{kind: liability, limit: 300000}]}
loss:
  date: 2024-06-10
  peril: liability
  victims:
    - {name: Flat 1, facts: {co_insured: true}, harms: [{kind: property, amount: 40000}]}
    - {name: Holder, harms: [{kind: court-costs, amount: 30000}]}
expect: {amount: 0}
---
# 9.12: with no date given, it ends 30 days after the request
id: within-the-notice-period
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  covers: [{kind: liability, limit: 300000}]
termination: {reason: withdrawal, received: 2024-06-01}
loss: {date: 2024-06-03, peril: liability, victims: [{name: Flat 2, harms: [{kind: property, amount: 40000}]}]}
expect: {command: settle, decision: pay, amount: 40000}
---
# the cause given as the peril is no ground for a denial
id: flooded-the-neighbour
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, covers: [{kind: liability, limit: 300000}]}
loss: {date: 2024-06-03, peril: water, victims: [{name: Flat 2, harms: [{kind: property, amount: 25000}]}]}
expect: {decision: pay, amount: 25000}
---
# 13.6.2.1: its value
id: victims-thing-destroyed
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, covers: [{kind: liability, limit: 300000}]}
loss:
  date: 2024-06-10
  peril: liability
  victims: [{name: Flat 1, harms: [{kind: property, destroyed: true, value: 70000}]}]
expect: {decision: pay, amount: 70000}
---
# 13.7, 5.3: min(900000 x 500/1500, 200000)
id: sub-limit-after-share
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  readings: {sub-limit-order: after-share}
  limits: [{harm: property, amount: 200000}]
  covers: [{kind: liability, limit: 500000, other_insurance: 1000000}]
loss: {date: 2024-06-03, peril: liability, victims: [{name: Flat 2, harms: [{kind: property, amount: 900000}]}]}
expect: {decision: pay, amount: 200000}
---
# terrorism is excluded however it is written
id: terrorism-as-the-peril
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-06-03, peril: terrorism, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: deny, clause: "4.2.3"}
---
# a vehicle need not be a motor one, so it is paid with a question
id: vehicle-as-the-peril
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-06-03, peril: vehicle, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {amount: 10000, rules: [vehicle-as-cause]}
---
# payouts of the whole sum ended the policy
id: after-the-sum-is-paid
product: reso-liability
policy:
  start: 2024-01-11
  covers: [{kind: liability, sum_insured: 300000, limit: 300000}]
  payouts: [{amount: 300000, loss_date: 2024-03-01}]
loss: {date: 2024-06-03, peril: water, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: nil, rules: [exhausted]}
