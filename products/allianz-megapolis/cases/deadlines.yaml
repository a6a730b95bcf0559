# 5 working days: Saturday 27 April, then 2, 3, 6 and 7 May
id: may-holidays
product: allianz-megapolis
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: full, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-04-15, documents_complete: 2024-04-26, peril: fire, items: [{repair: 10000}]}
expect: {"command": "settle", "decision": "pay", "amount": "10000.00", "deadlines": {"payment": "2024-05-07"}}
