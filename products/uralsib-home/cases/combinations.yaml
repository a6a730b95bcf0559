# 5.2.1: the excess is void
id: house-insured-above-value
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: house
  covers: [{kind: dwelling, sum_insured: 2000000, value: 1500000}]
loss: {date: 2024-06-03, peril: fire, items: [{destroyed: true}]}
expect: {decision: pay, amount: 1500000}
---
# 5.6.5: 60% + 20%
id: two-parts-destroyed
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-express
  covers: [{kind: complex, sum_insured: 1000000, value: 1000000}]
loss: {date: 2024-06-10, peril: fire, items: [{part: structure, destroyed: true}, {part: finish, destroyed: true}]}
expect: {decision: pay, amount: 800000}
---
# the same
id: two-parts-destroyed-other-order
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-express
  covers: [{kind: complex, sum_insured: 1000000, value: 1000000}]
loss: {date: 2024-06-10, peril: fire, items: [{part: finish, destroyed: true}, {part: structure, destroyed: true}]}
expect: {decision: pay, amount: 800000}
---
# 5.2.3: 120000 - 10000; 5.9.4: 350000 - 10000, at most 300000
id: own-damage-and-a-neighbours
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux, deductible: 10000,
  covers: [{kind: finish, sum_insured: 800000}, {kind: liability, sum_insured: 300000}]}
loss:
  date: 2024-06-03
  peril: water
  items: [{cover: finish, repair: 120000}]
  victims: [{name: Flat 1, harms: [{kind: property, amount: 350000}]}]
expect: {decision: pay, amount: 410000}
---
# 2.1.7: a tree from one's own land counts only if natural hazards are insured
id: own-tree-and-no-storm-cover
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: house
  perils: [fire, impact]
  covers: [{kind: dwelling, sum_insured: 2000000}]
loss:
  date: 2024-06-03
  peril: falling-object
  facts: {fell_from_own_land: true, disaster_felled: true}
  items: [{element: roof, damage: 30%}]
expect: {decision: deny}
---
# 2.4.4 excludes works in a flat only
id: works-in-a-house
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: house-lux
  covers: [{kind: dwelling, sum_insured: 2000000}, {kind: liability, sum_insured: 500000}]
loss:
  date: 2024-06-03
  peril: fire
  facts: {own_renovation: true}
  victims: [{name: Next door, harms: [{kind: property, amount: 180000}]}]
expect: {decision: pay, amount: 180000}
---
# 5.6.5, 5.12: 200000 - 150000
id: share-worn
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-express
  readings: {share-erosion: worn}
  covers: [{kind: complex, sum_insured: 1000000}]
losses:
- {date: 2024-03-03, peril: water, items: [{part: finish, repair: 150000}]}
- {date: 2024-09-03, peril: water, items: [{part: finish, repair: 150000}]}
expect: {decision: pay, amount: 50000}
---
# 2.1.5: a theft of 40000 needs a criminal case
id: threshold-before-caps
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-comfort
  readings: {criminal-threshold: before-caps}
  covers: [{kind: contents, sum_insured: 100000}]
loss:
  date: 2024-06-03
  peril: burglary
  facts: {criminal_case: false}
  items: [{name: TV, destroyed: true, value: 40000}]
expect: {decision: deny}
---
# the inventory fills the sum, so only the sofa is insured
id: beside-the-whole-list
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-lux
  covers: [{kind: contents, sum_insured: 100000, inventory: [{name: Sofa, sum_insured: 100000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Sofa, repair: 20000}, {name: Piano, repair: 30000}]}
expect: {amount: 20000, rules: [not-in-inventory]}
---
# a name close to a listed one is a question, not a refusal
id: nearly-a-listed-name
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-lux
  covers: [{kind: contents, sum_insured: 100000, inventory: [{name: Sofa, sum_insured: 100000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Leather sofa, repair: 20000}]}
expect: {error: "listed: false"}
---
# theft is insured only with a break-in
id: no-break-in
product: uralsib-home
policy: {start: 2024-01-11, plan: apartment-lux, covers: [{kind: contents, sum_insured: 300000}]}
loss: {date: 2024-06-03, peril: кража без взлома, items: [{name: Bicycle, destroyed: true, value: 9000}]}
expect: {decision: deny, rules: [plain-theft]}
---
# the bare word is read as burglary, and the result says so
id: bare-word-for-theft
product: uralsib-home
policy: {start: 2024-01-11, plan: apartment-lux, covers: [{kind: contents, sum_insured: 300000}]}
loss: {date: 2024-06-03, peril: кража, items: [{name: Bicycle, destroyed: true, value: 9000}]}
expect: {amount: 9000, subrogation: 9000, rules: [peril-read-as]}
---
# paid, since no fact says that it is cash, but with a question
id: named-like-cash
product: uralsib-home
policy: {start: 2024-01-11, plan: apartment-lux, covers: [{kind: contents, sum_insured: 300000}]}
loss: {date: 2024-06-03, peril: fire, items: [{name: Наличные, destroyed: true, value: 5000}]}
expect: {amount: 5000, rules: [named-like-cash]}
---
# the sum is raised to 900000, but only the value of 600000 counts
id: raised-past-the-value
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-lux
  covers: [{kind: contents, sum_insured: 500000, value: 600000, changes: [{from: 2024-03-01, sum_insured: 900000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Sofa, repair: 20000}]}
expect: {amount: 20000, remaining: {contents: 580000}, rules: [raised-above-value]}
---
# the first loss took the whole sum, which ended the policy
id: after-the-sum-is-paid
product: uralsib-home
policy: {start: 2024-01-11, plan: apartment-lux, covers: [{kind: contents, sum_insured: 300000}],
  payouts: [{amount: 300000, loss_date: 2024-03-01, paid: 2024-03-20}]}
loss: {date: 2024-06-03, peril: fire, items: [{name: Sofa, repair: 20000}]}
expect: {decision: nil, amount: 0, rules: [exhausted]}
---
# 10000, and mitigation of 5000 within its own limit of 1000
id: limit-on-one-expense
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-lux
  limits: [{expense: mitigation, amount: 1000}]
  covers: [{kind: contents, sum_insured: 300000}]
loss:
  date: 2024-06-03
  peril: fire
  items: [{name: Sofa, repair: 10000}]
  expenses: [{kind: mitigation, amount: 5000}]
expect: {amount: 11000}
---
# 600000 for the part, less the 595000 paid on it; the other parts do not count
id: structure-share-worn
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-express
  readings: {share-erosion: worn}
  covers: [{kind: complex, sum_insured: 1000000}]
  payouts: [{amount: 595000, part: structure, loss_date: 2024-03-01}]
loss: {date: 2024-06-03, peril: fire, items: [{part: structure, repair: 15000}]}
expect: {amount: 5000}
---
# 200000 for the part, less the 195000 paid on it; the other parts do not count
id: finish-share-worn
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-express
  readings: {share-erosion: worn}
  covers: [{kind: complex, sum_insured: 1000000}]
  payouts: [{amount: 195000, part: finish, loss_date: 2024-03-01}]
loss: {date: 2024-06-03, peril: fire, items: [{part: finish, repair: 15000}]}
expect: {amount: 5000}
---
# 200000 for the part, less the 195000 paid on it; the other parts do not count
id: contents-share-worn
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-express
  readings: {share-erosion: worn}
  covers: [{kind: complex, sum_insured: 1000000}]
  payouts: [{amount: 195000, part: contents, loss_date: 2024-03-01}]
loss: {date: 2024-06-03, peril: fire, items: [{part: contents, repair: 15000}]}
expect: {amount: 5000}
---
# the limit for one thing is 10000, but the threshold of 15000 tests the damage itself
id: uncapped-theft-of-15000
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-comfort
  readings: {criminal-threshold: before-caps}
  covers: [{kind: contents, sum_insured: 100000}]
loss:
  date: 2024-06-03
  peril: burglary
  facts: {criminal_case: false}
  items: [{name: TV, destroyed: true, value: 15000}]
expect: {amount: 10000}
---
# the limit for one thing is 10000, but the threshold of 15000 tests the damage itself
id: uncapped-theft-of-15001
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-comfort
  readings: {criminal-threshold: before-caps}
  covers: [{kind: contents, sum_insured: 100000}]
loss:
  date: 2024-06-03
  peril: burglary
  facts: {criminal_case: false}
  items: [{name: TV, destroyed: true, value: 15001}]
expect: {decision: deny}
---
# the limit for one thing is 10000, but the threshold of 50000 tests the damage itself
id: uncapped-theft-of-50000
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-lux
  readings: {criminal-threshold: before-caps}
  covers: [{kind: contents, sum_insured: 100000}]
loss:
  date: 2024-06-03
  peril: burglary
  facts: {criminal_case: false}
  items: [{name: TV, destroyed: true, value: 50000}]
expect: {amount: 10000}
---
# the limit for one thing is 10000, but the threshold of 50000 tests the damage itself
id: uncapped-theft-of-50001
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-lux
  readings: {criminal-threshold: before-caps}
  covers: [{kind: contents, sum_insured: 100000}]
loss:
  date: 2024-06-03
  peril: burglary
  facts: {criminal_case: false}
  items: [{name: TV, destroyed: true, value: 50001}]
expect: {decision: deny}
