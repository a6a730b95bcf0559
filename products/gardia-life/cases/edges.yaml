# 4.4: cover ends on death, so no endowment follows
id: endowment-after-death
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  payouts: [{cover: term-life, amount: 1000000, loss_date: 2024-06-03}]
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]
loss: {date: 2031-02-28, peril: survival, benefits: [{cover: endowment}]}
expect: {decision: deny, clause: "4.4"}
---
# the sum on the day of death
id: death-date-indexed
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  covers: [{kind: term-life, sum_insured: 1000000, changes: [{from: 2022-03-01, sum_insured: 1100000}]}]
loss: {date: 2022-02-01, peril: illness, benefits: [{cover: term-life, date: 2022-06-01}]}
expect: {amount: 1100000}
---
# died after the policy was surrendered
id: death-date-terminated
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, covers: [{kind: term-life, sum_insured: 1000000}]}
termination: {reason: withdrawal, date: 2022-04-01}
loss: {date: 2022-02-01, peril: illness, benefits: [{cover: term-life, date: 2022-06-01}]}
expect: {command: settle, decision: deny}
---
# with no payments listed, the termination says which instalment was missed
id: paid-up-without-payments
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  paid_up_values: {2: 95000}
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]
termination: {reason: non-payment, date: 2023-03-01}
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: term-life}]}
expect: {command: settle, amount: 95000}
---
# the lump sum was already paid for this diagnosis
id: lump-sum-twice
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  insured: {born: 1980-11-05}
  payouts: [{cover: critical-illness, amount: 700000, loss_date: 2024-06-03}]
  covers: [{kind: critical-illness, sum_insured: 700000}]
loss: {date: 2024-06-03, peril: illness, benefits: [{cover: critical-illness}]}
expect: {decision: "nil", rules: [lump-sum-paid]}
