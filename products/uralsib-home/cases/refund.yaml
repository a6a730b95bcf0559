# 2, 3, 4, 5 and 10 May 2017; 9 of 365 days elapsed
id: five-working-days
product: uralsib-home
policy: {concluded: 2017-04-28, start: 2017-05-01, end: 2018-04-30,
  premium: 36500, plan: apartment-lux, covers: [{kind: finish, sum_insured: 500000, value: 900000}]}
termination: {reason: withdrawal, received: 2017-05-10}
expect: {"command": "refund", "decision": "refund", "amount": "35600.00", "clause": "3.4.4"}
---
# too late in 2017
id: sixth-working-day
product: uralsib-home
policy: {concluded: 2017-04-28, start: 2017-05-01, end: 2018-04-30,
  premium: 36500, plan: apartment-lux, covers: [{kind: finish, sum_insured: 500000, value: 900000}]}
termination: {reason: withdrawal, received: 2017-05-11}
expect: {"command": "refund", "decision": "nil", "amount": "0.00", "clause": "3.4.3"}
---
# 18300 - 172 x 100
id: part-paid
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  instalments: [{due: 2024-01-10, amount: 18300}, {due: 2024-07-10, amount: 18300}]
  payments: [{date: 2024-01-10, amount: 18300}]
  plan: apartment-lux
  covers: [{kind: finish, sum_insured: 500000, value: 900000}]
termination: {reason: risk-ceased, date: 2024-07-01}
expect: {"command": "refund", "decision": "refund", "amount": "1100.00", "clause": "3.4.2"}
