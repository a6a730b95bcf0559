# 75000 + 8000 x 600/800
id: clearing-scaled
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: finish, sum_insured: 600000, value: 800000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}], expenses: [{kind: clearing, amount: 8000}]}
expect: {decision: pay, amount: "81000.00", clause: ["6.4.3.1"], rules: [clearing-ratio, receipts]}
---
# the finish is used up, but the sums together are not
id: clearing-from-another-sum
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: finish, sum_insured: 600000, value: 600000}, {kind: contents, sum_insured: 400000, value: 400000}]
loss:
  date: 2024-06-03
  peril: fire
  items: [{cover: finish, destroyed: true}]
  expenses: [{kind: clearing, amount: 20000}]
expect: {decision: pay, amount: "620000.00", clause: ["6.4.3"]}
---
# needs the extended plan
id: moving-on-full
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}], expenses: [{kind: moving, amount: 5000}]}
expect: {decision: pay, amount: "100000.00", clause: ["6.2.1.5"], rules: [moving-not-insured]}
---
# 100000 + 10% of it
id: moving-limit
product: allianz-megapolis
policy: policies/extended.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}], expenses: [{kind: moving, amount: 15000}]}
expect: {decision: pay, amount: "110000.00", clause: ["6.4.6.1"], rules: [moving, moving-limit]}
---
# 580000 leaves 20000 for both
id: clearing-and-moving-within-sums
product: allianz-megapolis
policy: policies/extended.yaml
loss:
  date: 2024-06-03
  peril: fire
  items: [{repair: 580000}]
  expenses: [{kind: clearing, amount: 15000}, {kind: moving, amount: 15000}]
expect: {decision: pay, amount: "600000.00", clause: ["6.4.6.2"]}
---
# needs the extended plan or a cover
id: rent-on-full
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {registered: true, uninhabitable: true}
  items: [{repair: 300000}]
  expenses: [{kind: rent, amount: 20000, months: 2}]
expect: {decision: pay, amount: "300000.00", clause: ["6.2.1"], rules: [expense-not-insured]}
---
# 300000 + 5% of 600000
id: rent-limit
product: allianz-megapolis
policy: policies/extended.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {registered: true, uninhabitable: true}
  items: [{repair: 300000}]
  expenses: [{kind: rent, amount: 60000, months: 3}]
expect: {decision: pay, amount: "330000.00", clause: ["6.4.2.2"], rules: [rent-limit, lease]}
---
# 300000 + its own 50000, in place of the 5%
id: rent-on-own-cover
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: finish, sum_insured: 600000, value: 600000}, {kind: rent, sum_insured: 50000}]
loss:
  date: 2024-06-03
  peril: fire
  facts: {registered: true, uninhabitable: true}
  items: [{repair: 300000}]
  expenses: [{kind: rent, amount: 60000, months: 3}]
expect: {decision: pay, amount: "350000.00", clause: ["6.4.1"], rules: [expense-sum], without: [rent-limit]}
---
# 1000000 + 5% of 2800000, contents left out
id: rent-half-the-structure
product: allianz-megapolis
policy: policies/home.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {registered: true, uninhabitable: true}
  items: [{cover: structure, repair: 1000000}]
  expenses: [{kind: rent, amount: 150000, months: 3}]
expect: {decision: pay, amount: "1140000.00", clause: ["6.4.2.2"]}
---
# a rouble short of half
id: rent-below-half-the-structure
product: allianz-megapolis
policy: policies/home.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {registered: true, uninhabitable: true}
  items: [{cover: structure, repair: 999999}]
  expenses: [{kind: rent, amount: 150000, months: 3}]
expect: {decision: pay, amount: "999999.00", clause: ["6.4.2.2"], rules: [rent-damage-too-small]}
---
# every ground for rent, and the repair still paid
id: rent-grounds
product: allianz-megapolis
policy: policies/extended.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {registered: false, uninhabitable: false, rent_not_comparable: true}
  items: [{repair: 300000}]
  expenses: [{kind: rent, amount: 20000, months: 2}]
expect:
  decision: pay
  amount: "300000.00"
  clause: ["6.4.2", "6.4.2.2"]
  rules: [rent-habitable, rent-unregistered, rent_not_comparable]
---
# 300000 + the room, but not the laundry
id: hotel-extras
product: allianz-megapolis
policy: policies/extended.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {registered: true, uninhabitable: true}
  items: [{repair: 300000}]
  expenses: [{kind: rent, amount: 20000, months: 1}, {kind: rent, amount: 3000, facts: {extra_services: true}}]
expect: {decision: pay, amount: "320000.00", clause: ["6.4.2"], rules: [extra_services]}
---
# 20000 of the 30000 limit is used, so the second loss gets 10000
id: rent-limit-over-two-losses
product: allianz-megapolis
policy: {start: 2024-01-11, plan: extended, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
losses:
  - date: 2024-03-01
    peril: fire
    facts: {registered: true, uninhabitable: true}
    items: [{repair: 300000}]
    expenses: [{kind: rent, amount: 20000, months: 2}]
  - date: 2024-06-03
    peril: water
    facts: {registered: true, uninhabitable: true}
    items: [{repair: 300000}]
    expenses: [{kind: rent, amount: 20000, months: 2}]
expect: {decision: pay, amount: "310000.00", clause: ["6.4.2.2"], amounts: ["320000.00", "310000.00"]}
---
# keys taken in the street, with nothing else claimed
id: locks-after-robbery
product: allianz-megapolis
policy: policies/extended.yaml
loss: {date: 2024-06-03, peril: robbery, facts: {off_premises: true}, expenses: [{kind: locks, amount: 7000}]}
expect: {decision: pay, amount: "7000.00", clause: ["6.4.4"], rules: [locks, receipts], without: [keys-only]}
---
# no keys were stolen or lost
id: locks-after-fire
product: allianz-megapolis
policy: policies/extended.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}], expenses: [{kind: locks, amount: 7000}]}
expect: {decision: pay, amount: "10000.00", clause: ["6.4.4"], rules: [locks-no-theft]}
---
# one set of keys, whatever the cause
id: keys-lost
product: allianz-megapolis
policy: policies/extended.yaml
loss: {date: 2024-06-03, peril: other, facts: {keys_lost: true}, expenses: [{kind: locks, amount: 900}]}
expect: {decision: pay, amount: "900.00", clause: ["6.4.4"], rules: [keys-only]}
---
# 10000 - 6000 paid earlier
id: locks-sum-worn-down
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  payouts: [{cover: locks, amount: 6000, loss_date: 2024-03-01}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}, {kind: locks, sum_insured: 10000}]
loss: {date: 2024-06-03, peril: burglary, expenses: [{kind: locks, amount: 7000}]}
expect: {decision: pay, amount: "4000.00", clause: ["6.3.2"], rules: [expense-remainder]}
---
# 10000 + a limit of 3000 an event
id: locks-limit
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  limits: [{amount: 3000, cover: locks}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}, {kind: locks, sum_insured: 10000}]
loss: {date: 2024-06-03, peril: burglary, items: [{repair: 10000}], expenses: [{kind: locks, amount: 7000}]}
expect: {decision: pay, amount: "13000.00", clause: ["2.10"], rules: [expense-sub-limits]}
---
# half the sum, and just over 300 km
id: return-from-afar
product: allianz-megapolis
policy: policies/extended.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {distance_km: 301}
  items: [{repair: 300000}]
  expenses: [{kind: early-return, amount: 18000}]
expect: {decision: pay, amount: "318000.00", clause: ["6.4.5"], rules: [early-return, tickets]}
---
# not more than 300 km
id: return-from-300-km
product: allianz-megapolis
policy: policies/extended.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {distance_km: 300}
  items: [{repair: 300000}]
  expenses: [{kind: early-return, amount: 18000}]
expect: {decision: pay, amount: "300000.00", clause: ["6.4.5"], rules: [return-too-near]}
---
# a rouble short of half
id: return-damage-too-small
product: allianz-megapolis
policy: policies/extended.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {distance_km: 900}
  items: [{repair: 299999}]
  expenses: [{kind: early-return, amount: 18000}]
expect: {decision: pay, amount: "299999.00", clause: ["6.4.5"], rules: [return-damage-too-small]}
---
# no plan has it
id: lost-rent-on-extended
product: allianz-megapolis
policy: policies/extended.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}], expenses: [{kind: lost-rent, amount: 40000, months: 2}]}
expect: {decision: pay, amount: "10000.00", clause: ["6.2.1.7"], rules: [lost-rent-not-insured]}
---
# 10000 + 160000 x 6/8
id: lost-rent-six-months
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: finish, sum_insured: 600000, value: 600000}, {kind: lost-rent, sum_insured: 200000}]
loss:
  date: 2024-06-03
  peril: fire
  items: [{repair: 10000}]
  expenses: [{kind: lost-rent, amount: 160000, months: 8}]
expect: {decision: pay, amount: "130000.00", clause: ["6.4.8.3"], rules: [lost-rent, tenancy]}
---
# 10000 + 160000 x 7/8
id: lost-rent-own-period
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: finish, sum_insured: 600000, value: 600000}, {kind: lost-rent, sum_insured: 200000, months: 7}]
loss:
  date: 2024-06-03
  peril: fire
  items: [{repair: 10000}]
  expenses: [{kind: lost-rent, amount: 160000, months: 8}]
expect: {decision: pay, amount: "150000.00", clause: ["6.4.8.3"]}
---
# 10000 + 40000, but not the penalty or the month of delay
id: lost-rent-grounds
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: finish, sum_insured: 600000, value: 600000}, {kind: lost-rent, sum_insured: 200000}]
loss:
  date: 2024-06-03
  peril: fire
  items: [{repair: 10000}]
  expenses:
    - {kind: lost-rent, amount: 40000, months: 2}
    - {kind: lost-rent, amount: 5000, facts: {contract_penalty: true}}
    - {kind: lost-rent, amount: 20000, months: 1, facts: {repair_overran: true}}
expect: {decision: pay, amount: "50000.00", clause: ["6.4.8.1", "6.4.8.2"], rules: [contract_penalty, repair_overran]}
---
# the deductible takes the repair but not the fees
id: document-fees
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, deductible: 15000, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}], expenses: [{kind: documents, amount: 1200}]}
expect: {decision: pay, amount: "1200.00", clause: ["10.7"], rules: [document-costs]}
---
# 100000 + 10% of it
id: expert-in-a-dispute
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}], expenses: [{kind: expertise, amount: 15000}]}
expect: {decision: pay, amount: "110000.00", clause: ["10.11"], rules: [expert, expert-limit]}
---
# the fee stays the holder's
id: expert-rejected
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {expert_rejected: true}
  items: [{repair: 100000}]
  expenses: [{kind: expertise, amount: 15000}]
expect: {decision: pay, amount: "100000.00", clause: ["10.11"], rules: [expert_rejected]}
---
# an agreed expert is paid in full, whatever the findings
id: expert-agreed
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {expert_agreed: true, expert_rejected: true}
  items: [{repair: 100000}]
  expenses: [{kind: expertise, amount: 15000}]
expect: {decision: pay, amount: "115000.00", clause: ["10.7"], without: [expert-limit]}
---
# 100000 + 8000 x 600/800, which leaves the sum alone
id: mitigation-on-first-risk
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, basis: first-risk, covers: [{kind: finish, sum_insured: 600000, value: 800000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}], expenses: [{kind: mitigation, amount: 8000}]}
expect:
  decision: pay
  amount: "106000.00"
  clause: ["11.7"]
  rules: [mitigation-ratio]
  remaining: {finish: "500000.00"}
---
# an excluded event earns no expenses
id: expenses-fall-with-the-loss
product: allianz-megapolis
policy: policies/extended.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {war: true}
  items: [{repair: 10000}]
  expenses: [{kind: clearing, amount: 500}, {kind: mitigation, amount: 500}]
expect: {decision: deny, amount: "0.00", clause: ["12.6.3"], rules: [war]}
