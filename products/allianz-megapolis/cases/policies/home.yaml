concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
plan: extended
covers:
  - {kind: structure, sum_insured: 2000000, value: 2000000}
  - {kind: finish, sum_insured: 600000, value: 600000}
  - {kind: equipment, sum_insured: 200000, value: 200000}
  - {kind: contents, sum_insured: 400000, value: 400000}
