format: 1
title: Sums whose terms are integrable only together
rules:
  - id: ansatz.undetermined-coefficients
    pattern: Int(u, x)
    let:
      q, s: solve_by_ansatz(u)
    conditions:
      - not rational_function(u)
    result: q + sum_over_terms(Int(t, x), t, s)
    derivation: undetermined coefficients
    basis: if u = q' + s, then u has the antiderivative q plus that of s
    reference: derived
    examples: [x^x*(1 + x + x*log(x))]
