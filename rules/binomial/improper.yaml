format: 1
title: Powers of a*x^j + b*x^n
rules:
  - id: improper.reciprocal-root
    pattern: Int(x^m/sqrt(a*x^j + b*x^n), x)
    optional: [a, b, j, m, n]
    may_vanish: [m]
    conditions:
      - j == 2*m + 2
      # A quadratic whose signs are known has a real form of its own.
      - not (same(j, 2) and same(n, 1) and (a < 0 or real(a/b)))
      - j != n
    result: 2/(j - n)*Subst(Int(1/(1 - a*x^2), x), x, x^(m + 1)/sqrt(a*x^j + b*x^n))
    derivation: substitution
    basis: with t = x^(j/2)/sqrt(a*x^j + b*x^n), dt/(1 - a*t^2) = (j - n)*t*dx/(2*x)
    reference: derived
    examples: [1/sqrt(a*x^2 + b*x^3)]

  - id: improper.whole-power
    pattern: Int(u*(a*x^j + b*x^n)^p, x)
    optional: [u, a, b, j, n, p]
    conditions:
      - algebraic(u)
      - integer(p) and looks_positive(n - j)
    result: Int(u*x^(j*p)*(a + b*x^(n - j))^p, x)
    derivation: taking out the common power of x
    basis: a*x^j + b*x^n = x^j*(a + b*x^(n - j))
    reference: derived
    examples: [1/(x + x^4), (2*x + 3)/(x^3 + 3*x)]

  - id: improper.take-out-power
    form: Int(f(x)*(a*x^j + b*x^n)^p, x)
    identity: Int(f(x)*(a*x^j + b*x^n)^p, x) == K*Int(f(x)*x^(j*p)*(a + b*x^(n - j))^p, x)
    where: >
      $f$ is algebraic, and $K == (a*x^j + b*x^n)^p/(x^(j*p)*(a + b*x^(n - j))^p)$ is piecewise
      constant.
    pattern: Int(u*(a*x^j + b*x^n)^p, x)
    optional: [u, a, b, j, n]
    let:
      z: a + b*x^(n - j)
      k, others: split_monomial(u)
    conditions:
      - algebraic(u)
      - not integer(p) and looks_positive(n - j)
      # A root of a quadratic has better rules of its own, except beside a fractional power of x.
      - not (same(j, 1) and same(n, 2) and integer(k))
    result: (a*x^j + b*x^n)^p/(x^(j*p)*z^p)*Int(u*x^(j*p)*z^p, x)
    derivation: piecewise constant factor
    basis: (x^j*z)^p/(x^(j*p)*z^p) has derivative 0
    reference: derived
    examples: [sqrt(x^2 + x^3), x^2/sqrt(a*x + b*x^4)]

  - id: improper.multiply-out
    form: Int(f(x)*(c*x^j*(a + b*x^n))^p, x)
    identity: c*x^j*(a + b*x^n) == a*c*x^j + b*c*x^(j + n)
    where: $f$ is algebraic.
    pattern: Int(u*(c*x^j*(a + b*x^n))^p, x)
    optional: [u, b, c, j, n]
    let:
      w: c*x^j*(a + b*x^n)
      z: a*c*x^j + b*c*x^(j + n)
    conditions:
      - algebraic(u)
    result: replace(Int(u*z^p, x), z, w)
    derivation: algebraic expansion
    basis: x^j*(a + b*x^n) = a*x^j + b*x^(j + n)
    reference: derived
    examples: [1/sqrt((1 + x^5)/x^3)]
