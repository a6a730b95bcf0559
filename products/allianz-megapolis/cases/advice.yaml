# what every fire needs, and no warning that is not called for
id: usual-documents
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 100000}]}
expect:
  decision: pay
  amount: "100000.00"
  rules: [claim-form, title, fire-report]
  without: [small-claim, subrogation, overdue, first-premium-late, within-72-hours]
---
# 5 x 19242
id: five-minimum-wages
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 96210}]}
expect: {decision: pay, amount: "96210.00", clause: ["11.15"], rules: [small-claim]}
---
# a kopeck more
id: above-five-minimum-wages
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 96210.01}]}
expect: {decision: pay, amount: "96210.01", without: [small-claim]}
---
# may be within 72 hours
id: same-peril-in-three-days
product: allianz-megapolis
policy: policies/full.yaml
losses:
  - {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
  - {date: 2024-06-06, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [within-72-hours]}
---
# cannot be
id: same-peril-in-four-days
product: allianz-megapolis
policy: policies/full.yaml
losses:
  - {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
  - {date: 2024-06-07, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", without: [within-72-hours]}
---
# due on 10 July; 10000 - 6000
id: overdue-instalment
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  premium: 12000
  instalment_plan: 2
  payments: [{date: 2024-01-10, amount: 6000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-07-11, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "4000.00", clause: ["7.5", "11.6"], rules: [overdue]}
---
# withheld, but not yet overdue
id: instalment-due-today
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  premium: 12000
  instalment_plan: 2
  payments: [{date: 2024-01-10, amount: 6000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-07-10, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "4000.00", clause: ["11.6.1"], without: [overdue]}
---
# rights of the insurer only warn
id: insurer-may
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    risk_increased: true
    misrepresentation: true
    expertise_held: true
    holder_investigated: true
    subrogation_waived: true
  items: [{repair: 10000}]
expect:
  decision: pay
  amount: "10000.00"
  clause: ["8.2", "11.10", "11.9.1", "11.9.2", "13.4"]
  rules: [risk_increased, misrepresentation, expertise_held, holder_investigated, subrogation_waived]
---
# the claim against them passes to the insurer
id: neighbour-at-fault
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: neighbour}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", clause: ["13.1"], rules: [subrogation]}
---
# Monday + 1 day; Tuesday + 3 working days; 10 June + 5, without the 12th
id: every-deadline
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: fire, notified: 2024-06-04, documents_complete: 2024-06-10, items: [{repair: 10000}]}
expect:
  decision: pay
  amount: "10000.00"
  without: [late-notice]
  deadlines: {notice: 2024-06-04, claim: 2024-06-07, decision: 2024-06-18, payment: 2024-06-18}
---
# counted from discovery, and only a warning
id: late-notice
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: fire, discovered: 2024-06-05, notified: 2024-06-07, items: [{repair: 10000}]}
expect:
  decision: pay
  amount: "10000.00"
  clause: ["10.6.1"]
  rules: [late-notice]
  deadlines: {notice: 2024-06-06, claim: 2024-06-13}
