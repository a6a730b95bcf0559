# 6000000 is cut to 50 x 100000, then x 70%
id: above-maximum
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 6000000}]}
expect: {decision: pay, amount: 3500000, clause: ["10.4"], rules: [programme-maximum, public-share]}
---
# (30000 + 50 x 100000 x 2%) x 70%
id: repair-and-percent
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 30000}, {damage: 2%}]}
expect: {decision: pay, amount: 91000, clause: ["10.7"], remaining: {home: 3409000, emergency: 400000}}
---
# 1000.05 x 70% = 700.035, rounded up
id: half-a-kopeck
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 1000.05}]}
expect: {decision: pay, amount: 700.04, clause: ["10.7"]}
---
# any damage carries the warning on Decree 433: 1 x 70%
id: one-rouble
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 1}]}
expect: {decision: pay, amount: 0.70, clause: ["10.7"], rules: [decree-433]}
---
# 4000000 is cut to the sum of 3500000
id: cap-only-above-sum
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, readings: {insurer-share: cap-only},
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 4000000}]}
expect: {decision: pay, amount: 3500000, clause: ["5.5"], rules: [sum-insured], without: [programme-share]}
---
# 5.2.2: 1000000 x 70% comes out of the home sum
id: damage-in-emergency
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: flood, facts: {emergency: true}, items: [{repair: 1000000}]}
expect: {decision: pay, amount: 700000, clause: ["10.7"], remaining: {home: 2800000, emergency: 400000}}
---
# the sum is paid once, whatever else is listed
id: lost-with-repairs
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{destroyed: true}, {repair: 50000}]}
expect: {decision: pay, amount: 3500000, clause: ["10.7"], rules: [lost, no-assignment], without: [decree-433]}
---
# the minimum obligation is never guessed
id: no-emergency-sum
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%}}
loss: {date: 2024-06-03, peril: flood, facts: {emergency: true}, items: [{destroyed: true}]}
expect: {error: emergency_sum}
---
# 200000 x 70% x 3500000 / 5000000, less 8000
id: double-insurance
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, covers: [{kind: home, other_insurance: 1500000}],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: fire, recovered: 8000, items: [{repair: 200000}]}
expect: {decision: pay, amount: 90000, clause: ["10.9"], rules: [other-insurers, recoveries]}
---
# 140000 is cut to 3500000 - 3400000, then less 30000
id: what-is-left
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  payouts: [{cover: home, amount: 3400000, loss_date: 2024-03-01}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-06-03, peril: fire, recovered: 30000, items: [{repair: 200000}]}
expect: {decision: pay, amount: 70000, clause: ["5.3"], rules: [remaining-sum]}
---
# a payout that is only due wears the sum down too
id: pending-payout
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  payouts: [{cover: home, amount: 3400000, loss_date: 2024-03-01, pending: true}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 200000}]}
expect: {decision: pay, amount: 100000, clause: ["5.3"]}
---
# the policy keeps the sum whole: 200000 x 70%
id: not-aggregate
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  aggregate: false
  payouts: [{cover: home, amount: 3400000, loss_date: 2024-03-01}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 200000}]}
expect: {decision: pay, amount: 140000, clause: ["10.7"]}
---
# 7000 - 10000, but not below zero
id: fully-recovered
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, recovered: 10000, items: [{repair: 10000}]}
expect: {decision: nil, amount: 0, clause: ["10.9"]}
---
# 50 x 100000 x 70%
id: last-day-of-quarter
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  programme:
    area: 50
    insurer_share: 70%
    emergency_sum: 400000
    price_per_m2: {2024-01-01: 100000, 2024-04-01: 110000}
loss: {date: 2024-03-31, peril: fire, items: [{destroyed: true}]}
expect: {decision: pay, amount: 3500000, clause: ["5.4"]}
---
# 50 x 110000 x 70%
id: first-day-of-quarter
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  programme:
    area: 50
    insurer_share: 70%
    emergency_sum: 400000
    price_per_m2: {2024-01-01: 100000, 2024-04-01: 110000}
loss: {date: 2024-04-01, peril: fire, items: [{destroyed: true}]}
expect: {decision: pay, amount: 3850000, clause: ["5.4"]}
---
# the third quarter's price is never guessed
id: quarter-without-price
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  programme:
    area: 50
    insurer_share: 70%
    emergency_sum: 400000
    price_per_m2: {2024-01-01: 100000, 2024-04-01: 110000}
loss: {date: 2024-07-01, peril: fire, items: [{repair: 10000}]}
expect: {error: price_per_m2}
---
# 1000000 x 70%; then 50 x 110000 x 70% - 700000
id: two-losses-indexed
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  programme:
    area: 50
    insurer_share: 70%
    emergency_sum: 400000
    price_per_m2: {2024-01-01: 100000, 2024-04-01: 110000}
losses:
  - {date: 2024-03-01, peril: fire, items: [{repair: 1000000}]}
  - {date: 2024-06-03, peril: explosion, items: [{destroyed: true}]}
expect: {decision: pay, amount: 3150000, clause: ["5.3"], amounts: [700000, 3150000], remaining: {home: 0}}
---
# 1000000 x 70% from the home sum leaves the emergency sum whole
id: two-sums-apart
product: regional-housing
policy: policies/flat.yaml
losses:
  - {date: 2024-03-01, peril: fire, items: [{repair: 1000000}]}
  - {date: 2024-06-03, peril: flood, facts: {emergency: true}, items: [{destroyed: true}]}
expect:
  decision: pay
  amount: 400000
  clause: ["5.2.1"]
  amounts: [700000, 400000]
  remaining: {home: 0, emergency: 0}
---
# 7000 in equal thirds, the odd kopeck to the first
id: joint-owners
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, owners: [{name: A}, {name: B}, {name: C}],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["2.3"], payees: [2333.34, 2333.33, 2333.33]}
---
# the region takes the whole 400000
id: assigned-to-region
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, owners: [{name: A}, {name: B}, {name: C}],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: flood, facts: {emergency: true, assigned_to_region: true}, items: [{destroyed: true}]}
expect:
  decision: pay
  amount: 400000
  clause: ["2.3.1"]
  rules: [assignee, region-payment-term]
  without: [co-owners, no-assignment, assignment-needs-loss]
  payees: [400000]
---
# a damaged home stays with its owners
id: assigned-but-standing
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, owners: [{name: A}, {name: B}, {name: C}],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: fire, facts: {assigned_to_region: true}, items: [{repair: 10000}]}
expect:
  decision: pay
  amount: 7000
  clause: ["2.5"]
  rules: [assignment-needs-loss, co-owners]
  without: [assignee, region-payment-term]
---
# 10.10 leaves no room for a foreign currency
id: roubles-only
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, currency: USD,
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {error: currency}
