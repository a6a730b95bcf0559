# 4.5, 5.3: ill in 2021, cover ended 2022-01-10, died in 2023
id: death-after-lapse
product: gardia-life
policy:
  start: 2020-01-11
  end: 2035-01-10
  premium: 40000
  insured: {born: 1980-04-12}
  payments: [{date: 2020-01-10, amount: 40000}, {date: 2021-01-10, amount: 40000}]
  paid_up_values: {1: 0, 2: 28000, 3: 90000}
  surrender_values: {1: 0, 2: 21000, 3: 48000, 4: 80000, 5: 115000, 6: 150000}
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 600000}]
loss: {date: 2021-10-03, peril: illness, benefits: [{cover: term-life, date: 2023-08-01}]}
expect: {decision: deny}
---
# 4.5: paid-up at 90000 before the death
id: death-after-paid-up
product: gardia-life
policy:
  start: 2020-01-11
  end: 2035-01-10
  premium: 40000
  insured: {born: 1980-04-12}
  payments: [{date: 2020-01-10, amount: 40000}, {date: 2021-01-10, amount: 40000}, {date: 2022-01-10, amount: 40000}]
  paid_up_values: {1: 0, 2: 28000, 3: 90000}
  surrender_values: {1: 0, 2: 21000, 3: 48000, 4: 80000, 5: 115000, 6: 150000}
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 600000}]
loss: {date: 2022-10-03, peril: illness, benefits: [{cover: term-life, date: 2023-08-01}]}
expect: {decision: pay, amount: 90000}
---
# 5.5.1: the death in the same file bars the illness benefit
id: died-17-days-after-diagnosis
product: gardia-life
policy:
  start: 2020-01-11
  end: 2035-01-10
  premium: 40000
  insured: {born: 1980-04-12}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 600000}
    - {kind: critical-illness, sum_insured: 500000}
loss: {date: 2024-03-03, peril: illness, benefits: [{cover: critical-illness}, {cover: term-life, date: 2024-03-20}]}
expect: {decision: pay, amount: 1000000}
---
# the sum on the day of diagnosis, not of a death months later
id: later-death-leaves-the-illness-sum
product: gardia-life
policy:
  start: 2020-01-11
  end: 2035-01-10
  premium: 40000
  insured: {born: 1980-04-12}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 600000}
    - {kind: critical-illness, sum_insured: 300000, changes: [{from: 2024-03-01, sum_insured: 900000}]}
loss: {date: 2024-01-27, peril: illness, facts: {died: 2024-09-01}, benefits: [{cover: critical-illness}]}
expect: {decision: pay, amount: 300000}
---
# 4.6: it ended on 2022-01-11, so the second year's value
id: withdrawal-after-lapse
product: gardia-life
policy:
  start: 2020-01-11
  end: 2035-01-10
  premium: 40000
  insured: {born: 1980-04-12}
  payments: [{date: 2020-01-10, amount: 40000}, {date: 2021-01-10, amount: 40000}]
  paid_up_values: {1: 0, 2: 28000, 3: 90000}
  surrender_values: {1: 0, 2: 21000, 3: 48000, 4: 80000, 5: 115000, 6: 150000}
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 600000}]
termination: {reason: withdrawal, date: 2025-03-01}
expect: {amount: 21000}
---
# no accident can follow the death that the first loss states
id: injury-after-the-death
product: gardia-life
policy: policies/full.yaml
losses:
  - {date: 2024-03-01, peril: illness, benefits: [{cover: term-life}]}
  - {date: 2024-03-02, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {amounts: [1000000, 0], rules: [after-death]}
---
# the death on the day of the accident does not bar its injury
id: injury-on-the-day-of-death
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, facts: {died: 2024-06-03}, benefits: [{cover: injury, percent: 10%}]}
expect: {amount: 20000}
---
# the term ends on 28 February 2031
id: endowment-and-death-on-2031-02-28
product: gardia-life
policy: policies/basic.yaml
loss: {date: 2031-02-28, peril: survival, facts: {died: 2031-02-28}, benefits: [{cover: endowment}]}
expect: {decision: deny, rules: [not-survived-term]}
---
# the term ends on 28 February 2031
id: endowment-and-death-on-2031-03-01
product: gardia-life
policy: policies/basic.yaml
loss: {date: 2031-02-28, peril: survival, facts: {died: 2031-03-01}, benefits: [{cover: endowment}]}
expect: {amount: 800000}
---
# 400000 x 80%; the warning starts a year and a day after the accident
id: group-first-set-on-2025-06-03
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: disability, group: 2, date: 2025-06-03}]}
expect: {amount: 320000, without: [late-disability]}
---
# 400000 x 80%; the warning starts a year and a day after the accident
id: group-first-set-on-2025-06-04
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: disability, group: 2, date: 2025-06-04}]}
expect: {amount: 320000, rules: [late-disability]}
---
# a policy cannot be surrendered after the death
id: surrender-and-death-on-2023-06-02
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 60000, surrender_values: {3: 48000},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
loss: {date: 2023-06-02, peril: illness, benefits: [{cover: term-life}]}
termination: {reason: withdrawal, date: 2023-06-03}
expect: {command: refund, decision: nil, rules: [insured-died]}
---
# a policy cannot be surrendered after the death
id: surrender-and-death-on-2023-06-03
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 60000, surrender_values: {3: 48000},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
loss: {date: 2023-06-03, peril: illness, benefits: [{cover: term-life}]}
termination: {reason: withdrawal, date: 2023-06-03}
expect: {command: refund, amount: 48000}
---
# 5.3, 5.7.1: both benefits are due on one death, whichever is paid first
id: term-life-after-accidental-death-was-paid
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: accident-death, sum_insured: 500000}]
  payouts: [{cover: accident-death, amount: 500000, loss_date: 2024-06-03}]
loss: {date: 2024-06-20, peril: accident, benefits: [{cover: term-life}]}
expect: {amount: 1000000}
---
# 4.4: a death that only a payout shows still ends cover
id: death-shown-by-a-payout
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: injury, sum_insured: 200000}]
  payouts: [{cover: term-life, amount: 1000000, loss_date: 2024-03-20}]
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: deny, rules: [after-death, died-by-payout]}
---
# 5.7.5: 40 days cannot fit before a death 9 days on
id: days-past-the-death-draw-a-warning
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, covers: [{kind: hospital, sum_insured: 1000}]}
loss: {date: 2024-06-03, peril: accident, facts: {died: 2024-06-12}, benefits: [{cover: hospital, days: 40}]}
expect: {rules: [after-the-death]}
---
# 5.7.2 pays the insured person, so naming a lender draws a warning
id: beneficiaries-on-a-living-benefit
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  covers: [{kind: injury, sum_insured: 200000}]
  beneficiaries: [{name: Bank, up_to: 300000}]
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {amount: 20000, rules: [living-benefit]}
