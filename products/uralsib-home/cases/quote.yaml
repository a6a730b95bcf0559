# illustrative rates: 500000 x 0.5% + 300000 x 0.3%
id: quote-year
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  covers: [{kind: finish, sum_insured: 500000, tariff: 0.5%}, {kind: liability, sum_insured: 300000, tariff: 0.3%}]}
expect: {command: quote, decision: offer, amount: "3400.00", clause: ["1.1"], rules: [premium]}
---
# 333333 x 0.5% = 1666.67; the first part takes the remainder
id: quote-quarterly
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  instalment_plan: quarterly, covers: [{kind: finish, sum_insured: 333333, tariff: 0.5%}]}
expect:
  command: quote
  decision: offer
  amount: "1666.67"
  clause: ["1.2"]
  rules: [instalments]
  schedule: [416.69, 416.66, 416.66, 416.66]
---
# 2500 x 73 / 365
id: quote-short
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2024-03-23, plan: apartment-lux,
  covers: [{kind: finish, sum_insured: 500000, tariff: 0.5%}]}
expect: {command: quote, decision: offer, amount: "500.00"}
---
# 2500 + 200000 x 0.5% x 73 / 365
id: quote-raised-sum
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  covers: [{kind: finish, sum_insured: 500000, tariff: 0.5%, changes: [{from: 2024-10-30, sum_insured: 700000}]}]}
expect: {command: quote, decision: offer, amount: "2700.00", rules: [extra-premium]}
---
# no rate is invented
id: quote-no-tariff
product: uralsib-home
policy: policies/finish.yaml
expect: {command: quote, error: tariff}
---
# a house plan has no separate finish
id: quote-flat-cover-on-house
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: house,
  covers: [{kind: finish, sum_insured: 500000, tariff: 0.5%}]}
expect: {command: quote, decision: decline, amount: "0.00", clause: ["5.3"], rules: [flat-covers]}
---
# nor a flat plan a dwelling
id: quote-house-cover-on-flat
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  covers: [{kind: dwelling, sum_insured: 100000, tariff: 0.5%}]}
expect: {command: quote, decision: decline, amount: "0.00", clause: ["5.3"], rules: [house-covers]}
---
# the Complex is not on Lux
id: quote-complex-lux
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  covers: [{kind: complex, sum_insured: 100000, tariff: 0.5%}]}
expect: {command: quote, decision: decline, amount: "0.00", clause: ["5.6"], rules: [complex-plan]}
---
# it is on Express: 100000 x 0.5%
id: quote-complex-express
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-express,
  covers: [{kind: complex, sum_insured: 100000, tariff: 0.5%}]}
expect: {command: quote, decision: offer, amount: "500.00"}
---
# Express has no cover for locks
id: quote-express-locks
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-express,
  covers: [{kind: finish, sum_insured: 500000, tariff: 0.5%}, {kind: locks, sum_insured: 100000, tariff: 0.5%}]}
expect: {command: quote, decision: decline, amount: "0.00", clause: ["2.2.4"], rules: [express-expenses]}
---
# valuables need an inventory
id: quote-no-inventory
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  covers: [{kind: valuables, sum_insured: 100000, tariff: 0.5%}]}
expect: {command: quote, decision: decline, amount: "0.00", clause: ["1.9"], rules: [needs-inventory]}
---
# with one, and a sum equal to the value: 100000 x 0.5%
id: quote-inventory
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-lux
  covers:
    - kind: valuables
      sum_insured: 100000
      tariff: 0.5%
      value: 100000
      inventory: [{name: Ring, sum_insured: 100000}]
expect: {command: quote, decision: offer, amount: "500.00"}
---
# a sum a kopeck above the value
id: quote-above-value
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  covers: [{kind: finish, sum_insured: 500000, tariff: 0.5%, value: 499999.99}]}
expect: {command: quote, decision: decline, amount: "0.00", clause: ["5.2.1"], rules: [above-value]}
---
# a building that cannot be insured
id: quote-uninsurable
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: house,
  facts: {dilapidated: true, no_foundation: true}, covers: [{kind: dwelling, sum_insured: 100000, tariff: 0.5%}]}
expect: {command: quote, decision: decline, amount: "0.00", clause: ["1.7.1", "1.7.4"]}
