# 3300 + 3000.00; a leap year is still one year
id: two-covers
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, covers: [{kind: finish, sum_insured: 600000, tariff: 0.55%}, {kind: contents, sum_insured: 333333, tariff: 0.9%}]}
expect: {"command": "quote", "decision": "offer", "amount": "6300.00"}
---
# 3300 x 73/365
id: short-term
product: reso-property
policy: {start: 2025-01-01, end: 2025-03-14, covers: [{kind: finish, sum_insured: 600000, tariff: 0.55%}]}
expect: {"command": "quote", "amount": "660.00"}
---
# polis never invents a rate
id: no-tariff
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
expect: {"command": "quote", "error": "tariff"}
---
# 110 x 75.1315 on the conclusion day
id: premium-in-dollars
product: reso-property
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11, currency: USD, covers: [{kind: finish, sum_insured: 20000, tariff: 0.55%}]}
expect: {"command": "quote", "amount": "110.00", "amount_rub": "8264.47"}
