# cover starts the next day
id: loss-on-payment-day
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  payments: [{date: 2021-03-15, amount: 60000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-03-15, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: deny, amount: 0, clause: ["4.4"], rules: [first-payment], without: [first-payment-window]}
---
# the first covered day
id: loss-after-payment-day
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  payments: [{date: 2021-03-15, amount: 60000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-03-16, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, clause: ["5.3"]}
---
# the waiting period runs from 16 March
id: late-start-day-10
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  payments: [{date: 2021-03-15, amount: 60000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-03-25, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: deny, amount: 0, clause: ["2.4"], rules: [accident-waiting]}
---
# 10% x 200000
id: late-start-day-11
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  payments: [{date: 2021-03-15, amount: 60000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-03-26, peril: accident, benefits: [{cover: injury, percent: 10%}]}
expect: {decision: pay, amount: 20000, clause: ["5.7.3"]}
---
# completed on Friday 30 April, in time
id: first-paid-day-60
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  payments: [{date: 2021-03-01, amount: 20000}, {date: 2021-04-30, amount: 40000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-06-01, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: pay, amount: 1000000, clause: ["5.3"]}
---
# a day late, so cover never began
id: first-paid-day-61
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  payments: [{date: 2021-05-01, amount: 60000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-06-01, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: deny, amount: 0, clause: ["4.3"], rules: [first-payment-window]}
---
# the 60 days are time to pay, not cover
id: first-unpaid-in-window
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  payments: []
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-04-01, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: deny, amount: 0, clause: ["4.4"], rules: [first-payment], without: [first-payment-window, grace]}
---
# not paid in full
id: first-a-kopeck-short
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  payments: [{date: 2021-03-01, amount: 59999.99}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
loss: {date: 2021-06-01, peril: illness, benefits: [{cover: term-life}]}
expect: {decision: deny, amount: 0, clause: ["4.3", "4.4"], rules: [first-payment, first-payment-window]}
---
# 14 working days from 1 June, with 14 June off
id: part-payment-returned
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  payments: [{date: 2021-03-01, amount: 25000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
termination: {reason: non-payment, date: 2021-03-01, received: 2021-06-01}
expect: {decision: refund, amount: 25000, clause: ["4.3"], deadlines: {refund: 2021-06-22}}
---
# paid on day 61: all of it goes back, and no surrender value is needed
id: late-payment-returned
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  payments: [{date: 2021-05-01, amount: 60000}]
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
termination: {reason: withdrawal, date: 2021-06-01}
expect: {decision: refund, amount: 60000, clause: ["4.3"], rules: [first-premium-unpaid]}
---
# nothing came in
id: nothing-to-return
product: gardia-life
policy:
  start: 2021-03-01
  end: 2031-02-28
  premium: 60000
  payments: []
  covers:
    - {kind: term-life, sum_insured: 1000000}
    - {kind: endowment, sum_insured: 800000}
    - {kind: injury, sum_insured: 200000}
termination: {reason: non-payment, date: 2021-03-01, received: 2021-06-01}
expect: {decision: "nil", amount: 0, clause: ["4.3"]}
