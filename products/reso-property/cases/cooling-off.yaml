# everything goes back
id: cooling-off-before-cover
product: reso-property
policy: policies/finish.yaml
termination: {reason: withdrawal, received: 2024-01-11}
expect: {decision: refund, amount: 36600, clause: "3854"}
---
# 36600 - 13 days at 100; 10 working days: 25, 26, 29-31 January, 1, 2, 5-7 February
id: cooling-off-day-14
product: reso-property
policy: policies/finish.yaml
termination: {reason: withdrawal, received: 2024-01-24}
expect: {decision: refund, amount: 35300, clause: "3854", deadlines: {refund: 2024-02-07}}
---
# a day late
id: cooling-off-day-15
product: reso-property
policy: policies/finish.yaml
termination: {reason: withdrawal, received: 2024-01-25}
expect: {decision: nil, amount: 0, clause: "8.16"}
---
# day 14 is Saturday 27 January, so Monday is in time: 36600 - 15 days at 100
id: cooling-off-ends-on-day-off
product: reso-property
policy: {concluded: 2024-01-13, start: 2024-01-14, end: 2025-01-13, premium: 36600,
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
termination: {reason: withdrawal, received: 2024-01-29}
expect: {decision: refund, amount: 35100, clause: "3854"}
---
# a loss in the period bars it
id: cooling-off-after-loss
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  payouts: [{cover: finish, amount: 1000, loss_date: 2024-01-15}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
termination: {reason: withdrawal, received: 2024-01-20}
expect: {decision: nil, amount: 0, clause: "8.16"}
---
# the 14 days apply: 36500 - 8 days at 100
id: concluded-first-day-of-2018
product: reso-property
policy: {concluded: 2018-01-01, start: 2018-01-02, end: 2019-01-01, premium: 36500,
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
termination: {reason: withdrawal, received: 2018-01-10}
expect: {decision: refund, amount: 35700, clause: "3854"}
---
# the 14 days do not apply, so they are not even cited as missed
id: concluded-last-day-of-2017
product: reso-property
policy: {concluded: 2017-12-31, start: 2018-01-01, end: 2018-12-31, premium: 36500,
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
termination: {reason: withdrawal, received: 2018-02-01}
expect: {decision: nil, amount: 0, clause: "8.16", without: [statutory-cooling-off]}
