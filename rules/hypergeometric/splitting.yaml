format: 1
title: Splitting a rational function times powers
rules:
  - id: splitting.poles
    pattern: Int(u, x)
    let:
      r, h: split_rational(u)
      q, s: solve_first_order(r, log_derivative(h))
    conditions:
      - algebraic(u)
      - not free(h) and same(q, 0)
    result: Int(changed(merge_powers(distribute(s, h)), u), x)
    derivation: partial fractions
    basis: a rational function is a polynomial plus fractions over the factors of its denominator
    reference: derived
    examples: [sqrt(1 - x^2)/sqrt(2 - x^2)]

  - id: splitting.numerator
    pattern: Int(u, x)
    let:
      r, h: split_rational(u)
      top: collect(numerator(r))
    conditions:
      - algebraic(u)
      - not free(h) and not free(top) and is_sum(top)
    result: Int(distribute(top, h/denominator(r)), x)
    derivation: algebraic expansion
    basis: (f + g)*h = f*h + g*h
    reference: derived
    examples: [(1 + x)/((2 + x^3)*(1 + x^3)^(1/3))]

  - id: splitting.to-linear-factors
    pattern: Int(x^m*(a + b*x^n)^p*(c + d*x^n)^q, x)
    optional: [b, d, m]
    may_vanish: [m]
    let:
      s: (m + 1)/n
    conditions:
      - fraction(s) and natural(-s - p - q)
    result: x^(m + 1)/(n*(x^n)^s)*Subst(Int(x^(s - 1)*(a + b*x)^p*(c + d*x)^q, x), x, x^n)
    derivation: substitution, with a piecewise constant factor
    basis: with t = x^n, x^(m + 1)/t^((m + 1)/n) has derivative 0
    reference: derived
    examples: [(a + b*x^2)^p*(c + d*x^2)^(-p - 3/2)]
