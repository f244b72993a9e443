format: 1
title: Rational functions
rules:
  - id: rational.logarithmic-derivative
    pattern: Int(P/Q, x)
    let:
      k: factor(P/derivative(Q))
    conditions:
      - degree(P) == degree(Q) - 1
      - free(k) and not same(k, 0)
    result: k*log(Q)
    derivation: substitution
    basis: d/dx log(Q) = Q'/Q
    reference: derived
    examples: [(1 + 3*x^2)/(5 + x + x^3)]

  - id: rational.hermite
    pattern: Int(R, x)
    let:
      q, s: solve_first_order(R, 0)
    conditions:
      # The reduction formulas finish the partial fractions over low powers of quadratics.
      - repeated_nonlinear_pole(R) and not quadratic_poles(R, 3)
    result: q + Int(s, x)
    derivation: Hermite reduction
    basis: a rational function is the derivative of another, plus fractions with simple poles
    reference: derived
    examples: [1/(1 + x + x^3)^2, 1/(x*(1 + x + x^2)^5)]

  - id: rational.partial-fractions
    pattern: Int(R, x)
    result: Int(changed(partial_fractions(R), R), x)
    derivation: partial fractions
    basis: a rational function is a polynomial plus fractions over powers of irreducible factors
    reference: derived
    examples: [1/(x*(1 + x + x^2))]
