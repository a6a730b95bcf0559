# everything goes back
id: cooling-off-before-cover
product: reso-liability
policy: policies/year.yaml
termination: {reason: withdrawal, received: 2024-01-10}
expect: {decision: refund, amount: 36600, clause: "3854-U"}
---
# 36600 - 13 days at 100, due in 10 working days
id: cooling-off-day-14
product: reso-liability
policy: policies/year.yaml
termination: {reason: withdrawal, received: 2024-01-24}
expect: {decision: refund, amount: 35300, clause: "3854-U", deadlines: {refund: 2024-02-07}}
---
# a day too late
id: cooling-off-day-15
product: reso-liability
policy: policies/year.yaml
termination: {reason: withdrawal, received: 2024-01-25}
expect: {decision: nil, amount: 0, clause: "9.12.1"}
---
# day 14 is Saturday 27 January, so Monday is in time: 36600 - 15 days at 100
id: cooling-off-ends-on-saturday
product: reso-liability
policy: {concluded: 2024-01-13, start: 2024-01-14, end: 2025-01-13,
  premium: 36600, covers: [{kind: liability, limit: 500000}]}
termination: {reason: withdrawal, received: 2024-01-29}
expect: {decision: refund, amount: 35100, clause: "3854-U"}
---
# concluded on the first day of the 14-day rule
id: cooling-off-from-2018
product: reso-liability
policy: {concluded: 2018-01-01, start: 2018-01-15, end: 2019-01-14,
  premium: 36600, covers: [{kind: liability, limit: 500000}]}
termination: {reason: withdrawal, received: 2018-01-12}
expect: {decision: refund, amount: 36600, clause: "3854-U"}
---
# concluded a day earlier, and the rulebook has no period of its own
id: cooling-off-before-2018
product: reso-liability
policy: {concluded: 2017-12-31, start: 2018-01-15, end: 2019-01-14,
  premium: 36600, covers: [{kind: liability, limit: 500000}]}
termination: {reason: withdrawal, received: 2018-01-12}
expect: {decision: nil, amount: 0, clause: "9.12.1"}
---
# a company has none
id: cooling-off-company
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, holder_type: company, covers: [{kind: liability, limit: 500000}]}
termination: {reason: withdrawal, received: 2024-01-17}
expect: {decision: nil, amount: 0, clause: "9.12.1"}
---
# an event in the period rules it out
id: cooling-off-after-a-loss
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  payouts: [{cover: liability, amount: 5000, loss_date: 2024-01-15}]
  covers: [{kind: liability, limit: 500000}]
termination: {reason: withdrawal, received: 2024-01-17}
expect: {decision: nil, amount: 0, clause: "9.12.1"}
---
# on the rulebook alone there is none
id: cooling-off-rulebook-reading
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, readings: {cooling-off: rulebook}, covers: [{kind: liability, limit: 500000}]}
termination: {reason: withdrawal, received: 2024-01-17}
expect: {decision: nil, amount: 0, clause: "9.12.1", without: [statutory-cooling-off]}
