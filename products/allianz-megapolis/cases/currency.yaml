# Saturday's 76.0509 holds on Monday
id: rate-on-a-monday
product: allianz-megapolis
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11,
  plan: full, currency: USD, covers: [{kind: finish, sum_insured: 20000, value: 20000}]}
loss: {date: 2022-02-07, peril: fire, items: [{repair: 1000}]}
expect: {"command": "settle", "decision": "pay", "amount": "1000.00", "amount_rub": "76050.90"}
---
# 75.1315 x 1.15
id: payout-capped
product: allianz-megapolis
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11, plan: full, currency: USD, covers: [{kind: finish, sum_insured: 20000, value: 20000}]}
loss: {date: 2022-03-11, peril: fire}
conversion: {amount: 1000, purpose: payout}
expect: {"amount_rub": "86401.23", "command": "convert-currency"}
