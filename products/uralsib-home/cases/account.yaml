# 5.12: 420000 - 350000
id: indexation-restores-nothing
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-lux
  covers: [{kind: finish, sum_insured: 400000, changes: [{from: 2024-05-01, sum_insured: 420000, restores: false}]}]
  payouts: [{amount: 350000, loss_date: 2024-03-01}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 400000}]}
expect: {command: settle, amount: 70000.00}
---
# 4.4.1: 10 + 10 working days, so due on 2024-07-12
id: late-decision
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 9000
  plan: apartment-lux
  covers: [{kind: finish, sum_insured: 600000}]
loss:
  date: 2024-06-03
  peril: fire
  documents_complete: 2024-06-14
  decided: 2024-09-20
  paid: 2024-09-30
  items: [{repair: 500000}]
expect: {command: settle, amount: 500000.00, late: {days: 80, interest: 19439.89}}
---
# 5.2.1, 5.3.2: the sum is void above the value on the day
id: element-shares-above-value
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: house
  covers: [{kind: dwelling, sum_insured: 3000000, value: 3000000}]
loss: {date: 2024-03-03, peril: fire, values: {dwelling: 2000000}, items: [{destroyed: true}]}
expect: {command: settle, amount: 2000000.00}
---
# 5.2.1: 2000000 × 14% × 50%
id: element-of-the-value-on-the-day
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: house
  covers: [{kind: dwelling, sum_insured: 3000000}]
loss: {date: 2024-03-03, peril: fire, values: {dwelling: 2000000}, items: [{element: roof, damage: 50%}]}
expect: {amount: 140000}
---
# 5.5: the roof's share is 420000, of which 252000 is paid
id: element-paid-before
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: house
  covers: [{kind: dwelling, sum_insured: 3000000}]
  payouts: [{element: roof, amount: 252000, loss_date: 2024-03-03}]
loss: {date: 2024-03-03, peril: fire, scope: further, items: [{element: roof, damage: 70%}]}
expect: {amount: 168000}
---
# 5.6.1: the parts together are worth 1000000 on the day
id: complex-within-its-value
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-express
  covers: [{kind: complex, sum_insured: 3000000}]
loss:
  date: 2024-03-03
  peril: fire
  values: {complex: 1000000}
  items: [{part: structure, destroyed: true}, {part: finish, destroyed: true}]
expect: {amount: 1000000, rules: [complex-value]}

---
# 3.4.2 is for a risk that ceased otherwise than by an insured event
id: no-refund-after-a-total-loss
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-lux
  premium: 3660
  covers: [{kind: finish, sum_insured: 400000}]
  payouts: [{amount: 390000, destroyed: true, loss_date: 2024-05-05}]
termination: {reason: risk-ceased, date: 2024-05-06}
expect: {command: refund, amount: 0}
