# 2025 - 2007 = 18, though the birthday has not come: 10000 + 40000
id: aged-18
product: gardia-life
policy: {start: 2025-03-01, end: 2035-02-28, insured: {born: 2007-12-31},
  covers: [{kind: term-life, sum_insured: 1000000, tariff: 1%}, {kind: endowment, sum_insured: 800000, tariff: 5%}]}
expect: {command: quote, decision: offer, amount: 50000, clause: ["3.3"]}
---
# 2025 - 2008
id: aged-17
product: gardia-life
policy: {start: 2025-03-01, end: 2035-02-28, insured: {born: 2008-01-01},
  covers: [{kind: term-life, sum_insured: 1000000, tariff: 1%}, {kind: endowment, sum_insured: 800000, tariff: 5%}]}
expect: {command: quote, decision: decline, clause: ["1.4"], rules: [too-young]}
---
# the basic programme cannot be split
id: no-term-life
product: gardia-life
policy: {start: 2025-03-01, end: 2035-02-28, insured: {born: 1990-06-01},
  covers: [{kind: endowment, sum_insured: 800000, tariff: 5%}]}
expect: {command: quote, decision: decline, clause: ["2.2"], rules: [basic-programme]}
---
# the longest term
id: term-30-years
product: gardia-life
policy: {start: 2025-03-01, end: 2055-02-28, insured: {born: 1990-06-01},
  covers: [{kind: term-life, sum_insured: 1000000, tariff: 1%}, {kind: endowment, sum_insured: 800000, tariff: 5%}]}
expect: {command: quote, decision: offer, amount: 50000, clause: ["3.3"]}
---
# a day more
id: term-over-30-years
product: gardia-life
policy: {start: 2025-03-01, end: 2055-03-01, insured: {born: 1990-06-01},
  covers: [{kind: term-life, sum_insured: 1000000, tariff: 1%}, {kind: endowment, sum_insured: 800000, tariff: 5%}]}
expect: {command: quote, decision: decline, clause: ["4.2"], rules: [term-length]}
---
# a day short
id: term-under-5-years
product: gardia-life
policy: {start: 2025-03-01, end: 2030-02-27, insured: {born: 1990-06-01},
  covers: [{kind: term-life, sum_insured: 1000000, tariff: 1%}, {kind: endowment, sum_insured: 800000, tariff: 5%}]}
expect: {command: quote, decision: decline, clause: ["4.2"], rules: [term-length]}
---
# 55 at entry and 65 at the end: 10000 + 40000 + 7000
id: illness-to-65
product: gardia-life
policy:
  start: 2025-03-01
  end: 2035-02-28
  insured: {born: 1970-06-01}
  covers:
    - {kind: term-life, sum_insured: 1000000, tariff: 1%}
    - {kind: endowment, sum_insured: 800000, tariff: 5%}
    - {kind: critical-illness, sum_insured: 700000, tariff: 1%}
expect: {command: quote, decision: offer, amount: 57000, clause: ["3.3"], without: [illness-cover-will-end]}
---
# 66 at the end, so the rider ends first
id: illness-past-65
product: gardia-life
policy:
  start: 2025-03-01
  end: 2036-02-29
  insured: {born: 1970-06-01}
  covers:
    - {kind: term-life, sum_insured: 1000000, tariff: 1%}
    - {kind: endowment, sum_insured: 800000, tariff: 5%}
    - {kind: critical-illness, sum_insured: 700000, tariff: 1%}
expect: {command: quote, decision: offer, amount: 57000, clause: ["4.10.1"], rules: [illness-cover-will-end]}
