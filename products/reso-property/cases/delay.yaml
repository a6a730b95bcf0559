# the worked example published with i-tee/calc395: 45 days at 15%/365, 14 at 16%/365, 46 at 16%/366; the penalty stops
# at the premium
id: published-example
product: reso-property
policy: {start: 2023-03-01, premium: 12000, covers: [{kind: finish, sum_insured: 600000}]}
loss: {date: 2023-10-02, peril: fire, documents_complete: 2023-10-12, paid: 2024-02-15, items: [{repair: 100000}]}
expect: {amount: 100000, deadlines: {payment: 2023-11-02}, late: {days: 105, interest: 4473.95, penalty: 12000}}
---
# 100000 x 16% x 10/366; penalty 12000 x 3% x 10
id: ten-days
product: reso-property
policy: {start: 2023-12-20, premium: 12000, covers: [{kind: finish, sum_insured: 600000}]}
loss: {date: 2024-06-04, peril: fire, documents_complete: 2024-06-14, paid: 2024-07-15, items: [{repair: 100000}]}
expect: {amount: 100000, deadlines: {payment: 2024-07-05}, late: {days: 10, interest: 437.16, penalty: 3600}}
---
# to as_of, with the rate rising from 16% to 18% on 29 July; fine 50% x (100000 + 12000)
id: still-unpaid
product: reso-property
as_of: 2024-08-30
policy: {start: 2023-12-20, premium: 12000, covers: [{kind: finish, sum_insured: 600000}]}
loss: {date: 2024-06-04, peril: fire, documents_complete: 2024-06-14, items: [{repair: 100000}]}
expect: {amount: 100000, deadlines: {payment: 2024-07-05}, late: {days: 56, interest: 2628.41, fine: 56000}}
---
# only the 40000 left bears interest
id: part-paid-on-time
product: reso-property
policy:
  start: 2023-12-20
  premium: 12000
  covers: [{kind: finish, sum_insured: 600000}]
  payouts: [{amount: 60000, loss_date: 2024-06-04, paid: 2024-07-01}]
loss: {date: 2024-06-04, peril: fire, documents_complete: 2024-06-14, paid: 2024-08-30, items: [{repair: 100000}]}
expect: {amount: 40000, deadlines: {payment: 2024-07-05}, late: {days: 56, interest: 1051.37}}
---
# 100000 through 15 July, then 40000
id: part-paid-late
product: reso-property
policy:
  start: 2023-12-20
  premium: 12000
  covers: [{kind: finish, sum_insured: 600000}]
  payouts: [{amount: 60000, loss_date: 2024-06-04, paid: 2024-07-15}]
loss: {date: 2024-06-04, peril: fire, documents_complete: 2024-06-14, paid: 2024-08-30, items: [{repair: 100000}]}
expect: {amount: 40000, deadlines: {payment: 2024-07-05}, late: {days: 56, interest: 1313.66}}
---
# every day counts
id: moratorium-counted
product: reso-property
policy: {start: 2021-12-20, premium: 12000, covers: [{kind: finish, sum_insured: 600000}]}
loss: {date: 2022-02-08, peril: fire, documents_complete: 2022-02-18, paid: 2022-11-10, items: [{repair: 200000}]}
expect: {amount: 200000, deadlines: {payment: 2022-03-15}, late: {days: 240, interest: 14608.22}}
---
# 2022-04-01 to 2022-10-01 bear nothing
id: moratorium-left-out
product: reso-property
policy:
  start: 2021-12-20
  premium: 12000
  readings: {moratorium-2022: left-out}
  covers: [{kind: finish, sum_insured: 600000}]
loss: {date: 2022-02-08, peril: fire, documents_complete: 2022-02-18, paid: 2022-11-10, items: [{repair: 200000}]}
expect: {amount: 200000, deadlines: {payment: 2022-03-15}, late: {days: 240, interest: 3397.26}}
---
# a company has interest, and no consumer's penalty
id: company-again
product: reso-property
policy: {start: 2023-12-20, premium: 12000, holder_type: company, covers: [{kind: finish, sum_insured: 600000}]}
loss: {date: 2024-06-04, peril: fire, documents_complete: 2024-06-14, paid: 2024-07-15, items: [{repair: 100000}]}
expect: {amount: 100000, deadlines: {payment: 2024-07-05}, late: {days: 10, interest: 437.16, penalty: 0}}
