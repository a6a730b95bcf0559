# a plain claim carries one warning and three documents
id: plain-fire
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect:
  decision: pay
  amount: 7000
  clause: ["10.7"]
  rules: [decree-433, claim-form, title, fire-report]
  without: [fire-safety, subrogation, crime-rulings, emergency-report, authority-report, water-report, weather-report,
    no-assignment]
---
# none of these changes 10000 x 70%
id: breaches-only-warn
product: regional-housing
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    assigned_without_consent: true
    owner_changed: true
    undisclosed_risk: true
    authorities_told_late: true
    repaired_before_inspection: true
    subrogation_waived: true
  items: [{repair: 10000}]
expect:
  decision: pay
  amount: 7000
  clause: ["2.5", "7.4", "9.4.6", "10.1.1", "10.1.4", "11.4"]
  rules: [assigned_without_consent, owner_changed, undisclosed_risk, authorities_told_late, repaired_before_inspection,
    subrogation_waived]
---
# 4.3.1 needs intent
id: careless-breach
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, facts: {fire_safety_breach: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["4.3.1"], rules: [fire-safety]}
---
# a culprit and a criminal case
id: arson
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, facts: {culprit: true, criminal_case: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["11.1"], rules: [subrogation, crime-rulings]}
---
# someone drove the vehicle
id: vehicle-impact
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: vehicle, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["11.1"], rules: [subrogation, authority-report], without: [fire-report]}
---
# 15 working days from Monday 10 June, with 12 June off, end on 2 July
id: decision-and-payment
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, documents_complete: 2024-06-10, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"], deadlines: {decision: 2024-07-02, payment: 2024-07-02}}
---
# from 25 April: 26, 27 (a working Saturday), 2, 3, 6 May; then 7, 8, 13, 14, 15
id: over-may-holidays
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-04-25, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"], deadlines: {notice: 2024-05-06, claim: 2024-05-15}}
---
# notice and claim on their last days
id: just-in-time
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, notified: 2024-06-10, claimed: 2024-06-18, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"], without: [late-notice, late-claim]}
---
# lateness only warns
id: a-day-late
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, notified: 2024-06-11, claimed: 2024-06-19, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.1.2", "10.1.6"], rules: [late-notice, late-claim]}
