# 310000 for the event, less 120000 paid
id: revised-estimate
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000}]
  payouts: [{amount: 120000, loss_date: 2024-06-03}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 310000}]}
expect: {decision: pay, amount: 190000, event_amount: 310000, already_paid: 120000}
---
# min(310000, 200000) - 120000
id: own-payout-does-not-wear-the-sum
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 200000}]
  payouts: [{amount: 120000, loss_date: 2024-06-03}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 310000}]}
expect: {decision: pay, amount: 80000}
---
# 100000 was owed and 120000 paid
id: overpaid
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000}]
  payouts: [{amount: 120000, loss_date: 2024-06-03}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}]}
expect: {decision: nil, amount: 0, overpaid: 20000}
---
# another event of the same day
id: separate-event
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000}]
  payouts: [{amount: 120000, loss_date: 2024-06-03}]
loss: {date: 2024-06-03, peril: fire, scope: separate, items: [{repair: 310000}]}
expect: {decision: pay, amount: 310000}
---
# the payout was for a leak, and this is a fire
id: other-peril-is-separate
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000}]
  payouts: [{amount: 120000, loss_date: 2024-06-03, peril: water}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 310000}]}
expect: {decision: pay, amount: 310000}
---
# 6.3, 6.6: 100000 listed, 60000 paid on the first loss
id: listed-sum-wears-down
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers:
    - kind: valuables
      sum_insured: 300000
      inventory: [{name: Painting, sum_insured: 100000}, {name: Icon, sum_insured: 200000}]
losses:
- {date: 2024-03-10, peril: water, items: [{name: Painting, repair: 60000, value: 100000}]}
- {date: 2024-07-10, peril: burglary, items: [{name: Painting, destroyed: true, value: 100000}]}
expect: {decision: pay, amount: 40000}
---
# the same, with the first loss under payouts
id: listed-sum-and-a-stated-payout
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers:
    - kind: valuables
      sum_insured: 300000
      inventory: [{name: Painting, sum_insured: 100000}, {name: Icon, sum_insured: 200000}]
  payouts: [{item: Painting, amount: 60000, loss_date: 2024-03-10}]
loss: {date: 2024-07-10, peril: burglary, items: [{name: Painting, destroyed: true, value: 100000}]}
expect: {decision: pay, amount: 40000}
---
# 11.4, 11.5.1: 60000 + 50000 reaches the sofa's 80000, so 80000 − 60000
id: further-repair-makes-a-total-loss
product: reso-property
policy:
  start: 2024-01-11
  covers: [{kind: contents, sum_insured: 300000}]
  payouts: [{amount: 60000, damage: 60000, item: Sofa, loss_date: 2024-06-03}]
loss: {date: 2024-06-03, peril: fire, scope: further, items: [{name: Sofa, repair: 50000, value: 80000}]}
expect: {amount: 20000, event_amount: 80000}
---
# The first loss repays 70000 of the 80000, so the second repays 10000.
id: lender-is-repaid-once
product: reso-property
policy:
  start: 2024-01-11
  covers: [{kind: finish, sum_insured: 600000}]
  beneficiaries: [{name: Bank, up_to: 80000}, {name: Owner}]
losses:
  - {date: 2024-03-01, peril: fire, items: [{repair: 70000}]}
  - {date: 2024-06-03, peril: water, items: [{repair: 70000}]}
expect: {payees: [10000, 60000]}
