# 500000 x 0.4%; the tariffs in this file are illustrative
id: quote-on-the-limit
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  covers: [{kind: liability, limit: 500000, tariff: 0.4%}]}
expect: {command: quote, decision: offer, amount: 2000, schedule: [2000], due: [2024-01-10], clause: "6.1"}
---
# 1500000 x 0.4%
id: quote-on-the-sum
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  covers: [{kind: liability, limit: 500000, tariff: 0.4%, sum_insured: 1500000}]}
expect: {command: quote, decision: offer, amount: 6000}
---
# 333335 x 0.3% = 1000.005; the first part, due on signing, takes the odd kopeck
id: quote-quarterly
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  instalment_plan: quarterly, covers: [{kind: liability, limit: 333335, tariff: 0.3%}]}
expect: {command: quote, decision: offer, amount: 1000.01, schedule: [250.01, 250, 250, 250], clause: "6.3"}
---
# 2000 x 182 / 365
id: quote-short-term
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2024-07-10,
  covers: [{kind: liability, limit: 500000, tariff: 0.4%}]}
expect: {command: quote, decision: offer, amount: 997.26}
---
# 4000 + 300000 x 0.4% x 194 / 365
id: quote-sum-restored
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  payouts: [{cover: liability, amount: 300000, loss_date: 2024-03-01}]
  covers:
    - kind: liability
      limit: 500000
      tariff: 0.4%
      sum_insured: 1000000
      changes: [{from: 2024-07-01, sum_insured: 1000000}]
expect: {command: quote, decision: offer, amount: 4637.81, schedule: [4000, 637.81], clause: "14.3"}
---
# 10000 x 0.4% = 40, x 90.4040
id: quote-in-dollars
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  currency: USD, covers: [{kind: liability, limit: 10000, tariff: 0.4%}]}
expect: {command: quote, decision: offer, amount: 40, amount_rub: 3616.16, clause: "6.2"}
---
# neither activity can be insured under these rules
id: quote-declined
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  facts: {professional: true, hazardous_activity: true}, covers: [{kind: liability, limit: 500000, tariff: 0.4%}]}
expect: {command: quote, decision: decline, clause: ["3.1.3", "3.1.4"]}
---
# the rulebook publishes none
id: quote-needs-a-tariff
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  covers: [{kind: liability, limit: 500000}]}
expect: {command: quote, error: tariff}
