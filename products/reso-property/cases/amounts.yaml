# 40000 x 0.75 + 30000 + 2000, without the improvement and the temporary repair
id: delivery-takes-no-wear
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: fire
  items: [{materials: 40000, labour: 30000, delivery: 2000, wear: 25%, improvement: 5000, temporary_repair: 1000}]
expect: {decision: pay, amount: 62000, clause: ["11.7", "11.9"]}
---
# a kopeck short of a total loss, so salvage stays
id: repair-just-below-value
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 49999.99, value: 50000, salvage: 4000}]}
expect: {decision: pay, amount: 49999.99, clause: "11.7", without: [total-loss, salvage]}
---
# a total loss: 50000 - 4000
id: repair-at-item-value
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 50000, value: 50000, salvage: 4000}]}
expect: {decision: pay, amount: 46000, clause: "11.4", rules: [total-loss, salvage]}
---
# 55000 is below 60000 at conclusion, so a repair, capped at 50000
id: repair-above-value-on-the-day
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 55000, value: 50000, value_at_conclusion: 60000}]}
expect: {decision: pay, amount: 50000, clause: "11.5.2", without: [total-loss]}
---
# (800000 - 40000) x 600/800
id: total-loss-underinsured
product: reso-property
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{cover: finish, destroyed: true, salvage: 40000}]}
expect: {decision: pay, amount: 570000, clause: ["11.5.1", "6.4"]}
---
# 2 metres are paid in full
id: pipe-two-metres
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, items: [{repair: 9000, pipe_metres: 2}]}
expect: {decision: pay, amount: 9000, clause: "11.7"}
---
# the limit is for the event: (3000 + 6000) x 2/3
id: pipes-added-up
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, items: [{repair: 3000, pipe_metres: 1}, {repair: 6000, pipe_metres: 2}]}
expect: {decision: pay, amount: 6000, clause: "4.2.1"}
---
# the limits of 4.2.1 belong to the water risk
id: pipe-in-a-fire
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 9000, pipe_metres: 6}, {repair: 5000, fitting: true}]}
expect: {decision: pay, amount: 14000, clause: "11.7", without: [pipe-length, fitting-limit]}
---
# under 0.1% of 3000000
id: fitting-below-limit
product: reso-property
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: water, items: [{cover: equipment, repair: 2999.99, fitting: true}]}
expect: {decision: pay, amount: 2999.99, clause: "11.7"}
---
# 2000 + 1500, at most 3000 for the event
id: fittings-added-up
product: reso-property
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: water
  items: [{cover: equipment, repair: 2000, fitting: true}, {cover: equipment, repair: 1500, fitting: true}]
expect: {decision: pay, amount: 3000, clause: "4.2.1"}
---
# the ring at its listed 50000, the icon at its value of 80000
id: listed-sum
product: reso-property
policy: policies/valuables.yaml
loss:
  date: 2024-06-03
  peril: burglary
  items: [{name: Ring, destroyed: true, value: 70000}, {name: Icon, destroyed: true, value: 80000}]
expect: {decision: pay, amount: 130000, clause: "6.3", rules: [inventory]}
---
# 700000 capped at 600000, less 5000
id: first-risk-at-the-sum
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, basis: first-risk, deductible: 5000,
  covers: [{kind: finish, sum_insured: 600000, value: 800000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 700000}]}
expect: {decision: pay, amount: 595000, clause: "11.2", rules: [sum-insured]}
---
# worth 550000 on the day, but the sum is void above 500000
id: over-insured
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000, value: 500000}]
loss: {date: 2024-06-03, peril: fire, values: {finish: 550000}, items: [{destroyed: true}]}
expect: {decision: pay, amount: 500000, clause: "6.5", rules: [insured-value]}
---
# nothing is left
id: sum-used-up
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  payouts: [{cover: finish, amount: 600000, loss_date: 2024-03-01}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {decision: nil, amount: 0, clause: "6.6"}
---
# the policy does not wear the sum down
id: not-aggregate
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  aggregate: false
  payouts: [{cover: finish, amount: 600000, loss_date: 2024-03-01}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7", remaining: {finish: 600000}}
---
# 80000 capped at 50000, less 5000
id: limit-then-deductible
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 5000
  limits: [{amount: 50000, peril: water}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: water, items: [{repair: 80000}]}
expect: {decision: pay, amount: 45000, clause: "6.2"}
---
# 80000 - 5000
id: limit-of-another-peril
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 5000
  limits: [{amount: 50000, peril: water}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 80000}]}
expect: {decision: pay, amount: 75000, clause: "6.8", without: [sub-limits]}
---
# 550000 + 180000, at most 700000
id: overall-sum
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, sum_insured: 700000,
  covers: [{kind: finish, sum_insured: 600000, value: 600000}, {kind: contents, sum_insured: 200000, value: 200000}]}
loss: {date: 2024-06-03, peril: fire, items: [{cover: finish, repair: 550000}, {cover: contents, repair: 180000}]}
expect: {decision: pay, amount: 700000, clause: "11.10", rules: [overall-sum]}
---
# a kopeck above it, so nothing is deducted
id: conditional-just-above
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, deductible: {amount: 10000, kind: conditional},
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000.01}]}
expect: {decision: pay, amount: 10000.01, clause: "6.8"}
---
# 75000 + 25000 - 1% of 800000, shared 6000 and 2000
id: percent-of-damaged-covers
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 1%
  covers:
    - {kind: finish, sum_insured: 600000, value: 800000}
    - {kind: contents, sum_insured: 200000, value: 200000}
    - {kind: structure, sum_insured: 2000000}
loss: {date: 2024-06-03, peril: fire, items: [{cover: finish, repair: 100000}, {cover: contents, repair: 25000}]}
expect:
  decision: pay
  amount: 92000
  clause: ["6.4", "6.8"]
  remaining: {finish: 531000, contents: 177000, structure: 2000000}
---
# 20000 - 5000 + 10000 - 1000
id: own-deductible
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, deductible: 5000,
  covers: [{kind: finish, sum_insured: 600000, value: 600000}, {kind: contents, sum_insured: 200000, deductible: 1000}]}
loss: {date: 2024-06-03, peril: fire, items: [{cover: finish, repair: 20000}, {cover: contents, repair: 10000}]}
expect: {decision: pay, amount: 24000, clause: "6.8"}
---
# the neighbour paid more than is owed
id: recovered-in-full
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, recovered: 12000, items: [{repair: 10000}]}
expect: {decision: nil, amount: 0, clause: "11.12"}
---
# 100000 x 600/(600 + 100), with the value left out
id: first-risk-double-insurance
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, basis: first-risk,
  covers: [{kind: finish, sum_insured: 600000, value: 800000, other_insurance: 100000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}]}
expect: {decision: pay, amount: 85714.29, clause: "11.11"}
---
# 10000 on first risk + 8000 x 600/800 + 4000 of clearing at cost
id: mitigation-scaled
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, basis: first-risk,
  covers: [{kind: finish, sum_insured: 600000, value: 800000}]}
loss:
  date: 2024-06-03
  peril: fire
  expenses: [{kind: mitigation, amount: 8000}, {kind: clearing, amount: 4000}]
  items: [{repair: 10000}]
expect: {decision: pay, amount: 20000, clause: "11.3", rules: [value-ratio], remaining: {finish: 590000}}
---
# the deductible takes the 10000 of damage, and leaves the 3000
id: mitigation-bears-no-deductible
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, deductible: 15000,
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: fire, expenses: [{kind: mitigation, amount: 3000}], items: [{repair: 10000}]}
expect: {decision: pay, amount: 3000, clause: "11.3"}
---
# 7500 + 10000 + clearing of 30000 under 60000 and of 30000 capped at 20000
id: expenses-limit-by-cover
product: reso-property
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: fire
  expenses: [{kind: clearing, cover: finish, amount: 30000}, {kind: clearing, cover: contents, amount: 30000}]
  items: [{cover: finish, repair: 10000}, {cover: contents, repair: 10000}]
expect: {decision: pay, amount: 67500, clause: "11.3"}
---
# 10000 + 90000, with no 10% limit
id: expenses-in-full
product: reso-property
policy: policies/agreed.yaml
loss: {date: 2024-06-03, peril: fire, expenses: [{kind: clearing, amount: 90000}], items: [{repair: 10000}]}
expect: {decision: pay, amount: 100000, clause: "11.3", without: [expenses-limit]}
---
# 10000 + 1500
id: document-fees
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, expenses: [{kind: documents, amount: 1500}], items: [{repair: 10000}]}
expect: {decision: pay, amount: 11500, clause: "11.8", remaining: {finish: 588500}}
---
# 599000 leaves 1000 for a fee of 1500
id: document-fees-within-sum
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, expenses: [{kind: documents, amount: 1500}], items: [{repair: 599000}]}
expect: {decision: pay, amount: 600000, clause: "11.10", rules: [within-sums]}
---
# the holder's expert is not paid for
id: own-expert
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, expenses: [{kind: expertise, amount: 7000}], items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.14", rules: [own-expert]}
---
# in date order: 400000 - 5000, then the 205000 left - 5000, then the 5000 left - 5000
id: losses-wear-the-sum-down
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, deductible: 5000,
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
losses:
  - {date: 2024-06-03, peril: water, items: [{repair: 300000}]}
  - {date: 2024-03-01, peril: fire, items: [{repair: 400000}]}
  - {date: 2024-08-01, peril: hail, items: [{repair: 10000}]}
expect: {decision: nil, amount: 0, clause: "6.6", amounts: [395000, 200000, 0]}
---
# 500000 + 50000 on top still leaves 100000
id: losses-mitigation-on-top
product: reso-property
policy: policies/finish.yaml
losses:
  - {date: 2024-03-01, peril: fire, expenses: [{kind: mitigation, amount: 50000}], items: [{repair: 500000}]}
  - {date: 2024-06-03, peril: water, items: [{repair: 150000}]}
expect: {decision: pay, amount: 100000, clause: "6.6", amounts: [550000, 100000], remaining: {finish: 0}}
---
# 70000, then the 30000 left of the limit; the fire between does not use it
id: losses-term-limit
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, limits: [{amount: 100000, peril: water, per: term}],
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
losses:
  - {date: 2024-03-01, peril: water, items: [{repair: 70000}]}
  - {date: 2024-04-01, peril: fire, items: [{repair: 10000}]}
  - {date: 2024-06-03, peril: water, items: [{repair: 70000}]}
expect: {decision: pay, amount: 30000, clause: "6.2", amounts: [70000, 10000, 30000]}
