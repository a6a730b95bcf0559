# 36500 - 36500 x 13 / 365; due 10 working days from 18 June
id: cooling-day-14
product: gardia-life
policy: {concluded: 2024-06-04, start: 2024-06-05, end: 2034-06-04, premium: 36500, surrender_values: {1: 0},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2024-06-18}
expect: {decision: refund, amount: 35200, clause: ["3854-U"], deadlines: {refund: 2024-07-02}}
---
# too late: year 1's surrender value
id: cooling-day-15
product: gardia-life
policy: {concluded: 2024-06-04, start: 2024-06-05, end: 2034-06-04, premium: 36500, surrender_values: {1: 0},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2024-06-19}
expect: {decision: "nil", amount: 0, clause: ["3.7"], rules: [surrender]}
---
# everything back
id: cooling-before-cover
product: gardia-life
policy: {concluded: 2024-06-04, start: 2024-07-01, end: 2034-06-30, premium: 36500, surrender_values: {1: 0},
  payments: [{date: 2024-06-04, amount: 36500}],
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2024-06-10}
expect: {decision: refund, amount: 36500, clause: ["3854-U"]}
---
# day 14 is 12 June, so the 13th is in time: 36500 - 36500 x 14 / 365
id: cooling-ends-on-holiday
product: gardia-life
policy: {concluded: 2024-05-29, start: 2024-05-30, end: 2034-05-29, premium: 36500, surrender_values: {1: 0},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2024-06-13}
expect: {decision: refund, amount: 35100, clause: ["3854-U"]}
---
# 18250 - 36500 x 13 / 365
id: cooling-half-yearly
product: gardia-life
policy: {concluded: 2024-06-04, start: 2024-06-05, end: 2034-06-04, premium: 36500, surrender_values: {1: 0},
  instalment_plan: half-yearly,
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2024-06-18}
expect: {decision: refund, amount: 16950, clause: ["3854-U"]}
---
# 9125 - 36500 x 13 / 365
id: cooling-quarterly
product: gardia-life
policy: {concluded: 2024-06-04, start: 2024-06-05, end: 2034-06-04, premium: 36500, surrender_values: {1: 0},
  instalment_plan: quarterly,
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2024-06-18}
expect: {decision: refund, amount: 7825, clause: ["3854-U"]}
---
# 365200 - 365200 x 13 / 3652 days of the term
id: cooling-single
product: gardia-life
policy: {concluded: 2024-06-04, start: 2024-06-05, end: 2034-06-04, premium: 365200, surrender_values: {1: 0},
  instalment_plan: single,
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2024-06-18}
expect: {decision: refund, amount: 363900, clause: ["3854-U"]}
---
# a company has no cooling-off
id: cooling-company
product: gardia-life
policy: {concluded: 2024-06-04, start: 2024-06-05, end: 2034-06-04, premium: 36500, surrender_values: {1: 0},
  holder_type: company,
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2024-06-10}
expect: {decision: "nil", amount: 0, clause: ["3.7"], rules: [surrender]}
---
# there was a loss in the period
id: cooling-after-loss
product: gardia-life
policy:
  concluded: 2024-06-04
  start: 2024-06-05
  end: 2034-06-04
  premium: 36500
  surrender_values: {1: 0}
  payouts: [{cover: hospital, amount: 1000, loss_date: 2024-06-06}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: hospital, sum_insured: 1000}
termination: {reason: withdrawal, date: 2024-06-10}
expect: {decision: "nil", amount: 0, clause: ["3.7"], rules: [surrender]}
---
# the terms have no period of their own
id: cooling-rulebook-reading
product: gardia-life
policy: {concluded: 2024-06-04, start: 2024-06-05, end: 2034-06-04, premium: 36500, surrender_values: {1: 0},
  readings: {cooling-off: rulebook},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2024-06-10}
expect: {decision: "nil", amount: 0, clause: ["3.7"], rules: [surrender]}
---
# concluded on the first day of the 14-day rule: 36500 - 36500 x 8 / 365
id: cooling-from-2018
product: gardia-life
policy: {concluded: 2018-01-01, start: 2018-01-02, end: 2028-01-01, premium: 36500, surrender_values: {1: 0},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2018-01-10}
expect: {decision: refund, amount: 35700, clause: ["3854-U"]}
---
# concluded a day earlier
id: cooling-before-2018
product: gardia-life
policy: {concluded: 2017-12-31, start: 2018-01-02, end: 2028-01-01, premium: 36500, surrender_values: {1: 0},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, date: 2018-01-10}
expect: {decision: "nil", amount: 0, clause: ["3.7"], rules: [surrender]}
