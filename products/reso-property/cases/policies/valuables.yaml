# Valuables with a list.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
covers:
  - kind: valuables
    sum_insured: 150000
    inventory: [{name: Ring, sum_insured: 50000}, {name: Icon, sum_insured: 100000}]
