# 120000 + 30000 - 10000
id: moral-harm-out
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  deductible: 10000, covers: [{kind: liability, limit: 500000}]}
loss:
  date: 2024-06-03
  peril: liability
  victims:
    - name: Flat 1
      harms: [{kind: property, amount: 120000}, {kind: treatment, amount: 30000}, {kind: moral, amount: 50000}]
expect: {"command": "settle", "decision": "pay", "amount": "140000.00", "clause": "4.2.15"}
---
# min(700000, 500000) - 2% of the limit
id: cap-then-deductible
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  deductible: 2%, covers: [{kind: liability, limit: 500000}]}
loss: {date: 2024-06-03, peril: liability, victims: [{name: Flat 1, harms: [{kind: property, amount: 700000}]}]}
expect: {"command": "settle", "decision": "pay", "amount": "490000.00", "clause": "5.2"}
---
# 1500000 - 1300000 is left
id: three-limits-a-year
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  payouts:
    - {cover: liability, amount: 500000, loss_date: 2024-02-01}
    - {cover: liability, amount: 500000, loss_date: 2024-03-01}
    - {cover: liability, amount: 300000, loss_date: 2024-04-01}
  covers: [{kind: liability, limit: 500000}]
loss: {date: 2024-06-03, peril: liability, victims: [{name: Flat 1, harms: [{kind: property, amount: 400000}]}]}
expect: {"command": "settle", "decision": "pay", "amount": "200000.00", "clause": "5.4"}
---
# 500000 in thirds, to the kopeck
id: victims-share-the-limit
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  covers: [{kind: liability, limit: 500000}]}
loss:
  date: 2024-06-03
  peril: liability
  victims:
    - {name: Flat 1, harms: [{kind: property, amount: 300000}]}
    - {name: Flat 2, harms: [{kind: property, amount: 300000}]}
    - {name: Flat 3, harms: [{kind: property, amount: 300000}]}
expect:
  "command": "settle"
  "decision": "pay"
  "amount": "500000.00"
  "payees": ["166666.67", "166666.67", "166666.66"]
---
# 750000 x 500/(500 + 500)
id: share-then-cap
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  covers: [{kind: liability, limit: 500000, other_insurance: 500000}]}
loss: {date: 2024-06-03, peril: liability, victims: [{name: Flat 1, harms: [{kind: property, amount: 750000}]}]}
expect: {"command": "settle", "decision": "pay", "amount": "375000.00", "clause": "13.7"}
---
# a warning: the statutory limitation period may be longer than the rulebook's
id: after-two-years
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  covers: [{kind: liability, limit: 500000}]}
loss:
  date: 2024-06-03
  peril: liability
  claimed: 2026-06-10
  victims: [{name: Flat 1, harms: [{kind: property, amount: 10000}]}]
expect: {"command": "settle", "decision": "pay", "amount": "10000.00", "clause": "14.7"}
