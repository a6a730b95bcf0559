# the eve of the term
id: before-term
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-01-10, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["3.2"], rules: [term]}
---
# the first day is covered
id: first-day
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-01-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# so is the last
id: last-day
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2025-01-10, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# the day after is not
id: after-term
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2025-01-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["3.2"], rules: [term]}
---
# no cover on the day of payment
id: payment-day
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  premium: 12000, payments: [{date: 2024-01-15, amount: 12000}], covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-01-15, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["3.2"], rules: [first-payment]}
---
# cover from the next day
id: day-after-payment
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  premium: 12000, payments: [{date: 2024-01-15, amount: 12000}], covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-01-16, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# the policy may waive the wait
id: cover-before-payment
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-lux
  premium: 12000
  payments: [{date: 2024-01-15, amount: 12000}]
  options: [cover-before-payment]
  covers: [{kind: finish, sum_insured: 500000}]
loss: {date: 2024-01-15, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# the due date is still covered
id: instalment-due-day
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  premium: 12000, instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-04-10, amount: 6000}],
  payments: [{date: 2024-01-10, amount: 6000}], covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-04-10, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# the next day is not
id: instalment-missed
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  premium: 12000, instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-04-10, amount: 6000}],
  payments: [{date: 2024-01-10, amount: 6000}], covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-04-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["3.4.3"], rules: [lapse]}
---
# the termination date has no cover
id: after-termination
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
termination: {reason: risk-ceased, date: 2024-06-03}
expect: {command: settle, decision: deny, amount: "0.00", clause: ["3.4"], rules: [terminated]}
---
# a withdrawal cannot take effect before the insurer has it
id: withdrawal-not-backdated
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
termination: {reason: withdrawal, date: 2024-06-01, received: 2024-06-04}
expect: {command: settle, decision: pay, amount: "10000.00"}
---
# the policy names fire alone
id: peril-not-listed
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  perils: [fire], covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: water, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1"], rules: [insured-peril]}
---
# weight of snow is not among the perils
id: peril-unknown-to-rulebook
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: snow, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.6.1"], rules: [insured-peril]}
---
# a landslide is a natural hazard
id: peril-by-group
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  perils: [natural], covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: landslide, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [weather-report]}
---
# the perils do not bind liability or its mitigation: 30000 + 2000
id: liability-any-cause
product: uralsib-home
policy: policies/liability.yaml
loss: {date: 2024-06-03, peril: other, victims: [{harms: [{kind: property, amount: 30000}]}],
  expenses: [{kind: mitigation, amount: 2000}]}
expect: {decision: pay, amount: "32000.00", clause: ["5.10"], payees: [30000, 2000]}
---
# 4 is not above 4
id: earthquake-at-threshold
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: earthquake, facts: {intensity: 4}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.6"], rules: [weak-earthquake]}
---
# 4.1 is
id: earthquake-above-threshold
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: earthquake, facts: {intensity: 4.1}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [weather-report]}
---
# 17.2 is not above 17.2
id: wind-at-threshold
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: wind, facts: {wind_speed: 17.2}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.6"], rules: [weak-wind]}
---
# 17.3 is
id: wind-above-threshold
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: wind, facts: {wind_speed: 17.3}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [weather-report]}
---
# 25 is not above 25
id: hail-at-threshold
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: hail, facts: {hail_mm: 25}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.6"], rules: [small-hail]}
---
# 25.1 is
id: hail-above-threshold
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: hail, facts: {hail_mm: 25.1}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [weather-report]}
---
# the speed decides the result
id: wind-unmeasured
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: wind, items: [{repair: 10000}]}
expect: {error: wind_speed}
---
# 15000 needs no criminal case, so the fact may be left out
id: crime-at-threshold
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-express,
  covers: [{kind: contents, sum_insured: 600000}]}
loss: {date: 2024-06-03, peril: burglary, items: [{cover: contents, destroyed: true, value: 15000}]}
expect: {decision: pay, amount: "15000.00", rules: [police-report]}
---
# a kopeck more needs one
id: crime-above-threshold
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-express,
  covers: [{kind: contents, sum_insured: 600000}]}
loss:
  date: 2024-06-03
  peril: burglary
  facts: {criminal_case: false}
  items: [{cover: contents, destroyed: true, value: 15000.01}]
expect: {decision: deny, amount: "0.00", clause: ["2.1.5"], rules: [no-criminal-case]}
---
# and is paid when there is one
id: crime-with-case
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-express,
  covers: [{kind: contents, sum_insured: 600000}]}
loss:
  date: 2024-06-03
  peril: robbery
  facts: {criminal_case: true}
  items: [{cover: contents, destroyed: true, value: 15000.01}]
expect: {decision: pay, amount: "15000.01"}
---
# 50000 needs no criminal case, so the fact may be left out
id: lux-crime-at-threshold
product: uralsib-home
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: burglary, items: [{cover: contents, destroyed: true, value: 50000}]}
expect: {decision: pay, amount: "50000.00", rules: [police-report]}
---
# a kopeck more needs one
id: lux-crime-above-threshold
product: uralsib-home
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: burglary
  facts: {criminal_case: false}
  items: [{cover: contents, destroyed: true, value: 50000.01}]
expect: {decision: deny, amount: "0.00", clause: ["2.1.5"], rules: [no-criminal-case-lux]}
---
# and is paid when there is one
id: lux-crime-with-case
product: uralsib-home
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: robbery
  facts: {criminal_case: true}
  items: [{cover: contents, destroyed: true, value: 50000.01}]
expect: {decision: pay, amount: "50000.01"}
---
# above the threshold the fact must be given
id: crime-case-unstated
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: vandalism, items: [{repair: 60000}]}
expect: {error: criminal_case}
---
# the threshold is for the whole damage: 30000 + 30000
id: crime-two-covers
product: uralsib-home
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: burglary
  facts: {criminal_case: false}
  items: [{cover: finish, repair: 30000}, {cover: contents, destroyed: true, value: 30000}]
expect: {decision: deny, amount: "0.00", clause: ["2.1.5"], rules: [no-criminal-case-lux]}
---
# careless damage needs no criminal case
id: careless-needs-no-case
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: negligent-damage, facts: {criminal_case: false}, items: [{repair: 60000}]}
expect: {decision: pay, amount: "60000.00"}
---
# keys are insured against robbery though the policy names fire alone
id: keys-own-perils
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  perils: [fire], covers: [{kind: finish, sum_insured: 500000}, {kind: locks, sum_insured: 10000}]}
loss: {date: 2024-06-03, peril: robbery, expenses: [{kind: locks, amount: 7000}]}
expect: {decision: pay, amount: "7000.00", clause: ["5.8.1"]}
---
# the finish is not
id: keys-own-perils-not-finish
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  perils: [fire], covers: [{kind: finish, sum_insured: 500000}, {kind: locks, sum_insured: 10000}]}
loss: {date: 2024-06-03, peril: burglary, items: [{cover: finish, repair: 9000}],
  expenses: [{kind: locks, amount: 7000}]}
expect: {decision: pay, amount: "7000.00", clause: ["2.1"], rules: [insured-peril]}
---
# 2.2.4 leaves the Express plans out
id: keys-express
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-express,
  perils: [fire], covers: [{kind: finish, sum_insured: 500000}, {kind: locks, sum_insured: 10000}]}
loss: {date: 2024-06-03, peril: robbery, expenses: [{kind: locks, amount: 7000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1"], rules: [insured-peril]}
---
# keys taken by fraud
id: keys-defrauded
product: uralsib-home
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: other, facts: {keys_defrauded: true}, expenses: [{kind: locks, amount: 7000}]}
expect: {decision: pay, amount: "7000.00"}
---
# keys merely mislaid
id: keys-mislaid
product: uralsib-home
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: other, expenses: [{kind: locks, amount: 7000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1"], rules: [insured-peril]}
