# A Lux house, which is valued by estimate.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
plan: house-lux
covers:
  - {kind: dwelling, sum_insured: 4000000}
  - {kind: contents, sum_insured: 400000}
  - {kind: soil, sum_insured: 200000}
  - {kind: rent, sum_insured: 60000}
