# a burst hose is not the appliance's own failure
id: hose-on-full
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: hose}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00", rules: [water-report], without: [subrogation]}
---
# needs the extended plan
id: aquarium-on-full
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: aquarium}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.6.1.1"], rules: [aquarium-leak]}
---
# which has it
id: aquarium-on-extended
product: allianz-megapolis
policy: policies/extended.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: aquarium}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# but not when it is knocked over
id: aquarium-knocked
product: allianz-megapolis
policy: policies/extended.yaml
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: aquarium, aquarium_knocked: true}
  items: [{repair: 10000}]
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.6.2"], rules: [aquarium_knocked]}
---
# needs the extended plan
id: roof-on-full
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: roof}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.6.2"], rules: [roof-leak]}
---
# which has it
id: roof-on-extended
product: allianz-megapolis
policy: policies/extended.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: roof}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# the plans table names the roof alone
id: seams-on-extended
product: allianz-megapolis
policy: policies/extended.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: roof, seam_leak: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.6.2"], rules: [seam_leak]}
---
# insured by agreement, with no cover for the roof
id: seams-agreed
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, options: [seams], covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: water, facts: {water_source: roof, seam_leak: true}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# in no plan
id: sewer-backflow
product: allianz-megapolis
policy: policies/extended.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: sewer}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.6.2"], rules: [sewer-backflow]}
---
# insured by agreement
id: sewer-agreed
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, options: [sewer], covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: water, facts: {water_source: sewer}, items: [{repair: 10000}]}
expect: {decision: pay, amount: "10000.00"}
---
# two grounds
id: cleaning-and-damp
product: allianz-megapolis
policy: policies/extended.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: cleaning, damp: true}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.6.2"], rules: [cleaning-water, damp]}
---
# the finish is paid, the pipe and tap are not
id: burst-pipe-itself
product: allianz-megapolis
policy: policies/full.yaml
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: pipe}
  items: [{repair: 10000}, {repair: 5000, pipe_metres: 5}, {repair: 3000, fitting: true}]
expect: {decision: pay, amount: "10000.00", clause: ["5.2.3.6.2"], rules: [system-itself]}
---
# 10000 + 5000 + 3000
id: systems-agreed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [systems]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: pipe}
  items: [{repair: 10000}, {repair: 5000, pipe_metres: 5}, {repair: 3000, fitting: true}]
expect: {decision: pay, amount: "18000.00"}
---
# freezing needs an agreement
id: frost-on-full
product: allianz-megapolis
policy: policies/full.yaml
loss: {date: 2024-06-03, peril: water, facts: {water_source: frost, temperature: -35}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.6.1.1"], rules: [frozen-pipes]}
---
# -30 is not below -30
id: frost-at-30
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, options: [frost], covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss: {date: 2024-06-03, peril: water, facts: {water_source: frost, temperature: -30}, items: [{repair: 10000}]}
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.6.1.1"], rules: [frozen-pipes]}
---
# 10000 + 5000 x 3/5 + 0.1% of 600000
id: frost-below-30
product: allianz-megapolis
policy: {start: 2024-01-11, plan: full, options: [frost], covers: [{kind: finish, sum_insured: 600000, value: 600000}]}
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: frost, temperature: -30.5}
  items: [{repair: 10000}, {repair: 5000, pipe_metres: 5}, {repair: 3000, fitting: true}]
expect:
  decision: pay
  amount: "13600.00"
  clause: ["5.2.3.6.1.1"]
  rules: [pipe-length, frost-limit]
  without: [frost-systems]
---
# insured systems have no frost limit
id: frost-with-systems-agreed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [frost, systems]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: frost, temperature: -31}
  items: [{repair: 10000}, {repair: 5000, pipe_metres: 5}, {repair: 3000, fitting: true}]
expect: {decision: pay, amount: "18000.00", without: [pipe-length, frost-limit]}
---
# the extended plan pays for the finish alone
id: outage-frost-at-30
product: allianz-megapolis
policy: policies/extended.yaml
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: frost, temperature: -30}
  items: [{repair: 10000}, {repair: 5000, pipe_metres: 5}, {repair: 3000, fitting: true}]
expect: {decision: pay, amount: "10000.00", clause: ["5.2.3.6.2"], rules: [system-itself], without: [frost-systems]}
---
# 3 metres are paid in full, with a warning
id: outage-frost-pipe
product: allianz-megapolis
policy: policies/extended.yaml
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: frost, temperature: -30.5}
  items: [{repair: 6000, pipe_metres: 3}]
expect: {decision: pay, amount: "6000.00", clause: ["5.2.3.6.1.1"], rules: [frost-systems]}
---
# 0.1% of 2800000, contents left out, with a warning
id: outage-frost-fitting
product: allianz-megapolis
policy: policies/home.yaml
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: frost, temperature: -30.5}
  items: [{cover: equipment, repair: 9000, fitting: true}]
expect: {decision: pay, amount: "2800.00", clause: ["5.2.3.6.1.1"], rules: [frost-limit, frost-systems]}
---
# the same warning where it is an agreement: 10000 + 3000 + 600
id: outage-frost-agreed
product: allianz-megapolis
policy:
  start: 2024-01-11
  plan: full
  options: [outage-frost]
  covers: [{kind: finish, sum_insured: 600000, value: 600000}]
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: frost, temperature: -31}
  items: [{repair: 10000}, {repair: 5000, pipe_metres: 5}, {repair: 3000, fitting: true}]
expect: {decision: pay, amount: "13600.00", rules: [frost-systems]}
---
# a denial does not say that the systems are paid
id: frost-with-no-outage
product: allianz-megapolis
policy: policies/extended.yaml
loss:
  date: 2024-06-03
  peril: water
  facts: {water_source: frost, temperature: -35, outside_outage: false}
  items: [{repair: 10000}, {repair: 5000, pipe_metres: 5}, {repair: 3000, fitting: true}]
expect: {decision: deny, amount: "0.00", clause: ["5.2.3.6.1.1"], rules: [frozen-pipes], without: [frost-systems]}
