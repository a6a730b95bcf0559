# the 30th day, before cover starts
id: thirtieth-day
product: gardia-life
policy: {concluded: 2024-01-22, start: 2024-03-01, premium: 12000, readings: {cooling-off: thirty-days},
  end: 2034-02-28, surrender_values: {1: 0},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, received: 2024-02-21}
expect: {amount: 12000, rules: [thirty-day-cooling-off]}
---
# the 31st day
id: thirty-first-day
product: gardia-life
policy: {concluded: 2024-01-22, start: 2024-03-01, premium: 12000, readings: {cooling-off: thirty-days},
  end: 2034-02-28, surrender_values: {1: 0},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, received: 2024-02-22}
expect: {amount: 0}
---
# the longer period may apply only from 1 March 2022
id: thirty-days-if-concluded-on-2022-03-01
product: gardia-life
policy: {concluded: 2022-03-01, start: 2024-03-01, premium: 12000,
  end: 2034-02-28, surrender_values: {1: 0},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, received: 2022-03-25}
expect: {rules: [cooling-off-thirty-days]}
---
# the longer period may apply only from 1 March 2022
id: thirty-days-if-concluded-on-2022-02-28
product: gardia-life
policy: {concluded: 2022-02-28, start: 2024-03-01, premium: 12000,
  end: 2034-02-28, surrender_values: {1: 0},
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 800000}]}
termination: {reason: withdrawal, received: 2022-03-25}
expect: {without: [cooling-off-thirty-days]}
