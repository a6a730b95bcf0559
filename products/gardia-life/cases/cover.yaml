# the day before the term
id: before-start
product: gardia-life
policy: policies/full.yaml
loss: {date: 2021-02-28, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: deny, amount: 0, clause: ["4.4"], rules: [term]}
---
# death has no waiting period
id: first-day
product: gardia-life
policy: policies/full.yaml
loss: {date: 2021-03-01, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, clause: ["5.3"]}
---
# the end date is covered
id: last-day
product: gardia-life
policy: policies/full.yaml
loss: {date: 2031-02-28, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, clause: ["5.3"]}
---
# the day after the term
id: after-end
product: gardia-life
policy: policies/full.yaml
loss: {date: 2031-03-01, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: deny, amount: 0, clause: ["4.4"], rules: [term]}
---
# the last covered day
id: eve-of-termination
product: gardia-life
policy: policies/basic.yaml
termination: {reason: withdrawal, date: 2024-06-03}
loss: {date: 2024-06-02, peril: illness, benefits: [{cover: term-life}]}
expect: {command: settle, decision: pay, amount: 1000000, clause: ["5.3"]}
---
# the termination date is the first day without cover
id: on-termination
product: gardia-life
policy: policies/basic.yaml
termination: {reason: withdrawal, date: 2024-06-03}
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: term-life}]}
expect: {command: settle, decision: deny, amount: 0, clause: ["4.10"], rules: [terminated]}
---
# the policy has no accident rider
id: rider-not-held
product: gardia-life
policy: policies/basic.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: deny, amount: 0, clause: ["5.1"], rules: [cover-not-held]}
---
# only term life is paid
id: one-benefit-not-held
product: gardia-life
policy: policies/basic.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: term-life}, {cover: accident-death}]}
expect: {decision: pay, amount: 1000000, clause: ["5.1", "5.3"]}
---
# any outside cause is an accident: 200000 x 10%
id: property-peril
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: water, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: pay, amount: 20000, clause: ["5.1"], rules: [unknown-cause]}
---
# survival pays neither term life, critical illness nor an accident cover
id: survival-is-no-death
product: gardia-life
policy: policies/full.yaml
loss:
  date: 2031-02-28
  peril: survival
  benefits: [{cover: term-life}, {cover: critical-illness}, {cover: disability, group: 1}]
expect: {decision: deny, amount: 0, clause: ["5.3", "5.5", "2.5"], rules: [no-death-or-illness, not-an-accident]}
---
# taken ill and died within the term
id: died-on-last-day
product: gardia-life
policy: policies/basic.yaml
loss: {date: 2031-02-01, peril: illness, benefits: [{cover: term-life, date: 2031-02-28}]}
expect: {decision: pay, amount: 1000000, clause: ["5.3"]}
---
# taken ill within the term, died after it
id: died-after-term
product: gardia-life
policy: policies/basic.yaml
loss: {date: 2031-02-01, peril: illness, benefits: [{cover: term-life, date: 2031-03-01}]}
expect: {decision: deny, amount: 0, clause: ["5.3"], rules: [died-after-term]}
---
# the term has a day to run
id: survival-a-day-early
product: gardia-life
policy: policies/basic.yaml
loss: {date: 2031-02-27, peril: survival, benefits: [{cover: endowment}]}
expect: {decision: deny, amount: 0, clause: ["5.4"], rules: [not-matured]}
---
# a survival claim may be dated after the term
id: survival-dated-later
product: gardia-life
policy: policies/basic.yaml
loss: {date: 2031-03-10, peril: survival, benefits: [{cover: endowment}]}
expect: {decision: pay, amount: 800000, clause: ["5.4"]}
---
# term life alone
id: death-pays-no-endowment
product: gardia-life
policy: policies/basic.yaml
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: term-life}, {cover: endowment}]}
expect: {decision: pay, amount: 1000000, clause: ["5.3", "5.4"], rules: [not-matured]}
---
# day 10: incapacity is struck out, and hospital pays days 3 to 10, 8 x 1000
id: waiting-spares-hospital
product: gardia-life
policy: policies/full.yaml
loss: {date: 2021-03-10, peril: accident, benefits: [{cover: incapacity, days: 60}, {cover: hospital, days: 10}]}
expect: {decision: pay, amount: 8000, clause: ["2.4", "5.7.5"]}
---
# day 1: 50% x 400000
id: waiting-spares-disability
product: gardia-life
policy: policies/full.yaml
loss: {date: 2021-03-01, peril: accident, benefits: [{cover: disability, group: 3}]}
expect: {decision: pay, amount: 200000, clause: ["5.7.2"], without: [accident-waiting]}
---
# died on day 31: 700000 + 1000000
id: illness-survived
product: gardia-life
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: illness
  facts: {died: 2024-07-04}
  benefits: [{cover: critical-illness}, {cover: term-life}]
expect: {decision: pay, amount: 1700000, clause: ["5.5", "5.3"], without: [death-date-missing]}
---
# died on day 30: term life alone
id: early-death-pays-term-life
product: gardia-life
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: illness
  facts: {died: 2024-07-03}
  benefits: [{cover: critical-illness}, {cover: term-life}]
expect: {decision: pay, amount: 1000000, clause: ["5.5.1", "5.3"], rules: [not-survived]}
---
# 65 since 10 June 2024, but the anniversary is tomorrow
id: illness-at-65
product: gardia-life
policy:
  start: 2013-03-01
  end: 2028-02-29
  insured: {born: 1959-06-10}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: critical-illness, sum_insured: 700000}
loss: {date: 2025-02-28, peril: illness, benefits: [{cover: critical-illness}]}
expect: {decision: pay, amount: 700000, clause: ["5.5"]}
---
# the first anniversary after the 65th birthday
id: illness-after-anniversary
product: gardia-life
policy:
  start: 2013-03-01
  end: 2028-02-29
  insured: {born: 1959-06-10}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: critical-illness, sum_insured: 700000}
loss: {date: 2025-03-01, peril: illness, benefits: [{cover: critical-illness}]}
expect: {decision: deny, amount: 0, clause: ["4.10.1"], rules: [illness-cover-ended]}
---
# 65 on the anniversary itself, so the one that follows is a year later
id: birthday-on-anniversary
product: gardia-life
policy:
  start: 2013-03-01
  end: 2028-02-29
  insured: {born: 1960-03-01}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: critical-illness, sum_insured: 700000}
loss: {date: 2025-06-03, peril: illness, benefits: [{cover: critical-illness}]}
expect: {decision: pay, amount: 700000, clause: ["5.5"]}
---
# the basic programme goes on
id: term-life-outlasts-illness
product: gardia-life
policy:
  start: 2013-03-01
  end: 2028-02-29
  insured: {born: 1959-06-10}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: critical-illness, sum_insured: 700000}
loss: {date: 2025-03-01, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, clause: ["5.3"]}
---
# the age decides 4.10.1
id: illness-needs-birth-date
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: critical-illness, sum_insured: 700000}
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: critical-illness}]}
expect: {error: insured.born}
---
# a denial gives every ground
id: every-ground
product: gardia-life
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: accident
  facts: {no_sick_note: true, repeat_spell: true, general_exclusion: true}
  benefits: [{cover: incapacity, days: 20}]
expect: {decision: deny, amount: 0, clause: ["5.7.4", "2.5"], rules: [no_sick_note, repeat_spell, general_exclusion]}
---
# days 3 to 10 in hospital, 8 x 1000
id: no-sick-note-spares-hospital
product: gardia-life
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: accident
  facts: {no_sick_note: true}
  benefits: [{cover: incapacity, days: 20}, {cover: hospital, days: 10}]
expect: {decision: pay, amount: 8000, clause: ["5.7.5"], rules: [no_sick_note], without: [sick-note]}
---
# the fact strikes out the stay alone: 14 x 200 for incapacity
id: second-stay
product: gardia-life
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: accident
  benefits: [{cover: incapacity, days: 20}, {cover: hospital, days: 10, facts: {repeat_spell: true}}]
expect: {decision: pay, amount: 2800, clause: ["5.7.4"], rules: [repeat_spell]}
---
# an exclusion of the rider leaves term life
id: rider-exclusion
product: gardia-life
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: accident
  benefits: [{cover: term-life}, {cover: accident-death, facts: {general_exclusion: true}}]
expect: {decision: pay, amount: 1000000, clause: ["2.5", "5.3"]}
---
# the terms have no currency clause
id: no-foreign-currency
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, currency: USD,
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: term-life}]}
expect: {error: foreign currency}
