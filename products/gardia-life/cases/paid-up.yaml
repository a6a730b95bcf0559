# day 60 is Sunday 30 April and 1 May is off, so grace runs to 2 May: the full sum
id: death-in-grace
product: gardia-life
policy: policies/paid-up.yaml
loss: {date: 2023-05-02, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, clause: ["3.5"], rules: [grace], without: [paid-up]}
---
# the table for year 2, the day before the missed instalment
id: paid-up-death
product: gardia-life
policy: policies/paid-up.yaml
loss: {date: 2023-05-03, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 95000, clause: ["3.6", "4.5"], without: [grace]}
---
# the rider has ended; term life alone
id: paid-up-accidental-death
product: gardia-life
policy: policies/paid-up.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: term-life}, {cover: accident-death}]}
expect: {decision: pay, amount: 95000, clause: ["4.5"], rules: [lapse, paid-up]}
---
# critical illness cover has ended too
id: paid-up-illness
product: gardia-life
policy: policies/paid-up.yaml
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: critical-illness}]}
expect: {decision: deny, amount: 0, clause: ["4.5"], rules: [lapse]}
---
# 50% x 120000
id: paid-up-survival
product: gardia-life
policy: policies/paid-up.yaml
loss: {date: 2031-02-28, peril: survival, benefits: [{cover: endowment}]}
expect: {decision: pay, amount: 60000, clause: ["3.6.2", "5.4"]}
---
# an injury while paid for, one after the lapse, then death
id: losses-across-a-lapse
product: gardia-life
policy: policies/paid-up.yaml
losses:
  - {date: 2022-06-01, peril: accident, benefits: [{cover: injury, percent: 10%}]}
  - {date: 2023-06-01, peril: accident, benefits: [{cover: injury, percent: 10%}]}
  - {date: 2024-06-03, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 95000, clause: ["4.5"], amounts: [20000, 0, 95000]}
---
# 29000 + 1000.01 is above 30000
id: paid-up-death-with-bonus
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 60000, paid_up_values: {2: 29000}, bonus: 1000.01,
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 30000.01, clause: ["4.5", "4.8"]}
---
# 29000 + 1000 is not above 30000, so the policy has ended
id: too-small-for-paid-up
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 60000, paid_up_values: {2: 29000}, bonus: 1000,
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: deny, amount: 0, clause: ["4.5"], rules: [lapse]}
---
# 50% x 120000 + 2500
id: paid-up-survival-with-bonus
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 60000, paid_up_values: {2: 95000}, bonus: 2500,
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
loss: {date: 2031-02-28, peril: survival, benefits: [{cover: endowment}]}
expect: {decision: pay, amount: 62500, clause: ["3.6.2", "4.8"]}
---
# the table is never guessed
id: paid-up-needs-table
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 60000, paid_up_values: {3: 140000},
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: term-life}]}
expect: {error: paid_up_values}
---
# 29000 + 1000.01; 50% x 120000
id: bonus-makes-paid-up
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 60000, paid_up_values: {2: 29000}, bonus: 1000.01,
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: non-payment, date: 2023-03-01}
expect: {decision: paid-up, amount: 0, clause: ["4.5"], paid_up: {term-life: 30000.01, endowment: 60000}}
---
# 3.6 has no share for this term
id: paid-up-4-years
product: gardia-life
policy: {start: 2021-03-01, end: 2025-02-28, premium: 60000, paid_up_values: {2: 95000},
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: non-payment, date: 2023-03-01}
expect: {error: no paid-up share}
---
# 25% x 120000
id: paid-up-5-years
product: gardia-life
policy: {start: 2021-03-01, end: 2026-02-28, premium: 60000, paid_up_values: {2: 95000},
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: non-payment, date: 2023-03-01}
expect: {decision: paid-up, amount: 0, clause: ["3.6.1"], paid_up: {term-life: 95000, endowment: 30000}}
---
# 25% x 120000
id: paid-up-9-years
product: gardia-life
policy: {start: 2021-03-01, end: 2030-02-28, premium: 60000, paid_up_values: {2: 95000},
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: non-payment, date: 2023-03-01}
expect: {decision: paid-up, amount: 0, clause: ["3.6.1"], paid_up: {term-life: 95000, endowment: 30000}}
---
# 50% x 120000
id: paid-up-10-years
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 60000, paid_up_values: {2: 95000},
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: non-payment, date: 2023-03-01}
expect: {decision: paid-up, amount: 0, clause: ["3.6.2"], paid_up: {term-life: 95000, endowment: 60000}}
---
# 50% x 120000
id: paid-up-19-years
product: gardia-life
policy: {start: 2021-03-01, end: 2040-02-29, premium: 60000, paid_up_values: {2: 95000},
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: non-payment, date: 2023-03-01}
expect: {decision: paid-up, amount: 0, clause: ["3.6.2"], paid_up: {term-life: 95000, endowment: 60000}}
---
# 75% x 120000
id: paid-up-20-years
product: gardia-life
policy: {start: 2021-03-01, end: 2041-02-28, premium: 60000, paid_up_values: {2: 95000},
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: non-payment, date: 2023-03-01}
expect: {decision: paid-up, amount: 0, clause: ["3.6.3"], paid_up: {term-life: 95000, endowment: 90000}}
---
# 75% x 120000
id: paid-up-30-years
product: gardia-life
policy: {start: 2021-03-01, end: 2051-02-28, premium: 60000, paid_up_values: {2: 95000},
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: non-payment, date: 2023-03-01}
expect: {decision: paid-up, amount: 0, clause: ["3.6.3"], paid_up: {term-life: 95000, endowment: 90000}}
---
# 3.6 has no share for this term
id: paid-up-31-years
product: gardia-life
policy: {start: 2021-03-01, end: 2052-02-29, premium: 60000, paid_up_values: {2: 95000},
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: non-payment, date: 2023-03-01}
expect: {error: no paid-up share}
