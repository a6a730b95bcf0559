# 366 days at 100 a day, with 500000 for one event.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
premium: 36600
covers: [{kind: liability, limit: 500000}]
