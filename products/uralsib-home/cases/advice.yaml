# an ordinary fire has its documents and no warnings
id: ordinary-advice
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect:
  decision: pay
  amount: "10000.00"
  rules: [claim-form, title, fire-report]
  without: [subrogation, subrogation_waived, undisclosed_risk, late-notice, receipts]
---
# grounds left to the insurer only warn
id: may-refuse
product: uralsib-home
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {subrogation_waived: true, repaired_before_inspection: true, false_documents: true, undisclosed_risk: true}
  items: [{repair: 10000}]
expect:
  decision: pay
  amount: "10000.00"
  clause: ["2.6.3", "2.6.4", "4.3.3", "4.3.5"]
  rules: [subrogation_waived, repaired_before_inspection, false_documents, undisclosed_risk]
---
# 4.2.5 does not bind Express plans
id: express-no-disclosure
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-express,
  covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: fire, facts: {undisclosed_risk: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", without: [undisclosed_risk]}
---
# the claim passes to the insurer
id: neighbour-at-fault
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: neighbour}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", clause: ["4.2.6.5"], rules: [subrogation, water-report]}
---
# as for any loss with someone at fault
id: fire-culprit
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, facts: {culprit: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [subrogation]}
---
# an unfit flat claimed as a repair
id: flat-unfit
product: uralsib-home
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, facts: {uninhabitable: true}, items: [{cover: structure, repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [flat-lost]}
---
# 5.7 is for property alone
id: liability-insured-twice
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  covers: [{kind: liability, sum_insured: 500000, other_insurance: 500000}]}
loss: {date: 2024-06-03, peril: water, victims: [{harms: [{kind: property, amount: 30000}]}]}
expect: {decision: pay, amount: "30000.00", clause: ["5.7"], rules: [other-insurers-unused]}
---
# frozen pipes in a house raise the duty to drain
id: frozen-house
product: uralsib-home
policy: policies/house.yaml
loss: {date: 2024-02-05, peril: water, facts: {water_source: frost}, items: [{cover: dwelling, repair: 10000}]}
expect: {decision: pay, amount: "10000.00", clause: ["4.2.4"], rules: [winter-draining]}
---
# but not in a flat
id: frozen-flat
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-02-05, peril: water, facts: {water_source: frost}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", without: [winter-draining]}
---
# told on the day of discovery; 10, 11 and 13 June to confirm
id: notice-in-time
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, discovered: 2024-06-07, notified: 2024-06-07, items: [{repair: 10000}]}
expect:
  decision: pay
  amount: "10000.00"
  without: [late-notice]
  deadlines: {notice: 2024-06-07, confirmation: 2024-06-13}
---
# a day later only warns
id: notice-late
product: uralsib-home
policy: policies/liability.yaml
loss: {date: 2024-06-03, peril: water, notified: 2024-06-04, victims: [{harms: [{kind: property, amount: 30000}]}]}
expect: {decision: pay, amount: "30000.00", clause: ["4.2.7.2", "2.6.2"], rules: [late-notice]}
---
# 10 working days from 10 June, without the 12th
id: payment-from-decision
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, documents_complete: 2024-06-05, decided: 2024-06-10, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", deadlines: {decision: 2024-06-20, payment: 2024-06-25}}
---
# every element at 100% makes the whole sum, and 5.4.1 takes off no salvage
id: outbuilding-wholly-lost
product: uralsib-home
policy: {plan: house, start: 2024-01-11, covers: [{kind: outbuilding, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: fire, items: [{destroyed: true, salvage: 20000}]}
expect: {amount: 500000, rules: [element-shares, remains-not-deducted]}
---
# one named thing never stands for the building
id: door-is-not-the-outbuilding
product: uralsib-home
policy: {plan: house, start: 2024-01-11, covers: [{kind: outbuilding, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: fire, items: [{name: Door, destroyed: true}]}
expect: {error: windows-doors}
