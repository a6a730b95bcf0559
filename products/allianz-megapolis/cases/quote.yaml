# 50, 20, 15 and 15% of 3300.03, from a month's last day
id: four-instalments
product: allianz-megapolis
policy:
  concluded: 2024-08-31
  start: 2024-09-01
  plan: full
  instalment_plan: 4
  covers: [{kind: finish, sum_insured: 600005, tariff: 0.55%}]
expect:
  "command": "quote"
  "amount": "3300.03"
  "schedule": ["1650.03", "660.00", "495.00", "495.00"]
  "due": ["2024-08-31", "2024-11-30", "2025-02-28", "2025-05-31"]
  "clause": "9.1"
---
# 600000 x 0.5% + 400000 x 0.8%
id: single-premium
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers:
    - {kind: finish, sum_insured: 600000, value: 600000, tariff: 0.5%}
    - {kind: contents, sum_insured: 400000, tariff: 0.8%}
expect: {decision: offer, amount: "6200.00", clause: ["2.7"], schedule: ["6200.00"], due: [2024-01-10]}
---
# halves of 3000
id: two-instalments
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  instalment_plan: 2
  covers: [{kind: finish, sum_insured: 600000, value: 600000, tariff: 0.5%}]
expect:
  decision: offer
  amount: "3000.00"
  clause: ["9.1"]
  schedule: ["1500.00", "1500.00"]
  due: [2024-01-10, 2024-07-10]
---
# 50, 25 and 25% of 3000
id: three-instalments
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  instalment_plan: 3
  covers: [{kind: finish, sum_insured: 600000, value: 600000, tariff: 0.5%}]
expect:
  decision: offer
  amount: "3000.00"
  clause: ["9.1"]
  schedule: ["1500.00", "750.00", "750.00"]
  due: [2024-01-10, 2024-04-10, 2024-07-10]
---
# 3000 + 146000 x 0.5% x 100/365
id: sum-restored
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  payouts: [{cover: finish, amount: 146000, loss_date: 2024-03-01}]
  covers:
    - kind: finish
      sum_insured: 600000
      value: 600000
      tariff: 0.5%
      changes: [{from: 2024-10-03, sum_insured: 600000}]
expect: {decision: offer, amount: "3200.00", clause: ["5.3.7.1"], rules: [extra-premium]}
---
# a rouble too much
id: sum-above-value
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: finish, sum_insured: 600001, value: 600000, tariff: 0.5%}]}
expect: {decision: decline, amount: "0.00", clause: ["5.3.2"], rules: [above-value]}
---
# no property is insured
id: expenses-alone
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: rent, sum_insured: 50000, tariff: 1%}]}
expect: {decision: decline, amount: "0.00", clause: ["6.1.2"], rules: [expenses-alone]}
---
# every ground is given
id: uninsurable-home
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  facts: {no_interest: true, building_wear: 75%, danger_zone: true}
  covers: [{kind: finish, sum_insured: 600000, value: 600000, tariff: 0.5%}]
expect:
  decision: decline
  amount: "0.00"
  clause: ["3.2", "12.2", "12.3"]
  rules: [no_interest, worn-building, danger_zone]
