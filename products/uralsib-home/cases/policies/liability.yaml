# Liability alone.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
plan: apartment-comfort
covers:
  - {kind: liability, sum_insured: 500000}
