# 700000 x 30% x 40%
id: share-finish-floors
product: uralsib-home
policy: policies/comfort.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: floors, damage: 40%}]}
expect: {decision: pay, amount: "84000.00", clause: ["5.4.1", "5.5"]}
---
# 700000 x 10% x 100%
id: share-finish-windows
product: uralsib-home
policy: policies/comfort.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: windows, damage: 100%}]}
expect: {decision: pay, amount: "70000.00", clause: ["5.4.1", "5.5"]}
---
# 700000 x 13% x 75%
id: share-finish-doors
product: uralsib-home
policy: policies/comfort.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: doors, damage: 75%}]}
expect: {decision: pay, amount: "68250.00", clause: ["5.4.1", "5.5"]}
---
# 700000 x 12% x 25%
id: share-finish-ceiling
product: uralsib-home
policy: policies/comfort.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: ceiling, damage: 25%}]}
expect: {decision: pay, amount: "21000.00", clause: ["5.4.1", "5.5"]}
---
# 700000 x 15% x 40%
id: share-finish-walls
product: uralsib-home
policy: policies/comfort.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: walls, damage: 40%}]}
expect: {decision: pay, amount: "42000.00", clause: ["5.4.1", "5.5"]}
---
# 700000 x 20% x 100%
id: share-finish-equipment
product: uralsib-home
policy: policies/comfort.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: equipment, damage: 100%}]}
expect: {decision: pay, amount: "140000.00", clause: ["5.4.1", "5.5"]}
---
# the shares make 100%
id: shares-finish-whole
product: uralsib-home
policy: policies/comfort.yaml
loss:
  date: 2024-06-03
  peril: fire
  items:
    - {element: floors, damage: 100%}
    - {element: windows, damage: 100%}
    - {element: doors, damage: 100%}
    - {element: ceiling, damage: 100%}
    - {element: walls, damage: 100%}
    - {element: equipment, damage: 100%}
expect: {decision: pay, amount: "700000.00", clause: ["5.5"]}
---
# 3000000 x 11% x 40%
id: share-dwelling-foundation
product: uralsib-home
policy: policies/dwelling.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: foundation, damage: 40%}]}
expect: {decision: pay, amount: "132000.00", clause: ["5.4.1", "5.5"]}
---
# 3000000 x 30% x 100%
id: share-dwelling-walls
product: uralsib-home
policy: policies/dwelling.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: walls, damage: 100%}]}
expect: {decision: pay, amount: "900000.00", clause: ["5.4.1", "5.5"]}
---
# 3000000 x 13.5% x 75%
id: share-dwelling-slabs
product: uralsib-home
policy: policies/dwelling.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: slabs, damage: 75%}]}
expect: {decision: pay, amount: "303750.00", clause: ["5.4.1", "5.5"]}
---
# 3000000 x 14% x 25%
id: share-dwelling-roof
product: uralsib-home
policy: policies/dwelling.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: roof, damage: 25%}]}
expect: {decision: pay, amount: "105000.00", clause: ["5.4.1", "5.5"]}
---
# 3000000 x 1.5% x 40%
id: share-dwelling-facade
product: uralsib-home
policy: policies/dwelling.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: facade, damage: 40%}]}
expect: {decision: pay, amount: "18000.00", clause: ["5.4.1", "5.5"]}
---
# 3000000 x 9% x 100%
id: share-dwelling-floor-finish
product: uralsib-home
policy: policies/dwelling.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: floor-finish, damage: 100%}]}
expect: {decision: pay, amount: "270000.00", clause: ["5.4.1", "5.5"]}
---
# 3000000 x 4.5% x 75%
id: share-dwelling-windows
product: uralsib-home
policy: policies/dwelling.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: windows, damage: 75%}]}
expect: {decision: pay, amount: "101250.00", clause: ["5.4.1", "5.5"]}
---
# 3000000 x 4.5% x 25%
id: share-dwelling-doors
product: uralsib-home
policy: policies/dwelling.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: doors, damage: 25%}]}
expect: {decision: pay, amount: "33750.00", clause: ["5.4.1", "5.5"]}
---
# 3000000 x 3% x 40%
id: share-dwelling-ceiling-finish
product: uralsib-home
policy: policies/dwelling.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: ceiling-finish, damage: 40%}]}
expect: {decision: pay, amount: "36000.00", clause: ["5.4.1", "5.5"]}
---
# 3000000 x 4.5% x 100%
id: share-dwelling-wall-finish
product: uralsib-home
policy: policies/dwelling.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: wall-finish, damage: 100%}]}
expect: {decision: pay, amount: "135000.00", clause: ["5.4.1", "5.5"]}
---
# 3000000 x 4.5% x 75%
id: share-dwelling-equipment
product: uralsib-home
policy: policies/dwelling.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: equipment, damage: 75%}]}
expect: {decision: pay, amount: "101250.00", clause: ["5.4.1", "5.5"]}
---
# the shares make 100%
id: shares-dwelling-whole
product: uralsib-home
policy: policies/dwelling.yaml
loss:
  date: 2024-06-03
  peril: fire
  items:
    - {element: foundation, damage: 100%}
    - {element: walls, damage: 100%}
    - {element: slabs, damage: 100%}
    - {element: roof, damage: 100%}
    - {element: facade, damage: 100%}
    - {element: floor-finish, damage: 100%}
    - {element: windows, damage: 100%}
    - {element: doors, damage: 100%}
    - {element: ceiling-finish, damage: 100%}
    - {element: wall-finish, damage: 100%}
    - {element: equipment, damage: 100%}
expect: {decision: pay, amount: "3000000.00", clause: ["5.5"]}
---
# 400000 x 13% x 40%
id: share-outbuilding-foundation
product: uralsib-home
policy: policies/outbuilding.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: foundation, damage: 40%}]}
expect: {decision: pay, amount: "20800.00", clause: ["5.4.1", "5.5"]}
---
# 400000 x 38% x 100%
id: share-outbuilding-walls
product: uralsib-home
policy: policies/outbuilding.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: walls, damage: 100%}]}
expect: {decision: pay, amount: "152000.00", clause: ["5.4.1", "5.5"]}
---
# 400000 x 17% x 75%
id: share-outbuilding-slabs
product: uralsib-home
policy: policies/outbuilding.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: slabs, damage: 75%}]}
expect: {decision: pay, amount: "51000.00", clause: ["5.4.1", "5.5"]}
---
# 400000 x 17% x 25%
id: share-outbuilding-roof
product: uralsib-home
policy: policies/outbuilding.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: roof, damage: 25%}]}
expect: {decision: pay, amount: "17000.00", clause: ["5.4.1", "5.5"]}
---
# 400000 x 1% x 40%
id: share-outbuilding-facade
product: uralsib-home
policy: policies/outbuilding.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: facade, damage: 40%}]}
expect: {decision: pay, amount: "1600.00", clause: ["5.4.1", "5.5"]}
---
# 400000 x 2% x 100%
id: share-outbuilding-floor-finish
product: uralsib-home
policy: policies/outbuilding.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: floor-finish, damage: 100%}]}
expect: {decision: pay, amount: "8000.00", clause: ["5.4.1", "5.5"]}
---
# 400000 x 6% x 75%
id: share-outbuilding-windows-doors
product: uralsib-home
policy: policies/outbuilding.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: windows-doors, damage: 75%}]}
expect: {decision: pay, amount: "18000.00", clause: ["5.4.1", "5.5"]}
---
# 400000 x 1% x 25%
id: share-outbuilding-ceiling-finish
product: uralsib-home
policy: policies/outbuilding.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: ceiling-finish, damage: 25%}]}
expect: {decision: pay, amount: "1000.00", clause: ["5.4.1", "5.5"]}
---
# 400000 x 3% x 40%
id: share-outbuilding-wall-finish
product: uralsib-home
policy: policies/outbuilding.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: wall-finish, damage: 40%}]}
expect: {decision: pay, amount: "4800.00", clause: ["5.4.1", "5.5"]}
---
# 400000 x 2% x 100%
id: share-outbuilding-equipment
product: uralsib-home
policy: policies/outbuilding.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: equipment, damage: 100%}]}
expect: {decision: pay, amount: "8000.00", clause: ["5.4.1", "5.5"]}
---
# the shares make 100%
id: shares-outbuilding-whole
product: uralsib-home
policy: policies/outbuilding.yaml
loss:
  date: 2024-06-03
  peril: fire
  items:
    - {element: foundation, damage: 100%}
    - {element: walls, damage: 100%}
    - {element: slabs, damage: 100%}
    - {element: roof, damage: 100%}
    - {element: facade, damage: 100%}
    - {element: floor-finish, damage: 100%}
    - {element: windows-doors, damage: 100%}
    - {element: ceiling-finish, damage: 100%}
    - {element: wall-finish, damage: 100%}
    - {element: equipment, damage: 100%}
expect: {decision: pay, amount: "400000.00", clause: ["5.5"]}
---
# a flat's structure has no elements: a repair may take the whole sum
id: structure-undivided
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-comfort,
  covers: [{kind: structure, sum_insured: 2000000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 2100000}]}
expect: {decision: pay, amount: "2000000.00", clause: ["5.2.3"]}
---
# no equipment: 700000 x 13/80 x 33%
id: absent-finish-element
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-comfort,
  covers: [{kind: finish, sum_insured: 700000, absent_elements: [equipment]}]}
loss: {date: 2024-06-03, peril: fire, items: [{element: doors, damage: 33%}]}
expect: {decision: pay, amount: "37537.50", clause: ["5.5"]}
---
# no slabs or equipment: 400000 x 38/81 = 187654.3209...
id: absent-outbuilding-elements
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: house,
  covers: [{kind: outbuilding, sum_insured: 400000, absent_elements: [slabs, equipment]}]}
loss: {date: 2024-06-03, peril: fire, items: [{element: walls, damage: 100%}]}
expect: {decision: pay, amount: "187654.32", clause: ["5.5"]}
---
# a replaced element counts as 100%: 700000 x 10%
id: element-destroyed
product: uralsib-home
policy: policies/comfort.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: windows, destroyed: true}]}
expect: {decision: pay, amount: "70000.00", clause: ["5.4.1"]}
---
# a value above the share changes nothing: 700000 x 30% x 50%
id: element-worth-more
product: uralsib-home
policy: policies/comfort.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: floors, damage: 50%, value: 300000}]}
expect: {decision: pay, amount: "105000.00"}
---
# one element cannot be damaged by 110%
id: element-over-100
product: uralsib-home
policy: policies/comfort.yaml
loss: {date: 2024-06-03, peril: fire, items: [{element: walls, damage: 60%}, {element: walls, damage: 50%}]}
expect: {error: "100%"}
---
# an appraised house goes by estimate
id: appraised-house
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: house,
  covers: [{kind: dwelling, sum_insured: 3000000, appraised: true}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", clause: ["5.3.1"], without: [element-shares]}
---
# so does Comfort finish with an inventory, up to the listed sum
id: inventoried-finish
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-comfort,
  covers: [{kind: finish, sum_insured: 700000, inventory: [{name: Parquet, sum_insured: 90000}]}]}
loss: {date: 2024-06-03, peril: fire, items: [{name: Parquet, repair: 120000}]}
expect: {decision: pay, amount: "90000.00", rules: [inventory]}
---
# first risk does not take a house off the shares: 3000000 x 14% x 10%
id: first-risk-house
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: house,
  basis: first-risk, covers: [{kind: dwelling, sum_insured: 3000000}]}
loss: {date: 2024-06-03, peril: fire, items: [{element: roof, damage: 10%}]}
expect: {decision: pay, amount: "42000.00", clause: ["5.5"]}
---
# Express finish goes by estimate
id: express-finish
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-express,
  covers: [{kind: finish, sum_insured: 500000}]}
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", clause: ["5.3.1"]}
---
# 3000000 x 30% x 10% + 400000 x 38% x 50% - 1% x 3400000
id: two-buildings
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: house,
  deductible: 1%, covers: [{kind: dwelling, sum_insured: 3000000}, {kind: outbuilding, sum_insured: 400000}]}
loss:
  date: 2024-06-03
  peril: fire
  items: [{cover: dwelling, element: walls, damage: 10%}, {cover: outbuilding, element: walls, damage: 50%}]
expect: {decision: pay, amount: "132000.00", clause: ["5.5", "5.2.3"]}
