# 2.2.1: rent falls with the refused damage; only the locks stand alone
id: rent-refused-beside-locks
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-lux
  covers: [{kind: contents, sum_insured: 600000}, {kind: rent, sum_insured: 60000}, {kind: locks, sum_insured: 10000}]
loss:
  date: 2024-06-03
  peril: burglary
  facts: {no_forced_entry: true}
  items: [{cover: contents, destroyed: true, value: 10000}]
  expenses: [{kind: rent, amount: 20000}, {kind: locks, amount: 5000}]
expect: {amount: 5000}
---
# 5.10: mitigation is paid only for a loss that the insurer owes
id: mitigation-of-refused-cover
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-lux
  covers: [{kind: contents, sum_insured: 600000}, {kind: finish, sum_insured: 500000}]
loss:
  date: 2024-06-03
  peril: power-surge
  items: [{cover: contents, repair: 8000}, {cover: finish, repair: 10000}]
  expenses: [{kind: mitigation, cover: finish, amount: 3000}]
expect: {amount: 8000}
---
# 2.1.5: struck by the criminal-case rule, and its rent with it; the victim is paid
id: rent-refused-beside-victim
product: uralsib-home
policy:
  start: 2024-01-11
  plan: apartment-lux
  covers:
    - {kind: finish, sum_insured: 500000}
    - {kind: rent, sum_insured: 60000}
    - {kind: liability, sum_insured: 500000}
loss:
  date: 2024-06-03
  peril: vandalism
  facts: {criminal_case: false}
  items: [{cover: finish, repair: 60000}]
  victims: [{harms: [{kind: property, amount: 30000}]}]
  expenses: [{kind: rent, amount: 20000}]
expect: {amount: 30000}
