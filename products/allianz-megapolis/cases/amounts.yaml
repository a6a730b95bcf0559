# (40000 + 30000) x 0.9 + 2000 delivery - 1500 reusable; the three extras are struck out
id: unpaid-costs
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: fire
  items:
    - materials: 40000
      labour: 30000
      delivery: 2000
      wear: 10%
      urgency: 3000
      improvement: 4000
      temporary_repair: 5000
      reusable_materials: 1500
expect: {decision: pay, amount: "63500.00", clause: ["5.4.6"], rules: [unpaid-costs, reusable-materials]}
---
# 40000 + 30000
id: wear-waived
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, wear: waived, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: fire, items: [{materials: 40000, labour: 30000, wear: 20%}]}
expect: {decision: pay, amount: "70000.00", without: [wear]}
---
# waived wear still counts in a loss (2.12.1): 90000 x 0.7
id: wear-on-a-lost-thing
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, wear: waived, covers: [{kind: contents, sum_insured: 400000, value: 400000}]}
loss: {date: 2024-06-03, peril: fire, items: [{destroyed: true, new_price: 90000, wear: 30%}]}
expect: {decision: pay, amount: "63000.00", clause: ["5.4.2"]}
---
# 65000, not the later 50000, less 5000 salvage
id: value-at-conclusion
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: contents, sum_insured: 400000, value: 400000}]}
loss:
  date: 2024-06-03
  peril: fire
  items: [{destroyed: true, value: 50000, value_at_conclusion: 65000, salvage: 5000}]
expect: {decision: pay, amount: "60000.00", clause: ["5.4.2", "5.4.9"]}
---
# a sofa worth 90000 is listed at 70000
id: listed-thing
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: contents, sum_insured: 400000, value: 400000, inventory: [{name: Sofa, sum_insured: 70000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Sofa, destroyed: true, value: 90000}]}
expect: {decision: pay, amount: "70000.00", clause: ["5.3.5.2"]}
---
# no ratio, and 700000 is capped at the sum
id: first-risk
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, basis: first-risk, covers: [{kind: finish, sum_insured: 600000, value: 800000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 700000}]}
expect: {decision: pay, amount: "600000.00", clause: ["5.3.1"], rules: [sum-insured], without: [underinsurance]}
---
# (100000 - 5000) x 600/800
id: deductible-before-ratio
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  deductible: 5000
  readings: {deductible-order: before-ratio}
  covers: [{kind: finish, sum_insured: 600000, value: 800000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}]}
expect: {decision: pay, amount: "71250.00", clause: ["11.13"], rules: [deductible-first]}
---
# damage equal to it earns nothing
id: conditional-not-passed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  deductible: {amount: 10000, kind: conditional}
  covers: [{kind: finish, sum_insured: 600000, value: 800000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {decision: nil, amount: "0.00", clause: ["11.13"]}
---
# 10000.04 x 600/800, with nothing deducted
id: conditional-passed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  deductible: {amount: 10000, kind: conditional}
  covers: [{kind: finish, sum_insured: 600000, value: 800000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000.04}]}
expect: {decision: pay, amount: "7500.03", clause: ["11.13"]}
---
# 75000 less 10%
id: deductible-of-payout
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  deductible: {amount: 10%, of: payout}
  covers: [{kind: finish, sum_insured: 600000, value: 800000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}]}
expect: {decision: pay, amount: "67500.00", clause: ["11.13"]}
---
# 75000 + 25000 - 1% of 1000000, shared 3 to 1
id: two-covers
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  deductible: 1%
  covers:
    - {kind: finish, sum_insured: 600000, value: 800000}
    - {kind: contents, sum_insured: 400000, value: 400000}
    - {kind: equipment, sum_insured: 200000, value: 200000}
loss: {date: 2024-06-03, peril: fire, items: [{cover: finish, repair: 100000}, {cover: contents, repair: 25000}]}
expect:
  decision: pay
  amount: "90000.00"
  clause: ["5.4.8", "11.13"]
  remaining: {finish: "532500.00", contents: "377500.00", equipment: "200000.00"}
---
# 100000 x 600/1000, and no second ratio
id: double-insurance
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: finish, sum_insured: 600000, value: 800000, other_insurance: 400000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}]}
expect: {decision: pay, amount: "60000.00", clause: ["11.12"], without: [underinsurance]}
---
# 100000 x 600/800, as 700000 in all is below the value
id: two-insurers-below-value
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: finish, sum_insured: 600000, value: 800000, other_insurance: 100000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}]}
expect: {decision: pay, amount: "75000.00", clause: ["5.4.8"]}
---
# two things worth 550000 on a cover worth 500000
id: over-insured
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: contents, sum_insured: 600000, value: 500000}]}
loss: {date: 2024-06-03, peril: fire, items: [{destroyed: true, value: 300000}, {destroyed: true, value: 250000}]}
expect: {decision: pay, amount: "500000.00", clause: ["5.3.4"], rules: [insured-value]}
---
# 600000 - 550000 paid on the day of this loss
id: sum-worn-down
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  payouts: [{cover: finish, amount: 550000, loss_date: 2024-03-01, paid: 2024-06-03}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}]}
expect: {decision: pay, amount: "50000.00", clause: ["5.3.7"]}
---
# the sum falls only from the day of payment
id: sum-not-yet-worn
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  payouts: [{cover: finish, amount: 550000, loss_date: 2024-03-01, paid: 2024-06-04}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}]}
expect: {decision: pay, amount: "100000.00", clause: ["5.3.7"], rules: [payouts-not-yet-made]}
---
# the policy says that payouts leave the sum whole
id: non-aggregate
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  aggregate: false
  payouts: [{cover: finish, amount: 550000, loss_date: 2024-03-01, paid: 2024-04-01}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}]}
expect: {decision: pay, amount: "100000.00"}
---
# capped at 50000, then the deductible
id: peril-limit
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  deductible: 5000
  limits: [{amount: 50000, peril: water}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: water, items: [{repair: 100000}]}
expect: {decision: pay, amount: "45000.00", clause: ["2.10"], rules: [sub-limits]}
---
# 500000 + 300000 within 700000
id: overall-sum
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  sum_insured: 700000
  covers: [{kind: finish, sum_insured: 600000, value: 600000}, {kind: contents, sum_insured: 400000, value: 400000}]
loss: {date: 2024-06-03, peril: fire, items: [{cover: finish, repair: 500000}, {cover: contents, repair: 300000}]}
expect: {decision: pay, amount: "700000.00", clause: ["5.3.5.1"]}
---
# 75000 - 5000 - 20000
id: recovered
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, deductible: 5000, covers: [{kind: finish, sum_insured: 600000, value: 800000}]}
loss: {date: 2024-06-03, peril: fire, recovered: 20000, items: [{repair: 100000}]}
expect: {decision: pay, amount: "50000.00", clause: ["11.11"]}
---
# 400000 - 5000; the 205000 left - 5000; the 5000 left - 5000
id: three-losses
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, deductible: 5000, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
losses:
  - {date: 2024-03-01, peril: fire, items: [{repair: 400000}]}
  - {date: 2024-06-03, peril: water, items: [{repair: 300000}]}
  - {date: 2024-09-02, peril: fire, items: [{repair: 50000}]}
expect: {decision: nil, amount: "0.00", clause: ["5.3.7"], amounts: ["395000.00", "200000.00", "0.00"]}
---
# 4000 of the unpaid 6000 from the first, 2000 from the second
id: withheld-over-two-losses
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  premium: 12000
  instalment_plan: 2
  payments: [{date: 2024-01-10, amount: 6000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
losses:
  - {date: 2024-03-01, peril: fire, items: [{repair: 4000}]}
  - {date: 2024-06-03, peril: water, items: [{repair: 10000}]}
expect: {decision: pay, amount: "8000.00", clause: ["11.6.1"], amounts: ["0.00", "8000.00"]}
