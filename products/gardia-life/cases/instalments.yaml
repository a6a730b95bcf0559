# day 60 after the instalment due on 1 March
id: gardia-in-grace
product: gardia-life
policy:
  concluded: 2020-02-28
  start: 2020-03-01
  end: 2035-02-28
  premium: 60000
  instalment_plan: yearly
  payments: [{date: 2020-02-28, amount: 60000}]
  paid_up_values: {1: 0}
  insured: {born: 1980-11-05}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 1000000}
    - {kind: critical-illness, sum_insured: 700000}
    - {kind: accident-death, sum_insured: 500000}
    - {kind: disability, sum_insured: 500000}
    - {kind: injury, sum_insured: 200000}
    - {kind: incapacity, sum_insured: 100000}
    - {kind: hospital, sum_insured: 1000}
loss: {date: 2021-04-30, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {"command": "settle", "decision": "pay", "amount": "20000.00", "clause": "3.5"}
---
# the policy has ended
id: gardia-after-grace
product: gardia-life
policy:
  concluded: 2020-02-28
  start: 2020-03-01
  end: 2035-02-28
  premium: 60000
  instalment_plan: yearly
  payments: [{date: 2020-02-28, amount: 60000}]
  paid_up_values: {1: 0}
  insured: {born: 1980-11-05}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 1000000}
    - {kind: critical-illness, sum_insured: 700000}
    - {kind: accident-death, sum_insured: 500000}
    - {kind: disability, sum_insured: 500000}
    - {kind: injury, sum_insured: 200000}
    - {kind: incapacity, sum_insured: 100000}
    - {kind: hospital, sum_insured: 1000}
loss: {date: 2021-05-20, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {"command": "settle", "decision": "deny", "amount": "0.00", "clause": "4.5"}
