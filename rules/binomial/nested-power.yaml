format: 1
title: Powers of powers, such as (c*x^n)^p
rules:
  - id: nested-power.reflect
    pattern: Int(u*(c*x)^p, x)
    conditions:
      - algebraic(u)
      - fraction(p) and looks_negative(c) and rational_function(u)
    result: -Subst(Int(at(u, -x)*(-c*x)^p, x), x, -x)
    derivation: substitution
    basis: with t = -x the root is real where t > 0
    reference: derived
    examples: [1/(sqrt(-x)*(1 - x))]

  - id: nested-power.of-monomial
    pattern: Int(u*(c*x^n)^p, x)
    optional: [u, c, n]
    conditions:
      - algebraic(u)
      - not (same(c, 1) and same(n, 1))
    result: (c*x^n)^p/x^(n*p)*Int(u*x^(n*p), x)
    derivation: piecewise constant factor
    basis: (c*x^n)^p/x^(n*p) has derivative 0
    reference: derived
    examples: [sqrt(c*x^2)/(1 + x), (c*x^n)^p, (e*x)^m/(1 + x)]

  - id: nested-power.of-binomial
    pattern: Int(u*(c*(a + b*x^n)^q)^p, x)
    optional: [u, b, c, n]
    conditions:
      - algebraic(u)
    result: (c*(a + b*x^n)^q)^p/(a + b*x^n)^(p*q)*Int(u*(a + b*x^n)^(p*q), x)
    derivation: piecewise constant factor
    basis: (c*z^q)^p/z^(p*q) has derivative 0
    reference: derived
    examples: [(c*(a + b*x^2)^3)^(3/2), sqrt(c/(a + b*x))]

  - id: nested-power.inside-binomial
    pattern: Int(x^m*(a + b*(c*x^q)^n)^p, x)
    optional: [b, c, m, p, q]
    may_vanish: [m]
    let:
      t: (c*x^q)^(1/q)
      f: x^m*(a + b*x^(n*q))^p
      s: (m + 1)/(n*q)
    conditions:
      - not (same(c, 1) and same(q, 1))
    result: >
      if(integer(n*q),
      x^(m + 1)/t^(m + 1)*Subst(Int(f, x), x, t),
      x^(m + 1)/((c*x^q)^n)^s/(n*q)*Subst(Int(x^(s - 1)*(a + b*x)^p, x), x, (c*x^q)^n))
    derivation: substitution, with a piecewise constant factor
    basis: if t is a power of c*x^q, then dt/t is a constant times dx/x
    reference: derived
    examples: [1/(1 + 4*sqrt(x^4)), x*sqrt(a + b*sqrt(c/x))]

  - id: nested-power.shift
    form: Int(f(x)*(a + b*(c + d*x)^n)^p, x)
    identity: >
      Int(f(x)*(a + b*(c + d*x)^n)^p, x) == Subst(Int(f((t - c)/d)*(a + b*t^n)^p, t), t, c + d*x)/d
    where: $f$ is algebraic.
    pattern: Int(u*(a + b*(c + d*x)^n)^p, x)
    optional: [u, b, d, p]
    conditions:
      - algebraic(u)
    result: Subst(Int(simplify_bases(at(u, (x - c)/d))*(a + b*x^n)^p, x), x, c + d*x)/d
    derivation: linear substitution
    basis: with t = c + d*x, dx = dt/d
    reference: derived
    examples: [(c + d*x)^4/(a + b*(c + d*x)^3), 1/sqrt(1 + (1 + x)^4)]
