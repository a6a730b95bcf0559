# the eve of the term
id: before-start
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-01-10, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: deny, amount: 0, clause: ["10.1"], rules: [term]}
---
# the first day is covered
id: first-day
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-01-11, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: pay, amount: 10000}
---
# the last day is covered, though the claim comes after the term
id: last-day
product: reso-liability
policy: policies/year.yaml
loss: {date: 2025-01-10, peril: liability, claimed: 2025-03-03, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: pay, amount: 10000}
---
# the day after the term
id: after-end
product: reso-liability
policy: policies/year.yaml
loss: {date: 2025-01-11, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: deny, amount: 0, clause: ["10.4"], rules: [term]}
---
# a transfer before the term covers its first day
id: transfer-ahead
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  payments: [{date: 2024-01-10, amount: 36600, method: transfer}]
  covers: [{kind: liability, limit: 500000}]
loss: {date: 2024-01-11, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: pay, amount: 10000}
---
# cover starts only at the end of the day that the money arrives
id: transfer-day
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  payments: [{date: 2024-01-15, amount: 36600, method: transfer}]
  covers: [{kind: liability, limit: 500000}]
loss: {date: 2024-01-15, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: deny, amount: 0, clause: ["10.3"], rules: [first-payment]}
---
# the day after the money arrives
id: transfer-next-day
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  payments: [{date: 2024-01-15, amount: 36600, method: transfer}]
  covers: [{kind: liability, limit: 500000}]
loss: {date: 2024-01-16, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: pay, amount: 10000}
---
# paid in cash, cover starts at the end of the start day
id: cash-start-day
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  payments: [{date: 2024-01-10, amount: 36600, method: cash}]
  covers: [{kind: liability, limit: 500000}]
loss: {date: 2024-01-11, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: deny, amount: 0, clause: ["10.3"], rules: [first-payment]}
---
# paid in cash, the day after the start
id: cash-next-day
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  payments: [{date: 2024-01-10, amount: 36600, method: cash}]
  covers: [{kind: liability, limit: 500000}]
loss: {date: 2024-01-12, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: pay, amount: 10000}
---
# a kopeck short is not paid
id: first-instalment-short
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  payments: [{date: 2024-01-10, amount: 36599.99, method: transfer}]
  covers: [{kind: liability, limit: 500000}]
loss: {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: deny, amount: 0, clause: ["10.3"], rules: [first-payment]}
---
# the due day itself is still covered
id: instalment-due-day
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, instalments: [{due: 2024-01-10, amount: 18300}, {due: 2024-07-10, amount: 18300}],
  payments: [{date: 2024-01-10, amount: 18300}], covers: [{kind: liability, limit: 500000}]}
loss: {date: 2024-07-10, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: pay, amount: 10000}
---
# the day after an unpaid instalment
id: instalment-missed
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, instalments: [{due: 2024-01-10, amount: 18300}, {due: 2024-07-10, amount: 18300}],
  payments: [{date: 2024-01-10, amount: 18300}], covers: [{kind: liability, limit: 500000}]}
loss: {date: 2024-07-11, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: deny, amount: 0, clause: ["11.1.3"], rules: [lapse]}
---
# late money does not revive the policy
id: instalment-paid-late
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  instalments: [{due: 2024-01-10, amount: 18300}, {due: 2024-07-10, amount: 18300}]
  payments: [{date: 2024-01-10, amount: 18300}, {date: 2024-07-11, amount: 18300}]
  covers: [{kind: liability, limit: 500000}]
loss: {date: 2024-08-01, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: deny, amount: 0, clause: ["11.1.3"], rules: [lapse]}
---
# due on Saturday 13 July and paid on Monday, in time
id: instalment-due-on-saturday
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 36600
  instalments: [{due: 2024-01-10, amount: 18300}, {due: 2024-07-13, amount: 18300}]
  payments: [{date: 2024-01-10, amount: 18300}, {date: 2024-07-15, amount: 18300}]
  covers: [{kind: liability, limit: 500000}]
loss: {date: 2024-08-01, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: pay, amount: 10000}
---
# ending the policy leaves an earlier event covered (9.15)
id: before-termination
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-06-30, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
termination: {reason: agreement, date: 2024-07-01}
expect: {command: settle, decision: pay, amount: 10000}
---
# the termination date is the first day without cover
id: on-termination
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-07-01, peril: liability, victims: [{harms: [{kind: property, amount: 10000}]}]}
termination: {reason: death, date: 2024-07-01}
expect: {command: settle, decision: deny, amount: 0, clause: ["11.1"], rules: [terminated]}
