# 365 days at a dollar a day.
concluded: 2022-01-11
start: 2022-01-12
end: 2023-01-11
currency: USD
premium: 365
covers: [{kind: liability, limit: 10000}]
