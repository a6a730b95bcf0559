# Ten years of the basic programme alone, paid on time.
start: 2021-03-01
end: 2031-02-28
insured: {born: 1980-11-05}
covers:
  - {kind: term-life, sum_insured: 1000000}
  - {kind: endowment, sum_insured: 800000}
