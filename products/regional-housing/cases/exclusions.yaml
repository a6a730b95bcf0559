# every kind of home in 3.7
id: homes-not-insured
product: regional-housing
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    dilapidated: true
    to_be_demolished: true
    declared_unfit: true
    unfinished: true
    to_be_vacated: true
    foreclosed: true
    converted_industrial: true
    dormitory: true
    danger_zone: true
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: 0
  clause: ["3.7.1", "3.7.2", "3.7.3", "3.7.4", "3.7.5", "3.7.6", "3.7.7", "3.7.8", "3.7.9"]
  rules: [dilapidated, to_be_demolished, declared_unfit, unfinished, to_be_vacated, foreclosed, converted_industrial,
    dormitory, danger_zone]
---
# the policy may insure them all the same
id: any-home
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, options: [any-home],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss:
  date: 2024-06-03
  peril: fire
  facts:
    dilapidated: true
    to_be_demolished: true
    declared_unfit: true
    unfinished: true
    to_be_vacated: true
    foreclosed: true
    converted_industrial: true
    dormitory: true
    danger_zone: true
  items: [{repair: 10000}]
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# the option does not reach 2.1 and 3.2
id: no-home-no-interest
product: regional-housing
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, options: [any-home],
  programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}}
loss: {date: 2024-06-03, peril: fire, facts: {not_a_home: true, no_insurable_interest: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["2.1", "3.2"], rules: [not_a_home, no_insurable_interest]}
---
# every ground in 4.3
id: general-exclusions
product: regional-housing
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    wilful_breach: true
    wrong_use: true
    service_staff_intent: true
    building_defect: true
    natural_decay: true
    illegal_alteration: true
    nuclear: true
    war: true
    unrest: true
    confiscation: true
    no_mitigation: true
    intent: true
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: 0
  clause: ["4.3.1", "4.3.2", "4.3.3", "4.3.4", "4.3.5", "4.3.6", "4.3.7", "4.3.8", "4.3.9", "4.3.10", "4.3.11",
    "4.3.12"]
  rules: [wilful_breach, wrong_use, service_staff_intent, building_defect, natural_decay, illegal_alteration, nuclear,
    war, unrest, confiscation, no_mitigation, intent]
---
# 4.3 holds in an emergency too
id: war-in-emergency
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: explosion, facts: {emergency: true, war: true}, items: [{destroyed: true}]}
expect: {decision: deny, amount: 0, clause: ["4.3.8"], rules: [war]}
---
# only the walls are paid: 100000 x 70%
id: items-struck-out
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{name: Walls, repair: 100000},
  {name: Sofa, repair: 20000, facts: {movable_property: true}},
  {name: Gas cylinder, repair: 20000, facts: {portable_equipment: true}},
  {name: Street main, repair: 20000, facts: {outside_services: true}},
  {name: Next room, repair: 20000, facts: {other_owners_part: true}},
  {name: Ceiling, repair: 20000, facts: {earlier_damage_unrepaired: true}}]}
expect:
  decision: pay
  amount: 70000
  clause: ["2.2.1", "3.1", "3.6", "10.11"]
  rules: [movable_property, portable_equipment, outside_services, other_owners_part, earlier_damage_unrepaired]
---
# a burnt sofa is not a lost home: 10000 x 70%
id: destroyed-furniture
product: regional-housing
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: fire
  items: [{repair: 10000}, {name: Sofa, destroyed: true, facts: {movable_property: true}}]
expect: {decision: pay, amount: 7000, clause: ["10.7"], without: [lost, no-assignment]}
---
# heat or sparks with no fire
id: not-a-fire
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, facts: {heat_treatment: true, electrical_no_fire: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2.2"], rules: [heat_treatment, electrical_no_fire]}
---
# lightning is insured only as a cause of fire
id: lightning-no-flame
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: lightning, facts: {electrical_no_fire: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2.2"], rules: [electrical_no_fire]}
---
# the limits of 4.2.2 do not bind 4.2.1
id: fire-limits-in-emergency
product: regional-housing
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {emergency: true, heat_treatment: true, electrical_no_fire: true}
  items: [{repair: 10000}]
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# not a building system
id: own-hose
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: hose}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2.4"], rules: [not-a-system]}
---
# not a building system
id: own-appliance
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: appliance}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2.4"], rules: [not-a-system]}
---
# not a building system
id: own-aquarium
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: aquarium}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2.4"], rules: [not-a-system]}
---
# not a building system
id: own-cleaning
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: cleaning}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2.4"], rules: [not-a-system]}
---
# a burst pipe is a system failure
id: own-pipe
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: pipe}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"], rules: [water-report], without: [subrogation, frozen-pipe]}
---
# so is a sewer backing up
id: sewer
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: sewer}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# 4.2.4 has no exclusion for ice
id: own-frozen-pipe
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: frost}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["4.2.4"], rules: [frozen-pipe]}
---
# 4.2.5 has one
id: neighbours-frozen-pipe
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: neighbour, ice_expansion: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2.5"], rules: [ice_expansion]}
---
# not part of the system
id: own-unapproved-plumbing
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: water, facts: {unapproved_plumbing: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2.4"], rules: [unapproved_plumbing]}
---
# 4.2.5 does not ask what failed in someone else's flat
id: neighbours-unapproved-plumbing
product: regional-housing
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: neighbour, unapproved_plumbing: true}
  items: [{repair: 10000}]
expect: {decision: pay, amount: 7000, clause: ["10.7"], rules: [subrogation]}
---
# a leaking roof and mould
id: roof-and-damp
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: roof, damp: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2.5"], rules: [roof-leak, damp]}
---
# the limits of 4.2.4 to 4.2.6 do not bind 4.2.1
id: water-limits-in-emergency
product: regional-housing
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: water
  facts:
    water_source: roof
    emergency: true
    damp: true
    open_window: true
    groundwater: true
    unapproved_plumbing: true
  items: [{repair: 10000}]
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# an open window and groundwater
id: rain-let-in
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: rain, facts: {open_window: true, groundwater: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2.6"], rules: [open_window, groundwater]}
---
# the storm itself opened the window
id: window-blown-open
product: regional-housing
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: wind
  facts: {wind_speed: 25, open_window: true, opened_by_peril: true}
  items: [{repair: 10000}]
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# 20.1 m/s is above 20
id: wind-just-above
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: wind, facts: {wind_speed: 20.1}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"], rules: [weather-report]}
---
# the speed decides the result
id: wind-unmeasured
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: wind, items: [{repair: 10000}]}
expect: {error: wind_speed}
---
# 4.2.6(ж) sets no least speed
id: tornado
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: wind, facts: {tornado: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# nor does 4.2.1
id: wind-in-emergency
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: wind, facts: {wind_speed: 15, emergency: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"]}
---
# a landslide set off by digging
id: earthworks
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: landslide, facts: {earthworks: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2.6"], rules: [earthworks]}
---
# the household's dog
id: own-animal
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: animal, facts: {own_animal: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.2.7"], rules: [own_animal]}
---
# someone else's
id: stray-animal
product: regional-housing
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: animal, items: [{repair: 10000}]}
expect: {decision: pay, amount: 7000, clause: ["10.7"], rules: [authority-report]}
