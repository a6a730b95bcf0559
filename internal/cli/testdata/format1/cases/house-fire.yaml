# A stove fire in a country house, valued by element shares. All figures are illustrative.
id: CLM-0044
product: uralsib-home
policy:
  plan: house
  concluded: 2024-03-29
  start: 2024-04-01
  end: 2025-03-31
  deductible: 10000
  covers:
    - {kind: dwelling, sum_insured: 2955000, absent_elements: [facade]}  # bare logs: its share goes to the rest
    - {kind: contents, sum_insured: 400000}  # no inventory, so one thing is paid up to 5%
loss:
  date: 2024-11-16
  peril: fire
  notified: 2024-11-16
  documents_complete: 2024-12-20
  facts: {fire_safety_breach: true}  # the inspector found the stove left unattended
  items:
    - {cover: dwelling, element: roof, damage: 60%}
    - {cover: dwelling, element: ceiling-finish, damage: 100%}
    - {cover: contents, name: Sofa, destroyed: true, new_price: 60000, wear: 30%}
    - {cover: contents, name: Cash in a drawer, destroyed: true, value: 15000, facts: {cash: true}}
  expenses:
    - {kind: mitigation, amount: 6500}  # tarpaulin over the roof
expect: {decision: pay, amount: 288100}  # (252000 + 90000 + 20000 − 10000) × 80% + 6500
