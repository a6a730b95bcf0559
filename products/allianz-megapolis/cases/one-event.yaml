# 6.4.2: the repair already paid is 80% of its sum, so the rent is due
id: rent-claimed-later
product: allianz-megapolis
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: extended
  covers: [{kind: structure, sum_insured: 5000000}, {kind: finish, sum_insured: 500000}]
  payouts: [{cover: finish, amount: 400000, loss_date: 2024-06-03, paid: 2024-06-20}]
loss:
  date: 2024-06-03
  peril: fire
  facts: {uninhabitable: true, registered: true}
  expenses: [{kind: rent, amount: 90000, months: 3}]
expect: {decision: pay, amount: 90000}
---
# 400000 + 90000 - 400000
id: rent-with-the-repair-restated
product: allianz-megapolis
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: extended
  covers: [{kind: structure, sum_insured: 5000000}, {kind: finish, sum_insured: 500000}]
  payouts: [{cover: finish, amount: 400000, loss_date: 2024-06-03, paid: 2024-06-20}]
loss: {date: 2024-06-03, peril: fire, facts: {uninhabitable: true, registered: true},
  items: [{cover: finish, repair: 400000}], expenses: [{kind: rent, amount: 90000, months: 3}]}
expect: {decision: pay, amount: 90000}
