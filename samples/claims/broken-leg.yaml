# One accident under three benefits. The percentage comes from the policy's own injury table.
# All figures are illustrative.
id: CLM-0048
product: gardia-life
policy:
  concluded: 2021-02-26
  start: 2021-03-01
  end: 2036-02-29
  insured: {born: 1984-07-19}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 1000000}
    - {kind: injury, sum_insured: 300000}
    - {kind: incapacity, sum_insured: 300000}
    - {kind: hospital, sum_insured: 1500}  # for a day
loss:
  date: 2024-01-27
  peril: accident
  notified: 2024-02-12
  benefits:
    - {cover: injury, percent: 10%}
    - {cover: incapacity, days: 74}
    - {cover: hospital, days: 9}
expect: {decision: pay, amount: 46500}  # the larger of 30000 and 60 × 600, plus 7 × 1500
