# the eve of the term
id: before-term
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-01-10, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["7.2"], rules: [term]}
---
# the first day is covered
id: first-day
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-01-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", clause: ["5.4.3"]}
---
# and so is the last
id: last-day
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2025-01-10, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", clause: ["5.4.3"]}
---
# the day after the term
id: after-term
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2025-01-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["7.2"], rules: [term]}
---
# cover waits for the day after the payment
id: day-of-first-payment
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  premium: 12000
  payments: [{date: 2024-01-15, amount: 12000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-01-15, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["7.3"], rules: [first-payment]}
---
# covered, with a warning that the payment was late
id: day-after-first-payment
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  premium: 12000
  payments: [{date: 2024-01-15, amount: 12000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-01-16, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", clause: ["7.4"], rules: [first-premium-late]}
---
# the agreement lifts the wait
id: cover-before-payment
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  premium: 12000
  payments: [{date: 2024-01-15, amount: 12000}]
  options: [cover-before-payment]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-01-15, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", without: [first-payment]}
---
# with no premium the policy never came into force
id: never-paid
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  premium: 12000
  payments: []
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["7.4"], rules: [first-payment]}
---
# the date in the insurer's notice is the first without cover
id: after-termination
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-08-01, peril: fire, items: [{repair: 10000}]}
termination: {reason: non-payment, date: 2024-08-01}
expect: {command: settle, decision: deny, amount: "0.00", clause: ["7.5"], rules: [terminated]}
---
# the day before it is covered
id: before-termination
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-07-31, peril: fire, items: [{repair: 10000}]}
termination: {reason: non-payment, date: 2024-08-01}
expect: {command: settle, decision: pay, amount: "10000.00", without: [terminated]}
---
# only the extended plan has power surges
id: surge-on-full
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: equipment, sum_insured: 200000, value: 200000}]}
loss: {date: 2024-06-03, peril: power-surge, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3"], rules: [insured-peril]}
---
# one of the four basic perils
id: aircraft-on-basic
product: allianz-megapolis
policy: {start: 2024-01-11, plan: basic, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: aircraft, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# the policy's own list replaces the plan's
id: listed-perils
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  perils: [fire, natural]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: water, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3"], rules: [insured-peril]}
---
# one ground, the specific one
id: terrorism-not-agreed
product: allianz-megapolis
policy: policies/extended.yaml
loss: {date: 2024-06-03, peril: terrorism, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["12.6.3"], rules: [terrorism], without: [insured-peril]}
---
# insured by agreement
id: terrorism-agreed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [terrorism]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: terrorism, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [police-report, subrogation]}
---
# no plan has building works
id: works-not-agreed
product: allianz-megapolis
policy: policies/extended.yaml
loss: {date: 2024-06-03, peril: works, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3"], rules: [insured-peril]}
---
# insured by agreement
id: works-agreed
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, options: [works], covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: works, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [expert-report]}
---
# insured by agreement
id: other-risks-agreed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [other-risks]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: other, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [expert-report]}
---
# a storm is above 16 m/s
id: wind-16
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: wind, facts: {wind_speed: 16}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.7.1"], rules: [weak-wind]}
---
# just a storm
id: wind-above-16
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: wind, facts: {wind_speed: 16.1}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [weather-report]}
---
# the speed decides the result
id: wind-unstated
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: wind, items: [{repair: 10000}]}
expect: {error: wind_speed}
---
# just too weak
id: earthquake-below-5
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: earthquake, facts: {intensity: 4.9}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.7.4"], rules: [weak-earthquake]}
---
# just short of worn out
id: building-wear-below-75
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: fire, facts: {building_wear: 74.9%}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", without: [worn-building]}
