# each is a warning, and the loss is still worked out
id: insurer-may-refuse
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    vacated: true
    risk_increased: true
    duties_neglected: true
    authorities_not_told: true
    inspection_refused: true
    misrepresentation: true
    no_mitigation: true
    false_documents: true
    subrogation_waived: true
    repaired_before_inspection: true
  items: [{repair: 10000}]
expect:
  decision: pay
  amount: 10000
  clause: ["4.3.4", "9.1", "10.3.1", "10.3.5", "10.5.1", "10.5.5", "11.18"]
  rules: [vacated, risk_increased, duties_neglected, authorities_not_told, inspection_refused, misrepresentation,
    no_mitigation, false_documents, subrogation_waived, repaired_before_inspection]
---
# the usual papers, and no warning
id: plain-fire
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect:
  decision: pay
  amount: 10000
  rules: [claim-form, title, damage-list, authority-report]
  without: [weather-report, water-report, subrogation, premium-owing, one-cause, criminal-case]
---
# a criminal case, a raised risk and a thing that came back
id: burglary-advice
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: burglary
  facts: {criminal_case: true, theft_risk_raised: true, property_returned: true}
  items: [{repair: 10000}]
expect:
  decision: pay
  amount: 10000
  clause: ["10.5.4", "4.4.4", "10.3.9"]
  rules: [criminal-case, theft_risk_raised, property_returned, subrogation]
---
# the claim against the neighbour passes to the insurer
id: neighbour-at-fault
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: neighbour}, items: [{repair: 10000}]}
expect:
  decision: pay
  amount: 10000
  clause: ["1.13", "10.3.8"]
  rules: [subrogation, water-report]
  without: [authority-report]
---
# so does one against anyone at fault
id: fire-with-culprit
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, facts: {culprit: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "10.3.8", rules: [subrogation]}
---
# a disaster needs the weather service, not the police
id: disaster-papers
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: flood, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, rules: [weather-report], without: [authority-report, water-report]}
---
# 4.5.1: the door is paid under unlawful acts
id: break-in-without-theft-risk
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, perils: [unlawful],
  covers: [{kind: structure, sum_insured: 2000000}]}
loss: {date: 2024-06-03, peril: burglary, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "4.5.1", rules: [break-in-damage]}
---
# no need to say so when it is paid
id: break-in-paid
product: reso-property
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, covers: [{kind: structure, sum_insured: 2000000}]}
loss: {date: 2024-06-03, peril: burglary, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, without: [break-in-damage]}
---
# two leaks may have one cause
id: same-peril-again
product: reso-property
policy: policies/finish.yaml
losses:
  - {date: 2024-06-01, peril: water, items: [{repair: 10000}]}
  - {date: 2024-06-03, peril: water, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "4.9", rules: [one-cause]}
---
# so may two losses of one day
id: same-day-again
product: reso-property
policy: policies/finish.yaml
losses:
  - {date: 2024-06-03, peril: explosion, items: [{repair: 10000}]}
  - {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "4.9", rules: [one-cause]}
---
# the policy waives 11.15
id: claim-before-premium
product: reso-property
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  options: [claim-before-premium]
  premium: 12000
  instalments: [{due: 2024-01-10, amount: 6000}, {due: 2024-07-10, amount: 6000}]
  payments: [{date: 2024-01-10, amount: 6000}]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, without: [premium-owing]}
