# 90000 − 5000, then at most 80000
id: stolen
product: bicycle
policy: {start: 2025-05-01, deductible: 5000, covers: [{kind: bicycle, sum_insured: 80000}]}
loss: {date: 2025-07-12, peril: burglary, items: [{destroyed: true, value: 90000}]}
expect: {decision: pay, amount: 80000, clause: "3.3"}
---
# 12000 − 5000
id: hit-by-a-car
product: bicycle
policy: {start: 2025-05-01, deductible: 5000, covers: [{kind: bicycle, sum_insured: 80000}]}
loss: {date: 2025-07-12, peril: vehicle, items: [{repair: 12000}]}
expect: {amount: 7000}
---
# every ground is given
id: unlocked-and-late
product: bicycle
policy: {start: 2025-05-01, perils: [robbery], covers: [{kind: bicycle, sum_insured: 80000}]}
loss: {date: 2026-05-01, peril: burglary, facts: {unlocked: true}, items: [{destroyed: true, value: 90000}]}
expect: {decision: deny, rules: [term, insured-peril, unlocked]}
---
# 80000 × 6%
id: quoted
product: bicycle
policy: {start: 2025-05-01, covers: [{kind: bicycle, sum_insured: 80000, tariff: 6%}]}
expect: {amount: 4800}
---
# the statute's cooling-off comes with every product
id: cooled-off
product: bicycle
policy: {concluded: 2025-04-20, start: 2025-05-01, premium: 4800, covers: [{kind: bicycle, sum_insured: 80000}]}
termination: {reason: withdrawal, received: 2025-04-25}
expect: {amount: 4800}
