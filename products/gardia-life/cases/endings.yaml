# year 4; 30 days from termination, not from the request
id: surrender-deadline
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 60000, surrender_values: {3: 72000, 4: 110000},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2024-06-03, received: 2024-05-20}
expect: {decision: refund, amount: 110000, clause: ["3.7"], deadlines: {refund: 2024-07-03}}
---
# the last day of year 3, by agreement: 72000 + 1500
id: surrender-eve-of-anniversary
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 60000, surrender_values: {3: 72000, 4: 110000}, bonus: 1500,
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: agreement, date: 2024-02-29}
expect: {decision: refund, amount: 73500, clause: ["3.7", "4.8.3"]}
---
# year 5 is not in the table
id: surrender-needs-table
product: gardia-life
policy: {start: 2021-03-01, end: 2031-02-28, premium: 60000, surrender_values: {3: 72000, 4: 110000},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2025-06-03}
expect: {error: surrender_values}
---
# 21000 - 60000 stops at zero
id: arrears-exceed-value
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  surrender_values: {2: 21000}
  payments: [{date: 2021-02-26, amount: 60000}]
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]
termination: {reason: withdrawal, date: 2022-03-21}
expect: {decision: "nil", amount: 0, clause: ["4.7"]}
---
# year 2: 21000 + 500; 30 days from the request
id: lapse-deadline
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  paid_up_values: {2: 28000}
  surrender_values: {2: 21000, 3: 48000}
  bonus: 500
  payments: [{date: 2021-02-26, amount: 60000}, {date: 2022-03-01, amount: 60000}]
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]
termination: {reason: non-payment, date: 2023-03-01, received: 2023-06-05}
expect: {decision: refund, amount: 21500, clause: ["4.6", "4.8.3"], deadlines: {refund: 2023-07-05}}
---
# no refund, and a pointer to the benefit
id: death-is-a-claim
product: gardia-life
policy: policies/basic.yaml
termination: {reason: death, date: 2024-06-03}
expect: {decision: "nil", amount: 0, clause: ["4.4", "4.10"], rules: [insured-died]}
---
# a life policy is not sold
id: no-such-ground
product: gardia-life
policy: policies/basic.yaml
termination: {reason: sale, date: 2024-06-03}
expect: {error: no rule for it}
