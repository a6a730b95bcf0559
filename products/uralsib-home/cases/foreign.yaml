# the cap is one-sided: 1000 x 51.1580
id: rate-fell
product: uralsib-home
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11, plan: apartment-lux,
  currency: USD, covers: [{kind: finish, sum_insured: 20000}]}
loss: {date: 2022-06-30, peril: fire, items: [{repair: 1000}]}
expect: {decision: pay, amount: "1000.00", clause: ["1.12"], amount_rub: "51158.00"}
---
# 132.9581 on the day, capped: 1000 x 85.1315 x 1.15 = 97901.225
id: euro-capped
product: uralsib-home
policy: {concluded: 2022-01-11, start: 2022-01-12, end: 2023-01-11, plan: apartment-lux,
  currency: EUR, covers: [{kind: finish, sum_insured: 20000}]}
loss: {date: 2022-03-11, peril: fire, items: [{repair: 1000}]}
expect: {decision: pay, amount: "1000.00", clause: ["1.12"], amount_rub: "97901.23"}
---
# 166.31 x 90.1915 = 14999.75, not above 15000
id: dollar-crime-below
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-express,
  currency: USD, covers: [{kind: finish, sum_insured: 20000}]}
loss: {date: 2024-06-03, peril: vandalism, facts: {criminal_case: false}, items: [{repair: 166.31}]}
expect: {decision: pay, amount: "166.31", amount_rub: "14999.75"}
---
# 166.32 x 90.1915 = 15000.65
id: dollar-crime-above
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-express,
  currency: USD, covers: [{kind: finish, sum_insured: 20000}]}
loss: {date: 2024-06-03, peril: vandalism, facts: {criminal_case: false}, items: [{repair: 166.32}]}
expect: {decision: deny, amount: "0.00", clause: ["2.1.5"]}
---
# 6000000 / 90.1915 = 66525.116...
id: dollar-terrorism
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: house-lux,
  currency: USD, covers: [{kind: dwelling, sum_insured: 200000}]}
loss: {date: 2024-06-03, peril: terrorism, facts: {criminal_case: true}, items: [{repair: 100000}]}
expect: {decision: pay, amount: "66525.12", clause: ["5.2.3"], rules: [terrorism-limit]}
---
# 20000 x 0.5% x 90.4040
id: dollar-quote
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  currency: USD, covers: [{kind: finish, sum_insured: 20000, tariff: 0.5%}]}
expect: {command: quote, decision: offer, amount: "100.00", amount_rub: "9040.40"}
---
# 366 - 172, at the 90.4040 at which it was paid
id: dollar-refund
product: uralsib-home
policy: {concluded: 2024-01-10, start: 2024-01-11, end: 2025-01-10, plan: apartment-lux,
  currency: USD, premium: 366, covers: [{kind: finish, sum_insured: 20000}]}
termination: {reason: risk-ceased, date: 2024-07-01}
expect: {decision: refund, amount: "194.00", amount_rub: "17538.38"}
