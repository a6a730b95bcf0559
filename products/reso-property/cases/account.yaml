# 8.13: 4000 x 1/366 + 3013.70 x 1/275
id: refund-after-a-raise
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 4000
  covers: [{kind: finish, sum_insured: 400000, tariff: 1%, changes: [{from: 2024-04-11, sum_insured: 800000}]}]
  payments: [{date: 2024-01-10, amount: 4000}, {date: 2024-04-10, amount: 3013.7}]
termination: {reason: risk-ceased, date: 2025-01-10}
expect: {command: refund, amount: 21.89}
---
# 8.8: the premium as concluded was paid in January
id: extra-premium-does-not-delay-cover
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 7013.7
  covers: [{kind: finish, sum_insured: 400000, tariff: 1%, changes: [{from: 2024-04-11, sum_insured: 800000}]}]
  payments: [{date: 2024-01-10, amount: 4000}, {date: 2024-04-10, amount: 3013.7}]
loss: {date: 2024-03-01, peril: fire, items: [{repair: 50000}]}
expect: {command: settle, decision: pay, amount: 50000.00}
---
# 3000 + 2000 + 1000
id: falling-sum
product: reso-property
policy:
  start: 2025-01-01
  end: 2027-12-31
  instalment_plan: yearly
  covers:
    - {kind: structure, sum_insured: 3000000, tariff: 0.1%,
      changes: [{from: 2026-01-01, sum_insured: 2000000}, {from: 2027-01-01, sum_insured: 1000000}]}
expect: {command: quote, amount: 6000.00, schedule: [3000.00, 2000.00, 1000.00]}
---
# the first year cost 3000: 3000 x 184/365
id: falling-sum-refund
product: reso-property
policy:
  start: 2025-01-01
  end: 2027-12-31
  premium: 6000
  instalments: [{due: 2024-12-31, amount: 3000}, {due: 2026-01-01, amount: 2000}, {due: 2027-01-01, amount: 1000}]
  payments: [{date: 2024-12-31, amount: 3000}]
  covers:
    - {kind: structure, sum_insured: 3000000,
      changes: [{from: 2026-01-01, sum_insured: 2000000}, {from: 2027-01-01, sum_insured: 1000000}]}
termination: {reason: risk-ceased, date: 2025-07-01}
expect: {command: refund, amount: 1512.33}
---
# nothing was returned, and the sum never passes 1000000
id: lowered-and-put-back
product: reso-property
policy:
  start: 2025-01-01
  covers:
    - {kind: finish, sum_insured: 1000000, tariff: 1%,
      changes: [{from: 2025-04-01, sum_insured: 500000}, {from: 2025-07-01, sum_insured: 1000000}]}
expect: {command: quote, amount: 10000.00}
---
# the four quarters stay; 600 x 184/365 is an instalment of its own
id: added-cover
product: reso-property
policy:
  start: 2025-01-01
  instalment_plan: quarterly
  covers:
    - {kind: finish, sum_insured: 120000, tariff: 1%}
    - {kind: contents, sum_insured: 60000, tariff: 1%, start: 2025-07-01}
expect: {command: quote, schedule: [300, 300, 300, 302.47, 300]}
---
# 20 a day for 1461 of 1826 days
id: loan-repaid
product: reso-property
policy:
  concluded: 2021-02-28
  start: 2021-03-01
  end: 2026-02-28
  premium: 36520
  beneficiaries: [{name: Bank, up_to: 900000}]
  covers: [{kind: finish, sum_insured: 600000}]
termination: {reason: loan-repaid, date: 2022-03-01}
expect: {command: refund, amount: 29220.00}
---
# 8.15: 19500 x 194/366 - 7000
id: refund-sees-the-loss
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 30000
  deductible: 5000
  covers: [{kind: finish, sum_insured: 600000}]
loss: {date: 2024-03-03, peril: fire, items: [{repair: 12000}]}
termination: {reason: sale, date: 2024-07-01}
expect: {command: refund, amount: 3336.07}
---
# 6.6: 500000 - 450000
id: lowering-restores-nothing
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000, changes: [{from: 2024-05-01, sum_insured: 500000}]}]
  payouts: [{amount: 450000, loss_date: 2024-03-01}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 200000}]}
expect: {command: settle, amount: 50000.00}
---
# 11.3: the 70000 was net, and clearing comes on top
id: net-payout-is-not-cut-again
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 5000
  covers: [{kind: finish, sum_insured: 600000, value: 800000}]
  payouts: [{amount: 70000, loss_date: 2024-06-03}]
loss: {date: 2024-06-03, peril: water, facts: {water_source: neighbour}, expenses: [{kind: clearing, amount: 12000}]}
expect: {command: settle, decision: pay, amount: 12000.00}
---
# 6.8: one deductible for the event
id: deductible-once
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 5000
  covers: [{kind: отделка, sum_insured: 600000}]
  payouts: [{amount: 55000, loss_date: 2024-06-03, paid: 2024-06-25}]
loss:
  date: 2024-06-03
  peril: залив
  scope: further
  facts: {water_source: соседи}
  items: [{name: Скрытые повреждения пола, repair: 28000}]
expect: {command: settle, amount: 28000.00}
---
# 10000 + (15000 − 10000) × 184/365
id: higher-tariff
product: reso-property
policy:
  start: 2025-01-01
  covers: [{kind: finish, sum_insured: 1000000, tariff: 1%, changes: [{from: 2025-07-01, tariff: 1.5%}]}]
expect: {amount: 12520.55}
---
# 4958.90 for 181 days, then (9917.81 − 4958.90) × 91/181
id: raise-in-a-short-term
product: reso-property
policy:
  start: 2025-01-01
  end: 2025-06-30
  covers: [{kind: finish, sum_insured: 1000000, tariff: 1%, changes: [{from: 2025-04-01, sum_insured: 2000000}]}]
expect: {amount: 7452.05}
---
# each year on its own sum
id: rising-sum
product: reso-property
policy:
  start: 2025-01-01
  end: 2026-12-31
  instalment_plan: yearly
  covers: [{kind: finish, sum_insured: 400000, tariff: 1%, changes: [{from: 2026-01-01, sum_insured: 800000}]}]
expect: {schedule: [4000, 8000]}
---
# two years on the first sum at once; the rise is due when it comes
id: rising-sum-paid-at-once
product: reso-property
policy:
  start: 2025-01-01
  end: 2026-12-31
  covers: [{kind: finish, sum_insured: 400000, tariff: 1%, changes: [{from: 2026-01-01, sum_insured: 800000}]}]
expect: {schedule: [8000, 4000]}
---
# the 8000 paid is the premium as concluded, so cover began
id: rise-does-not-delay-cover
product: reso-property
policy:
  start: 2025-01-01
  end: 2026-12-31
  premium: 8000
  payments: [{date: 2024-12-30, amount: 8000}]
  covers: [{kind: finish, sum_insured: 400000, tariff: 1%, changes: [{from: 2026-01-01, sum_insured: 800000}]}]
loss: {date: 2025-03-01, peril: fire, items: [{repair: 50000}]}
expect: {amount: 50000}
---
# 4000 × 1/366 + 3013.70 × 1/275; with no tariff, the second payment shows the extra
id: extra-found-in-payments
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 7013.70
  payments: [{date: 2024-01-10, amount: 4000}, {date: 2024-04-10, amount: 3013.70}]
  covers: [{kind: finish, sum_insured: 400000, changes: [{from: 2024-04-11, sum_insured: 800000}]}]
termination: {reason: risk-ceased, date: 2025-01-10}
expect: {amount: 21.89, rules: [extra-found]}
---
# the same, from instalments that hold the extra while the premium does not
id: extra-found-in-instalments
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 4000
  instalments: [{due: 2024-01-10, amount: 4000}, {due: 2024-06-01, amount: 3013.70}]
  covers: [{kind: finish, sum_insured: 400000, changes: [{from: 2024-04-11, sum_insured: 800000}]}]
termination: {reason: risk-ceased, date: 2025-01-10}
expect: {amount: 21.89}
---
# 7013.70 × 1/366 + 3013.70 × 1/275, as nothing shows which the premium is
id: premium-may-hold-the-extra
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 7013.70
  covers: [{kind: finish, sum_insured: 400000, changes: [{from: 2024-04-11, sum_insured: 800000, premium: 3013.70}]}]
termination: {reason: risk-ceased, date: 2025-01-10}
expect: {amount: 30.12, rules: [premium-with-extras]}
---
# that warning's advice, followed
id: premium-holds-the-extra
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 7013.70
  premium_with_extras: true
  covers: [{kind: finish, sum_insured: 400000, changes: [{from: 2024-04-11, sum_insured: 800000, premium: 3013.70}]}]
termination: {reason: risk-ceased, date: 2025-01-10}
expect: {amount: 21.89, without: [premium-with-extras]}
---
# 4000 × 1/366, and the extra is not known
id: extra-unknown
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 4000
  covers: [{kind: finish, sum_insured: 400000, changes: [{from: 2024-04-11, sum_insured: 800000}]}]
termination: {reason: risk-ceased, date: 2025-01-10}
expect: {amount: 10.93, rules: [extra-unknown]}
---
# the premium and its instalments differ by more than the extra
id: instalments-disagree
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 4000
  instalments: [{due: 2024-01-10, amount: 5000}]
  covers: [{kind: finish, sum_insured: 400000, changes: [{from: 2024-04-11, sum_insured: 800000, premium: 300}]}]
termination: {reason: risk-ceased, date: 2025-01-10}
expect: {error: are not the difference}
---
# an unpaid extra does not end the policy
id: extra-unpaid
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 4000
  payments: [{date: 2024-01-10, amount: 4000}]
  covers: [{kind: finish, sum_insured: 400000, tariff: 1%, changes: [{from: 2024-04-11, sum_insured: 800000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 500000}]}
expect: {amount: 500000, rules: [extra-unpaid]}
---
# 8.15: 4000 × 65% × 92/366 + 3013.70 × 65% × 92/275
id: sale-after-a-raise
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 4000
  payments: [{date: 2024-01-10, amount: 4000}, {date: 2024-04-10, amount: 3013.70}]
  covers: [{kind: finish, sum_insured: 400000, tariff: 1%, changes: [{from: 2024-04-11, sum_insured: 800000}]}]
termination: {reason: sale, date: 2024-10-11}
expect: {amount: 1308.89}
---
# 6000 + 100000 × 1% × 184/365: the loss in the file is what is restored
id: restoring-what-a-loss-took
product: reso-property
policy:
  start: 2025-01-01
  covers: [{kind: finish, sum_insured: 600000, tariff: 1%, changes: [{from: 2025-07-01, sum_insured: 600000}]}]
loss: {date: 2025-03-03, peril: fire, items: [{repair: 100000}]}
expect: {command: quote, amount: 6504.11}
---
# 6.6: with restores: false it would be 420000 − 350000
id: raise-restores-by-default
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  payouts: [{amount: 350000, loss_date: 2024-03-01}]
  covers: [{kind: finish, sum_insured: 400000, changes: [{from: 2024-05-01, sum_insured: 420000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 400000}]}
expect: {amount: 400000, rules: [restores]}
---
# a loss that cannot be settled is said not to count: 19500 × 194/366
id: refund-with-a-bare-loss
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 30000
  covers: [{kind: finish, sum_insured: 600000}]
loss: {date: 2024-03-03, peril: fire}
termination: {reason: sale, date: 2024-07-01}
expect: {command: refund, amount: 10336.07, rules: [loss-not-deducted]}
---
# 10 a day for 184 days; 8 March is a holiday
id: loan-repaid-first-day-of-the-law
product: reso-property
policy:
  concluded: 2020-09-01
  start: 2020-09-02
  end: 2021-09-01
  premium: 3650
  covers: [{kind: finish, sum_insured: 600000}]
termination: {reason: loan-repaid, date: 2021-03-02}
expect: {amount: 1840, deadlines: {refund: 2021-03-12}}
---
# a withdrawal, which gives nothing (8.12)
id: loan-repaid-before-the-law
product: reso-property
policy:
  concluded: 2020-08-31
  start: 2020-09-02
  end: 2021-09-01
  premium: 3650
  covers: [{kind: finish, sum_insured: 600000}]
termination: {reason: loan-repaid, date: 2021-03-02}
expect: {amount: 0, rules: [loan-repaid-before-the-law, withdrawal]}
---
# the law asks that there was no loss
id: loan-repaid-after-a-loss
product: reso-property
policy:
  concluded: 2020-09-01
  start: 2020-09-02
  end: 2021-09-01
  premium: 3650
  payouts: [{amount: 100, loss_date: 2020-12-01}]
  covers: [{kind: finish, sum_insured: 600000}]
termination: {reason: loan-repaid, date: 2021-03-02}
expect: {amount: 0, rules: [loan-repaid-outside-the-law]}
---
# the law is for people
id: loan-repaid-by-a-company
product: reso-property
policy:
  concluded: 2020-09-01
  start: 2020-09-02
  end: 2021-09-01
  premium: 3650
  holder_type: company
  covers: [{kind: finish, sum_insured: 600000}]
termination: {reason: loan-repaid, date: 2021-03-02}
expect: {amount: 0, rules: [loan-repaid-outside-the-law]}
---
# as a withdrawal it is within the cooling-off period: 3650 − 3 × 10
id: old-loan-repaid-at-once
product: reso-property
policy:
  concluded: 2020-08-31
  start: 2020-09-02
  end: 2021-09-01
  premium: 3650
  covers: [{kind: finish, sum_insured: 600000}]
termination: {reason: loan-repaid, date: 2020-09-05}
expect: {amount: 3620}
---
# a repaid loan would give 1840
id: withdrawal-with-a-lender
product: reso-property
policy:
  concluded: 2020-09-01
  start: 2020-09-02
  end: 2021-09-01
  premium: 3650
  beneficiaries: [{name: Bank, up_to: 900000}]
  covers: [{kind: finish, sum_insured: 600000}]
termination: {reason: withdrawal, date: 2021-03-02}
expect: {amount: 0, rules: [loan-repaid]}
---
# salvage left part of the sum, but no finish
id: lost-with-salvage
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
losses:
  - {date: 2024-03-01, peril: fire, items: [{destroyed: true, salvage: 100000}]}
  - {date: 2024-06-03, peril: fire, items: [{repair: 50000}]}
expect: {amounts: [500000, 0], rules: [lost-before]}
---
# rebuilt and restored, it is insured again
id: lost-and-restored
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000, value: 600000, changes: [{from: 2024-05-01, sum_insured: 600000}]}]
losses:
  - {date: 2024-03-01, peril: fire, items: [{destroyed: true, salvage: 100000}]}
  - {date: 2024-06-03, peril: fire, items: [{repair: 50000}]}
expect: {amounts: [500000, 50000]}
---
# only the sofa is gone
id: listed-thing-lost-once
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  payouts: [{item: Sofa, destroyed: true, amount: 30000, loss_date: 2024-03-01}]
  covers: [{kind: contents, sum_insured: 300000, inventory: [{name: Sofa, sum_insured: 50000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Sofa, repair: 9000}, {name: Table, repair: 4000}]}
expect: {amount: 4000, rules: [lost-before]}
---
# 6.4: 40000 × 600000/800000, and the deductible is borne already
id: net-payout-and-a-ratio
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 5000
  payouts: [{amount: 70000, loss_date: 2024-06-03}]
  covers: [{kind: finish, sum_insured: 600000, value: 800000}]
loss: {date: 2024-06-03, peril: fire, scope: further, items: [{repair: 40000}]}
expect: {amount: 30000}
---
# 11.2: the event comes to 100000 − 5000, of which 55000 is paid
id: net-payout-and-the-sum
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 5000
  payouts: [{amount: 55000, loss_date: 2024-06-03}]
  covers: [{kind: finish, sum_insured: 100000}]
loss: {date: 2024-06-03, peril: fire, scope: further, items: [{repair: 60000}]}
expect: {amount: 40000}
---
# 6.8: clearing bore no deductible, so the repair does
id: deductible-not-yet-borne
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 5000
  payouts: [{amount: 3000, expense: clearing, loss_date: 2024-06-03}]
  covers: [{kind: finish, sum_insured: 600000}]
loss: {date: 2024-06-03, peril: fire, scope: further, items: [{repair: 20000}]}
expect: {amount: 15000}
---
# 6.8: that anything was paid shows that the damage passed it
id: conditional-deductible-passed
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: {amount: 30000, kind: conditional}
  payouts: [{amount: 20000, loss_date: 2024-06-03}]
  covers: [{kind: finish, sum_insured: 400000, value: 800000}]
loss: {date: 2024-06-03, peril: fire, scope: further, items: [{repair: 4000}]}
expect: {amount: 2000}
---
# 11.5.1: lost whole, 800000 × 600000/800000 − 5000 − 70000
id: net-payout-then-lost
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 5000
  payouts: [{amount: 70000, loss_date: 2024-06-03}]
  covers: [{kind: finish, sum_insured: 600000, value: 800000}]
loss: {date: 2024-06-03, peril: fire, scope: further, items: [{destroyed: true}]}
expect: {amount: 525000}
---
# 11.4: 30000 + 25000 is above the piano's value of 50000, so 50000 − 30000
id: payout-states-its-value
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  payouts: [{item: Piano, value: 50000, damage: 30000, amount: 30000, loss_date: 2024-06-03}]
  covers: [{kind: contents, sum_insured: 300000}]
loss: {date: 2024-06-03, peril: fire, scope: further, items: [{name: Piano, repair: 25000}]}
expect: {amount: 20000}
---
# 11.5.2: a thing's own value does not lift the cover above its value on the day
id: cover-within-its-value-on-the-day
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 1000000, value: 1000000}]
loss:
  date: 2024-06-03
  peril: fire
  values: {finish: 500000}
  items: [{repair: 400000, value: 450000}, {repair: 300000}]
expect: {amount: 500000}
---
# 6.5: 100000 − 1% × 500000, as the sum above the value is void
id: deductible-of-the-valid-sum
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 1%
  covers: [{kind: finish, sum_insured: 1000000, value: 500000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}]}
expect: {amount: 95000}
---
# both lines are named
id: change-outside-the-term
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000, changes: [{from: 2025-02-01, sum_insured: 1}]}]
expect: {error: outside the term}
---
# one day, two sums
id: two-changes-on-one-day
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers:
    - {kind: finish, sum_insured: 600000,
      changes: [{from: 2024-05-01, sum_insured: 1}, {from: 2024-05-01, sum_insured: 2}]}
expect: {error: another change on the same day}

---
# 8.13 is for a risk that ceased otherwise than by an insured event
id: no-refund-after-a-total-loss
product: reso-property
policy: {start: 2025-01-01, end: 2025-12-31, premium: 3650, deductible: 1000, covers: [{kind: finish, sum_insured: 365000, value: 365000}]}
loss: {date: 2025-05-05, peril: fire, items: [{destroyed: true}]}
termination: {reason: risk-ceased, date: 2025-05-06}
expect: {command: refund, amount: 0}

---
# 6.8: 100000 + 20000 + 40000, less one deductible, less the 115000 paid
id: net-payout-after-one-that-bore-the-deductible
product: reso-property
policy:
  start: 2025-01-01
  deductible: 5000
  covers: [{kind: finish, sum_insured: 600000}]
  payouts: [{amount: 95000, damage: 100000, loss_date: 2025-06-03}, {amount: 20000, loss_date: 2025-06-03}]
loss: {date: 2025-06-03, peril: fire, scope: further, items: [{repair: 40000}]}
expect: {amount: 40000}

---
# 8.11: 3300 is far too much to be the extra for 10000, so it is an instalment, and it was missed
id: instalment-near-a-small-raise-is-no-extra
product: reso-property
policy:
  start: 2025-01-01
  premium: 7300
  instalments: [{due: 2024-12-31, amount: 4000}, {due: 2025-07-01, amount: 3300}]
  payments: [{date: 2024-12-31, amount: 4000}]
  covers: [{kind: finish, sum_insured: 730000, changes: [{from: 2025-07-15, sum_insured: 740000}]}]
loss: {date: 2025-11-01, peril: fire, items: [{repair: 50000}]}
expect: {decision: deny}

---
# The event has been paid as a total loss, so there is nothing left to repair
id: no-further-repair-of-what-was-lost
product: reso-property
policy:
  start: 2025-01-01
  deductible: 5000
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
  payouts: [{amount: 545000, destroyed: true, loss_date: 2025-06-03}]
loss: {date: 2025-06-03, peril: fire, scope: further, items: [{repair: 30000}]}
expect: {amount: 0}

---
# 8.13: at one rate, 5490 is 3650 for the year and 1840 for the raise; 3650 x 92/365 + 1840 x 92/184
id: premium-with-extras-and-no-tariff
product: reso-property
policy:
  start: 2025-01-01
  premium: 5490
  premium_with_extras: true
  covers: [{kind: finish, sum_insured: 365000, changes: [{from: 2025-07-01, sum_insured: 730000}]}]
termination: {reason: risk-ceased, date: 2025-10-01}
expect: {command: refund, amount: 1840}

---
# The stated 3000 is the first year's, as the tariff shows; 2000 x 184/365
id: first-years-premium-on-a-falling-sum
product: reso-property
policy:
  start: 2025-01-01
  end: 2027-12-31
  premium: 3000
  instalment_plan: yearly
  payments: [{date: 2024-12-31, amount: 3000}, {date: 2026-01-01, amount: 2000}]
  covers:
    - kind: finish
      sum_insured: 3000000
      tariff: 0.1%
      changes: [{from: 2026-01-01, sum_insured: 2000000}, {from: 2027-01-01, sum_insured: 1000000}]
termination: {reason: loan-repaid, date: 2026-07-01}
expect: {command: refund, amount: 1008.22}

---
# 8.11: the policy ended with the missed instalment, so nothing is left to pay
id: statement-of-a-lapsed-policy
product: reso-property
policy:
  start: 2025-01-01
  premium: 7300
  instalment_plan: quarterly
  payments: [{date: 2024-12-31, amount: 1825}]
  covers: [{kind: finish, sum_insured: 730000}]
expect: {command: statement, amount: 0}

---
# Each year's own instalment is its charge; 2500 x 184/365
id: an-instalment-for-each-year
product: reso-property
policy:
  start: 2025-01-01
  end: 2027-12-31
  premium: 7000
  instalments: [{due: 2024-12-31, amount: 3000}, {due: 2026-01-01, amount: 2500}, {due: 2027-01-01, amount: 1500}]
  covers:
    - kind: finish
      sum_insured: 3000000
      changes: [{from: 2026-01-01, sum_insured: 2000000}, {from: 2027-01-01, sum_insured: 1000000}]
termination: {reason: loan-repaid, date: 2026-07-01}
expect: {command: refund, amount: 1260.27}
