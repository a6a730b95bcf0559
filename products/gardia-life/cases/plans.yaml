# 10000.03 + 40000
id: plan-yearly
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, instalment_plan: yearly, insured: {born: 1980-11-05},
  covers: [{kind: term-life, sum_insured: 1000003, tariff: 1%}, {kind: endowment, sum_insured: 800000, tariff: 5%}]}
expect: {command: quote, decision: offer, amount: 50000.03, clause: ["3.3"], schedule: [50000.03], due: [2021-03-01]}
---
# 50000.03 / 2, and the first takes the odd kopeck
id: plan-half-yearly
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, instalment_plan: half-yearly, insured: {born: 1980-11-05},
  covers: [{kind: term-life, sum_insured: 1000003, tariff: 1%}, {kind: endowment, sum_insured: 800000, tariff: 5%}]}
expect:
  command: quote
  decision: offer
  amount: 50000.03
  clause: ["3.4"]
  schedule: [25000.02, 25000.01]
  due: [2021-03-01, 2021-09-01]
---
# 50000.03 / 4, and the first takes the odd kopecks
id: plan-quarterly
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, instalment_plan: quarterly, insured: {born: 1980-11-05},
  covers: [{kind: term-life, sum_insured: 1000003, tariff: 1%}, {kind: endowment, sum_insured: 800000, tariff: 5%}]}
expect:
  command: quote
  decision: offer
  amount: 50000.03
  clause: ["3.4"]
  schedule: [12500.03, 12500, 12500, 12500]
  due: [2021-03-01, 2021-06-01, 2021-09-01, 2021-12-01]
---
# 50000.03 x 10 years
id: plan-single
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, instalment_plan: single, insured: {born: 1980-11-05},
  covers: [{kind: term-life, sum_insured: 1000003, tariff: 1%}, {kind: endowment, sum_insured: 800000, tariff: 5%}]}
expect: {command: quote, decision: offer, amount: 500000.30, clause: ["3.3"], schedule: [500000.30], due: [2021-03-01]}
---
# 3.4 has no monthly plan
id: plan-monthly
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, instalment_plan: monthly, insured: {born: 1980-11-05},
  covers: [{kind: term-life, sum_insured: 1000003, tariff: 1%}, {kind: endowment, sum_insured: 800000, tariff: 5%}]}
expect: {command: quote, error: instalment_plan}
---
# due 1 March 2022; day 60 is Saturday 30 April, and 2 and 3 May are off
id: yearly-grace-last-day
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  instalment_plan: yearly
  payments: [{date: 2021-02-26, amount: 60000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2022-05-04, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: pay, amount: 20000, clause: ["3.5"], rules: [grace]}
---
# the day after
id: yearly-grace-over
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  instalment_plan: yearly
  payments: [{date: 2021-02-26, amount: 60000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2022-05-05, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: deny, amount: 0, clause: ["4.5"], rules: [lapse]}
---
# due 1 September; day 60 is Sunday 31 October, and a decree day counts as working
id: half-yearly-grace-last-day
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  instalment_plan: half-yearly
  payments: [{date: 2021-02-26, amount: 30000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-11-01, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: pay, amount: 20000, clause: ["3.5"], rules: [grace]}
---
# the day after
id: half-yearly-grace-over
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  instalment_plan: half-yearly
  payments: [{date: 2021-02-26, amount: 30000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-11-02, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: deny, amount: 0, clause: ["4.5"], rules: [lapse]}
---
# due 1 June; day 60 is Saturday 31 July
id: quarterly-grace-last-day
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  instalment_plan: quarterly
  payments: [{date: 2021-02-26, amount: 15000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-08-02, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: pay, amount: 20000, clause: ["3.5"], rules: [grace]}
---
# the day after
id: quarterly-grace-over
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  instalment_plan: quarterly
  payments: [{date: 2021-02-26, amount: 15000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-08-03, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: deny, amount: 0, clause: ["4.5"], rules: [lapse]}
---
# due 1 September 2021 and paid in grace, so cover goes on
id: paid-on-day-60
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  instalment_plan: half-yearly
  payments: [{date: 2021-02-26, amount: 30000}, {date: 2021-10-31, amount: 30000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-12-01, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: pay, amount: 20000, clause: ["5.7.3"], without: [grace]}
---
# due 1 March 2021, day 60 is Friday 30 April: paying later does not restore cover
id: paid-on-day-61
product: gardia-life
policy:
  start: 2020-03-01
  end: 2030-02-28
  premium: 60000
  payments: [{date: 2020-02-28, amount: 60000}, {date: 2021-05-01, amount: 60000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-06-01, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: deny, amount: 0, clause: ["4.5"], rules: [lapse]}
---
# nothing more falls due
id: single-never-lapses
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 500000, instalment_plan: single, surrender_values: {4: 410000},
  payments: [{date: 2021-02-26, amount: 500000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, clause: ["5.3"], without: [grace, paid-up]}
---
# year 4, with no arrears
id: single-surrender
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 500000, instalment_plan: single, surrender_values: {4: 410000},
  payments: [{date: 2021-02-26, amount: 500000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2024-06-03}
expect: {decision: refund, amount: 410000, clause: ["3.7"]}
---
# year 2: 40000 less the 15000 due on 1 March
id: quarterly-surrender
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  instalment_plan: quarterly
  surrender_values: {2: 40000}
  payments: [{date: 2021-02-26, amount: 60000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
termination: {reason: withdrawal, date: 2022-03-21}
expect: {decision: refund, amount: 25000, clause: ["4.7"]}
---
# five quarters paid; 31 May is in year 2; 50% x 75000
id: quarterly-paid-up
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  instalment_plan: quarterly
  paid_up_values: {1: 0, 2: 45000}
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 15000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
termination: {reason: non-payment, date: 2022-06-01}
expect: {decision: paid-up, amount: 0, clause: ["3.6.2"], paid_up: {term-life: 45000, endowment: 37500}}
---
# three halves paid; 31 August is in year 2, whose 28000 is too small
id: half-yearly-lapse
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  instalment_plan: half-yearly
  paid_up_values: {2: 28000}
  surrender_values: {1: 0, 2: 21000}
  payments: [{date: 2021-02-26, amount: 30000}, {date: 2021-09-01, amount: 30000}, {date: 2022-03-01, amount: 30000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
termination: {reason: non-payment, date: 2022-09-01}
expect: {decision: refund, amount: 21000, clause: ["4.6"]}
