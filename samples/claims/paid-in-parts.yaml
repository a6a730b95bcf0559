# An advance was paid, and the rest is overdue. All figures are illustrative.
id: CLM-0051
product: reso-property
as_of: 2024-08-30
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 12000
  deductible: 5000
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
  payouts: [{amount: 120000, loss_date: 2024-06-03, paid: 2024-06-20}]
loss:
  date: 2024-06-03
  peril: fire
  scope: whole
  documents_complete: 2024-06-14
  items: [{name: Kitchen, repair: 315000}]
# 315000 − 5000 − 120000; then 190000 × 16% × 23/366 + 190000 × 18% × 33/366
expect: {amount: 190000, event_amount: 310000, late: {days: 56, interest: 4993.99}}
