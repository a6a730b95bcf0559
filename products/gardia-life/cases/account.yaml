# 5.3: the payouts carry the day of death, and the claim the day of the accident
id: death-paid-once
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: accident-death, sum_insured: 500000}]
  payouts:
    - {cover: term-life, amount: 1000000, loss_date: 2024-04-15, paid: 2024-05-20}
    - {cover: accident-death, amount: 500000, loss_date: 2024-04-15, paid: 2024-05-20}
loss:
  date: 2024-02-10
  peril: accident
  benefits: [{cover: term-life, date: 2024-04-15}, {cover: accident-death, date: 2024-04-15}]
expect: {command: settle, amount: 0.00}
---
# 5.9: the injury had come to 20000, or 10%; 15% x 200000 - 20000
id: further-injury
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  covers: [{kind: injury, sum_insured: 200000}, {kind: incapacity, sum_insured: 100000}]
  payouts:
    - {cover: incapacity, amount: 12000, loss_date: 2024-06-03}
    - {cover: injury, amount: 8000, loss_date: 2024-06-03}
loss: {date: 2024-06-03, scope: further, peril: accident, benefits: [{cover: injury, percent: 5%}]}
expect: {command: settle, amount: 10000.00}
---
# 5.7.2: disability is paid to the insured person
id: disability-payee
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {name: Иванов, born: 1980-11-05}
  beneficiaries: [{name: Жена, share: 60%}, {name: Сын, share: 40%}]
  covers: [{kind: disability, sum_insured: 400000}]
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: disability, group: 2, date: 2024-11-01}]}
expect: {command: settle, amount: 320000.00, payees: [320000.00]}
---
# 5.5.1: nothing is payable before the 31st day
id: illness-before-day-31
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  covers: [{kind: critical-illness, sum_insured: 700000}]
loss: {date: 2024-06-03, decided: 2024-06-14, paid: 2024-06-17, peril: illness, benefits: [{cover: critical-illness}]}
expect: {command: settle, clause: ["5.5.1"], amount: 0}
---
# 5.5.1: the 30th day
id: illness-on-day-30
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  covers: [{kind: critical-illness, sum_insured: 700000}]
loss: {date: 2024-06-03, paid: 2024-07-03, peril: illness, benefits: [{cover: critical-illness}]}
expect: {amount: 0}
---
# 5.5.1: the 31st day
id: illness-on-day-31
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  covers: [{kind: critical-illness, sum_insured: 700000}]
loss: {date: 2024-06-03, paid: 2024-07-04, peril: illness, benefits: [{cover: critical-illness}]}
expect: {amount: 700000, without: [survival-period]}
---
# 5.5.1: with no day of payment, the condition is said
id: illness-with-no-payment-day
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  covers: [{kind: critical-illness, sum_insured: 700000}]
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: critical-illness}]}
expect: {amount: 700000, rules: [survival-period]}
---
# 5.5: paid once, although the sum has been raised since
id: second-illness
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  covers: [{kind: critical-illness, sum_insured: 700000, changes: [{from: 2024-03-01, sum_insured: 900000}]}]
  payouts: [{amount: 700000, loss_date: 2022-05-05}]
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: critical-illness}]}
expect: {decision: deny, overpaid: 0}
---
# 5.4: the payout carries the day that it was claimed
id: survival-paid-once
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  covers: [{kind: endowment, sum_insured: 800000}]
  payouts: [{amount: 800000, loss_date: 2031-03-10}]
loss: {date: 2031-02-28, peril: survival, benefits: [{cover: endowment}]}
expect: {amount: 0}
---
# 5.7.2: 400000 × 50% to the insured person; 8 days in hospital to the beneficiary
id: disability-and-hospital-payees
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  beneficiaries: [{name: Wife}]
  covers: [{kind: disability, sum_insured: 400000}, {kind: hospital, sum_insured: 1000}]
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: disability, group: 3}, {cover: hospital, days: 10}]}
expect: {payees: [200000, 8000]}
---
# 4.9: the second year costs 11000, and 181 of its days ran: 11000 × 184/365
id: indexed-year-refunded
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  premium: 10000
  covers: [{kind: term-life, sum_insured: 1000000, tariff: 1%, changes: [{from: 2022-03-01, sum_insured: 1100000}]}]
termination: {reason: loan-repaid, date: 2022-08-29}
expect: {amount: 5545.21}

---
# 4.4: the death ends the policy, so no later year is charged
id: statement-ends-at-a-death
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  premium: 20000
  covers: [{kind: term-life, sum_insured: 1000000}]
  payments: [{date: 2021-02-28, amount: 20000}, {date: 2022-03-01, amount: 20000}]
loss: {date: 2022-06-03, peril: illness, benefits: [{cover: term-life}]}
expect: {command: statement, amount: 0}
