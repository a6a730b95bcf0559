# Three flats below share one limit, to the kopeck. All figures are illustrative.
id: CLM-0047
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 1%  # of the limit
  covers:
    - {kind: liability, limit: 500000}
loss:
  date: 2024-09-02
  peril: liability
  notified: 2024-09-03
  victims:
    - name: Flat 41
      harms:
        - {kind: property, amount: 310000}
        - {kind: moral, amount: 50000}
    - name: Flat 37
      harms:
        - {kind: property, amount: 190000}
        - {kind: court-costs, amount: 12000}
    - name: Flat 33
      harms:
        - {kind: property, amount: 120000, value: 95000, salvage: 4000}  # a piano beyond repair
expect: {decision: pay, amount: 495000}  # 603000, capped at 500000, less 5000
