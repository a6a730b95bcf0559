# A policy kept in its own file, for its claims to name. All figures are illustrative.
product: allianz-megapolis
number: "0000000001"
plan: extended
concluded: 2024-02-14
start: 2024-02-15
end: 2025-02-14
premium: 16000
instalment_plan: 2
payments: [{date: 2024-02-14, amount: 8000}]
deductible: 3000
covers:
  - {kind: finish, sum_insured: 900000, value: 900000}
  - {kind: contents, sum_insured: 400000, value: 500000}
