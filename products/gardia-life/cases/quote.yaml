# a year's premium; age 65 by year of birth, 70 at the end
id: life
product: gardia-life
policy: {start: 2025-03-01, end: 2030-02-28, instalment_plan: yearly, insured: {born: 1960-01-01},
  covers: [{kind: term-life, sum_insured: 1000000, tariff: 1%}, {kind: endowment, sum_insured: 1000000, tariff: 5%}]}
expect: {"command": "quote", "decision": "offer", "amount": "60000.00"}
---
# age is 2025 - 1959 = 66, though the birthday has not come
id: life-too-old
product: gardia-life
policy: {start: 2025-03-01, end: 2030-02-28, instalment_plan: yearly, insured: {born: 1959-12-31},
  covers: [{kind: term-life, sum_insured: 1000000, tariff: 1%}, {kind: endowment, sum_insured: 1000000, tariff: 5%}]}
expect: {"command": "quote", "decision": "decline", "clause": "1.4"}
---
# 71 at the end
id: life-ends-too-late
product: gardia-life
policy: {start: 2025-03-01, end: 2035-02-28, instalment_plan: yearly, insured: {born: 1964-06-01},
  covers: [{kind: term-life, sum_insured: 1000000, tariff: 1%}, {kind: endowment, sum_insured: 1000000, tariff: 5%}]}
expect: {"command": "quote", "decision": "decline", "clause": "4.2"}
---
# at least 5 years
id: life-term-too-short
product: gardia-life
policy: {start: 2025-03-01, end: 2029-02-28, instalment_plan: yearly, insured: {born: 1990-06-01},
  covers: [{kind: term-life, sum_insured: 1000000, tariff: 1%}, {kind: endowment, sum_insured: 1000000, tariff: 5%}]}
expect: {"command": "quote", "decision": "decline", "clause": "4.2"}
---
# 56 at entry
id: critical-illness-too-old
product: gardia-life
policy:
  start: 2025-03-01
  end: 2030-02-28
  instalment_plan: yearly
  insured: {born: 1969-06-01}
  covers:
    - {kind: term-life, sum_insured: 1000000, tariff: 1%}
    - {kind: endowment, sum_insured: 1000000, tariff: 5%}
    - {kind: critical-illness, sum_insured: 500000, tariff: 1%}
expect: {"command": "quote", "decision": "decline", "clause": "2.3.1.1"}
---
# the basic programme cannot be split
id: life-needs-both-basics
product: gardia-life
policy:
  start: 2025-03-01
  end: 2035-02-28
  instalment_plan: yearly
  insured: {born: 1990-06-01}
  covers: [{kind: term-life, sum_insured: 1000000, tariff: 1%}]
expect: {"command": "quote", "decision": "decline", "clause": "1.2.1"}
