# 8.13: cover ran from 2 March; 12000 - 12000 x 30/366
id: days-before-cover-are-not-charged
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  payments: [{date: 2024-03-01, amount: 12000}]
  covers: [{kind: finish, sum_insured: 600000}]
termination: {reason: risk-ceased, date: 2024-04-01}
expect: {amount: 11016.39}
---
# 6.3, 6.4: 200000 x 1/2, within its 100000
id: listed-thing-is-cut-once
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers:
    - kind: valuables
      sum_insured: 300000
      value: 600000
      inventory: [{name: Painting, sum_insured: 100000}, {name: Icon, sum_insured: 200000}]
loss: {date: 2024-07-10, peril: burglary, items: [{name: Painting, destroyed: true, value: 200000}]}
expect: {decision: pay, amount: 100000}
---
# 11.3: 50000 + 10% of 100000
id: clearing-limit-is-of-what-was-damaged
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: structure, sum_insured: 1000000}, {kind: finish, sum_insured: 100000}]
loss:
  date: 2024-07-10
  peril: fire
  items: [{cover: finish, repair: 50000}]
  expenses: [{kind: clearing, amount: 40000, cover: structure}]
expect: {decision: pay, amount: 60000}
---
# 11.12: 50000 + 10000 + 2000 - 62000
id: culprit-paid-everything
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-07-10, peril: water, recovered: 62000, items: [{repair: 50000}],
  expenses: [{kind: mitigation, amount: 10000}, {kind: documents, amount: 2000}]}
expect: {decision: nil, amount: 0}
---
# 4.2(б): the 0.1% of 4.2.1 is for mending the system that failed
id: boiler-flooded-from-above
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, covers: [{kind: equipment, sum_insured: 300000}]}
loss: {date: 2024-06-03, peril: water, facts: {water_source: neighbour}, items: [{repair: 60000, fitting: true}]}
expect: {decision: pay, amount: 60000}
---
# two years at 1%, whatever leap day they hold
id: two-whole-years
product: reso-property
policy: {start: 2024-01-01, end: 2025-12-31, covers: [{kind: finish, sum_insured: 1000000, tariff: 1%}]}
expect: {amount: 20000}
---
# 4.2(а) pays the floor; 4.2.1(б) refuses only the pipe
id: floor-under-a-frozen-pipe
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  readings: {frost-water: paid}
  covers: [{kind: structure, sum_insured: 3000000}, {kind: finish, sum_insured: 500000}]
loss: {date: 2024-02-10, peril: water, facts: {water_source: frost, temperature: -20},
  items: [{cover: structure, repair: 6000, pipe_metres: 2}, {cover: finish, repair: 80000}]}
expect: {decision: pay, amount: 80000}
---
# 11.3: 340000 is within 10% of 3500000
id: clearing-limit-of-all-damaged
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  readings: {clearing-limit: all-damaged}
  covers: [{kind: finish, sum_insured: 500000}, {kind: structure, sum_insured: 3000000}]
loss: {date: 2024-07-10, peril: fire, items: [{cover: finish, repair: 400000}, {cover: structure, repair: 800000}],
  expenses: [{kind: clearing, amount: 340000, cover: structure}]}
expect: {decision: pay, amount: 1540000}
---
# the inventory fills the sum, so only the sofa is insured
id: beside-the-whole-list
product: reso-property
policy:
  start: 2024-01-11
  covers: [{kind: contents, sum_insured: 100000, inventory: [{name: Sofa, sum_insured: 100000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Sofa, repair: 20000}, {name: Piano, repair: 30000}]}
expect: {amount: 20000, rules: [not-in-inventory]}
---
# a name close to a listed one is a question, not a refusal
id: nearly-a-listed-name
product: reso-property
policy:
  start: 2024-01-11
  covers: [{kind: contents, sum_insured: 100000, inventory: [{name: Sofa, sum_insured: 100000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Leather sofa, repair: 20000}]}
expect: {error: "listed: false"}
---
# theft is insured only with a break-in
id: no-break-in
product: reso-property
policy: {start: 2024-01-11, covers: [{kind: contents, sum_insured: 300000}]}
loss: {date: 2024-06-03, peril: кража без взлома, items: [{name: Bicycle, destroyed: true, value: 9000}]}
expect: {decision: deny, rules: [plain-theft]}
---
# the bare word is read as burglary, and the result says so
id: bare-word-for-theft
product: reso-property
policy: {start: 2024-01-11, covers: [{kind: contents, sum_insured: 300000}]}
loss: {date: 2024-06-03, peril: кража, items: [{name: Bicycle, destroyed: true, value: 9000}]}
expect: {amount: 9000, subrogation: 9000, rules: [peril-read-as]}
---
# paid, since no fact says that it is cash, but with a question
id: named-like-cash
product: reso-property
policy: {start: 2024-01-11, covers: [{kind: contents, sum_insured: 300000}]}
loss: {date: 2024-06-03, peril: fire, items: [{name: Наличные, destroyed: true, value: 5000}]}
expect: {amount: 5000, rules: [named-like-cash]}
---
# the sum is raised to 900000, but only the value of 600000 counts
id: raised-past-the-value
product: reso-property
policy:
  start: 2024-01-11
  covers: [{kind: contents, sum_insured: 500000, value: 600000, changes: [{from: 2024-03-01, sum_insured: 900000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Sofa, repair: 20000}]}
expect: {amount: 20000, remaining: {contents: 580000}, rules: [raised-above-value]}
---
# the first loss took the whole sum, which ended the policy
id: after-the-sum-is-paid
product: reso-property
policy: {start: 2024-01-11, covers: [{kind: contents, sum_insured: 300000}],
  payouts: [{amount: 300000, loss_date: 2024-03-01, paid: 2024-03-20}]}
loss: {date: 2024-06-03, peril: fire, items: [{name: Sofa, repair: 20000}]}
expect: {decision: nil, amount: 0, rules: [exhausted]}
---
# 10000, and mitigation of 5000 within its own limit of 1000
id: limit-on-one-expense
product: reso-property
policy:
  start: 2024-01-11
  limits: [{expense: mitigation, amount: 1000}]
  covers: [{kind: contents, sum_insured: 300000}]
loss:
  date: 2024-06-03
  peril: fire
  items: [{name: Sofa, repair: 10000}]
  expenses: [{kind: mitigation, amount: 5000}]
expect: {amount: 11000}
---
# 100000 x 1/2, and clearing in full
id: clearing-beside-another-insurer
product: reso-property
policy: {start: 2024-01-11, covers: [{kind: finish, sum_insured: 500000, other_insurance: 500000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}], expenses: [{kind: clearing, amount: 8000}]}
expect: {amount: 58000, rules: [clearing-other-insurers]}
---
# 150000, and clearing up to 10% of 700000
id: clearing-above-the-joint-limit
product: reso-property
policy:
  start: 2024-01-11
  readings: {clearing-limit: all-damaged}
  covers:
    - {kind: finish, sum_insured: 500000}
    - {kind: contents, sum_insured: 200000}
    - {kind: structure, sum_insured: 3000000}
loss:
  date: 2024-06-03
  peril: fire
  items: [{cover: finish, repair: 100000}, {cover: contents, repair: 50000}]
  expenses: [{kind: clearing, amount: 90000}]
expect: {amount: 220000}
---
# the floor is paid either way, and the pipe only below -30
id: frozen-pipe-at-minus-30
product: reso-property
policy: {start: 2024-01-11, readings: {frost-water: paid}, covers: [{kind: finish, sum_insured: 600000}]}
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: frost, temperature: -30}
  items: [{repair: 80000}, {repair: 500, pipe_metres: 2}]
expect: {amount: 80000}
---
# the floor is paid either way, and the pipe only below -30
id: frozen-pipe-at-minus-31
product: reso-property
policy: {start: 2024-01-11, readings: {frost-water: paid}, covers: [{kind: finish, sum_insured: 600000}]}
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: frost, temperature: -31}
  items: [{repair: 80000}, {repair: 500, pipe_metres: 2}]
expect: {amount: 80500}
---
# the floor is paid either way, and the fitting only below -30
id: frozen-fitting-at-minus-30
product: reso-property
policy: {start: 2024-01-11, readings: {frost-water: paid}, covers: [{kind: finish, sum_insured: 600000}]}
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: frost, temperature: -30}
  items: [{repair: 80000}, {repair: 500, fitting: true}]
expect: {amount: 80000}
---
# the floor is paid either way, and the fitting only below -30
id: frozen-fitting-at-minus-31
product: reso-property
policy: {start: 2024-01-11, readings: {frost-water: paid}, covers: [{kind: finish, sum_insured: 600000}]}
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: frost, temperature: -31}
  items: [{repair: 80000}, {repair: 500, fitting: true}]
expect: {amount: 80500}
