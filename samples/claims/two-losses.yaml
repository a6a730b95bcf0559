# Two losses on one policy. The first payout wears the sum down and settles the unpaid instalment.
# All figures are illustrative.
id: CLM-0045
policy: ../policies/city-flat.yaml
losses:
  - date: 2024-05-06
    peril: water
    facts: {water_source: appliance}
    items:
      - {cover: finish, name: Laminate, materials: 70000, labour: 30000, wear: 10%, urgency: 5000}
  - date: 2024-10-21
    peril: fire
    facts: {uninhabitable: true, registered: true}
    items:
      - {cover: finish, name: Kitchen and hall, repair: 860000}
      - {cover: contents, name: Kitchen units, destroyed: true, value: 150000, salvage: 10000}
    expenses:
      - {kind: clearing, amount: 25000, cover: finish}
      - {kind: rent, amount: 160000, months: 4}
# 90000 − 3000 − 8000; then (900000 − 79000) + 140000 × 400/500 + 25000 + 5% of 900000 − 3000
expect: {amounts: [79000, 1000000]}
