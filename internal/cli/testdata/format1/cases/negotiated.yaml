# 5 of 10 metres of 20000
id: five-metres
product: negotiated
policy: {start: 2025-01-01, covers: [{kind: structure, sum_insured: 1000000}]}
loss: {date: 2025-03-03, peril: water, items: [{repair: 20000, pipe_metres: 10}]}
expect: {amount: 10000}
---
# 150000 − 5000, then at most 100000
id: deductible-before-the-cap
product: negotiated
policy: {start: 2025-01-01, deductible: 5000, covers: [{kind: finish, sum_insured: 100000}]}
loss: {date: 2025-03-03, peril: fire, items: [{repair: 150000}]}
expect: {amount: 100000}
