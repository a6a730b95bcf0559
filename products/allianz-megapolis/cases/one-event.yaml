# 6.4.2: the repair already paid is 80% of its sum, so the rent is due
id: rent-claimed-later
product: allianz-megapolis
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: extended
  covers: [{kind: structure, sum_insured: 5000000}, {kind: finish, sum_insured: 500000}]
  payouts: [{cover: finish, amount: 400000, loss_date: 2024-06-03, paid: 2024-06-20}]
loss:
  date: 2024-06-03
  peril: fire
  facts: {uninhabitable: true, registered: true}
  expenses: [{kind: rent, amount: 90000, months: 3}]
expect: {decision: pay, amount: 90000}
---
# 400000 + 90000 - 400000
id: rent-with-the-repair-restated
product: allianz-megapolis
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: extended
  covers: [{kind: structure, sum_insured: 5000000}, {kind: finish, sum_insured: 500000}]
  payouts: [{cover: finish, amount: 400000, loss_date: 2024-06-03, paid: 2024-06-20}]
loss: {date: 2024-06-03, peril: fire, facts: {uninhabitable: true, registered: true},
  items: [{cover: finish, repair: 400000}], expenses: [{kind: rent, amount: 90000, months: 3}]}
expect: {decision: pay, amount: 90000}

---
# 11.13 read as before-ratio: 20000 − 5000, and the clearing on top
id: deductible-from-the-damage-alone
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  deductible: 5000
  readings: {deductible-order: before-ratio}
  covers: [{kind: finish, sum_insured: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 20000}], expenses: [{kind: clearing, amount: 800}]}
expect: {amount: 15800, rules: [expenses-bear-no-deductible]}
---
# 5.4.8: the earlier payout was the piano's 40000 × 30000/60000, and the sofa has no ratio
id: further-part-keeps-an-earlier-cut
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: contents, sum_insured: 300000, inventory: [{name: Piano, sum_insured: 30000}]}]
  payouts: [{item: Piano, value: 60000, amount: 20000, damage: 40000, loss_date: 2024-06-03}]
loss: {date: 2024-06-03, peril: fire, scope: further, items: [{name: Sofa, repair: 20000}]}
expect: {amount: 20000}
---
# 11.13: a payout with no damage is net, and has borne the deductible
id: further-part-bears-no-second-deductible
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  deductible: 5000
  covers: [{kind: contents, sum_insured: 300000}]
  payouts: [{amount: 20000, loss_date: 2024-06-03}]
loss: {date: 2024-06-03, peril: fire, scope: further, items: [{name: Sofa, repair: 20000}]}
expect: {amount: 20000}
