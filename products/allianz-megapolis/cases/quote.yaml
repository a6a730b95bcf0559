# 50, 20, 15 and 15% of 3300.03, from a month's last day
id: four-instalments
product: allianz-megapolis
policy: {concluded: 2024-08-31, start: 2024-09-01, plan: full, instalment_plan: 4, covers: [{kind: finish, sum_insured: 600005, tariff: 0.55%}]}
expect: {"command": "quote", "amount": "3300.03", "schedule": ["1650.03", "660.00", "495.00", "495.00"], "due": ["2024-08-31", "2024-11-30", "2025-02-28", "2025-05-31"], "clause": "9.1"}
