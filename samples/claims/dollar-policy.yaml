# A policy in dollars, and a loss after the rate had jumped. The amounts are illustrative; the rates are real.
id: CLM-0050
product: uralsib-home
policy:
  plan: apartment-lux
  currency: USD
  concluded: 2022-01-11
  start: 2022-01-12
  end: 2023-01-11
  covers:
    - {kind: finish, sum_insured: 20000, value: 20000}
loss:
  date: 2022-03-11
  peril: fire
  items:
    - {name: Hall, repair: 1000}
expect: {amount: 1000, amount_rub: 86401.23}  # 120.3785 on the day, capped at 75.1315 + 15%
