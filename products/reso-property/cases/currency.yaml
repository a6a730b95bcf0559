# 120.3785 on the payment day, capped at 76.0509 x 1.2
id: rate-capped-20
product: reso-property
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11,
  currency: USD, covers: [{kind: finish, sum_insured: 20000, value: 20000}]}
loss: {date: 2022-02-05, paid: 2022-03-11, peril: fire, items: [{destroyed: true, value: 1000}]}
expect: {"command": "settle", "decision": "pay", "amount": "1000.00", "amount_rub": "91261.08", "clause": "11.17"}
---
# RESO converts on the payment day
id: payment-date-missing
product: reso-property
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11,
  currency: USD, covers: [{kind: finish, sum_insured: 20000, value: 20000}]}
loss: {date: 2022-02-05, peril: fire, items: [{repair: 1000}]}
expect: {"command": "settle", "error": "paid"}
---
# 1000 x 86.9288 on the payment day, under 76.0509 x 1.2
id: rate-below-cap
product: reso-property
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11, currency: USD,
  covers: [{kind: finish, sum_insured: 20000, value: 20000}]}
loss: {date: 2022-02-05, peril: fire, paid: 2022-02-25, items: [{destroyed: true, value: 1000}]}
expect: {decision: pay, amount: 1000, clause: "11.17", without: [rate-on-repair], amount_rub: 86928.80}
---
# 1000 x 76.0509 x 1.1
id: own-rate-cap
product: reso-property
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11, currency: USD, rate_cap: 10%,
  covers: [{kind: finish, sum_insured: 20000, value: 20000}]}
loss: {date: 2022-02-05, peril: fire, paid: 2022-03-11, items: [{destroyed: true, value: 1000}]}
expect: {decision: pay, amount: 1000, clause: "11.17", amount_rub: 83655.99}
---
# (2000 x 15/20 + 600 - 100) x 87.1163 x 1.2, converted once
id: euro-repair-two-covers
product: reso-property
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11, currency: EUR, deductible: 100,
  covers: [{kind: finish, sum_insured: 15000, value: 20000}, {kind: contents, sum_insured: 5000}]}
loss:
  date: 2022-02-05
  peril: fire
  paid: 2022-03-11
  items: [{cover: finish, repair: 2000}, {cover: contents, repair: 600}]
expect: {decision: pay, amount: 2000, clause: "11.17", rules: [rate-on-repair], amount_rub: 209079.12}
---
# 100 x 76.0509
id: premium-on-its-day
product: reso-property
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11, currency: USD,
  covers: [{kind: finish, sum_insured: 20000, value: 20000}]}
conversion: {amount: 100, purpose: premium, date: 2022-02-05}
expect: {decision: converted, amount_rub: 7605.09, clause: "7.3"}
---
# 365 x 0.65 x 200/365, at the 75.1315 that it was paid at
id: refund-in-dollars
product: reso-property
policy:
  concluded: 2022-01-11
  start: 2022-01-12
  end: 2023-01-11
  currency: USD
  premium: 365
  payments: [{date: 2022-01-11, amount: 365}]
  covers: [{kind: finish, sum_insured: 20000, value: 20000}]
termination: {reason: sale, date: 2022-06-26}
expect: {decision: refund, amount: 130, clause: "8.15", amount_rub: 9767.10}
