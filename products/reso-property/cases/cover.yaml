# the eve of the term
id: day-before-start
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-01-10, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "8.10", rules: [term]}
---
# the start date is covered
id: first-day
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-01-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# the day after the term
id: day-after-end
product: reso-property
policy: policies/finish.yaml
loss: {date: 2025-01-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "8.9", rules: [term]}
---
# with no end the term is a year, to 10 January
id: default-term-ended
product: reso-property
policy: {start: 2024-01-11, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2025-01-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "8.9", rules: [term]}
---
# cover starts the day after payment
id: day-after-payment
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  payments: [{date: 2024-06-03, amount: 12000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-04, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# the policy does not wait for payment
id: cover-before-payment
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  options: [cover-before-payment]
  premium: 12000
  payments: [{date: 2024-06-03, amount: 12000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-01, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7", without: [first-payment]}
---
# an instalment is not missed on its own day
id: instalment-due-today
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-07-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-07-10, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.15", without: [lapse]}
---
# the next day the policy has ended
id: instalment-due-yesterday
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-07-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-07-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "8.11", rules: [lapse]}
---
# the last day before the sale is covered
id: eve-of-sale
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-30, peril: fire, items: [{repair: 10000}]}
termination: {reason: sale, date: 2024-07-01}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# the termination date is the first day without cover
id: day-of-sale
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-07-01, peril: fire, items: [{repair: 10000}]}
termination: {reason: sale, date: 2024-07-01}
expect: {decision: deny, amount: 0, clause: "8.11", rules: [terminated]}
---
# 8.12: cover runs until the request arrives
id: backdated-withdrawal
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
termination: {reason: withdrawal, date: 2024-06-01, received: 2024-06-04}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# so it does under the formula reading, with premium still owing
id: backdated-withdrawal-owing
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  readings: {withdrawal-refund: formula}
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-07-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
termination: {reason: withdrawal, date: 2024-06-01, received: 2024-06-04}
expect: {decision: pay, amount: 10000, clause: "11.7", without: [terminated]}
---
# and stops on the day it arrives
id: withdrawal-received
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-04, peril: fire, items: [{repair: 10000}]}
termination: {reason: withdrawal, date: 2024-06-01, received: 2024-06-04}
expect: {decision: deny, amount: 0, clause: "8.12", rules: [terminated]}
---
# a policy for fire alone
id: peril-not-listed
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, perils: [fire],
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: water, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.8", rules: [insured-peril]}
---
# fire stands for the whole risk of 4.1
id: fire-includes-explosion
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, perils: [fire],
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: explosion, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# hail needs no minimum size
id: natural-includes-hail
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, perils: [natural],
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: hail, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# the weight of snow is in none of the risks
id: snow-is-no-risk
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: snow, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.8", rules: [insured-peril]}
---
# the ground is 4.10, not 4.8
id: terrorism-not-agreed
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: terrorism, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.10", rules: [terrorism], without: [insured-peril]}
---
# the special agreement adds it
id: terrorism-agreed
product: reso-property
policy: policies/agreed.yaml
loss: {date: 2024-06-03, peril: terrorism, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# so does listing the peril
id: terrorism-listed
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, perils: [fire, terrorism],
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: terrorism, facts: {terrorist_act: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# a denial gives all its grounds
id: every-ground
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, perils: [fire],
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2025-02-03, peril: water, facts: {intent: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["8.9", "4.8", "4.11"], rules: [term, insured-peril, intent]}
