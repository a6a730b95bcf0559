# 5.3.5.2: the inventory lists all that is insured, and fills the sum
id: not-in-the-inventory
product: allianz-megapolis
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: full
  covers:
    - kind: contents
      sum_insured: 100000
      inventory: [{name: TV, sum_insured: 40000}, {name: Sofa, sum_insured: 60000}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Laptop, destroyed: true, value: 50000}]}
expect: {decision: deny, clause: "5.3.5.2"}
---
# 5.4.8: 30000 x 40000/80000
id: listed-below-its-value
product: allianz-megapolis
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: full
  covers:
    - kind: contents
      sum_insured: 100000
      inventory: [{name: TV, sum_insured: 40000}, {name: Sofa, sum_insured: 60000}]
loss: {date: 2024-06-03, peril: fire, items: [{name: TV, repair: 30000, value: 80000}]}
expect: {decision: pay, amount: 15000}
---
# 6.4.5: 600000 is 60% of the finish's sum; 600000 + 30000
id: half-of-the-damaged-sum
product: allianz-megapolis
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: extended
  readings: {return-threshold: damaged-sums}
  covers:
    - {kind: structure, sum_insured: 5000000}
    - {kind: finish, sum_insured: 1000000}
    - {kind: early-return, sum_insured: 50000}
loss:
  date: 2024-06-03
  peril: fire
  facts: {distance_km: 1500}
  items: [{cover: finish, repair: 600000}]
  expenses: [{kind: early-return, amount: 30000}]
expect: {decision: pay, amount: 630000}
---
# 5.2.3.6.1.1: 40000 + 0.1% of 6500000
id: pipes-inside-the-limit
product: allianz-megapolis
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: full
  options: [frost]
  readings: {frost-pipes: inside-limit}
  covers:
    - {kind: structure, sum_insured: 5000000}
    - {kind: finish, sum_insured: 1000000}
    - {kind: equipment, sum_insured: 500000}
loss:
  date: 2024-02-03
  peril: water
  facts: {water_source: frost, temperature: -32, outside_outage: false}
  items:
    - {cover: finish, repair: 40000}
    - {cover: equipment, repair: 12000, pipe_metres: 6}
    - {cover: equipment, repair: 20000, fitting: true}
expect: {decision: pay, amount: 46500}
---
# the inventory fills the sum, so only the sofa is insured
id: beside-the-whole-list
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: contents, sum_insured: 100000, inventory: [{name: Sofa, sum_insured: 100000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Sofa, repair: 20000}, {name: Piano, repair: 30000}]}
expect: {amount: 20000, rules: [not-in-inventory]}
---
# a name close to a listed one is a question, not a refusal
id: nearly-a-listed-name
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: contents, sum_insured: 100000, inventory: [{name: Sofa, sum_insured: 100000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Leather sofa, repair: 20000}]}
expect: {error: "listed: false"}
---
# theft is insured only with a break-in
id: no-break-in
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: contents, sum_insured: 300000}]}
loss: {date: 2024-06-03, peril: кража без взлома, items: [{name: Bicycle, destroyed: true, value: 9000}]}
expect: {decision: deny, rules: [plain-theft]}
---
# the bare word is read as burglary, and the result says so
id: bare-word-for-theft
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: contents, sum_insured: 300000}]}
loss: {date: 2024-06-03, peril: кража, items: [{name: Bicycle, destroyed: true, value: 9000}]}
expect: {amount: 9000, subrogation: 9000, rules: [peril-read-as]}
---
# paid, since no fact says that it is cash, but with a question
id: named-like-cash
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: contents, sum_insured: 300000}]}
loss: {date: 2024-06-03, peril: fire, items: [{name: Наличные, destroyed: true, value: 5000}]}
expect: {amount: 5000, rules: [named-like-cash]}
---
# the sum is raised to 900000, but only the value of 600000 counts
id: raised-past-the-value
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: contents, sum_insured: 500000, value: 600000, changes: [{from: 2024-03-01, sum_insured: 900000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Sofa, repair: 20000}]}
expect: {amount: 20000, remaining: {contents: 580000}, rules: [raised-above-value]}
---
# the first loss took the whole sum, which ended the policy
id: after-the-sum-is-paid
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: contents, sum_insured: 300000}],
  payouts: [{amount: 300000, loss_date: 2024-03-01, paid: 2024-03-20}]}
loss: {date: 2024-06-03, peril: fire, items: [{name: Sofa, repair: 20000}]}
expect: {decision: nil, amount: 0, rules: [exhausted]}
---
# 10000, and mitigation of 5000 within its own limit of 1000
id: limit-on-one-expense
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  limits: [{expense: mitigation, amount: 1000}]
  covers: [{kind: contents, sum_insured: 300000}]
loss:
  date: 2024-06-03
  peril: fire
  items: [{name: Sofa, repair: 10000}]
  expenses: [{kind: mitigation, amount: 5000}]
expect: {amount: 11000}
---
# 300000 and rent of 30000, within 310000 for the whole policy
id: rent-within-the-overall-sum
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: extended
  sum_insured: 310000
  covers: [{kind: finish, sum_insured: 300000}, {kind: rent, sum_insured: 50000}]
loss: {date: 2024-06-03, peril: fire, facts: {uninhabitable: true, registered: true},
  items: [{cover: finish, repair: 300000}], expenses: [{kind: rent, amount: 30000, months: 1}]}
expect: {amount: 310000}
---
# marked as the system that failed, so it is refused, with a question
id: fitting-under-a-neighbours-water
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: neighbour}, items: [{repair: 9000, fitting: true}]}
expect: {decision: deny, rules: [flooded-fitting]}
---
# half of the 1000000 of the only cover that is damaged
id: return-with-damage-of-500000
product: allianz-megapolis
policy: {start: 2024-01-11, plan: extended, readings: {return-threshold: damaged-sums},
  covers: [{kind: structure, sum_insured: 5000000}, {kind: finish, sum_insured: 1000000}]}
loss: {date: 2024-06-03, peril: fire, facts: {distance_km: 1500},
  items: [{cover: finish, repair: 500000}], expenses: [{kind: early-return, amount: 30000}]}
expect: {amount: 530000}
---
# half of the 1000000 of the only cover that is damaged
id: return-with-damage-of-499999
product: allianz-megapolis
policy: {start: 2024-01-11, plan: extended, readings: {return-threshold: damaged-sums},
  covers: [{kind: structure, sum_insured: 5000000}, {kind: finish, sum_insured: 1000000}]}
loss: {date: 2024-06-03, peril: fire, facts: {distance_km: 1500},
  items: [{cover: finish, repair: 499999}], expenses: [{kind: early-return, amount: 30000}]}
expect: {amount: 499999}
---
# the finish is lost whole, at 2000000; a repair of one listed thing in it is part of that, and caps nothing
id: whole-cover-with-a-listed-repair
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: finish, sum_insured: 2000000, value: 2000000, inventory: [{name: Door, sum_insured: 900000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{destroyed: true}, {name: Door, repair: 40000}]}
expect: {amount: 2000000, clause: "5.4.2"}
---
# 100000 + 10% of it: consent stated for one of two damaged covers does not free an expert's fee that names neither
id: fact-of-one-cover-of-two
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: finish, sum_insured: 500000, facts: {expert_agreed: true}}, {kind: structure, sum_insured: 500000}]
loss:
  date: 2024-06-03
  peril: fire
  items: [{cover: finish, repair: 60000}, {cover: structure, repair: 40000}]
  expenses: [{kind: expertise, amount: 30000}]
expect: {amount: 110000, rules: [expense-facts, expert-limit]}
---
# the limit would cut the expense on one cover and not on the other
id: limit-on-one-cover-of-two
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: finish, sum_insured: 500000}, {kind: structure, sum_insured: 500000}]
  limits: [{cover: structure, expense: documents, amount: 1000}]
loss:
  date: 2024-06-03
  peril: fire
  items: [{cover: finish, repair: 60000}, {cover: structure, repair: 40000}]
  expenses: [{kind: documents, amount: 3000}]
expect: {error: "add cover"}
