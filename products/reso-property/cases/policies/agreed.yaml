# The special agreements that lift an exclusion or a limit.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
options: [terrorism, outside-fixtures, outside-theft, works-damage, expenses-in-full]
covers: [{kind: finish, sum_insured: 600000, value: 600000}]
