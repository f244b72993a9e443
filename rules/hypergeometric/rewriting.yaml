format: 1
title: Rewriting a product as two or three powers
rules:
  - id: hypergeometric.to-linear-factors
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

  - id: hypergeometric.join-conjugate-poles
    pattern: Int(u*(a + b*x^n)^p*(c + d*x^n)^p, x)
    optional: [b, d, n]
    conditions:
      - algebraic(u)
      - integer(p) and p < 0
      - b*c + a*d == 0
    result: Int(u*(a*c + b*d*x^(2*n))^p, x)
    derivation: algebraic simplification
    basis: (y + z)*(y - z) = y^2 - z^2
    reference: derived
    examples: [(c + d*x^(2*n))^p/((a - b*x^n)*(a + b*x^n))]
