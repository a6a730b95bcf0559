# every kind in 3.4
id: uninsurable-property
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    cash: true
    securities: true
    papers: true
    models: true
    bullion: true
    data: true
    registered_vehicle: true
    not_owned: true
    outdoors: true
    animals: true
    dilapidated: true
    foodstuffs: true
    danger_zone: true
    restricted_goods: true
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: 0
  clause: "3.4"
  rules: [cash, securities, papers, models, bullion, data, registered_vehicle, not_owned, outdoors, animals,
    dilapidated, foodstuffs, danger_zone, restricted_goods]
---
# 3.3 needs a list
id: special-property-unlisted
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, facts: {special_property: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "3.3", rules: [special_property]}
---
# the cash goes, the 40000 sofa stays
id: one-item-struck
product: reso-property
policy: policies/flat.yaml
loss: {date: 2024-06-03, peril: fire, items: [{cover: contents, name: Sofa, destroyed: true, value: 40000},
  {cover: contents, name: Cash, destroyed: true, value: 25000, facts: {cash: true}}]}
expect: {decision: pay, amount: 40000, clause: "3.4", rules: [cash]}
---
# the watch is not in the list
id: valuables-unlisted
product: reso-property
policy: policies/valuables.yaml
loss: {date: 2024-06-03, peril: burglary, items: [{name: Watch, destroyed: true, value: 30000}]}
expect: {decision: deny, amount: 0, clause: "3.3", rules: [unlisted-valuables]}
---
# the list lifts both grounds of 3.3
id: valuables-listed
product: reso-property
policy: policies/valuables.yaml
loss:
  date: 2024-06-03
  peril: burglary
  items: [{name: Ring, destroyed: true, value: 30000, facts: {special_property: true}}]
expect: {decision: pay, amount: 30000, clause: "11.5.1", without: [unlisted-valuables, special_property]}
---
# outside the insured place
id: away-from-home
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, facts: {off_premises: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["5.1", "5.2"], rules: [off_premises]}
---
# heat and current with no fire
id: not-a-fire
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts: {scorching: true, heat_treatment: true, electrical_no_fire: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: 0, clause: ["4.1", "4.1.1"], rules: [scorching, heat_treatment, electrical_no_fire]}
---
# the television is struck out; the wall is paid, 20000 x 600/800
id: lightning-without-fire
product: reso-property
policy: policies/flat.yaml
loss:
  date: 2024-06-03
  peril: lightning
  items: [{cover: finish, repair: 20000}, {cover: contents, repair: 9000, facts: {electrical_no_fire: true}}]
expect: {decision: pay, amount: 15000, clause: "4.1.1"}
---
# only gas explosions are insured
id: explosion-not-gas
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: explosion, facts: {non_gas_explosion: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.1", rules: [non_gas_explosion]}
---
# -30 is not below -30
id: frost-at-threshold
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: frost, temperature: -30}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.2.1", rules: [mild-frost]}
---
# -30.1 is
id: frost-below-threshold
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: frost, temperature: -30.1}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# cover turns on the temperature
id: frost-unmeasured
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: frost}, items: [{repair: 10000}]}
expect: {error: temperature}
---
# cold enough, but the heating is not the house's own
id: frost-shared-heating
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: frost, temperature: -35, shared_heating: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: 0, clause: "4.2.1", rules: [shared_heating]}
---
# not a cause that 4.2 names
id: water-from-appliance
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: appliance}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.2.2", rules: [other-water]}
---
# not a cause that 4.2 names
id: water-from-aquarium
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: aquarium}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.2.2", rules: [other-water]}
---
# not a cause that 4.2 names
id: water-from-cleaning
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: cleaning}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.2.2", rules: [other-water]}
---
# a failed sewer is one
id: water-from-sewer
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: sewer}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# a leaking roof
id: water-from-roof
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: roof}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.2.2", rules: [roof-leak]}
---
# 4.2 names other homes only
id: water-from-office
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: neighbour, non_residential_source: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: 0, clause: "4.2.2", rules: [non_residential_source]}
---
# the rest of 4.2.2
id: water-exclusions
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: water
  facts:
    groundwater: true
    open_window: true
    own_renovation: true
    outside_pipes: true
    worn_out_pipes: true
    damp: true
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: 0
  clause: "4.2.2"
  rules: [groundwater, open_window, own_renovation, outside_pipes, worn_out_pipes, damp]
---
# the exclusions of 4.2.2 and 4.5.2 do not touch a fire
id: exclusion-of-another-risk
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, facts: {own_renovation: true, tenant_damage: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# not an avalanche as 4.3 defines it
id: slow-snow-slide
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: avalanche, facts: {slow_snow_slide: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.3", rules: [slow_snow_slide]}
---
# strong enough, but not certified
id: wind-unconfirmed
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: wind, facts: {wind_speed: 25, wind_unconfirmed: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.3.1", rules: [wind_unconfirmed]}
---
# 4.3.2 to 4.3.4
id: disaster-exclusions
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: landslide
  facts: {outside_fixture: true, earthworks: true, unfinished_or_vacated: true}
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: 0
  clause: ["4.3.2", "4.3.3", "4.3.4"]
  rules: [outside_fixture, earthworks, unfinished_or_vacated]
---
# 4.3.3 holds for every disaster
id: rain-after-earthquake
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: earthquake, facts: {groundwater: true, open_window: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.3.3", rules: [groundwater, open_window]}
---
# the agreement lifts 4.3.2
id: outside-fixture-agreed
product: reso-property
policy: policies/agreed.yaml
loss: {date: 2024-06-03, peril: hail, facts: {outside_fixture: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# all of 4.4.5
id: burglary-exclusions
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: burglary
  facts: {no_forced_entry: true, household_theft: true, alarm_off: true, stolen_outside: true}
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: 0
  clause: ["4.4.1", "4.4.5"]
  rules: [no_forced_entry, household_theft, alarm_off, stolen_outside]
---
# the agreement lifts the ground
id: outside-theft-agreed
product: reso-property
policy: policies/agreed.yaml
loss: {date: 2024-06-03, peril: burglary, facts: {stolen_outside: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# no force, and by the household
id: robbery-exclusions
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: robbery, facts: {no_violence: true, household_theft: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: ["4.4.2", "4.4.5"], rules: [no_violence, household_theft]}
---
# the alarm matters only in a burglary
id: robbery-alarm-off
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: robbery, facts: {alarm_off: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# all of 4.5.2
id: vandalism-exclusions
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: vandalism
  facts:
    taken_not_damaged: true
    building_works: true
    tenant_damage: true
    utility_cut: true
    contamination: true
    graffiti: true
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: 0
  clause: "4.5.2"
  rules: [taken_not_damaged, building_works, tenant_damage, utility_cut, contamination, graffiti]
---
# the agreement lifts the ground
id: works-damage-agreed
product: reso-property
policy: policies/agreed.yaml
loss: {date: 2024-06-03, peril: vandalism, facts: {building_works: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# the household's own car, and soiling
id: vehicle-exclusions
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: vehicle
  facts: {own_vehicle_or_animal: true, contamination: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: 0, clause: "4.6.1", rules: [own_vehicle_or_animal, contamination]}
---
# ground moved by works, and another risk's event
id: falling-object-exclusions
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: falling-object
  facts: {earthworks: true, caused_by_other_peril: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: 0, clause: "4.6.1", rules: [earthworks, caused_by_other_peril]}
---
# a fire set as an act of terrorism
id: arson-as-terrorism
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, facts: {terrorist_act: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "4.10", rules: [terrorist_act]}
---
# the agreement lifts 4.10
id: arson-as-terrorism-agreed
product: reso-property
policy: policies/agreed.yaml
loss: {date: 2024-06-03, peril: fire, facts: {terrorist_act: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7"}
---
# 4.11 holds for any peril
id: general-exclusions
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: fire
  facts:
    war: true
    confiscation: true
    nuclear: true
    fire_safety_breach: true
    misuse: true
    intent: true
    indirect_loss: true
    natural_decay: true
    power_cut: true
    collapse: true
    contractual: true
    illegal_activity: true
  items: [{repair: 10000}]
expect:
  decision: deny
  amount: 0
  clause: "4.11"
  rules: [war, confiscation, nuclear, fire_safety_breach, misuse, intent, indirect_loss, natural_decay, power_cut,
    collapse, contractual, illegal_activity]
---
# the unreported change caused the loss
id: undisclosed-risk
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, facts: {undisclosed_risk: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: 0, clause: "9.5", rules: [undisclosed_risk]}
---
# a fact stated false excludes nothing
id: exclusion-stated-false
product: reso-property
policy: policies/finish.yaml
loss: {date: 2024-06-03, peril: fire, facts: {intent: false}, items: [{repair: 10000}]}
expect: {decision: pay, amount: 10000, clause: "11.7", without: [intent]}
---
# 10000 + 2000; the other 3000 was not needed
id: needless-expense
product: reso-property
policy: policies/finish.yaml
loss:
  date: 2024-06-03
  peril: fire
  expenses: [{kind: mitigation, amount: 2000}, {kind: mitigation, amount: 3000, facts: {needless_expense: true}}]
  items: [{repair: 10000}]
expect: {decision: pay, amount: 12000, clause: "11.3", rules: [needless_expense]}
