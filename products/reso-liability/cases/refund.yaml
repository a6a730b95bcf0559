# all that was paid
id: insurer-demand
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, covers: [{kind: liability, limit: 500000}]}
termination: {reason: insurer-demand, date: 2024-07-01}
expect: {"command": "refund", "decision": "refund", "amount": "36600.00", "clause": "9.12.2"}
---
# 19400 - 3000 of expenses
id: holder-breach
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, covers: [{kind: liability, limit: 500000}]}
termination: {reason: holder-breach, date: 2024-07-01, expenses: 3000}
expect: {"command": "refund", "decision": "refund", "amount": "16400.00"}
---
# 36600 - 172 days at 100; no notice is owed
id: risk-ceased
product: reso-liability
policy: policies/year.yaml
termination: {reason: risk-ceased, date: 2024-07-01}
expect: {decision: refund, amount: 19400, clause: "9.9", without: [short-notice]}
---
# 18300 paid - 17200
id: risk-ceased-half-paid
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, instalments: [{due: 2024-01-10, amount: 18300}, {due: 2024-07-10, amount: 18300}],
  payments: [{date: 2024-01-10, amount: 18300}], covers: [{kind: liability, limit: 500000}]}
termination: {reason: risk-ceased, date: 2024-07-01}
expect: {decision: refund, amount: 1100, clause: "9.9"}
---
# 19400 - 2500 of expenses
id: risk-increase
product: reso-liability
policy: policies/year.yaml
termination: {reason: risk-increase, date: 2024-07-01, expenses: 2500}
expect: {decision: refund, amount: 16900, clause: "9.10"}
---
# 19400 - 20000 stops at zero
id: expenses-above-the-refund
product: reso-liability
policy: policies/year.yaml
termination: {reason: risk-increase, date: 2024-07-01, expenses: 20000}
expect: {decision: nil, amount: 0, clause: "9.10"}
---
# notice on 1 June is just 30 days
id: withdrawal-30-days
product: reso-liability
policy: policies/year.yaml
termination: {reason: withdrawal, date: 2024-07-01, received: 2024-06-01}
expect: {decision: nil, amount: 0, clause: "9.12.1", without: [short-notice]}
---
# 29 days' notice only warns
id: withdrawal-29-days
product: reso-liability
policy: policies/year.yaml
termination: {reason: withdrawal, date: 2024-07-01, received: 2024-06-02}
expect: {decision: nil, amount: 0, clause: "9.12.1", rules: [short-notice]}
---
# notice on 1 June is just 30 days
id: insurer-demand-30-days
product: reso-liability
policy: policies/year.yaml
termination: {reason: insurer-demand, date: 2024-07-01, received: 2024-06-01}
expect: {decision: refund, amount: 36600, clause: "9.12.2", without: [short-notice]}
---
# 29 days' notice only warns
id: insurer-demand-29-days
product: reso-liability
policy: policies/year.yaml
termination: {reason: insurer-demand, date: 2024-07-01, received: 2024-06-02}
expect: {decision: refund, amount: 36600, clause: "9.12.2", rules: [short-notice]}
---
# notice on 1 June is just 30 days
id: holder-breach-30-days
product: reso-liability
policy: policies/year.yaml
termination: {reason: holder-breach, date: 2024-07-01, received: 2024-06-01}
expect: {decision: refund, amount: 19400, clause: "9.12.2", without: [short-notice]}
---
# 29 days' notice only warns
id: holder-breach-29-days
product: reso-liability
policy: policies/year.yaml
termination: {reason: holder-breach, date: 2024-07-01, received: 2024-06-02}
expect: {decision: refund, amount: 19400, clause: "9.12.2", rules: [short-notice]}
---
# all that was paid is one instalment
id: insurer-demand-half-paid
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, instalments: [{due: 2024-01-10, amount: 18300}, {due: 2024-07-10, amount: 18300}],
  payments: [{date: 2024-01-10, amount: 18300}], covers: [{kind: liability, limit: 500000}]}
termination: {reason: insurer-demand, date: 2024-07-01}
expect: {decision: refund, amount: 18300, clause: "9.12.2"}
---
# the first instalment stays with the insurer
id: non-payment
product: reso-liability
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  premium: 36600, instalments: [{due: 2024-01-10, amount: 18300}, {due: 2024-07-10, amount: 18300}],
  payments: [{date: 2024-01-10, amount: 18300}], covers: [{kind: liability, limit: 500000}]}
termination: {reason: non-payment, date: 2024-07-10}
expect: {decision: nil, amount: 0, clause: "11.1.3", rules: [non-payment]}
---
# no refund is set; a warning points to 9.8
id: holder-died
product: reso-liability
policy: policies/year.yaml
termination: {reason: death, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: "9.8", rules: [no-refund]}
---
# any refund is for the agreement to set
id: by-agreement
product: reso-liability
policy: policies/year.yaml
termination: {reason: agreement, date: 2024-07-01}
expect: {decision: nil, amount: 0, clause: "9.11", rules: [no-refund]}
