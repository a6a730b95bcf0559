# Thursday 4 July + 5 and + 7 days; 15 working days from 15 July; 4 July 2026 is a Saturday
id: deadlines-met
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-07-04
  peril: liability
  notified: 2024-07-09
  claimed: 2026-07-06
  documents_complete: 2024-07-15
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect:
  decision: pay
  amount: 10000
  deadlines: {notice: 2024-07-09, confirmation: 2024-07-11, claim: 2026-07-06, payment: 2024-08-05}
  without: [late-notice, late-claim]
---
# a day late only warns
id: notice-late
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-07-04, peril: liability, notified: 2024-07-10, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: pay, amount: 10000, clause: "12.1.2", rules: [late-notice]}
---
# notice runs from 10 July, the letter still from the event
id: notice-from-discovery
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-07-04
  peril: liability
  discovered: 2024-07-10
  notified: 2024-07-15
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect:
  decision: pay
  amount: 10000
  deadlines: {notice: 2024-07-15, confirmation: 2024-07-11}
  without: [late-notice]
---
# two years ended on Wednesday 3 June 2026
id: claim-a-day-late
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-06-03, peril: liability, claimed: 2026-06-04, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: pay, amount: 10000, deadlines: {claim: 2026-06-03}, clause: "14.7", rules: [late-claim]}
---
# 15 working days from 7 June skip the holiday on the 12th
id: payment-late
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  documents_complete: 2024-06-07
  paid: 2024-07-02
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect: {decision: pay, amount: 10000, deadlines: {payment: 2024-07-01}, clause: "14.1", rules: [late-payment]}
---
# three documents and no warning
id: plain-claim
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect:
  decision: pay
  amount: 10000
  rules: [claim-form, survey, victims-claims]
  without: [judgment, medical, holder-costs, criminal-case, entitlement_doubted]
---
# a dispute needs the court's ruling
id: disputed-claim
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  facts: {disputed: true}
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect: {decision: pay, amount: 10000, clause: "13.4", rules: [disputed, judgment]}
---
# none of these denies the claim by itself
id: warnings-leave-the-amount
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  facts:
    risk_increased: true
    voidable: true
    no_mitigation: true
    admitted_without_consent: true
    false_documents: true
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect:
  decision: pay
  amount: 10000
  clause: ["9.10", "11.2", "12.1.1", "12.6", "14.6"]
  rules: [risk_increased, voidable, no_mitigation, admitted_without_consent, false_documents]
---
# both grounds for putting payment off
id: payment-may-wait
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  facts: {criminal_case: true, entitlement_doubted: true}
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect: {decision: pay, amount: 10000, clause: "14.4", rules: [criminal-case, entitlement_doubted]}
---
# a denied claim has no payment to wait for
id: nothing-to-put-off
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  facts: {intent: true, criminal_case: true, entitlement_doubted: true}
  documents_complete: 2024-06-07
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect:
  decision: deny
  amount: 0
  clause: ["4.2.1"]
  rules: [intent]
  without: [criminal-case, entitlement_doubted, payment]
