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
