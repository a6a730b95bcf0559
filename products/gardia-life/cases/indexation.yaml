# the original sum
id: before-indexation
product: gardia-life
policy: policies/indexed.yaml
loss: {date: 2022-02-28, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, clause: ["5.3"]}
---
# the new sum holds from its date
id: on-indexation
product: gardia-life
policy: policies/indexed.yaml
loss: {date: 2022-03-01, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1100000, clause: ["5.3"]}
---
# 1210000 + 500000; the rider is not indexed
id: indexed-twice
product: gardia-life
policy: policies/indexed.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: term-life}, {cover: accident-death}]}
expect: {decision: pay, amount: 1710000, clause: ["5.3", "5.7.1"]}
---
# the last sum
id: indexed-endowment
product: gardia-life
policy: policies/indexed.yaml
loss: {date: 2031-02-28, peril: survival, benefits: [{cover: endowment}]}
expect: {decision: pay, amount: 968000, clause: ["5.4"]}
---
# 1100000 + 12345.67
id: indexed-with-bonus
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  bonus: 12345.67
  covers:
    - {kind: term-life, sum_insured: 1000000, changes: [{from: 2022-03-01, sum_insured: 1100000}]}
    - {kind: endowment, sum_insured: 800000}
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1112345.67, clause: ["5.3", "4.8"]}
---
# the table replaces the indexed sum
id: indexed-then-paid-up
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  paid_up_values: {2: 120000}
  instalments: [{due: 2021-03-01, amount: 60000}, {due: 2022-03-01, amount: 66000}, {due: 2023-03-01, amount: 66000}]
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 66000}]
  covers:
    - {kind: term-life, sum_insured: 1000000, changes: [{from: 2022-03-01, sum_insured: 1100000}]}
    - {kind: endowment, sum_insured: 800000}
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 120000, clause: ["3.6", "4.5"]}
---
# 50% x (60000 + 66000)
id: indexed-premiums-paid-up
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  paid_up_values: {2: 120000}
  instalments: [{due: 2021-03-01, amount: 60000}, {due: 2022-03-01, amount: 66000}, {due: 2023-03-01, amount: 66000}]
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 66000}]
  covers:
    - {kind: term-life, sum_insured: 1000000, changes: [{from: 2022-03-01, sum_insured: 1100000}]}
    - {kind: endowment, sum_insured: 800000}
termination: {reason: non-payment, date: 2023-03-01}
expect: {decision: paid-up, amount: 0, clause: ["3.6.2"], paid_up: {term-life: 120000, endowment: 63000}}
---
# the first year, 10000 + 40000, with a warning
id: indexed-quote
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  covers:
    - {kind: term-life, sum_insured: 1000000, tariff: 1%, changes: [{from: 2022-03-01, sum_insured: 1100000}]}
    - {kind: endowment, sum_insured: 800000, tariff: 5%}
expect: {command: quote, decision: offer, amount: 50000, clause: ["3.3"], rules: [later-sums]}
