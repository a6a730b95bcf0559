# 4.2.6 excludes rain through the roof
id: rain-through-roof
product: regional-housing
policy: {start: 2024-01-11, programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: rain, facts: {water_source: roof}, items: [{repair: 10000}]}
expect: {decision: deny, clause: "4.2.6", rules: [rain-through-roof]}
---
# 10000 × 70%, and no source of water is assumed for rain
id: rain-no-source-assumed
product: regional-housing
policy: {start: 2024-01-11, programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: rain, items: [{repair: 10000}]}
expect: {amount: 7000, without: [water_source]}
---
# the fire risk takes in lightning: 10000 × 70%
id: lightning-under-fire
product: regional-housing
policy:
  start: 2024-01-11
  perils: [fire]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-06-03, peril: lightning, items: [{repair: 10000}]}
expect: {amount: 7000}
---
# paying the whole home sum ended the policy
id: emergency-after-the-home-was-paid
product: regional-housing
policy: {start: 2024-01-11, programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
losses:
  - {date: 2024-03-04, peril: fire, items: [{destroyed: true}]}
  - {date: 2024-06-03, peril: flood, facts: {emergency: true}, items: [{destroyed: true}]}
expect: {amounts: [3500000, 0], clause: "8.7.2"}
---
# a named thing marked destroyed stands for the home, and the result says so
id: named-thing-destroyed
product: regional-housing
policy: {start: 2024-01-11, programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: fire, items: [{name: Door, destroyed: true}]}
expect: {amount: 3500000, rules: [whole-cover]}
---
# cover did not wait for the payment, so 10 days at 100 are kept
id: cooling-off-cover-before-payment
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  options: [cover-before-payment]
  payments: [{date: 2024-01-21, amount: 36600}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
termination: {reason: withdrawal, received: 2024-01-21}
expect: {amount: 35600}
