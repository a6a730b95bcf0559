# the day before the rider starts
id: rider-not-begun
product: gardia-life
policy: policies/later-riders.yaml
loss: {date: 2023-08-31, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: deny, amount: 0, clause: ["4.4"], rules: [term], without: [accident-waiting]}
---
# term life is in force, accidental death not yet
id: death-before-rider
product: gardia-life
policy: policies/later-riders.yaml
loss: {date: 2023-08-31, peril: accident, benefits: [{cover: term-life}, {cover: accident-death}]}
expect: {decision: pay, amount: 1000000, clause: ["4.4", "5.3"]}
---
# 1000000 + 500000
id: death-on-riders-first-day
product: gardia-life
policy: policies/later-riders.yaml
loss: {date: 2023-09-01, peril: accident, benefits: [{cover: term-life}, {cover: accident-death}]}
expect: {decision: pay, amount: 1500000, clause: ["5.3", "5.7.1"]}
---
# the waiting period runs from the rider's own start
id: rider-day-10
product: gardia-life
policy: policies/later-riders.yaml
loss: {date: 2023-09-10, peril: accident, benefits: [{cover: injury, percent: 10%}, {cover: incapacity, days: 20}]}
expect: {decision: deny, amount: 0, clause: ["2.4"], rules: [accident-waiting]}
---
# 10% x 200000
id: rider-day-11
product: gardia-life
policy: policies/later-riders.yaml
loss: {date: 2023-09-11, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: pay, amount: 20000, clause: ["5.7.3"]}
---
# 30 + 31 + 30 + 31 + 31 + 27 days
id: rider-day-180
product: gardia-life
policy: policies/later-riders.yaml
loss: {date: 2024-02-27, peril: illness, benefits: [{cover: critical-illness}]}
expect: {decision: deny, amount: 0, clause: ["2.3.1.2"], rules: [illness-waiting]}
---
# just after the waiting period
id: rider-day-181
product: gardia-life
policy: policies/later-riders.yaml
loss: {date: 2024-02-28, peril: illness, benefits: [{cover: critical-illness}]}
expect: {decision: pay, amount: 700000, clause: ["5.5"]}
---
# the cap renews on the policy's anniversary, not the rider's: 70%, the 30% left, 70%
id: rider-cap-by-policy-year
product: gardia-life
policy: policies/later-riders.yaml
losses:
  - {date: 2023-10-02, peril: accident, benefits: [{cover: injury, percent: 70%}]}
  - {date: 2024-02-29, peril: accident, benefits: [{cover: injury, percent: 70%}]}
  - {date: 2024-03-01, peril: accident, benefits: [{cover: injury, percent: 70%}]}
expect: {decision: pay, amount: 140000, clause: ["5.7.3"], amounts: [140000, 60000, 140000]}
---
# 2023 - 1968 = 55: 10000 + 40000 + 7000
id: rider-added-at-55
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1968-06-01}
  covers:
    - {kind: term-life, sum_insured: 1000000, tariff: 1%}
    - {kind: endowment, sum_insured: 800000, tariff: 5%}
    - {kind: critical-illness, sum_insured: 700000, tariff: 1%, start: 2023-12-31}
expect: {command: quote, decision: offer, amount: 57000, clause: ["3.3"], rules: [later-cover]}
---
# 53 at the policy's start, but 56 at the rider's
id: rider-added-at-56
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1968-06-01}
  covers:
    - {kind: term-life, sum_insured: 1000000, tariff: 1%}
    - {kind: endowment, sum_insured: 800000, tariff: 5%}
    - {kind: critical-illness, sum_insured: 700000, tariff: 1%, start: 2024-01-01}
expect: {command: quote, decision: decline, clause: ["2.3.1.1"], rules: [illness-too-old]}
