# Priced from samples/tariffs.yaml: a summer's cover, with a factor and a deductible. All figures are illustrative.
id: Q-0002
product: reso-property
policy:
  concluded: 2025-04-25
  start: 2025-05-01
  end: 2025-09-30
  perils: [fire, natural, burglary]
  deductible: 10000
  factors: {timber: 1.4}
  covers:
    - {kind: structure, sum_insured: 2000000}
    - {kind: contents, sum_insured: 300000}
expect: {amount: 4147.20}  # (2000000 × 0.18% × 1.4 + 300000 × 0.88%) × 90% × 60%
