# nothing
id: demand-after-payout
product: allianz-megapolis
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  plan: full
  payouts: [{cover: finish, amount: 100, loss_date: 2024-03-01}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: insurer-demand, date: 2024-07-01}
expect: {"command": "refund", "decision": "nil", "amount": "0.00", "clause": "7.7"}
---
# 36600 less 172 of 366 days
id: risk-ceased
product: allianz-megapolis
policy: policies/paid.yaml
termination: {reason: risk-ceased, date: 2024-07-01}
expect: {decision: refund, amount: "19400.00", clause: ["7.6.2"], rules: [risk-ceased]}
---
# 18300 paid less 17200
id: risk-ceased-half-paid
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  premium: 36600
  instalment_plan: 2
  payments: [{date: 2024-01-10, amount: 18300}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: risk-ceased, date: 2024-07-01}
expect: {decision: refund, amount: "1100.00", clause: ["7.6.2"]}
---
# 36600 less 172 of 366 days
id: insurer-demand
product: allianz-megapolis
policy: policies/paid.yaml
termination: {reason: insurer-demand, date: 2024-07-01}
expect: {decision: refund, amount: "19400.00", clause: ["7.7"], rules: [insurer-demand]}
---
# also the insurer's demand (8.4)
id: risk-increase
product: allianz-megapolis
policy: policies/paid.yaml
termination: {reason: risk-increase, date: 2024-07-01}
expect: {decision: refund, amount: "19400.00", clause: ["7.7"]}
---
# nothing
id: non-payment
product: allianz-megapolis
policy: policies/paid.yaml
termination: {reason: non-payment, date: 2024-07-01}
expect: {decision: nil, amount: "0.00", clause: ["7.5"], rules: [non-payment]}
---
# the policy goes on
id: sale
product: allianz-megapolis
policy: policies/paid.yaml
termination: {reason: sale, date: 2024-07-01}
expect: {decision: nil, amount: "0.00", clause: ["2.11"], rules: [sale]}
---
# the rulebook sets no refund
id: agreement
product: allianz-megapolis
policy: policies/paid.yaml
termination: {reason: agreement, date: 2024-07-01}
expect: {decision: nil, amount: "0.00", clause: ["7.8"], rules: [no-refund]}
---
# everything, within 10 working days
id: cooling-off-before-cover
product: allianz-megapolis
policy: policies/paid.yaml
termination: {reason: withdrawal, date: 2024-01-10}
expect: {decision: refund, amount: "36600.00", clause: ["3854-U"], deadlines: {refund: 2024-01-24}}
---
# 36600 less 13 of 366 days, within 10 working days
id: cooling-off-day-14
product: allianz-megapolis
policy: policies/paid.yaml
termination: {reason: withdrawal, date: 2024-01-24}
expect:
  decision: refund
  amount: "35300.00"
  clause: ["3854-U"]
  rules: [statutory-cooling-off]
  deadlines: {refund: 2024-02-07}
---
# a day late
id: cooling-off-day-15
product: allianz-megapolis
policy: policies/paid.yaml
termination: {reason: withdrawal, date: 2024-01-25}
expect: {decision: nil, amount: "0.00", clause: ["7.6.3"], rules: [withdrawal]}
---
# 36500 less 8 of 365 days
id: cooling-off-from-2018
product: allianz-megapolis
policy:
  concluded: 2018-01-01
  start: 2018-01-02
  plan: full
  premium: 36500
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: withdrawal, date: 2018-01-10}
expect: {decision: refund, amount: "35700.00", clause: ["3854-U"]}
---
# concluded a day too early for the 14 days
id: cooling-off-before-2018
product: allianz-megapolis
policy:
  concluded: 2017-12-31
  start: 2018-01-02
  plan: full
  premium: 36500
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: withdrawal, date: 2018-01-10}
expect: {decision: nil, amount: "0.00", clause: ["7.6.3"]}
---
# a company has none
id: cooling-off-company
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  premium: 36600
  holder_type: company
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: withdrawal, date: 2024-01-15}
expect: {decision: nil, amount: "0.00", clause: ["7.6.3"]}
---
# a loss in the period ends it
id: cooling-off-after-a-loss
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  premium: 36600
  payouts: [{cover: finish, amount: 100, loss_date: 2024-01-12}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: withdrawal, date: 2024-01-15}
expect: {decision: nil, amount: "0.00", clause: ["7.6.3"]}
---
# the rulebook has no period of its own
id: cooling-off-by-rulebook
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  premium: 36600
  readings: {cooling-off: rulebook}
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: withdrawal, date: 2024-01-15}
expect: {decision: nil, amount: "0.00", clause: ["7.6.3"]}
