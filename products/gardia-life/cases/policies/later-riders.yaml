# Riders added on 1 September 2023.
start: 2021-03-01
end: 2031-02-28
insured: {born: 1980-11-05}
covers:
  - {kind: term-life, sum_insured: 1000000}
  - {kind: endowment, sum_insured: 800000}
  - {kind: critical-illness, sum_insured: 700000, start: 2023-09-01}
  - {kind: accident-death, sum_insured: 500000, start: 2023-09-01}
  - {kind: injury, sum_insured: 200000, start: 2023-09-01}
  - {kind: incapacity, sum_insured: 100000, start: 2023-09-01}
  - {kind: hospital, sum_insured: 1000, start: 2023-09-01}
