# everything back before cover starts
id: cooling-before-cover
product: uralsib-home
policy: policies/finish.yaml
termination: {reason: withdrawal, received: 2024-01-10}
expect: {decision: refund, amount: "36600.00", clause: ["3.4.4"]}
---
# 36600 - 6 x 100, due in 10 working days
id: cooling-fifth-day
product: uralsib-home
policy: policies/finish.yaml
termination: {reason: withdrawal, received: 2024-01-17}
expect:
  decision: refund
  amount: "36000.00"
  clause: ["3.4.4"]
  without: [statutory-cooling-off]
  deadlines: {refund: 2024-01-31}
---
# the statute gives 14 days: 36600 - 13 x 100
id: cooling-fourteenth-day
product: uralsib-home
policy: policies/finish.yaml
termination: {reason: withdrawal, received: 2024-01-24}
expect: {decision: refund, amount: "35300.00", rules: [statutory-cooling-off], deadlines: {refund: 2024-02-07}}
---
# and no more
id: cooling-fifteenth-day
product: uralsib-home
policy: policies/finish.yaml
termination: {reason: withdrawal, received: 2024-01-25}
expect: {decision: nil, amount: "0.00", clause: ["3.4.3"], rules: [withdrawal]}
---
# on the rulebook alone the sixth working day is late
id: cooling-rulebook-only
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  premium: 36600, readings: {cooling-off: rulebook}, covers: [{kind: finish, sum_insured: 500000}]}
termination: {reason: withdrawal, received: 2024-01-18}
expect: {decision: nil, amount: "0.00", clause: ["3.4.3"]}
---
# 5 working days outlast 14 days over the holidays: 36600 - 16 x 100
id: cooling-new-year
product: uralsib-home
policy: {concluded: 2023-12-29, start: 2023-12-30, end: 2024-12-29, plan: apartment-lux,
  premium: 36600, covers: [{kind: finish, sum_insured: 500000}]}
termination: {reason: withdrawal, received: 2024-01-15}
expect: {decision: refund, amount: "35000.00", clause: ["3.4.4"]}
---
# a loss in the period bars it
id: cooling-after-loss
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-lux
  premium: 36600
  payouts: [{cover: finish, amount: 1000, loss_date: 2024-01-12}]
  covers: [{kind: finish, sum_insured: 500000}]
termination: {reason: withdrawal, received: 2024-01-15}
expect: {decision: nil, amount: "0.00", clause: ["3.4.3"]}
---
# 36600 - 172 x 100, due 10 working days from the request
id: risk-ceased
product: uralsib-home
policy: policies/finish.yaml
termination: {reason: risk-ceased, date: 2024-07-01, received: 2024-07-03}
expect: {decision: refund, amount: "19400.00", clause: ["3.4.2"], deadlines: {refund: 2024-07-17}}
---
# the part-paid instalment goes back
id: instalment-short
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-lux
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-04-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}, {date: 2024-04-10, amount: 2500}]
  covers: [{kind: finish, sum_insured: 500000}]
termination: {reason: non-payment, date: 2024-04-10}
expect: {decision: refund, amount: "2500.00", clause: ["3.4.3"], rules: [non-payment]}
---
# so does one paid late
id: instalment-late
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-lux
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-04-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}, {date: 2024-04-20, amount: 6000}]
  covers: [{kind: finish, sum_insured: 500000}]
termination: {reason: non-payment, date: 2024-04-10}
expect: {decision: refund, amount: "6000.00", clause: ["3.4.3"], rules: [non-payment]}
---
# nothing paid, nothing back
id: instalment-unpaid
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  premium: 12000, instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-04-10, amount: 6000}],
  payments: [{date: 2024-01-10, amount: 6000}], covers: [{kind: finish, sum_insured: 500000}]}
termination: {reason: non-payment, date: 2024-04-10}
expect: {decision: nil, amount: "0.00", clause: ["3.4.3"], rules: [non-payment]}
---
# no refund is set for a sale as such
id: sale
product: uralsib-home
policy: policies/finish.yaml
termination: {reason: sale, date: 2024-07-01}
expect: {decision: nil, amount: "0.00", clause: ["3.4", "3.4.2"], rules: [no-refund]}
