format: 1
title: A rational function times a root of a + b*x^n, with an elementary integral
rules:
  - id: binomial-root.arcsine
    pattern: Int(1/sqrt(a + b*x^2), x)
    optional: [b]
    let:
      r: root(if(looks_positive(b), b, -b), 2)
    conditions:
      - a > 0
    result: if(looks_positive(b), asinh(r*x/sqrt(a)), asin(r*x/sqrt(a)))/r
    derivation: a table integral
    basis: d/dz asin(z) = 1/sqrt(1 - z^2), and d/dz asinh(z) = 1/sqrt(1 + z^2)
    reference: derived
    examples: [1/sqrt(4 - x^2), 1/sqrt(1 + b*x^2)]

  - id: binomial-root.reciprocal
    pattern: Int(1/sqrt(a + b*x^2), x)
    optional: [b]
    conditions:
      - a != 0
    result: Subst(Int(1/(1 - b*t^2), t), t, x/sqrt(a + b*x^2))
    derivation: rationalising substitution
    basis: t = x/sqrt(a + b*x^2) gives dt/(1 - b*t^2) = dx/sqrt(a + b*x^2)
    reference: derived
    examples: [1/sqrt(a^2 - x^2), 1/sqrt(x^2 - 1)]

  - id: binomial-root.over-quadratic
    pattern: Int(1/((c + d*x^2)*sqrt(a + b*x^2)), x)
    optional: [b, d]
    conditions:
      - a != 0
    result: Subst(Int(1/(c - simplify(b*c - a*d)*t^2), t), t, x/sqrt(a + b*x^2))
    derivation: rationalising substitution
    basis: t = x/sqrt(a + b*x^2) gives dt/(1 - b*t^2) = dx/sqrt(a + b*x^2)
    reference: derived
    examples: [1/((2 + x^2)*sqrt(1 + x^2))]

  - id: binomial-root.third-case
    pattern: Int(x^m*(a + b*x^n)^p, x)
    optional: [b, m]
    may_vanish: [m]
    conditions:
      - natural(n) and integer(m) and proper(p) and (m + 1)/n + p == 0
      - a != 0
    result: Subst(Int(t^m/(1 - b*t^n), t), t, x/(a + b*x^n)^(1/n))
    derivation: Chebyshev's third substitution
    basis: with t = x/(a + b*x^n)^(1/n), x^n = a*t^n/(1 - b*t^n) and dx/x = dt/(t*(1 - b*t^n))
    reference: derived
    examples: [1/(1 + x^3)^(1/3), x^2/(3 + 4*x^4)^(3/4)]

  - id: binomial-root.chebyshev
    form: Int(x^m*R(x^n)*(a + b*x^n)^p, x)
    identity: >
      Int(x^m*R(x^n)*(a + b*x^n)^p, x) == Subst(Int(t^m*R(a*t^n/(1 - b*t^n))/(1 - b*t^n), t), t,
      x/(a + b*x^n)^(1/n))
    where: $R$ is rational, $m$ and $n$ are integers, and $p == -(m + 1)/n$.
    pattern: Int(R*(a + b*x^n)^p, x)
    optional: [R, b]
    let:
      m: -n*p - 1
      f: at(in_terms_of(R/x^m, x^n), a*x/(1 - b*x))/(1 - b*x)
    conditions:
      - natural(n) and proper(p) and integer(m)
      - reduced(R/x^m)
      - a != 0
    result: Subst(Int(x^m*at(simplify(f), x^n), x), x, x/(a + b*x^n)^(1/n))
    derivation: rationalising substitution
    basis: with t = x/(a + b*x^n)^(1/n), x^n = a*t^n/(1 - b*t^n) and dx/x = dt/(t*(1 - b*t^n))
    reference: derived
    examples: [1/((2 + x^4)*(1 + x^4)^(1/4))]
