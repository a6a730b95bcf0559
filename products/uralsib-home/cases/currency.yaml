# 120.3785 on the day, capped at 75.1315 x 1.15
id: rate-capped-15
product: uralsib-home
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11,
  plan: apartment-lux, currency: USD, covers: [{kind: finish, sum_insured: 20000, value: 20000}]}
loss: {date: 2022-03-11, peril: fire, items: [{repair: 1000}]}
expect: {"command": "settle", "decision": "pay", "amount": "1000.00", "amount_rub": "86401.23", "clause": "1.12"}
---
# a premium goes at the day's rate, with no cap
id: premium-uncapped
product: uralsib-home
policy:
  concluded: 2022-01-11
  start: 2022-01-12
  end: 2023-01-11
  plan: apartment-lux
  currency: USD
  covers: [{kind: finish, sum_insured: 20000, value: 20000}]
conversion: {amount: 100, purpose: premium, date: 2022-03-11}
expect: {"amount_rub": "12037.85", "command": "convert-currency"}
---
# a made-up Saturday rate holds on Monday
id: own-rate
product: uralsib-home
policy:
  concluded: 2027-03-01
  start: 2027-03-02
  plan: apartment-lux
  currency: USD
  covers: [{kind: finish, sum_insured: 20000, value: 20000}]
rates: {USD: {2027-03-13: 90.5}}
conversion: {amount: 100, purpose: premium, date: 2027-03-15}
expect: {"amount_rub": "9050.00", "command": "convert-currency"}
---
# but not on Tuesday
id: stale-rate
product: uralsib-home
policy:
  concluded: 2027-03-01
  start: 2027-03-02
  plan: apartment-lux
  currency: USD
  covers: [{kind: finish, sum_insured: 20000, value: 20000}]
rates: {USD: {2027-03-13: 90.5}}
conversion: {amount: 100, purpose: premium, date: 2027-03-16}
expect: {"error": "2027-03-16", "command": "convert-currency"}
