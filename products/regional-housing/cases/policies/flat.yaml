# Illustrative figures: maximum damage 5000000, home sum 3500000, 100 of premium a day.
concluded: 2024-01-10
start: 2024-01-11
end: 2025-01-10
premium: 36600
programme: {area: 50, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}
