# Two years paid, and the instalment of 1 March 2023 missed.
start: 2021-03-01
end: 2031-02-28
insured: {born: 1980-11-05}
premium: 60000
payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}]
paid_up_values: {2: 95000, 3: 140000}
covers:
  - {kind: term-life, sum_insured: 1000000}
  - {kind: endowment, sum_insured: 800000}
  - {kind: critical-illness, sum_insured: 700000}
  - {kind: accident-death, sum_insured: 500000}
  - {kind: injury, sum_insured: 200000}
