# An outbuilding valued by element shares.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
plan: house-express
covers:
  - {kind: outbuilding, sum_insured: 400000}
