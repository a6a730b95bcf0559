# A withdrawal on the twelfth day, within the statutory cooling-off period. All figures are illustrative.
id: R-0002
product: allianz-megapolis
policy:
  plan: full
  holder_type: person
  concluded: 2024-04-15
  start: 2024-04-16
  end: 2025-04-15
  premium: 7300
  payments: [{date: 2024-04-15, amount: 7300}]
  covers:
    - {kind: finish, sum_insured: 900000}
termination: {reason: withdrawal, received: 2024-04-27}
expect: {amount: 7080, deadlines: {refund: 2024-05-17}}  # 7300 − 11 days at 20
