# 3300 + 3000.00; a leap year is still one year
id: two-covers
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000, tariff: 0.55%}, {kind: contents, sum_insured: 333333, tariff: 0.9%}]
expect: {"command": "quote", "decision": "offer", "amount": "6300.00"}
---
# 3300 x 73/365
id: short-term
product: reso-property
policy: {start: 2025-01-01, end: 2025-03-14, covers: [{kind: finish, sum_insured: 600000, tariff: 0.55%}]}
expect: {"command": "quote", "amount": "660.00"}
---
# polis never invents a rate
id: no-tariff
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
expect: {"command": "quote", "error": "tariff"}
---
# 110 x 75.1315 on the conclusion day
id: premium-in-dollars
product: reso-property
policy:
  concluded: 2022-01-11
  start: 2022-01-12
  end: 2023-01-11
  currency: USD
  covers: [{kind: finish, sum_insured: 20000, tariff: 0.55%}]
expect: {"command": "quote", "amount": "110.00", "amount_rub": "8264.47"}
---
# a rouble over the value
id: sum-above-value
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600001, value: 600000, tariff: 0.5%}]
expect: {command: quote, decision: decline, amount: 0, clause: "6.5", rules: [above-value]}
---
# 600000 x 0.5%
id: sum-at-value
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000, value: 600000, tariff: 0.5%}]
expect: {command: quote, decision: offer, amount: 3000, clause: "7.1"}
---
# 3.3 needs a list
id: valuables-without-list
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: valuables, sum_insured: 100000, tariff: 1%}]
expect: {command: quote, decision: decline, amount: 0, clause: "3.3", rules: [valuables-need-list]}
---
# 100000 x 1%
id: valuables-with-list
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: valuables, sum_insured: 100000, tariff: 1%, inventory: [{name: Icon, sum_insured: 100000}]}]
expect: {command: quote, decision: offer, amount: 1000, clause: "7.1"}
---
# listed, but with no expert's report
id: icon-without-expert
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers:
    - kind: valuables
      sum_insured: 100000
      tariff: 1%
      inventory: [{name: Icon, sum_insured: 100000}]
      facts: {no_expert_report: true}
expect: {command: quote, decision: decline, amount: 0, clause: "3.3", rules: [no_expert_report]}
---
# 3.4 bars a quote too
id: uninsurable-house
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, facts: {dilapidated: true, danger_zone: true},
  covers: [{kind: structure, sum_insured: 1000000, tariff: 0.3%}]}
expect: {command: quote, decision: decline, amount: 0, clause: "3.4", rules: [dilapidated, danger_zone]}
---
# 3000.03 / 4, the first taking the odd kopecks
id: quarterly
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, instalment_plan: quarterly,
  covers: [{kind: finish, sum_insured: 600006, tariff: 0.5%}]}
expect: {command: quote, decision: offer, amount: 3000.03, clause: "7.4", schedule: [750.03, 750, 750, 750]}
---
# 3000 + 100000 x 0.5% x 73/365
id: sum-raised
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000, tariff: 0.5%, changes: [{from: 2024-10-30, sum_insured: 700000}]}]
expect: {command: quote, decision: offer, amount: 3100, clause: "7.1", rules: [extra-premium]}
