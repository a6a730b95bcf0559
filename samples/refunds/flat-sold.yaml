# The flat is sold in mid-term, after one small payout. All figures are illustrative.
id: R-0001
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  payments: [{date: 2024-01-10, amount: 36600}]
  payouts: [{amount: 4000, loss_date: 2024-03-01}]
  covers:
    - {kind: finish, sum_insured: 3000000}
termination: {reason: sale, date: 2024-07-01}
expect: {amount: 8610}  # 36600 × 65% × 194/366 − 4000
