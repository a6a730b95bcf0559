# policy year 3, plus bonus
id: surrender
product: gardia-life
policy:
  concluded: 2020-02-28
  start: 2020-03-01
  end: 2035-02-28
  premium: 60000
  instalment_plan: yearly
  insured: {born: 1980-11-05}
  payments: [{date: 2020-02-28, amount: 60000}, {date: 2021-03-01, amount: 60000}, {date: 2022-03-01, amount: 60000}]
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 1000000}]
  surrender_values: {3: 72000, 4: 110000}
  bonus: 1500
termination: {reason: withdrawal, date: 2022-10-01}
expect: {"command": "refund", "decision": "refund", "amount": "73500.00", "clause": "4.8"}
---
# year 4: 110000 less the instalment due on 1 March
id: surrender-in-arrears
product: gardia-life
policy:
  concluded: 2020-02-28
  start: 2020-03-01
  end: 2035-02-28
  premium: 60000
  instalment_plan: yearly
  insured: {born: 1980-11-05}
  payments: [{date: 2020-02-28, amount: 60000}, {date: 2021-03-01, amount: 60000}, {date: 2022-03-01, amount: 60000}]
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 1000000}]
  surrender_values: {3: 72000, 4: 110000}
  bonus: 0
termination: {reason: withdrawal, date: 2023-03-20}
expect: {"command": "refund", "decision": "refund", "amount": "50000.00", "clause": "4.7"}
---
# above 30000; the endowment becomes 50% of 180000
id: paid-up
product: gardia-life
policy:
  concluded: 2020-02-28
  start: 2020-03-01
  end: 2035-02-28
  premium: 60000
  instalment_plan: yearly
  insured: {born: 1980-11-05}
  payments: [{date: 2020-02-28, amount: 60000}, {date: 2021-03-01, amount: 60000}, {date: 2022-03-01, amount: 60000}]
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 1000000}]
  surrender_values: {3: 72000, 4: 110000}
  paid_up_values: {3: 95000}
termination: {reason: non-payment, date: 2023-03-01}
expect:
  "command": "refund"
  "decision": "paid-up"
  "amount": "0.00"
  "paid_up": {"term-life": "95000.00", "endowment": "90000.00"}
---
# 30000 is not above 30000: the surrender value of year 3
id: lapse
product: gardia-life
policy:
  concluded: 2020-02-28
  start: 2020-03-01
  end: 2035-02-28
  premium: 60000
  instalment_plan: yearly
  insured: {born: 1980-11-05}
  payments: [{date: 2020-02-28, amount: 60000}, {date: 2021-03-01, amount: 60000}, {date: 2022-03-01, amount: 60000}]
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 1000000}]
  surrender_values: {3: 72000, 4: 110000}
  paid_up_values: {3: 30000}
termination: {reason: non-payment, date: 2023-03-01}
expect: {"command": "refund", "decision": "refund", "amount": "72000.00", "clause": "4.6"}
