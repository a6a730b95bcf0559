# 40000 + 30000 + 2000, without the three extras
id: unpaid-costs
product: uralsib-home
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: fire
  items: [{materials: 40000, labour: 30000, delivery: 2000, urgency: 3000, improvement: 4000, temporary_repair: 5000}]
expect: {decision: pay, amount: "72000.00", clause: ["5.3.3"], rules: [unpaid-costs]}
---
# the policy deducts wear: 40000 x 80% + 30000
id: wear-agreed
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  wear: deducted, covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: fire, items: [{materials: 40000, labour: 30000, wear: 20%}]}
expect: {decision: pay, amount: "62000.00", rules: [wear]}
---
# a waiver beats the reading
id: wear-waived
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  wear: waived, readings: {repair-wear: materials}, covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: fire, items: [{materials: 40000, labour: 30000, wear: 20%}]}
expect: {decision: pay, amount: "70000.00"}
---
# a thing that cannot be restored
id: loss-in-value
product: uralsib-home
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{cover: contents, loss_in_value: 8000}]}
expect: {decision: pay, amount: "8000.00", clause: ["5.3.1"], rules: [loss-in-value]}
---
# 50000 x 70% - 2000
id: new-price-less-wear
product: uralsib-home
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: fire
  items: [{cover: contents, destroyed: true, new_price: 50000, wear: 30%, salvage: 2000}]
expect: {decision: pay, amount: "33000.00", clause: ["5.3.2"], rules: [salvage]}
---
# not a total loss, so salvage is not taken
id: repair-equals-value
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 40000, value: 40000, salvage: 3000}]}
expect: {decision: pay, amount: "40000.00", without: [total-loss]}
---
# a kopeck more is: 40000 - 3000
id: repair-above-value
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 40000.01, value: 40000, salvage: 3000}]}
expect: {decision: pay, amount: "37000.00", clause: ["5.3.1"], rules: [total-loss, salvage]}
---
# a flat is not lost merely because repair is dear; the sum counts up to its value
id: structure-repair
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  covers: [{kind: structure, sum_insured: 3000000, value: 2000000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 2200000}]}
expect: {decision: pay, amount: 2000000, clause: "5.2.1", without: [total-loss, flat-particulars]}
---
# 2500000 on the day, but the sum above the value at conclusion is void
id: structure-destroyed
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  covers: [{kind: structure, sum_insured: 3000000, value: 2000000}]}
loss:
  date: 2024-06-03
  peril: explosion
  facts: {uninhabitable: true}
  values: {structure: 2500000}
  items: [{destroyed: true}]
expect: {decision: pay, amount: 2000000, clause: ["5.3.2", "5.2.1"], rules: [flat-particulars], without: [flat-lost]}
---
# 60% of 1000000
id: complex-structure
product: uralsib-home
policy: policies/complex.yaml
loss: {date: 2024-06-03, peril: fire, items: [{part: structure, repair: 700000}]}
expect: {decision: pay, amount: "600000.00", clause: ["5.6.5"], rules: [complex-structure]}
---
# 11 things at 2% are 220000, capped at 20%
id: complex-contents
product: uralsib-home
policy: policies/complex.yaml
loss:
  date: 2024-06-03
  peril: fire
  items:
    - {part: contents, repair: 25000}
    - {part: contents, repair: 25000}
    - {part: contents, repair: 25000}
    - {part: contents, repair: 25000}
    - {part: contents, repair: 25000}
    - {part: contents, repair: 25000}
    - {part: contents, repair: 25000}
    - {part: contents, repair: 25000}
    - {part: contents, repair: 25000}
    - {part: contents, repair: 25000}
    - {part: contents, repair: 25000}
expect: {decision: pay, amount: "200000.00", clause: ["5.6.4"], rules: [complex-contents]}
---
# 5% of 400000 on Lux too
id: house-lux-item
product: uralsib-home
policy: policies/house.yaml
loss: {date: 2024-06-03, peril: fire, items: [{cover: contents, repair: 30000}]}
expect: {decision: pay, amount: "20000.00", clause: ["5.4.2"]}
---
# 5.2.3 knows only an unconditional one
id: no-conditional-deductible
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  deductible: {amount: 10000, kind: conditional}, covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {error: unconditional}
---
# covered, but nothing is left
id: below-deductible
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  deductible: 12000, covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {decision: nil, amount: "0.00", clause: ["5.2.3"]}
---
# the 20% is for a fire alone
id: breach-not-fire
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: explosion, facts: {fire_safety_breach: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", without: [fire-safety]}
---
# the limit, then the deductible: 50000 - 5000
id: sub-limit
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  deductible: 5000, limits: [{amount: 50000, peril: water}], covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: water, items: [{repair: 80000}]}
expect: {decision: pay, amount: "45000.00", clause: ["5.1"], rules: [sub-limits]}
---
# 400000 + 50000, at most 420000
id: overall-sum
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  sum_insured: 420000, covers: [{kind: finish, sum_insured: 500000}, {kind: contents, sum_insured: 600000}]}
loss: {date: 2024-06-03, peril: fire, items: [{cover: finish, repair: 400000}, {cover: contents, repair: 50000}]}
expect: {decision: pay, amount: "420000.00", clause: ["5.1"], rules: [overall-sum]}
---
# 9000 is taken once, as 6000 and 3000
id: deductible-spread
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  deductible: 9000, covers: [{kind: finish, sum_insured: 500000}, {kind: contents, sum_insured: 600000}]}
loss: {date: 2024-06-03, peril: fire, items: [{cover: finish, repair: 100000}, {cover: contents, repair: 50000}]}
expect: {decision: pay, amount: "141000.00", remaining: {finish: 406000, contents: 553000}}
---
# min(8000000 - 100000, 6000000) x 10/(10 + 5)
id: terrorism-then-share
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: house-lux,
  deductible: 100000, covers: [{kind: dwelling, sum_insured: 10000000, other_insurance: 5000000}]}
loss: {date: 2024-06-03, peril: terrorism, facts: {criminal_case: true}, items: [{repair: 8000000}]}
expect: {decision: pay, amount: "4000000.00", clause: ["5.2.3", "5.7"]}
---
# 10000 + 60000 + 10000 + 5000 + 15000
id: expenses-own-sums
product: uralsib-home
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: fire
  items: [{cover: finish, repair: 10000}]
  expenses:
    - {kind: rent, amount: 90000}
    - {kind: locks, amount: 12000}
    - {kind: guarding, amount: 5000}
    - {kind: moving, amount: 16000}
expect: {decision: pay, amount: "100000.00", clause: ["5.8.1", "5.8.3"], rules: [receipts]}
---
# (min(70000 - 5000, 60000) - 2000) x 80%
id: expense-deductions
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  deductible: 2000, covers: [{kind: finish, sum_insured: 500000}, {kind: rent, sum_insured: 60000}]}
loss:
  date: 2024-06-03
  peril: fire
  facts: {fire_safety_breach: true}
  recovered: 5000
  expenses: [{kind: rent, amount: 70000}]
expect: {decision: pay, amount: "46400.00", clause: ["5.8.2", "5.8.3"]}
---
# 500000 + 7000
id: mitigation-on-top
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 600000}],
  expenses: [{kind: mitigation, amount: 7000}]}
expect: {decision: pay, amount: "507000.00", clause: ["5.10"]}
---
# 45000 + 20000 + 60000 + 200000 + 5000
id: bodily-harms
product: uralsib-home
policy: policies/liability.yaml
loss:
  date: 2024-06-03
  peril: fire
  victims:
    - harms:
        - {kind: lost-earnings, amount: 45000}
        - {kind: treatment, amount: 20000}
        - {kind: funeral, amount: 60000}
        - {kind: lost-support, amount: 200000}
        - {kind: court-costs, amount: 5000}
expect:
  decision: pay
  amount: "330000.00"
  clause: ["5.9.1", "5.9.2", "5.9.4"]
  rules: [victim-health, victim-death, judgment]
  without: [victim-property]
---
# not a total loss
id: victim-repair-equals-value
product: uralsib-home
policy: policies/liability.yaml
loss:
  date: 2024-06-03
  peril: water
  victims: [{harms: [{kind: property, amount: 60000, value: 60000, salvage: 5000}]}]
expect: {decision: pay, amount: "60000.00", clause: ["5.9.3"], rules: [victim-property], without: [judgment]}
---
# (600000 - 10000) x 80% is within the sum
id: liability-fire-breach
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  deductible: 10000, covers: [{kind: liability, sum_insured: 500000}]}
loss:
  date: 2024-06-03
  peril: fire
  facts: {fire_safety_breach: true}
  victims: [{harms: [{kind: property, amount: 600000}]}]
expect: {decision: pay, amount: "472000.00", clause: ["5.9.4"], rules: [fire-safety]}
---
# 500000 shared as 6 to 2
id: victims-share-sum
product: uralsib-home
policy: policies/liability.yaml
loss:
  date: 2024-06-03
  peril: water
  victims: [{harms: [{kind: property, amount: 600000}]}, {harms: [{kind: property, amount: 200000}]}]
expect: {decision: pay, amount: "500000.00", clause: ["5.9.4"], rules: [liability-sum], payees: [375000, 125000]}
---
# the deductible, then the limit: min(80000 - 5000, 50000)
id: liability-sub-limit
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  deductible: 5000, limits: [{amount: 50000, harm: property}], covers: [{kind: liability, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: water, victims: [{harms: [{kind: property, amount: 80000}]}]}
expect: {decision: pay, amount: "50000.00", clause: ["5.1"], rules: [liability-sub-limits]}
---
# the limit for one event
id: liability-event-limit
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  covers: [{kind: liability, sum_insured: 500000, limit: 100000}]}
loss: {date: 2024-06-03, peril: water, victims: [{harms: [{kind: property, amount: 180000}]}]}
expect: {decision: pay, amount: "100000.00", clause: ["5.1"], rules: [event-limit]}
---
# each formula takes the deductible: 40000 - 10000, and 60000 - 10000
id: own-flat-and-neighbour
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  deductible: 10000, covers: [{kind: finish, sum_insured: 500000}, {kind: liability, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: water, items: [{cover: finish, repair: 60000}],
  victims: [{harms: [{kind: property, amount: 40000}]}]}
expect: {decision: pay, amount: 80000, clause: ["5.2.3", "5.9.4"], payees: [30000, 50000]}
---
# 300000 + 5000 on top, then the 200000 left, then nothing
id: sum-wears-down
product: uralsib-home
policy: policies/finish.yaml
losses:
  - {date: 2024-03-01, peril: fire, items: [{repair: 300000}], expenses: [{kind: mitigation, amount: 5000}]}
  - {date: 2024-06-03, peril: water, items: [{repair: 300000}]}
  - {date: 2024-09-02, peril: fire, items: [{repair: 10000}]}
expect: {decision: nil, amount: "0.00", clause: ["5.12"], amounts: [305000, 200000, 0]}
---
# a non-aggregate sum does not wear down
id: non-aggregate
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  aggregate: false, covers: [{kind: finish, sum_insured: 500000}]}
losses:
  - {date: 2024-03-01, peril: fire, items: [{repair: 300000}], expenses: [{kind: mitigation, amount: 5000}]}
  - {date: 2024-06-03, peril: water, items: [{repair: 300000}]}
  - {date: 2024-09-02, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", amounts: [305000, 300000, 10000]}
---
# shares are of the sum as written: 700000 x 30% both times
id: shares-after-payout
product: uralsib-home
policy: policies/comfort.yaml
losses:
  - {date: 2024-03-01, peril: fire, items: [{element: floors, damage: 100%}]}
  - {date: 2024-06-03, peril: water, items: [{element: floors, damage: 100%}]}
expect: {decision: pay, amount: "210000.00", amounts: [210000, 210000], remaining: {finish: 280000}}
