# the day before the start
id: before-term
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-01-10, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["8.3"], rules: [term], without: [decree-433]}
---
# the first day is covered: 10000 x 70%
id: first-day
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-01-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# so is the last
id: last-day
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2025-01-10, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# the day after the end
id: after-term
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2025-01-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["8.5"], rules: [term]}
---
# no cover on the day of the first payment
id: day-of-first-payment
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 1800
  payments: [{date: 2024-01-15, amount: 1800}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-01-15, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["8.3"], rules: [first-payment]}
---
# cover starts the next day
id: day-after-first-payment
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 1800
  payments: [{date: 2024-01-15, amount: 1800}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-01-16, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# unless the policy agrees otherwise
id: cover-before-payment
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 1800
  payments: [{date: 2024-01-15, amount: 1800}]
  options: [cover-before-payment]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-01-12, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# the due day itself is covered
id: instalment-due-day
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-04-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-04-10, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# the next is not
id: instalment-overdue
product: regional-housing
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-04-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
loss: {date: 2024-04-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["6.6"], rules: [suspension]}
---
# 149 of 150 covers nothing
id: month-short
product: regional-housing
policy: {concluded: 2024-01-20, start: 2024-02-01, end: 2025-01-31, premium: 1800, instalment_plan: monthly,
  payments: [{date: 2024-01-20, amount: 150}, {date: 2024-05-28, amount: 149}],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["6.7.2"], rules: [paid-months], without: [suspension]}
---
# a payment in May covers 30 June
id: month-last-day
product: regional-housing
policy: {concluded: 2024-01-20, start: 2024-02-01, end: 2025-01-31, premium: 1800, instalment_plan: monthly,
  payments: [{date: 2024-01-20, amount: 150}, {date: 2024-05-28, amount: 150}],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-30, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# but not 1 July
id: month-over
product: regional-housing
policy: {concluded: 2024-01-20, start: 2024-02-01, end: 2025-01-31, premium: 1800, instalment_plan: monthly,
  payments: [{date: 2024-01-20, amount: 150}, {date: 2024-05-28, amount: 150}],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-07-01, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["6.7.1"], rules: [paid-months]}
---
# 8.7.1: the termination date is still covered
id: loss-on-day-risk-ceased
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
termination: {reason: risk-ceased, date: 2024-06-03}
expect: {command: settle, decision: pay, amount: 7000, clause: ["10.7"]}
---
# the next day is not
id: loss-after-risk-ceased
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-04, peril: fire, items: [{repair: 10000}]}
termination: {reason: risk-ceased, date: 2024-06-03}
expect: {command: settle, decision: deny, amount: 0, clause: ["8.7"], rules: [terminated], without: [withdrawal-day]}
---
# 8.7.3: the policy ends from the day after the request
id: loss-on-day-of-withdrawal
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
termination: {reason: withdrawal, received: 2024-06-03, date: 2024-06-04}
expect: {command: settle, decision: pay, amount: 7000, clause: ["10.7"], without: [withdrawal-day]}
---
# so that day has no cover
id: loss-after-withdrawal
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-04, peril: fire, items: [{repair: 10000}]}
termination: {reason: withdrawal, received: 2024-06-03, date: 2024-06-04}
expect: {command: settle, decision: deny, amount: 0, clause: ["8.7"], rules: [terminated]}
---
# a withdrawal cannot take effect before it is received
id: withdrawal-not-backdated
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
termination: {reason: withdrawal, received: 2024-06-10, date: 2024-06-01}
expect: {command: settle, decision: pay, amount: 7000, clause: ["10.7"]}
---
# 4.2 has no theft
id: burglary
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: burglary, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2"], rules: [insured-peril]}
---
# the programme chose other perils
id: peril-not-in-programme
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, perils: [fire, natural],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: explosion, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.4"], rules: [insured-peril]}
---
# hail is a natural disaster
id: peril-in-group
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, perils: [fire, natural],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: hail, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"], rules: [weather-report]}
---
# 4.2.1 takes in any event behind the emergency
id: any-cause-in-emergency
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, perils: [fire],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: other, facts: {emergency: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"], rules: [emergency-report]}
