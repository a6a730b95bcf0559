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
policy:
  concluded: 2022-01-11
  start: 2022-01-12
  end: 2023-01-11
  plan: full
  currency: USD
  covers: [{kind: finish, sum_insured: 20000, value: 20000}]
loss: {date: 2022-03-11, peril: fire}
conversion: {amount: 1000, purpose: payout}
expect: {"amount_rub": "86401.23", "command": "convert-currency"}
---
# 1000 x 20/25 - 100, at 85.1315 x 1.15
id: euro-loss-capped
product: allianz-megapolis
policy:
  concluded: 2022-01-11
  start: 2022-01-12
  plan: full
  currency: EUR
  deductible: 100
  covers: [{kind: finish, sum_insured: 20000, value: 25000}]
loss: {date: 2022-03-11, peril: fire, items: [{repair: 1000}]}
expect: {decision: pay, amount: "700.00", clause: ["11.5"], amount_rub: "68530.86"}
---
# 800 at the loss date's 61.5750, and 1000 of damage is within 5 x 15279 roubles
id: rate-has-fallen
product: allianz-megapolis
policy:
  concluded: 2022-01-11
  start: 2022-01-12
  plan: full
  currency: USD
  covers: [{kind: finish, sum_insured: 20000, value: 25000}]
loss: {date: 2022-06-03, peril: fire, items: [{repair: 1000}]}
expect: {decision: pay, amount: "800.00", clause: ["11.5"], rules: [small-claim], amount_rub: "49260.00"}
---
# 800 at 75.1315 x 1.10
id: own-rate-cap
product: allianz-megapolis
policy:
  concluded: 2022-01-11
  start: 2022-01-12
  plan: full
  currency: USD
  rate_cap: 10%
  covers: [{kind: finish, sum_insured: 20000, value: 25000}]
loss: {date: 2022-03-11, peril: fire, items: [{repair: 1000}]}
expect: {decision: pay, amount: "800.00", clause: ["11.5"], amount_rub: "66115.72"}
---
# 20000 x 0.5% at 75.1315
id: dollar-premium
product: allianz-megapolis
policy:
  concluded: 2022-01-11
  start: 2022-01-12
  plan: full
  currency: USD
  covers: [{kind: finish, sum_insured: 20000, tariff: 0.5%}]
expect: {decision: offer, amount: "100.00", rules: [premium-rate], amount_rub: "7513.15"}
