# all that was paid
id: insurer-demand
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, covers: [{kind: liability, limit: 500000}]}
termination: {reason: insurer-demand, date: 2024-07-01}
expect: {"command": "refund", "decision": "refund", "amount": "36600.00", "clause": "9.12.2"}
---
# 19400 - 3000 of expenses
id: holder-breach
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, covers: [{kind: liability, limit: 500000}]}
termination: {reason: holder-breach, date: 2024-07-01, expenses: 3000}
expect: {"command": "refund", "decision": "refund", "amount": "16400.00"}
