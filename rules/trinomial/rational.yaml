format: 1
title: Rational functions
rules:
  - id: rational.logarithmic-derivative
    form: Int(Q'/Q, x)
    identity: Int(Q'/Q, x) == log(Q)
    where: $Q$ is a polynomial.
    pattern: Int(P/Q, x)
    let:
      k: factor(P/derivative(Q))
    conditions:
      - degree(P) == degree(Q) - 1
      - free(k) and not same(k, 0)
    result: k*log(Q)
    derivation: a logarithmic derivative
    step: The numerator is a multiple of the derivative of the denominator, {derivative(Q)}
    basis: d/dx log(Q) = Q'/Q
    reference: derived
    examples: [(1 + 3*x^2)/(5 + x + x^3)]

  - id: rational.hermite
    form: Int(R, x)
    identity: Int(R, x) == q + Int(s, x)
    where: >
      $R$ is rational with a repeated quadratic or higher factor in its denominator, and $R == q' +
      s$ with rational $q$ and $s$, of which $s$ has only simple poles.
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
    form: Int(P(x)/Q(x), x)
    identity: P(x)/Q(x) == S(x) + Sum(A_k(x)/Q_k(x), k)
    where: >
      $P$, $Q$ and $S$ are polynomials. Each $Q_k$ is a power of an irreducible factor of $Q$, and
      $A_k$ is of lower degree than that factor.
    pattern: Int(R, x)
    result: Int(changed(partial_fractions(R), R), x)
    derivation: partial fractions
    step: Split into partial fractions
    basis: a rational function is a polynomial plus fractions over powers of irreducible factors
    reference: derived
    examples: [1/(x*(1 + x + x^2))]
