# The figures are illustrative.
start: 2025-03-01
covers:
  - {kind: flat, sum_insured: 3000000, value: 5000000}
  - {kind: disability, sum_insured: 1000000}
  - {kind: liability, sum_insured: 500000}
