# a recovery left part of the sum, but no home is left
id: home-lost-once
product: regional-housing
policy: {start: 2024-01-01, programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
losses:
  - {date: 2024-02-03, peril: fire, recovered: 200000, items: [{name: Дом, destroyed: true}]}
  - {date: 2024-08-03, peril: flood, facts: {emergency: true}, items: [{name: Дом, destroyed: true}]}
expect: {command: settle, amount: 0.00}
---
# 5.2.2: damage in an emergency is under the main sum; then 200000 x 70%
id: emergency-damage
product: regional-housing
policy: {start: 2024-01-01, programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
losses:
  - {date: 2024-04-10, peril: flood, facts: {emergency: true}, items: [{name: Дом, cover: ЧС, repair: 1000000}]}
  - {date: 2024-08-03, peril: fire, items: [{name: Кухня, repair: 200000}]}
expect: {command: settle, amount: 140000.00}
---
# 5.2.1: the emergency sum is paid only for a lost home
id: emergency-payout-means-lost
product: regional-housing
policy:
  start: 2024-01-01
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
  payouts: [{cover: emergency, amount: 150000, loss_date: 2024-03-01}]
loss: {date: 2024-08-03, peril: fire, items: [{repair: 200000}]}
expect: {decision: deny, rules: [payout-destroyed]}
---
# 5.2.2: that warning's advice, followed: 200000 × 70%
id: emergency-payout-for-damage
product: regional-housing
policy:
  start: 2024-01-01
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
  payouts: [{cover: emergency, amount: 150000, loss_date: 2024-03-01, destroyed: false}]
loss: {date: 2024-08-03, peril: fire, items: [{repair: 200000}]}
expect: {amount: 140000, remaining: {home: 3210000}}

---
# 8.7.1 is for a risk that ceased otherwise than by an insured event
id: no-refund-after-a-total-loss
product: regional-housing
policy:
  start: 2024-01-01
  premium: 3660
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-05-05, peril: fire, recovered: 200000, items: [{name: Дом, destroyed: true}]}
termination: {reason: risk-ceased, date: 2024-05-06}
expect: {command: refund, amount: 0}
