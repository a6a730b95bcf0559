concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
plan: extended
covers:
  - {kind: finish, sum_insured: 600000, value: 600000}
