# the peril only names the cause of the harm
id: another-peril
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-06-03, peril: fire, victims: [{harms: [{kind: property, amount: 10000}]}]}
expect: {decision: pay, amount: 10000}
---
# each activity that section 3 leaves out is a ground
id: activities-outside-the-risk
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  facts: {motor_vehicle: true, carrier: true, professional: true, hazardous_activity: true, other_activity: true}
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect:
  decision: deny
  amount: 0
  clause: ["3.1.1", "3.1.2", "3.1.3", "3.1.4", "3.2"]
  rules: [motor_vehicle, carrier, professional, hazardous_activity, other_activity]
---
# both exclusions of 4.1
id: sport-and-exposure
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  facts: {sport: true, gradual: true}
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect: {decision: deny, amount: 0, clause: ["4.1.1", "4.1.2"], rules: [sport, gradual]}
---
# causes beyond the holder
id: outside-causes
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  facts: {war: true, nuclear: true, force_majeure: true}
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect: {decision: deny, amount: 0, clause: ["4.2.3", "4.2.4", "4.2.13"], rules: [war, nuclear, force_majeure]}
---
# the holder's own conduct
id: holders-conduct
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  facts: {intent: true, warning_ignored: true, illegal_activity: true, fire_safety_breach: true}
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect:
  decision: deny
  amount: 0
  clause: ["4.2.1", "4.2.5", "4.2.10"]
  rules: [intent, warning_ignored, illegal_activity, fire_safety_breach]
---
# how the business was run
id: production-faults
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  facts:
    own_product: true
    constant_emissions: true
    worn_equipment: true
    unfit_staff: true
    safety_officer_fault: true
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect:
  decision: deny
  amount: 0
  clause: ["4.2.6", "4.2.7", "4.2.8", "4.2.9", "4.2.11"]
  rules: [own_product, constant_emissions, worn_equipment, unfit_staff, safety_officer_fault]
---
# away from the insured place, and after capacity was lost
id: place-and-capacity
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  facts: {off_premises: true, holder_incapacitated: true}
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect: {decision: deny, amount: 0, clause: ["7.1", "9.16.2"], rules: [off_premises, holder_incapacitated]}
---
# a sudden escape of fumes is covered (4.1.2)
id: sudden-exposure
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  facts: {gradual: false}
  victims: [{harms: [{kind: property, amount: 10000}]}]
expect: {decision: pay, amount: 10000, without: [gradual]}
---
# only the victim insured under the same policy is struck out
id: co-insured-victim
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  victims:
    - {facts: {co_insured: true}, harms: [{kind: property, amount: 70000}]}
    - {harms: [{kind: property, amount: 40000}]}
expect: {decision: pay, amount: 40000, payees: [0, 40000], clause: "4.2.2", rules: [co_insured]}
---
# only the damp is struck out of one victim's claim
id: one-harm-gradual
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  victims: [{harms: [{kind: property, amount: 25000, facts: {gradual: true}}, {kind: property, amount: 60000}]}]
expect: {decision: pay, amount: 60000, clause: "4.1.2"}
---
# 80000 of property; the fine and the lost profit are not paid
id: fine-and-indirect-out
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  victims: [{harms: [{kind: property, amount: 80000}, {kind: fine, amount: 5000}, {kind: indirect, amount: 30000}]}]
expect: {decision: pay, amount: 80000, clause: ["4.2.12", "4.2.14"], rules: [fines, indirect-loss]}
---
# nothing insured is claimed
id: only-moral-harm
product: reso-liability
policy: policies/year.yaml
loss: {date: 2024-06-03, peril: liability, victims: [{harms: [{kind: moral, amount: 50000}]}]}
expect: {decision: deny, amount: 0, clause: ["4.2.15"], rules: [moral-harm]}
---
# costs are not paid on an event that is not insured (13.6.2.3)
id: costs-fall-with-the-event
product: reso-liability
policy: policies/year.yaml
loss:
  date: 2024-06-03
  peril: liability
  facts: {intent: true}
  victims: [{harms: [{kind: property, amount: 80000}, {kind: court-costs, amount: 9000}]}]
expect: {decision: deny, amount: 0, clause: ["4.2.1"], rules: [intent], without: [holder-costs]}
