# the lender up to the debt, the holder the rest
id: bank-first
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  covers: [{kind: finish, sum_insured: 600000}]
  beneficiaries: [{name: Bank, up_to: 250000}, {name: Holder}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 310000}]}
expect: {decision: pay, amount: 310000, payees: [250000, 60000]}
