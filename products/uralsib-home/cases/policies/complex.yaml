# The Complex: one sum for structure, finish and contents.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
plan: apartment-express
covers:
  - {kind: complex, sum_insured: 1000000}
