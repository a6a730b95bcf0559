# days 7 to 60
id: elapsed-days
product: gardia-life
policy:
  concluded: 2020-02-28
  start: 2020-03-01
  end: 2035-02-28
  readings: {day-limit: elapsed-days}
  insured: {born: 1980-11-05}
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 1000000}
    - {kind: critical-illness, sum_insured: 700000}
    - {kind: accident-death, sum_insured: 500000}
    - {kind: disability, sum_insured: 500000}
    - {kind: injury, sum_insured: 200000}
    - {kind: incapacity, sum_insured: 100000}
    - {kind: hospital, sum_insured: 1000}
loss: {date: 2024-06-03, peril: accident, benefits: [{cover: incapacity, days: 100}]}
expect: {"command": "settle", "decision": "pay", "amount": "10800.00"}
