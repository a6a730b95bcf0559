# 1000 x 91.7457, just under 76.5762 x 1.2 = 91.89144
id: rate-under-the-cap
product: reso-liability
policy: policies/dollars.yaml
loss: {date: 2022-02-15, peril: liability, paid: 2022-03-02, victims: [{harms: [{kind: property, amount: 1000}]}]}
expect: {decision: pay, amount: 1000, amount_rub: 91745.70, clause: "14.9"}
---
# 120.3785 is above the cap, so 1000 x 91.89144
id: rate-capped
product: reso-liability
policy: policies/dollars.yaml
loss: {date: 2022-02-15, peril: liability, paid: 2022-03-11, victims: [{harms: [{kind: property, amount: 1000}]}]}
expect: {decision: pay, amount: 1000, amount_rub: 91891.44, clause: "14.9"}
---
# a fall has no floor: 1000 x 104.8012
id: rate-fell
product: reso-liability
policy: policies/dollars.yaml
loss: {date: 2022-03-11, peril: liability, paid: 2022-03-18, victims: [{harms: [{kind: property, amount: 1000}]}]}
expect: {decision: pay, amount: 1000, amount_rub: 104801.20}
---
# (1100 - 1% of 10000) x 85.3574 x 1.1, at the rate in force on Monday 14 February
id: contracts-own-cap
product: reso-liability
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11,
  currency: EUR, rate_cap: 10%, deductible: 1%, covers: [{kind: liability, limit: 10000}]}
loss: {date: 2022-02-14, peril: liability, paid: 2022-03-11, victims: [{harms: [{kind: property, amount: 1100}]}]}
expect: {decision: pay, amount: 1000, amount_rub: 93893.14}
---
# the rate cannot be chosen without it
id: payment-day-is-required
product: reso-liability
policy: policies/dollars.yaml
loss: {date: 2022-02-15, peril: liability, victims: [{harms: [{kind: property, amount: 1000}]}]}
expect: {error: paid}
---
# 365 x 75.1315 = 27422.9975
id: premium-in-roubles
product: reso-liability
policy: policies/dollars.yaml
conversion: {amount: 365, purpose: premium, date: 2022-01-11}
expect: {command: convert-currency, decision: converted, amount_rub: 27423.00, clause: "6.2"}
---
# 365 - 58 days = 307, x 75.1315 = 23065.3705
id: refund-at-the-premiums-rate
product: reso-liability
policy: policies/dollars.yaml
termination: {reason: risk-ceased, date: 2022-03-11}
expect: {decision: refund, amount: 307, amount_rub: 23065.37, clause: ["9.9", "6.2"]}
