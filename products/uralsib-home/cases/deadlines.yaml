# 10 working days to decide and 10 more to pay; 12 June is a holiday
id: ten-and-ten
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-lux, covers: [{kind: finish, sum_insured: 500000, value: 900000}]}
loss: {date: 2024-06-03, documents_complete: 2024-06-05, peril: fire, items: [{repair: 10000}]}
expect:
  "command": "settle"
  "decision": "pay"
  "amount": "10000.00"
  "deadlines": {"decision": "2024-06-20", "payment": "2024-07-04"}
