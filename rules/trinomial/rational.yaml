format: 1
title: Rational functions
rules:
  - id: rational.expand-polynomial
    pattern: Int(P, x)
    result: Int(collect(P), x)
    derivation: algebraic expansion
    basis: a polynomial is a sum of monomials
    reference: derived
    examples: [x*(1 + x)^2]

  - id: rational.partial-fractions
    pattern: Int(R, x)
    let:
      fractions: partial_fractions(R)
    conditions:
      - is_sum(fractions)
    result: Int(fractions, x)
    derivation: partial fractions
    basis: a rational function is a polynomial plus fractions over powers of irreducible factors
    reference: derived
    examples: [1/(x*(1 + x)^2)]
