# the premium went back from the day the request came, so a later loss is not covered
id: loss-after-cooling-off
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  covers: [{kind: finish, sum_insured: 600000}]
termination: {reason: withdrawal, received: 2024-01-20, date: 2024-02-01}
loss: {date: 2024-01-25, peril: fire, items: [{repair: 10000}]}
expect: {decision: deny, rules: [terminated]}
---
# clearing falls with the only item of its cover
id: expense-of-a-refused-cover
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000}, {kind: contents, sum_insured: 100000}]
loss:
  date: 2024-06-03
  peril: fire
  items: [{cover: finish, repair: 10000}, {cover: contents, repair: 5000, facts: {not_owned: true}}]
  expenses: [{kind: clearing, amount: 3000, cover: contents}]
expect: {amount: 10000}
---
# 600000 − 550000, with a warning that the payout is for a later loss
id: payout-for-a-later-loss
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  payouts: [{amount: 550000, loss_date: 2024-09-01}]
  covers: [{kind: finish, sum_insured: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}]}
expect: {amount: 50000, rules: [later-payouts]}
