# 15 working days: 23-28 December, then 9, 10, 13-17, 20 and 21 January
id: new-year
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-12-02, documents_complete: 2024-12-20, peril: fire, items: [{repair: 10000}]}
expect: {"command": "settle", "decision": "pay", "amount": "10000.00", "deadlines": {"payment": "2025-01-21"}}
---
# Monday 3 June + 3 days
id: notice-on-day-three
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, notified: 2024-06-06, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, without: [late-notice], deadlines: {notice: 2024-06-06}}
---
# a day late
id: notice-on-day-four
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, notified: 2024-06-07, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: ["10.3.3", "11.18"], rules: [late-notice]}
---
# found on 9 June; the 12th is a holiday
id: notice-from-discovery
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, discovered: 2024-06-09, notified: 2024-06-13, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, without: [late-notice], deadlines: {notice: 2024-06-13}}
---
# 15 working days: 11, 13, 14, 17-21 and 24-28 June, 1 and 2 July
id: paid-late
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, documents_complete: 2024-06-10, paid: 2024-07-03, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "10.6.4", rules: [late-payment], deadlines: {payment: 2024-07-02}}
