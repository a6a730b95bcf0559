# things that need naming in the policy, or are away from home
id: property-not-insured
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: contents, sum_insured: 400000, value: 400000}]}
loss:
  date: 2024-06-03
  peril: fire
  facts: {off_premises: true, cash: true, valuable_thing: true, special_property: true}
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["4.1", "5.1.3", "5.1.4"]
  rules: [off_premises, cash, valuable_thing, special_property]
---
# things that cannot be insured
id: property-never-insured
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: contents, sum_insured: 400000, value: 400000}]}
loss:
  date: 2024-06-03
  peril: fire
  facts: {animals: true, explosives: true, chemicals: true, restricted_goods: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: "0.00", clause: ["5.1.5"], rules: [animals, explosives, chemicals, restricted_goods]}
---
# only the cash is struck out
id: one-item-struck
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: contents, sum_insured: 400000, value: 400000}]}
loss:
  date: 2024-06-03
  peril: burglary
  items: [{destroyed: true, value: 30000}, {destroyed: true, value: 50000, facts: {cash: true}}]
expect: {decision: pay, amount: "30000.00", clause: ["5.1.3"], rules: [cash]}
---
# a valuables cover lifts both grounds
id: valuables-cover
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: valuables, sum_insured: 100000, value: 100000}]}
loss: {date: 2024-06-03, peril: fire, facts: {cash: true, valuable_thing: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# but only if they are kept as agreed
id: valuables-badly-kept
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: valuables, sum_insured: 100000, value: 100000}]}
loss: {date: 2024-06-03, peril: burglary, facts: {storage_breach: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.1.3"], rules: [storage_breach]}
---
# the agreement is for movables, so the finish is struck out
id: off-premises-agreed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [off-premises]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}, {kind: contents, sum_insured: 400000, value: 400000}]
loss:
  date: 2024-06-03
  peril: fire
  facts: {off_premises: true}
  items: [{cover: finish, repair: 7000}, {cover: contents, repair: 10000}]
expect: {decision: pay, amount: "10000.00", clause: ["4.1"]}
---
# insured on the agreed route
id: in-transit
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [transit]
  covers: [{kind: contents, sum_insured: 400000, value: 400000}]
loss: {date: 2024-06-03, peril: robbery, facts: {off_premises: true, in_transit: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# named by agreement
id: special-property-agreed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [special-property]
  covers: [{kind: contents, sum_insured: 400000, value: 400000}]
loss: {date: 2024-06-03, peril: fire, facts: {special_property: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# or named in the inventory
id: special-property-listed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  covers: [{kind: contents, sum_insured: 400000, inventory: [{name: Palm, sum_insured: 20000}]}]
loss:
  date: 2024-06-03
  peril: fire
  facts: {special_property: true}
  items: [{name: Palm, destroyed: true, value: 10000}]
expect: {decision: pay, amount: "10000.00"}
---
# every ground for a fire
id: fire-grounds
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    flammables_stored: true
    unlicensed_works: true
    experiments: true
    homemade_heater: true
    scorching: true
    electrical_no_fire: true
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["5.2.3.1.4"]
  rules: [flammables_stored, unlicensed_works, experiments, homemade_heater, scorching, electrical_no_fire]
---
# a heater is a ground only in a fire
id: explosion-grounds
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: explosion
  facts: {flammables_stored: true, unlicensed_works: true, experiments: true, homemade_heater: true}
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["5.2.3.2.3"]
  rules: [flammables_stored, unlicensed_works, experiments]
  without: [homemade_heater]
---
# electronics with no fire, and protective devices
id: lightning-grounds
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: lightning
  facts: {electrical_no_fire: true, protective_device: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.3.3"], rules: [electrical_no_fire, protective_device]}
---
# not a third party, and not a listed offence
id: careless-household
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: negligent-damage
  facts: {household_at_fault: true, other_offence: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.4.1"], rules: [household_at_fault, other_offence]}
---
# insured by agreement
id: careless-household-agreed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [household-carelessness]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: negligent-damage, facts: {household_at_fault: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# that agreement does not reach a vehicle
id: own-driver
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [household-carelessness]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: vehicle, facts: {household_at_fault: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.10.1"], rules: [household_at_fault]}
---
# every ground for a burglary
id: burglary-grounds
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: contents, sum_insured: 400000, value: 400000}]}
loss:
  date: 2024-06-03
  peril: burglary
  facts: {no_forced_entry: true, stolen_outside: true, household_theft: true}
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["5.2.3.5.1", "5.2.3.5.5"]
  rules: [no_forced_entry, stolen_outside, household_theft]
---
# a thing outside is stolen with no break-in
id: outside-theft-agreed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [outside-theft]
  covers: [{kind: equipment, sum_insured: 200000, value: 200000}]
loss:
  date: 2024-06-03
  peril: burglary
  facts: {stolen_outside: true, no_forced_entry: true}
  items: [{repair: 10000}]
expect: {decision: pay, amount: "10000.00"}
---
# a thing inside still needs one
id: inside-theft-with-outside-agreed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [outside-theft]
  covers: [{kind: equipment, sum_insured: 200000, value: 200000}]
loss: {date: 2024-06-03, peril: burglary, facts: {no_forced_entry: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.5.1"], rules: [no_forced_entry]}
---
# no force, and no criminal case
id: robbery-grounds
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: contents, sum_insured: 400000, value: 400000}]}
loss: {date: 2024-06-03, peril: robbery, facts: {no_violence: true, criminal_case: false}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.5.3"], rules: [no_violence, no-criminal-case]}
---
# a petty offence needs no listed article (5.2.3.5.5)
id: petty-offence
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, covers: [{kind: contents, sum_insured: 400000, value: 400000}]}
loss:
  date: 2024-06-03
  peril: burglary
  facts: {criminal_case: false, other_offence: true, petty_offence: true}
  items: [{repair: 10000}]
expect: {decision: pay, amount: "10000.00"}
---
# that relief does not reach terrorism
id: terrorism-never-petty
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [terrorism]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: terrorism, facts: {other_offence: true, petty_offence: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.15.1"], rules: [other_offence]}
---
# an open window in an unfinished house
id: hail-grounds
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: hail, facts: {open_window: true, unfinished: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.7.2"], rules: [open_window, unfinished]}
---
# a usual flood, and groundwater
id: flood-grounds
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: flood, facts: {foreseeable_flood: true, groundwater: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.7.3"], rules: [foreseeable_flood, groundwater]}
---
# so it has a flood's exclusions
id: tsunami-is-a-flood
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: tsunami, facts: {groundwater: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.7.3"], rules: [groundwater]}
---
# insured by agreement
id: seepage-agreed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [flood-seepage]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss: {date: 2024-06-03, peril: flood, facts: {groundwater: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# strong enough, but not recorded
id: quake-unrecorded
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: earthquake, facts: {intensity: 6, quake_unrecorded: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.7.4"], rules: [quake_unrecorded]}
---
# earthworks, and the soil itself
id: landslide-grounds
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: landslide, facts: {earthworks: true, soil_restoration: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.7.6"], rules: [earthworks, soil_restoration]}
---
# the snowfall must be above the average
id: usual-snow
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: snow, facts: {ordinary_snowfall: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.7.8"], rules: [ordinary_snowfall]}
---
# every ground for glass
id: glass-grounds
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: glass
  facts: {glass_mishandled: true, surface_scratch: true, unfinished: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.11.1"], rules: [glass_mishandled, surface_scratch, unfinished]}
---
# the household's own pet
id: own-animal
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: animal, facts: {own_animal: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.12.2"], rules: [own_animal]}
---
# the equipment is paid, the finish is not
id: surge-on-finish
product: allianz-megapolis
policy: policies/home.yaml
loss: {date: 2024-06-03, peril: power-surge, items: [{cover: equipment, repair: 10000}, {cover: finish, repair: 4000}]}
expect: {decision: pay, amount: "10000.00", clause: ["5.2.3.13.1"], rules: [surge-not-equipment, power-report]}
---
# every ground for a surge
id: surge-grounds
product: allianz-megapolis
policy: policies/home.yaml
loss:
  date: 2024-06-03
  peril: power-surge
  facts: {surge_from_inside: true, consumables: true, irregular_device: true}
  items: [{cover: contents, repair: 10000}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["5.2.3.13.1", "5.2.3.13.2"]
  rules: [surge_from_inside, consumables, irregular_device]
---
# settling, and unqualified builders
id: works-grounds
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, options: [works], covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss:
  date: 2024-06-03
  peril: works
  facts: {natural_settling: true, unqualified_builders: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.14.1"], rules: [natural_settling, unqualified_builders]}
---
# every ground for other outside forces
id: other-risks-grounds
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [other-risks]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss:
  date: 2024-06-03
  peril: other
  facts: {not_outside_force: true, unfinished: true, disused_or_in_repair: true}
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["5.2.3.16.2", "5.2.3.16.3"]
  rules: [not_outside_force, unfinished, disused_or_in_repair]
---
# the holder's standing and conduct
id: holder-grounds
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    no_interest: true
    undisclosed_risk: true
    undisclosed_losses: true
    earlier_damage_unrepaired: true
    false_documents: true
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["3.2", "8.2.1", "10.1.1", "10.6.4.1", "11.10"]
  rules: [no_interest, undisclosed_risk, undisclosed_losses, earlier_damage_unrepaired, false_documents]
---
# the state of the property
id: building-grounds
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    dilapidated: true
    abandoned_building: true
    danger_zone: true
    began_before_policy: true
    natural_decay: true
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["12.1", "12.2", "12.3", "12.4", "12.5"]
  rules: [dilapidated, abandoned_building, danger_zone, began_before_policy, natural_decay]
---
# every letter of 12.6.3
id: general-grounds
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    war: true
    confiscation: true
    contamination: true
    nuclear: true
    sabotage: true
    intent: true
    fire_safety_breach: true
    misuse: true
    cut_off_for_debt: true
    building_defect: true
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: "0.00"
  clause: ["12.6.3"]
  rules: [war, confiscation, contamination, nuclear, sabotage, intent, fire_safety_breach, misuse, cut_off_for_debt,
    building_defect]
