# the 30th day, before cover starts
id: thirtieth-day
product: uralsib-home
policy: {concluded: 2024-01-22, start: 2024-03-01, premium: 12000, readings: {cooling-off: thirty-days},
  plan: apartment-lux, covers: [{kind: finish, sum_insured: 600000}]}
termination: {reason: withdrawal, received: 2024-02-21}
expect: {amount: 12000, rules: [thirty-day-cooling-off]}
---
# the 31st day
id: thirty-first-day
product: uralsib-home
policy: {concluded: 2024-01-22, start: 2024-03-01, premium: 12000, readings: {cooling-off: thirty-days},
  plan: apartment-lux, covers: [{kind: finish, sum_insured: 600000}]}
termination: {reason: withdrawal, received: 2024-02-22}
expect: {amount: 0}
---
# the longer period may apply only from 21 January 2024
id: thirty-days-if-concluded-on-2024-01-21
product: uralsib-home
policy: {concluded: 2024-01-21, start: 2024-03-01, premium: 12000,
  plan: apartment-lux, covers: [{kind: finish, sum_insured: 600000}]}
termination: {reason: withdrawal, received: 2024-02-15}
expect: {rules: [cooling-off-thirty-days]}
---
# the longer period may apply only from 21 January 2024
id: thirty-days-if-concluded-on-2024-01-20
product: uralsib-home
policy: {concluded: 2024-01-20, start: 2024-03-01, premium: 12000,
  plan: apartment-lux, covers: [{kind: finish, sum_insured: 600000}]}
termination: {reason: withdrawal, received: 2024-02-15}
expect: {without: [cooling-off-thirty-days]}
