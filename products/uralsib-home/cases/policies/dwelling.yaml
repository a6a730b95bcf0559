# A dwelling valued by element shares.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
plan: house
covers:
  - {kind: dwelling, sum_insured: 3000000}
