# 6.3.2: rent wears down its own sum, whichever cover the payout names
id: rent-paid-leaves-the-finish
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: extended
  payouts: [{cover: finish, expense: rent, amount: 50000, loss_date: 2024-03-01}]
  covers: [{kind: finish, sum_insured: 1000000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 990000}]}
expect: {amount: 990000}
---
# 11.6: the net payout had the second instalment withheld already
id: net-payout-withheld-once
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: extended
  premium: 12000
  instalment_plan: 2
  payments: [{date: 2024-01-10, amount: 6000}]
  payouts: [{amount: 44000, withheld: 6000, loss_date: 2024-04-03}]
  covers: [{kind: finish, sum_insured: 600000}]
loss: {date: 2024-04-03, peril: fire, scope: further, items: [{repair: 2000}]}
expect: {amount: 2000, overpaid: 0}
---
# 11.6: 50000 − 6000; a later raise is not yet owed
id: later-raise-is-not-withheld
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: extended
  premium: 12000
  instalment_plan: 2
  payments: [{date: 2024-01-10, amount: 6000}]
  covers: [{kind: finish, sum_insured: 600000, tariff: 2%, changes: [{from: 2024-09-01, sum_insured: 900000}]}]
loss: {date: 2024-04-03, peril: fire, items: [{repair: 50000}]}
expect: {amount: 44000}
---
# 7.7: the loss in the file earns a payout, so nothing goes back
id: demand-after-a-loss
product: allianz-megapolis
policy: {start: 2024-01-11, plan: extended, premium: 12000, covers: [{kind: finish, sum_insured: 600000}]}
loss: {date: 2024-04-03, peril: fire, items: [{repair: 50000}]}
termination: {reason: insurer-demand, date: 2024-07-01}
expect: {command: refund, amount: 0}

---
# 7.6.2 is for a risk that ceased otherwise than by an insured event
id: no-refund-after-a-total-loss
product: allianz-megapolis
policy: {start: 2025-01-01, end: 2025-12-31, plan: full, premium: 3650, covers: [{kind: finish, sum_insured: 365000, value: 365000}]}
loss: {date: 2025-05-05, peril: fire, items: [{destroyed: true, salvage: 1000}]}
termination: {reason: risk-ceased, date: 2025-05-06}
expect: {command: refund, amount: 0}
