# 30 days from 3 June
id: notice-in-time
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, notified: 2024-07-03, benefits: [{cover: injury, percent: 10%}]}
expect:
  decision: pay
  amount: 20000
  clause: ["5.7.3"]
  deadlines: {notice: 2024-07-03}
  rules: [claim-form]
  without: [late-notice, sick-note, general-exclusions]
---
# late notice only warns
id: notice-late
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, notified: 2024-07-04, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: pay, amount: 20000, clause: ["5.6"], rules: [late-notice]}
---
# day 30 is 1 May
id: notice-on-a-holiday
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-04-01, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: pay, amount: 20000, clause: ["5.7.3"], deadlines: {notice: 2024-05-02}}
---
# 5.6 binds only with the accident rider
id: no-notice-without-rider
product: gardia-life
policy: policies/basic.yaml
loss: {date: 2024-06-03, peril: accident, notified: 2024-09-02, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, clause: ["5.3"], without: [notice, late-notice, unclaimed-accident-death]}
---
# 5.6 is about accidents
id: no-notice-of-illness
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: critical-illness}]}
expect: {decision: pay, amount: 700000, clause: ["5.5"], without: [notice, unclaimed-term-life, death-date-missing]}
---
# the general rules decide, so this only warns
id: intent-warns
product: gardia-life
policy: policies/basic.yaml
loss: {date: 2024-06-03, peril: accident, facts: {intent: true}, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, clause: ["2.5"], rules: [general-exclusions]}
---
# the general rules decide, so this only warns
id: war-warns
product: gardia-life
policy: policies/basic.yaml
loss: {date: 2024-06-03, peril: accident, facts: {war: true}, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, clause: ["2.5"], rules: [general-exclusions]}
---
# a death by accident pays both
id: term-life-left-out
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: accident-death}]}
expect: {decision: pay, amount: 500000, clause: ["5.3"], rules: [unclaimed-term-life], without: [outcome-after-term]}
---
# a death by accident pays both
id: accident-death-left-out
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, clause: ["5.7.1"], rules: [unclaimed-accident-death]}
---
# 8 x 1000, and two benefits may be missing
id: stay-alone
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: hospital, days: 10}]}
expect: {decision: pay, amount: 8000, clause: ["5.7.5"], rules: [unclaimed-injury, unclaimed-incapacity]}
---
# 14 x 200
id: sick-note-asked-for
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: incapacity, days: 20}]}
expect: {decision: pay, amount: 2800, clause: ["5.7.4"], rules: [sick-note], without: [unclaimed-incapacity]}
---
# 700000 + 1000000, and the date of death could take the first away
id: illness-and-undated-death
product: gardia-life
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: critical-illness}, {cover: term-life}]}
expect: {decision: pay, amount: 1700000, clause: ["5.5.1"], rules: [death-date-missing]}
---
# the accident is in the term and the group after it: 50% x 400000
id: disability-after-term
product: gardia-life
policy: policies/full.yaml
loss: {date: 2031-02-01, peril: accident, benefits: [{cover: disability, group: 3, date: 2031-06-02}]}
expect: {decision: pay, amount: 200000, clause: ["4.4"], rules: [outcome-after-term]}
