# A Comfort flat, whose finish is valued by element shares.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
plan: apartment-comfort
covers:
  - {kind: finish, sum_insured: 700000}
