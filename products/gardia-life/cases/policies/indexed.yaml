# The basic sums indexed by 10% on each of two anniversaries.
start: 2021-03-01
end: 2031-02-28
insured: {born: 1980-11-05}
covers:
  - kind: term-life
    sum_insured: 1000000
    changes: [{from: 2022-03-01, sum_insured: 1100000}, {from: 2023-03-01, sum_insured: 1210000}]
  - kind: endowment
    sum_insured: 800000
    changes: [{from: 2022-03-01, sum_insured: 880000}, {from: 2023-03-01, sum_insured: 968000}]
  - {kind: accident-death, sum_insured: 500000}
