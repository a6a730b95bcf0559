# Priced from samples/tariffs.yaml by age, sex and term. All figures are illustrative.
id: Q-0003
product: gardia-life
policy:
  concluded: 2025-02-27
  start: 2025-03-01
  end: 2040-02-29
  instalment_plan: quarterly
  insured: {born: 1988-10-02, sex: female}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 1000000}
    - {kind: critical-illness, sum_insured: 500000}
expect: {amount: 69000, schedule: [17250, 17250, 17250, 17250]}  # 5000 + 60000 + 4000
