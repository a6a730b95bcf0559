# The fourth yearly premium is missed. Both tables come from the policy's own appendix; these are illustrative.
id: R-0003
product: gardia-life
policy:
  concluded: 2020-02-28
  start: 2020-03-01
  end: 2035-02-28
  premium: 60000
  payments: [{date: 2020-02-28, amount: 60000}, {date: 2021-03-01, amount: 60000}, {date: 2022-03-01, amount: 60000}]
  surrender_values: {1: 0, 2: 0, 3: 72000, 4: 110000}
  paid_up_values: {1: 0, 2: 0, 3: 95000, 4: 140000}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 1000000}
termination: {reason: non-payment, date: 2023-03-01}
expect: {decision: paid-up, paid_up: {term-life: 95000, endowment: 90000}}  # the table, and 50% of 180000
