# 3500000 x 0.05% + 400000 x 0.1%
id: housing
product: regional-housing
policy: {concluded: 2024-01-20, start: 2024-02-01, end: 2025-01-31, programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000},
  covers: [{kind: home, tariff: 0.05%}, {kind: emergency, tariff: 0.1%}]}
expect: {"command": "quote", "amount": "2150.00"}
