# 90000 + 45000.50 + 60000 + 200000
id: bodily-heads
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  victims:
    - {harms: [{kind: lost-earnings, amount: 90000}, {kind: treatment, amount: 45000.50}]}
    - {harms: [{kind: funeral, amount: 60000}, {kind: lost-support, amount: 200000}]}
expect:
  decision: pay
  amount: 395000.50
  payees: [135000.50, 260000]
  clause: ["13.6.1", "13.1"]
  rules: [bodily-harm, lost-support, medical]
---
# 100000 + 7000 + 12000 + 3000
id: costs-added
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  victims:
    - harms:
        - {kind: property, amount: 100000}
        - {kind: investigation, amount: 7000}
        - {kind: court-costs, amount: 12000}
        - {kind: rescue, amount: 3000}
expect: {decision: pay, amount: 122000, clause: "14.2", rules: [costs, holder-costs]}
---
# 490000 + 30000, capped at 500000
id: costs-within-the-limit
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  victims: [{harms: [{kind: property, amount: 490000}, {kind: rescue, amount: 30000}]}]
expect: {decision: pay, amount: 500000, clause: "5.2"}
---
# a repair a kopeck above the value: 100000 - 15000 of remains
id: repair-above-value
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  victims: [{harms: [{kind: property, amount: 100000.01, value: 100000, salvage: 15000}]}]
expect: {decision: pay, amount: 85000, clause: "13.6.2.1", rules: [harm-total-loss]}
---
# a repair that costs just the value is still a repair
id: repair-at-value
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: property, amount: 100000, value: 100000}]}]}
expect: {decision: pay, amount: 100000, without: [harm-total-loss]}
---
# property 300000 to 200000, bodily 90000 + 60000 to 100000; the victims get 200000 + 60000 and 40000
id: sub-limits-by-harm
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  limits: [{amount: 200000, harm: property}, {amount: 100000, harm: bodily}]
  covers: [{kind: liability, limit: 500000}]
loss:
  date: 2024-06-03
  peril: liability
  victims:
    - {harms: [{kind: property, amount: 300000}, {kind: treatment, amount: 90000}]}
    - {harms: [{kind: lost-earnings, amount: 60000}]}
expect: {decision: pay, amount: 300000, payees: [260000, 40000], clause: "5.3"}
---
# 150000, then the 50000 left of the property limit + 20000 of treatment
id: sub-limit-for-the-term
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  limits: [{amount: 200000, harm: property, per: term}], covers: [{kind: liability, limit: 500000}]}
losses:
  - {date: 2024-03-01, peril: liability, victims: [{harms: [{kind: property, amount: 150000}]}]}
  - date: 2024-06-03
    peril: liability
    victims: [{harms: [{kind: property, amount: 150000}, {kind: treatment, amount: 20000}]}]
expect: {decision: pay, amount: 70000, amounts: [150000, 70000], clause: "5.3"}
---
# 100000 x 500000 / 1500000: the limit counts, not the sum insured
id: share-by-limits
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  covers: [{kind: liability, limit: 500000, sum_insured: 2000000, other_insurance: 1000000}]}
loss: {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: property, amount: 100000}]}]}
expect: {decision: pay, amount: 33333.33, clause: "13.7"}
---
# 100000 - 1% of the limit, not of the sum insured
id: percent-of-the-limit
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  deductible: 1%, covers: [{kind: liability, limit: 500000, sum_insured: 2000000}]}
loss: {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: property, amount: 100000}]}]}
expect: {decision: pay, amount: 95000, clause: "8.1"}
---
# at a conditional deductible nothing is paid; moral harm does not count towards it
id: conditional-not-passed
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  deductible: {amount: 10000, kind: conditional}, covers: [{kind: liability, limit: 500000}]}
loss:
  date: 2024-06-03
  peril: liability
  victims: [{harms: [{kind: property, amount: 10000}, {kind: moral, amount: 5000}]}]
expect: {decision: nil, amount: 0, clause: "8.2"}
---
# a kopeck above it nothing is deducted
id: conditional-passed
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  deductible: {amount: 10000, kind: conditional}, covers: [{kind: liability, limit: 500000}]}
loss: {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: property, amount: 10000.01}]}]}
expect: {decision: pay, amount: 10000.01, clause: "8.2"}
---
# min(700000, 500000) - 100000
id: recovered-after-the-cap
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-06-03, peril: liability, recovered: 100000, victims: [{harms: [{kind: property, amount: 700000}]}]}
expect: {decision: pay, amount: 400000, clause: "13.8"}
---
# others have paid more than is owed
id: recovered-in-full
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-06-03, peril: liability, recovered: 12000, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: nil, amount: 0, clause: "13.8"}
---
# (600000 + 200000) x 500/625 = 640000, cap 500000, - 10000 - 20000, shared 3 to 1
id: every-step
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 10000
  limits: [{amount: 600000, harm: property}]
  covers: [{kind: liability, limit: 500000, other_insurance: 125000}]
loss:
  date: 2024-06-03
  peril: liability
  recovered: 20000
  victims:
    - {harms: [{kind: property, amount: 900000}]}
    - {harms: [{kind: treatment, amount: 200000}, {kind: moral, amount: 40000}]}
expect:
  decision: pay
  amount: 470000
  payees: [352500, 117500]
  clause: ["5.3", "13.7", "5.2", "8.2", "13.8"]
  remaining: {liability: 1030000}
---
# three limits: 500000 + 500000 + 400000, then the last 100000, then nothing
id: yearly-limit-runs-out
product: reso-liability
policy: policies/year.yaml
losses:
  - {date: 2024-02-01, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
  - {date: 2024-03-01, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
  - {date: 2024-04-01, peril: liability, victims: [{harms: [{kind: property, amount: 400000}]}]}
  - {date: 2024-05-02, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
  - {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
expect: {decision: nil, amounts: [500000, 500000, 400000, 100000, 0], clause: "5.4"}
---
# the first year is spent by 10 January; the second starts afresh the next day
id: yearly-limit-renews
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2026-01-10,
  covers: [{kind: liability, limit: 500000}]}
losses:
  - {date: 2024-02-01, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
  - {date: 2024-03-01, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
  - {date: 2024-04-01, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
  - {date: 2025-01-10, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
  - {date: 2025-01-11, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
expect: {decision: pay, amount: 500000, amounts: [500000, 500000, 500000, 0, 500000], remaining: {liability: 1000000}}
---
# 500000 - 10000, then the 210000 left of 700000 - 10000
id: own-sum-insured
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  deductible: 10000, covers: [{kind: liability, limit: 500000, sum_insured: 700000}]}
losses:
  - {date: 2024-02-01, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
  - {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
expect: {decision: pay, amount: 200000, amounts: [490000, 200000], clause: "14.3", remaining: {liability: 10000}}
---
# the sum falls from the day of the event, paid yet or not: 700000 - 450000
id: pending-payout-counts
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  payouts: [{cover: liability, amount: 450000, loss_date: 2024-03-01, pending: true}]
  covers: [{kind: liability, limit: 500000, sum_insured: 700000}]
loss: {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
expect: {decision: pay, amount: 250000, clause: "14.3"}
---
# with aggregate: false each event has the whole limit
id: sum-not-worn-down
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  aggregate: false, covers: [{kind: liability, limit: 500000, sum_insured: 500000}]}
losses:
  - {date: 2024-02-01, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
  - {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
expect: {decision: pay, amount: 500000, amounts: [500000, 500000]}
---
# 500000, the last 200000, then 500000 from the restored sum
id: sum-restored
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  covers: [{kind: liability, limit: 500000, sum_insured: 700000, changes: [{from: 2024-05-01, sum_insured: 700000}]}]}
losses:
  - {date: 2024-02-01, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
  - {date: 2024-04-30, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
  - {date: 2024-05-01, peril: liability, victims: [{harms: [{kind: property, amount: 600000}]}]}
expect: {decision: pay, amount: 500000, amounts: [500000, 200000, 500000], remaining: {liability: 200000}}
---
# a sum insured alone does not give the limit for one event
id: limit-is-required
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  covers: [{kind: liability, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {error: limit}
