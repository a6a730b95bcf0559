# a death benefit, 70% and 30%
id: heirs
product: gardia-life
policy:
  start: 2020-01-11
  end: 2035-01-10
  premium: 40000
  insured: {born: 1980-04-12}
  covers: [{kind: term-life, sum_insured: 1000000}, {kind: endowment, sum_insured: 600000}]
  beneficiaries: [{name: Spouse, share: 70%}, {name: Child, share: 30%}]
loss: {date: 2024-03-03, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, payees: [700000, 300000]}
