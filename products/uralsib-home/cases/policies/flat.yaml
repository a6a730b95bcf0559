# A Lux flat with every cover.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
plan: apartment-lux
covers:
  - {kind: structure, sum_insured: 3000000}
  - {kind: finish, sum_insured: 500000}
  - {kind: contents, sum_insured: 600000}
  - {kind: valuables, sum_insured: 100000, inventory: [{name: Ring, sum_insured: 100000}]}
  - {kind: portable, sum_insured: 50000, inventory: [{name: Phone, sum_insured: 50000}]}
  - {kind: liability, sum_insured: 500000}
  - {kind: rent, sum_insured: 60000}
  - {kind: locks, sum_insured: 10000}
  - {kind: guarding, sum_insured: 20000}
  - {kind: moving, sum_insured: 15000}
