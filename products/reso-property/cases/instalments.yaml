# a missed instalment ends the policy
id: reso-lapsed
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 12000, instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-04-10, amount: 6000}],
  payments: [{date: 2024-01-10, amount: 6000}], covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {"command": "settle", "decision": "deny", "amount": "0.00", "clause": "8.11"}
---
# unless it was deferred; it must be paid before the claim is
id: reso-deferred
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-04-10, amount: 6000, deferred_to: 2024-07-10}]
  payments: [{date: 2024-01-10, amount: 6000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {"command": "settle", "decision": "pay", "amount": "10000.00", "clause": "11.15"}
---
# cover never started
id: first-instalment-short
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  payments: [{date: 2024-01-10, amount: 1}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {"command": "settle", "decision": "deny", "amount": "0.00", "clause": "8.8"}

---
# at conclusion, and a year from the start
id: yearly-due-dates
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2026-01-10, instalment_plan: yearly,
  covers: [{kind: finish, sum_insured: 600000, tariff: 1%}]}
expect: {due: [2024-01-10, 2025-01-11]}
---
# at conclusion, and six months from the start
id: half-yearly-due-dates
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, instalment_plan: half-yearly,
  covers: [{kind: finish, sum_insured: 600000, tariff: 1%}]}
expect: {due: [2024-01-10, 2024-07-11]}
---
# at conclusion, and then each month from the start
id: monthly-due-dates
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2024-04-10, instalment_plan: monthly,
  covers: [{kind: finish, sum_insured: 600000, tariff: 1%}]}
expect: {due: [2024-01-10, 2024-02-11, 2024-03-11]}
