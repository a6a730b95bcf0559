# Finish insured for three quarters of its value, the rest in full; 3000000 in all.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
covers:
  - {kind: structure, sum_insured: 2100000, value: 2100000}
  - {kind: finish, sum_insured: 600000, value: 800000}
  - {kind: equipment, sum_insured: 100000, value: 100000}
  - {kind: contents, sum_insured: 200000, value: 200000}
