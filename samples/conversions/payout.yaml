# A payout at the payment day's rate, capped at the loss date's plus 20%. The amount is illustrative.
id: X-0001
product: reso-property
policy:
  currency: USD
  concluded: 2022-01-11
  start: 2022-01-12
  end: 2023-01-11
  covers:
    - {kind: finish, sum_insured: 20000}
loss: {date: 2022-02-05, peril: fire, paid: 2022-03-11}
conversion: {amount: 1000, purpose: payout}
expect: {amount_rub: 91261.08}  # 76.0509 × 1.2
