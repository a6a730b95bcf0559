# 3500000 x 0.05% + 400000 x 0.1%
id: housing
product: regional-housing
policy:
  concluded: 2024-01-20
  start: 2024-02-01
  end: 2025-01-31
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
  covers: [{kind: home, tariff: 0.05%}, {kind: emergency, tariff: 0.1%}]
expect: {"command": "quote", "amount": "2150.00"}
---
# 1750 + 400, with no word on payouts
id: quote-no-claim-advice
product: regional-housing
policy:
  concluded: 2024-01-20
  start: 2024-02-01
  end: 2025-01-31
  covers: [{kind: home, tariff: 0.05%}, {kind: emergency, tariff: 0.1%}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
expect: {command: quote, decision: offer, amount: 2150, clause: "6.2", without: [decree-433]}
---
# 2150 / 4
id: quote-quarterly
product: regional-housing
policy: {concluded: 2024-01-20, start: 2024-02-01, end: 2025-01-31, instalment_plan: quarterly,
  covers: [{kind: home, tariff: 0.05%}, {kind: emergency, tariff: 0.1%}],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
expect: {command: quote, decision: offer, amount: 2150, clause: "6.4", schedule: [537.50, 537.50, 537.50, 537.50]}
---
# 2150 / 12 rounds down to 179.16; the first is 2150 - 11 x 179.16
id: quote-monthly
product: regional-housing
policy: {concluded: 2024-01-20, start: 2024-02-01, end: 2025-01-31, instalment_plan: monthly,
  covers: [{kind: home, tariff: 0.05%}, {kind: emergency, tariff: 0.1%}],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
expect:
  command: quote
  decision: offer
  amount: 2150
  schedule: [179.24, 179.16, 179.16, 179.16, 179.16, 179.16, 179.16, 179.16, 179.16, 179.16, 179.16, 179.16]
---
# citizens only
id: quote-company
product: regional-housing
policy: {concluded: 2024-01-20, start: 2024-02-01, end: 2025-01-31, holder_type: company,
  covers: [{kind: home, tariff: 0.05%}, {kind: emergency, tariff: 0.1%}],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
expect: {command: quote, decision: decline, amount: 0, clause: ["2.2"], rules: [citizens-only]}
---
# a day short of a year
id: quote-day-short
product: regional-housing
policy:
  concluded: 2024-01-20
  start: 2024-02-01
  end: 2025-01-30
  covers: [{kind: home, tariff: 0.05%}, {kind: emergency, tariff: 0.1%}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
expect: {command: quote, decision: decline, amount: 0, clause: ["8.1"], rules: [one-year-term]}
---
# a day over
id: quote-day-long
product: regional-housing
policy:
  concluded: 2024-01-20
  start: 2024-02-01
  end: 2025-02-01
  covers: [{kind: home, tariff: 0.05%}, {kind: emergency, tariff: 0.1%}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
expect: {command: quote, decision: decline, amount: 0, clause: ["8.1"], rules: [one-year-term]}
---
# every ground is given
id: quote-uninsurable
product: regional-housing
policy:
  concluded: 2024-01-20
  start: 2024-02-01
  end: 2025-01-31
  facts:
    no_insurable_interest: true
    not_a_home: true
    dilapidated: true
    to_be_demolished: true
    declared_unfit: true
    unfinished: true
    to_be_vacated: true
    foreclosed: true
    converted_industrial: true
    dormitory: true
    danger_zone: true
  covers: [{kind: home, tariff: 0.05%}, {kind: emergency, tariff: 0.1%}]
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
expect:
  command: quote
  decision: decline
  amount: 0
  clause: ["2.1", "3.2", "3.7.1", "3.7.2", "3.7.3", "3.7.4", "3.7.5", "3.7.6", "3.7.7", "3.7.8", "3.7.9"]
  rules: [no_insurable_interest, not_a_home, dilapidated, to_be_demolished, declared_unfit, unfinished, to_be_vacated,
    foreclosed, converted_industrial, dormitory, danger_zone]
---
# the option lets a hostel room in
id: quote-any-home
product: regional-housing
policy: {concluded: 2024-01-20, start: 2024-02-01, end: 2025-01-31, options: [any-home], facts: {dormitory: true},
  covers: [{kind: home, tariff: 0.05%}, {kind: emergency, tariff: 0.1%}],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
expect: {command: quote, decision: offer, amount: 2150}
