# nothing
id: demand-after-payout
product: allianz-megapolis
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, plan: full, payouts: [{cover: finish, amount: 100, loss_date: 2024-03-01}], covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
termination: {reason: insurer-demand, date: 2024-07-01}
expect: {"command": "refund", "decision": "nil", "amount": "0.00", "clause": "7.7"}
