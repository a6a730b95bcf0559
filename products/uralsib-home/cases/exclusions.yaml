# every ground is given
id: uninsurable-building
product: uralsib-home
policy: policies/house.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {dilapidated: true, unfinished: true, danger_zone: true, no_foundation: true}
  items: [{cover: dwelling, repair: 10000}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["1.7.1", "1.7.2", "1.7.3", "1.7.4"]
  rules: [dilapidated, unfinished, danger_zone, no_foundation]
---
# things that are never insured as contents
id: uninsurable-things
product: uralsib-home
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    outdoors: true
    not_owned: true
    cash: true
    papers: true
    foodstuffs: true
    explosives: true
    off_premises: true
    valuable_thing: true
  items: [{cover: contents, repair: 10000}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["1.7.5", "1.7.7", "1.7.8", "1.8", "1.11"]
  rules: [outdoors, not_owned, cash, papers, foodstuffs, explosives, off_premises, valuable_thing]
---
# an air conditioner on the ground storey
id: low-fixture
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, facts: {low_or_rooftop_fixture: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["1.7.6"], rules: [low_or_rooftop_fixture]}
---
# a fact on one item strikes out only that item
id: one-item-struck
product: uralsib-home
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: fire
  items: [{cover: contents, destroyed: true, value: 5000, facts: {cash: true}}, {cover: contents, repair: 8000}]
expect: {decision: pay, amount: "8000.00", clause: ["1.7.8"], rules: [cash]}
---
# exclusions for things leave the finish paid
id: movables-only
product: uralsib-home
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {outdoors: true, not_owned: true, off_premises: true}
  items: [{cover: finish, repair: 10000}, {cover: contents, repair: 8000}]
expect: {decision: pay, amount: "10000.00", clause: ["1.7.5", "1.7.7", "1.8"]}
---
# and the finish in the Complex
id: movables-only-complex
product: uralsib-home
policy: policies/complex.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {outdoors: true, not_owned: true, off_premises: true, valuable_thing: true}
  items: [{part: finish, repair: 10000}, {part: contents, repair: 8000}]
expect: {decision: pay, amount: "10000.00", clause: ["1.7.5", "1.7.7", "1.8", "1.11"]}
---
# only the listed ring is insured
id: unlisted-things
product: uralsib-home
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{cover: valuables, name: Ring, destroyed: true, value: 40000},
  {cover: valuables, name: Fur, destroyed: true, value: 70000},
  {cover: portable, name: Tablet, destroyed: true, value: 20000}]}
expect: {decision: pay, amount: "40000.00", clause: ["1.9", "1.10"], rules: [unlisted-valuables, unlisted-portable]}
---
# a listed phone is insured away from home and outdoors
id: portable-in-street
product: uralsib-home
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: robbery
  facts: {off_premises: true, outdoors: true}
  items: [{cover: portable, name: Phone, destroyed: true, value: 30000}]
expect: {decision: pay, amount: "30000.00", without: [off_premises, outdoors]}
---
# but not abroad
id: portable-abroad
product: uralsib-home
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: robbery
  facts: {outside_territory: true}
  items: [{cover: portable, name: Phone, destroyed: true, value: 30000}]
expect: {decision: deny, amount: "0.00", clause: ["1.10"], rules: [outside_territory]}
---
# scorching by a stove is not a fire
id: controlled-fire
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, facts: {controlled_fire: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.1"], rules: [controlled_fire]}
---
# neither gas nor a pressure vessel
id: other-explosion
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: explosion, facts: {non_gas_explosion: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.2"], rules: [non_gas_explosion]}
---
# household gas is insured
id: gas-explosion
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: explosion, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [fire-report]}
---
# spilt water is no failure
id: cleaning-water
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: cleaning}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.3"], rules: [other-water]}
---
# a misused system that failed before the term
id: own-water
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, facts: {misuse: true, failure_before_term: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.3"], rules: [misuse, failure_before_term]}
---
# the date of a neighbour's failure does not matter
id: neighbour-earlier-failure
product: uralsib-home
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: neighbour, failure_before_term: true}
  items: [{repair: 10000}]
expect: {decision: pay, amount: "10000.00"}
---
# the household is at fault
id: careless-household
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: negligent-damage, facts: {household_at_fault: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.4"], rules: [household_at_fault]}
---
# a company is at fault
id: careless-company
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: negligent-damage, facts: {company_at_fault: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.4"], rules: [company_at_fault]}
---
# the household drove
id: household-driver
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: vehicle, facts: {household_at_fault: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.7"], rules: [household_at_fault]}
---
# aircraft count as vehicles
id: household-pilot
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: aircraft, facts: {household_at_fault: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.7"], rules: [household_at_fault]}
---
# a theft with no break-in
id: no-forced-entry
product: uralsib-home
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: burglary, facts: {no_forced_entry: true}, items: [{cover: contents, repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.5"], rules: [no_forced_entry]}
---
# a snatch with no force or threat
id: no-violence
product: uralsib-home
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: robbery, facts: {no_violence: true}, items: [{cover: contents, repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.5"], rules: [no_violence]}
---
# lightning with no fire
id: lightning-device
product: uralsib-home
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: lightning, facts: {electrical_no_fire: true}, items: [{cover: contents, repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.6"], rules: [electrical_no_fire]}
---
# ground water through a gap
id: not-a-flood
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: flood, facts: {groundwater: true, open_window: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.6"], rules: [groundwater, open_window]}
---
# the holder's own tree
id: own-tree
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: falling-object, facts: {fell_from_own_land: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.7"], rules: [fell_from_own_land]}
---
# unless an insured hazard felled it
id: own-tree-in-storm
product: uralsib-home
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: falling-object
  facts: {fell_from_own_land: true, disaster_felled: true}
  items: [{repair: 10000}]
expect: {decision: pay, amount: "10000.00"}
---
# the device is paid, the wiring is not
id: surge
product: uralsib-home
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: power-surge, items: [{cover: contents, repair: 8000}, {cover: finish, repair: 10000}]}
expect: {decision: pay, amount: "8000.00", clause: ["2.1.8"], rules: [surge-not-contents, power-report]}
---
# a device in the Complex is paid too
id: surge-complex
product: uralsib-home
policy: policies/complex.yaml
loss: {date: 2024-06-03, peril: power-surge, items: [{part: contents, repair: 8000}]}
expect: {decision: pay, amount: "8000.00"}
---
# what a surge does not pay for
id: surge-grounds
product: uralsib-home
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: power-surge
  facts: {consumables: true, misuse: true, not_a_device: true}
  items: [{cover: contents, repair: 10000}]
expect: {decision: deny, amount: "0.00", clause: ["2.1.8"], rules: [consumables, misuse, not_a_device]}
---
# the soil is paid, the house is not
id: pollution
product: uralsib-home
policy: policies/house.yaml
loss: {date: 2024-06-03, peril: pollution, items: [{cover: soil, repair: 50000}, {cover: dwelling, repair: 10000}]}
expect: {decision: pay, amount: "50000.00", clause: ["2.1.9"], rules: [pollution-not-soil]}
---
# the land can still be used
id: pollution-slight
product: uralsib-home
policy: policies/house.yaml
loss: {date: 2024-06-03, peril: pollution, facts: {land_still_usable: true}, items: [{cover: soil, repair: 50000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.9"], rules: [land_still_usable]}
---
# what is not insured breakage
id: glass-grounds
product: uralsib-home
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: glass
  facts: {surface_scratch: true, glass_mishandled: true, loose_glass: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: "0.00", clause: ["2.1.10"], rules: [surface_scratch, glass_mishandled, loose_glass]}
---
# plain breakage is paid
id: glass-broken
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: glass, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [water-report]}
---
# no rent cover, so only the repair
id: expense-not-held
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}],
  expenses: [{kind: rent, amount: 20000}]}
expect: {decision: pay, amount: "10000.00", clause: ["5.8.1"], rules: [expense-not-insured]}
---
# too late, and the locks still worked
id: expense-grounds
product: uralsib-home
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: burglary
  facts: {spent_too_late: true, protection_intact: true}
  expenses: [{kind: locks, amount: 5000}]
expect: {decision: deny, amount: "0.00", clause: ["2.2.1", "2.2.2"], rules: [spent_too_late, protection_intact]}
---
# nobody is registered, so only the repair
id: rent-unregistered
product: uralsib-home
policy: policies/house.yaml
loss: {date: 2024-06-03, peril: fire, facts: {registered: false}, items: [{cover: dwelling, repair: 10000}],
  expenses: [{kind: rent, amount: 20000}]}
expect: {decision: pay, amount: "10000.00", clause: ["2.5"], rules: [rent-unregistered]}
---
# 10000 + 20000
id: rent-registered
product: uralsib-home
policy: policies/house.yaml
loss: {date: 2024-06-03, peril: fire, facts: {registered: true}, items: [{cover: dwelling, repair: 10000}],
  expenses: [{kind: rent, amount: 20000}]}
expect: {decision: pay, amount: "30000.00", clause: ["5.8.1"]}
---
# rent needs an insured loss
id: rent-falls-with-damage
product: uralsib-home
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: lightning, facts: {electrical_no_fire: true}, items: [{cover: contents, repair: 10000}],
  expenses: [{kind: rent, amount: 20000}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.6"]}
---
# the holder's own conduct
id: conduct
product: uralsib-home
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    intent: true
    open_fire: true
    pyrotechnics: true
    wrong_use: true
    illegal_alteration: true
    order_ignored: true
    unlicensed_works: true
    no_mitigation: true
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["2.3.1", "2.3.2", "2.3.3", "2.3.4", "2.3.5", "2.3.6", "2.3.7", "2.7"]
  rules: [intent, open_fire, pyrotechnics, wrong_use, illegal_alteration, order_ignored, unlicensed_works,
    no_mitigation]
---
# war, radiation, the authorities and slow causes
id: outside-forces
product: uralsib-home
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {war: true, nuclear: true, confiscation: true, gradual: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: "0.00", clause: ["2.3.8", "2.3.9"], rules: [war, nuclear, confiscation, gradual]}
---
# only the work that the loss calls for
id: unrelated-work
product: uralsib-home
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, items: [{repair: 10000}, {repair: 4000, facts: {unrelated_work: true}}]}
expect: {decision: pay, amount: "10000.00", clause: ["5.3.3"], rules: [unrelated_work]}
---
# intent excludes harm to property but not to health
id: intent-spares-health
product: uralsib-home
policy: policies/liability.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {intent: true}
  victims: [{harms: [{kind: property, amount: 30000}, {kind: treatment, amount: 20000}]}]
expect: {decision: pay, amount: "20000.00", clause: ["2.3.1"]}
---
# the exclusions for liability
id: liability-grounds
product: uralsib-home
policy: policies/liability.yaml
loss:
  date: 2024-06-03
  peril: water
  facts: {borrowed_property: true, victim_in_household: true, own_renovation: true}
  victims: [{harms: [{kind: property, amount: 30000}]}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["2.4.1", "2.4.3", "2.4.4"]
  rules: [borrowed_property, victim_in_household, own_renovation]
---
# a guest's injury is excluded, the guest's property is not
id: victim-inside
product: uralsib-home
policy: policies/liability.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {victim_inside: true}
  victims: [{harms: [{kind: property, amount: 30000}, {kind: treatment, amount: 20000}]}]
expect: {decision: pay, amount: "30000.00", clause: ["2.4.2"], rules: [victim_inside]}
---
# the option lifts 2.4.4
id: renovation-agreed
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  options: [renovation-liability], covers: [{kind: liability, sum_insured: 500000}]}
loss:
  date: 2024-06-03
  peril: water
  facts: {own_renovation: true}
  victims: [{harms: [{kind: property, amount: 30000}]}]
expect: {decision: pay, amount: "30000.00"}
---
# 2.1.3 and 1.7 are about property
id: liability-ignores-property-grounds
product: uralsib-home
policy: policies/liability.yaml
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: roof, misuse: true, dilapidated: true}
  victims: [{harms: [{kind: property, amount: 30000}]}]
expect: {decision: pay, amount: "30000.00"}
---
# only the property is paid
id: unpaid-harms
product: uralsib-home
policy: policies/liability.yaml
loss:
  date: 2024-06-03
  peril: water
  victims:
    - harms:
        - {kind: property, amount: 30000}
        - {kind: moral, amount: 9000}
        - {kind: fine, amount: 500}
        - {kind: rescue, amount: 2000}
expect: {decision: pay, amount: "30000.00", clause: ["5.9.4"], rules: [harm-not-listed, rescue-as-expense]}
---
# free treatment is struck out, earnings are not
id: state-funded
product: uralsib-home
policy: policies/liability.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {state_funded: true}
  victims: [{harms: [{kind: treatment, amount: 20000}, {kind: lost-earnings, amount: 45000}]}]
expect: {decision: pay, amount: "45000.00", clause: ["5.9.1"], rules: [state_funded]}
