# 800000 + 45000
id: endowment-with-bonus
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, bonus: 45000,
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
loss: {date: 2031-02-28, peril: survival, benefits: [{cover: endowment}]}
expect: {decision: pay, amount: 845000, clause: ["5.4", "4.8"]}
---
# the bonus goes with the basic programme only
id: no-bonus-on-riders
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  bonus: 45000
  insured: {born: 1980-11-05}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: critical-illness, sum_insured: 700000}
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: critical-illness}]}
expect: {decision: pay, amount: 700000, clause: ["5.5"], without: [bonus]}
---
# 100% x 400000
id: group-1
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: disability, group: 1}]}
expect: {decision: pay, amount: 400000, clause: ["5.7.2"]}
---
# there are three groups
id: group-4
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: disability, group: 4}]}
expect: {error: group}
---
# the policy's table is never guessed
id: injury-needs-percent
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: injury}]}
expect: {error: percent}
---
# 60% + 55% of 200000, capped at the sum
id: injuries-within-sum
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: injury, percent: 60%}, {cover: injury, percent: 55%}]}
expect: {decision: pay, amount: 200000, clause: ["5.8"]}
---
# 1 x 0.2% x 100000
id: incapacity-day-7
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: incapacity, days: 7}]}
expect: {decision: pay, amount: 200, clause: ["5.7.4"]}
---
# 59 paid days x 200
id: incapacity-65-days
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: incapacity, days: 65}]}
expect: {decision: pay, amount: 11800, clause: ["5.7.4"]}
---
# 123456.78 x 0.2% x 14 = 3456.78984
id: incapacity-rounds-once
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: incapacity, sum_insured: 123456.78}
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: incapacity, days: 20}]}
expect: {decision: pay, amount: 3456.79, clause: ["5.7.4"]}
---
# nothing before day 3
id: hospital-two-days
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: hospital, days: 2}]}
expect: {decision: "nil", amount: 0, clause: ["5.7.5"]}
---
# 1 x 1000
id: hospital-day-3
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: hospital, days: 3}]}
expect: {decision: pay, amount: 1000, clause: ["5.7.5"]}
---
# days 3 to 90: 88 x 1000
id: hospital-elapsed-days
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  readings: {day-limit: elapsed-days}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: hospital, sum_insured: 1000}
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: hospital, days: 120}]}
expect: {decision: pay, amount: 88000, clause: ["5.7.5"]}
---
# days 3 to 30, less the 8000 paid for days 3 to 10
id: hospital-stay-goes-on
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  payouts: [{cover: hospital, amount: 8000, loss_date: 2024-06-03}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: hospital, sum_insured: 1000}
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: hospital, days: 30}]}
expect: {decision: pay, amount: 20000, clause: ["5.7.5"], rules: [earlier-hospital-days]}
---
# a year to the day: 80% x 400000 - 200000
id: worse-on-last-day
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  payouts: [{cover: disability, amount: 200000, loss_date: 2024-06-03}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: disability, sum_insured: 400000}
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: disability, group: 2, date: 2025-06-03}]}
expect: {decision: pay, amount: 120000, clause: ["5.10"]}
---
# a year and a day
id: worse-too-late
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  payouts: [{cover: disability, amount: 200000, loss_date: 2024-06-03}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: disability, sum_insured: 400000}
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: disability, group: 2, date: 2025-06-04}]}
expect: {decision: "nil", amount: 0, clause: ["5.10"], rules: [worsening-window]}
---
# the year limits only a worsening: 80% x 400000
id: first-group-after-a-year
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: disability, group: 2, date: 2025-09-01}]}
expect: {decision: pay, amount: 320000, clause: ["5.7.2"]}
---
# 20000 + 8000; 200000 - 20000; 1000000 + 500000 - 200000
id: one-accident-in-stages
product: gardia-life
policy: policies/full.yaml
losses:
  - {date: 2024-06-03, peril: accident, benefits: [{cover: injury, percent: 10%}, {cover: hospital, days: 10}]}
  - {date: 2024-06-03, peril: accident, benefits: [{cover: disability, group: 3, date: 2024-10-01}]}
  - date: 2024-06-03
    peril: accident
    benefits: [{cover: term-life, date: 2025-01-15}, {cover: accident-death, date: 2025-01-15}]
expect: {decision: pay, amount: 1300000, clause: ["5.9"], amounts: [28000, 180000, 1300000], rules: [earlier-payouts]}
---
# 2800 is less than the 20000 paid for the injury
id: smaller-benefit-later
product: gardia-life
policy: policies/full.yaml
losses:
  - {date: 2024-06-03, peril: accident, benefits: [{cover: injury, percent: 10%}]}
  - {date: 2024-06-03, peril: accident, benefits: [{cover: incapacity, days: 20}]}
expect: {decision: "nil", amount: 0, clause: ["5.9"], amounts: [20000, 0]}
---
# another accident takes nothing off
id: separate-accidents
product: gardia-life
policy: policies/full.yaml
losses:
  - {date: 2024-06-03, peril: accident, benefits: [{cover: injury, percent: 10%}]}
  - {date: 2024-09-02, peril: accident, benefits: [{cover: incapacity, days: 20}]}
expect: {decision: pay, amount: 2800, clause: ["5.7.4"], amounts: [20000, 2800]}
---
# the year leaves 2000 for injury, so 2800 for incapacity is the larger
id: cap-before-largest
product: gardia-life
policy: policies/full.yaml
losses:
  - {date: 2024-06-03, peril: accident, benefits: [{cover: injury, percent: 99%}]}
  - {date: 2024-09-02, peril: accident, benefits: [{cover: injury, percent: 10%}, {cover: incapacity, days: 20}]}
expect: {decision: pay, amount: 2800, clause: ["5.8", "5.9"], amounts: [198000, 2800]}
---
# 700000 + 100% x 400000
id: illness-stands-apart
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: critical-illness}, {cover: disability, group: 1}]}
expect: {decision: pay, amount: 1100000, clause: ["5.5", "5.7.2"]}
