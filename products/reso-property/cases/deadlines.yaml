# 15 working days: 23-28 December, then 9, 10, 13-17, 20 and 21 January
id: new-year
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-12-02, documents_complete: 2024-12-20, peril: fire, items: [{repair: 10000}]}
expect: {"command": "settle", "decision": "pay", "amount": "10000.00", "deadlines": {"payment": "2025-01-21"}}
