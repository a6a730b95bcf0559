# 9.11: the statute on loans is not for liability
id: loan-repaid
product: reso-liability
policy:
  concluded: 2024-01-10
  start: 2024-01-11
  end: 2025-01-10
  premium: 3660
  covers: [{kind: liability, limit: 500000}]
termination: {reason: loan-repaid, date: 2024-07-01}
expect: {amount: 0, rules: [no-refund]}
