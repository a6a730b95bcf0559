# A denial gives every ground, not only the first. All figures are illustrative.
id: CLM-0043
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-07-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}]  # the second instalment never came
  covers:
    - {kind: structure, sum_insured: 3000000, value: 3000000}
loss:
  date: 2024-08-19
  peril: wind
  facts: {wind_speed: 15}  # from the weather service's certificate
  items:
    - {name: Roof sheets, repair: 84000}
expect: {decision: deny, clause: ["8.11", "4.3.1"]}
