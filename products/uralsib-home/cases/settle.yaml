# min(700000 - 10000, 500000)
id: uralsib-deductible-then-cap
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  deductible: 10000, plan: apartment-comfort, covers: [{kind: liability, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: water, victims: [{name: Flat 1, harms: [{kind: property, amount: 700000}]}]}
expect: {"command": "settle", "decision": "pay", "amount": "500000.00", "clause": "5.9.4"}
---
# repair above value: 60000 - 5000, plus court costs
id: uralsib-beyond-repair
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-comfort, covers: [{kind: liability, sum_insured: 500000}]}
loss:
  date: 2024-06-03
  peril: water
  victims:
    - name: Flat 1
      harms: [{kind: property, amount: 90000, value: 60000, salvage: 5000}, {kind: court-costs, amount: 3000}]
expect: {"command": "settle", "decision": "pay", "amount": "58000.00", "clause": "5.9.3"}
---
# 500000 x (12% x 100% + 15% x 40%)
id: element-shares
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-comfort, covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: water, items: [{element: ceiling, damage: 100%}, {element: walls, damage: 40%}]}
expect: {"command": "settle", "decision": "pay", "amount": "90000.00", "clause": "5.4.1"}
---
# no facade or slabs: the roof is 14/85 of 1700000, half damaged
id: absent-element
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: house, covers: [{kind: dwelling, sum_insured: 1700000, absent_elements: [facade, slabs]}]}
loss: {date: 2024-06-03, peril: fire, items: [{element: roof, damage: 50%}]}
expect: {"command": "settle", "decision": "pay", "amount": "140000.00", "clause": "5.5"}
---
# the floors are worth 100000, below their 150000 share
id: element-worth-less
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-comfort, covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: water, items: [{element: floors, damage: 50%, value: 100000}]}
expect: {"command": "settle", "decision": "pay", "amount": "50000.00", "clause": "5.2.1"}
---
# 200000 x (17% + 6% x 50%)
id: outbuilding
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: house-express, covers: [{kind: outbuilding, sum_insured: 200000}]}
loss: {date: 2024-06-03, peril: fire, items: [{element: roof, damage: 100%}, {element: windows-doors, damage: 50%}]}
expect: {"command": "settle", "decision": "pay", "amount": "40000.00"}
---
# this plan values the finish by element, so a bare estimate is refused
id: shares-need-elements
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-comfort, covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: water, items: [{repair: 10000}]}
expect: {"command": "settle", "error": "element"}
---
# the first-risk mark switches to 5.3
id: first-risk-by-estimate
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  basis: first-risk, plan: apartment-comfort, covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: water, items: [{repair: 200000}]}
expect: {"command": "settle", "decision": "pay", "amount": "200000.00"}
---
# 40000 + 30000, although insured below value
id: no-ratio-no-wear
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-lux, covers: [{kind: finish, sum_insured: 500000, value: 900000}]}
loss: {date: 2024-06-03, peril: water, items: [{materials: 40000, labour: 30000, wear: 20%}]}
expect: {"command": "settle", "decision": "pay", "amount": "70000.00"}
---
# each thing at most 10% of 300000: 30000 + 12000
id: contents-flat
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-comfort, covers: [{kind: contents, sum_insured: 300000}]}
loss:
  date: 2024-06-03
  peril: fire
  items: [{name: Sofa, destroyed: true, value: 80000}, {name: Lamp, destroyed: true, value: 12000}]
expect: {"command": "settle", "decision": "pay", "amount": "42000.00", "clause": "5.4.2"}
---
# 5% in a building: 15000 + 12000
id: contents-house
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: house, covers: [{kind: contents, sum_insured: 300000}]}
loss:
  date: 2024-06-03
  peril: fire
  items: [{name: Sofa, destroyed: true, value: 80000}, {name: Lamp, destroyed: true, value: 12000}]
expect: {"command": "settle", "decision": "pay", "amount": "27000.00"}
---
# a listed thing has its own sum
id: contents-listed
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  plan: apartment-comfort
  covers: [{kind: contents, sum_insured: 300000, inventory: [{name: Sofa, sum_insured: 70000}]}]
loss: {date: 2024-06-03, peril: fire, items: [{name: Sofa, destroyed: true, value: 80000}]}
expect: {"command": "settle", "decision": "pay", "amount": "70000.00"}
---
# finish capped at 20%, each thing at 2%: 200000 + 20000 + 5000
id: complex
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-express, covers: [{kind: complex, sum_insured: 1000000}]}
loss:
  date: 2024-06-03
  peril: fire
  items:
    - {part: finish, repair: 260000}
    - {part: contents, name: Sofa, destroyed: true, value: 80000}
    - {part: contents, name: Lamp, destroyed: true, value: 5000}
expect: {"command": "settle", "decision": "pay", "amount": "225000.00", "clause": "5.6"}
---
# min(700000 - 100000, 500000) - 10000
id: recovery-before-cap
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  deductible: 10000, plan: apartment-lux, covers: [{kind: finish, sum_insured: 500000, value: 900000}]}
loss: {date: 2024-06-03, recovered: 100000, peril: fire, items: [{repair: 700000}]}
expect: {"command": "settle", "decision": "pay", "amount": "490000.00", "clause": "5.2.2"}
---
# (110000 - 10000) less 20%, plus mitigation in full
id: fire-breach
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  deductible: 10000, plan: apartment-lux, covers: [{kind: finish, sum_insured: 500000, value: 900000}]}
loss:
  date: 2024-06-03
  facts: {fire_safety_breach: true}
  expenses: [{kind: mitigation, amount: 4000}]
  peril: fire
  items: [{repair: 110000}]
expect: {"command": "settle", "decision": "pay", "amount": "84000.00", "clause": "5.2.3"}
---
# at most 6000000
id: terrorism-cap
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: house-lux, covers: [{kind: dwelling, sum_insured: 10000000}]}
loss: {date: 2024-06-03, facts: {criminal_case: true}, peril: terrorism, items: [{repair: 8000000}]}
expect: {"command": "settle", "decision": "pay", "amount": "6000000.00", "clause": "5.2.3"}
---
# (110000 - 10000) x 500/(500 + 300)
id: share-after-deductible
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-lux, deductible: 10000, covers: [{kind: finish, sum_insured: 500000, other_insurance: 300000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 110000}]}
expect: {"command": "settle", "decision": "pay", "amount": "62500.00", "clause": "5.7"}
---
# 400000 - 10000, then at most 500000 - 200000
id: remainder-last
product: uralsib-home
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  deductible: 10000
  payouts: [{cover: finish, amount: 200000, loss_date: 2024-03-01}]
  plan: apartment-lux
  covers: [{kind: finish, sum_insured: 500000, value: 900000}]
loss: {date: 2024-06-03, peril: fire, items: [{repair: 400000}]}
expect: {"command": "settle", "decision": "pay", "amount": "300000.00", "clause": "5.12"}
---
# above 15000 a criminal case is required
id: theft-no-case
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-comfort, covers: [{kind: contents, sum_insured: 300000}]}
loss: {date: 2024-06-03, peril: burglary, facts: {criminal_case: false}, items: [{destroyed: true, value: 20000}]}
expect: {"command": "settle", "decision": "deny", "amount": "0.00", "clause": "2.1.5"}
---
# on Lux the threshold is 50000
id: theft-no-case-lux
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-lux, covers: [{kind: contents, sum_insured: 300000}]}
loss: {date: 2024-06-03, peril: burglary, facts: {criminal_case: false}, items: [{destroyed: true, value: 20000}]}
expect: {"command": "settle", "decision": "pay", "amount": "20000.00"}
---
# excluded
id: roof-leak
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-lux, covers: [{kind: finish, sum_insured: 500000, value: 900000}]}
loss: {date: 2024-06-03, facts: {water_source: roof}, peril: water, items: [{repair: 10000}]}
expect: {"command": "settle", "decision": "deny", "amount": "0.00", "clause": "2.1.3"}
---
# enough for RESO and Allianz, not for Uralsib
id: wind-17
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10,
  plan: apartment-lux, covers: [{kind: finish, sum_insured: 500000, value: 900000}]}
loss: {date: 2024-06-03, facts: {wind_speed: 17}, peril: wind, items: [{repair: 10000}]}
expect: {"command": "settle", "decision": "deny", "amount": "0.00", "clause": "2.1.6"}
