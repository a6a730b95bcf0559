# Ten years with every rider, paid on time.
start: 2021-03-01
end: 2031-02-28
insured: {born: 1980-11-05}
covers:
  - {kind: term-life, sum_insured: 1000000}
  - {kind: endowment, sum_insured: 800000}
  - {kind: critical-illness, sum_insured: 700000}
  - {kind: accident-death, sum_insured: 500000}
  - {kind: disability, sum_insured: 400000}
  - {kind: injury, sum_insured: 200000}
  - {kind: incapacity, sum_insured: 100000}
  - {kind: hospital, sum_insured: 1000}
