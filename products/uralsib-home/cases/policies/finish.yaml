# A Lux flat with its finish alone insured.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
plan: apartment-lux
premium: 36600
covers:
  - {kind: finish, sum_insured: 500000}
