format: 1
title: Three powers whose integral is an Appell function
description: These rules leave alone what has a simpler integral.
definitions:
  # With a pole beside t^(s - 1)*(1 + t)^p, the integral is elementary, elliptic or Gauss's.
  tame_beside_pole(s, p): >
    integer(s) or integer(p) or integer(s + p)
    or (elliptic(s, p) and integer(4*s, 4*p))
  tame(s, p, q): >
    natural(s) or natural(p + 1) or natural(q + 1) or natural(-s - p - q)
    or half_integer(s, p, q)
    or (integer(s) and tame_beside_pole(p, q))
    or (integer(p) and tame_beside_pole(s, q))
    or (integer(q) and tame_beside_pole(s, p))
  # g is the ratio of the zero of the denominator to the zero under the root.
  pseudo_elliptic(s, p, g): >
    (half_integer(s) and integer(p + 1/3) and one_of(g, -3, 9))
    or (integer(s + 1/3) and half_integer(p) and (one_of(g, 4, -8) or (g - 10)^2 == 108))
rules:
  - id: appell.three-linear
    form: Int((a + b*x)^m*(c + d*x)^n*(e + f*x)^p, x)
    identity: >
      Int((a + b*x)^m*(c + d*x)^n*(e + f*x)^p, x) == K*(a + b*x)^(m + 1)*appellf1(m + 1, -n, -p, m +
      2, y, z)/(b*(m + 1))
    where: >
      $y == -d*(a + b*x)/(b*c - a*d)$ and $z == -f*(a + b*x)/(b*e - a*f)$, and $K == (c + d*x)^n*(e
      + f*x)^p/((1 - y)^n*(1 - z)^p)$ is piecewise constant.
    pattern: Int((a + b*x)^m*(c + d*x)^n*(e + f*x)^p, x)
    optional: [a, b, c, d, e, f]
    let:
      g: simplify(c - a*d/b)
      h: simplify(e - a*f/b)
    conditions:
      - not tame(m + 1, n, p)
      # A root of x is substituted first, which may show the integral to be elementary.
      - not (same(a, 0) and rational(m, n, p) and (integer(n) or integer(p)))
      - b*c != a*d and b*e != a*f and not d*e == c*f
      - same(best_origin((a + b*x)^m*(c + d*x)^n*(e + f*x)^p), a + b*x)
      - m != -1
    result: >
      (a + b*x)^(m + 1)/(b*(m + 1))*scaled(c + d*x, g, n)*scaled(e + f*x, h, p)
      *appellf1(m + 1, -n, -p, m + 2, simplify(-d/(b*g))*(a + b*x), simplify(-f/(b*h))*(a + b*x))
    derivation: binomial series, term by term
    basis: d/dz z^s*F1(s; -n, -p; s + 1; j*z, k*z) = s*z^(s - 1)*(1 - j*z)^n*(1 - k*z)^p
    reference: derived
    examples:
      - (a + b*x)^m*(c + d*x)^n*(e + f*x)^p
      - (2 + x)^m/(sqrt(1 - x)*sqrt(1 + x))

  - id: appell.two-binomials
    pattern: Int(x^m*(a + b*x^n)^p*(c + d*x^n)^q, x)
    optional: [b, d, m]
    may_vanish: [m]
    let:
      s: simplify((m + 1)/n)
    conditions:
      - not integer(s)
      - not tame(s, p, q)
      - not b*c == a*d
      - not (integer(q) and pseudo_elliptic(s, p, simplify(b*c/(a*d))))
      - not (integer(p) and pseudo_elliptic(s, q, simplify(a*d/(b*c))))
      - m != -1
    result: >
      x^(m + 1)/(m + 1)*scaled(a + b*x^n, a, p)*scaled(c + d*x^n, c, q)
      *appellf1(s, -p, -q, 1 + s, -b*x^n/a, -d*x^n/c)
    derivation: binomial series, term by term
    basis: d/dz z^s*F1(s; -p, -q; s + 1; j*z, k*z) = s*z^(s - 1)*(1 - j*z)^p*(1 - k*z)^q
    reference: derived
    examples: [(a + b*x^n)^p*(c + d*x^n)^q, sqrt(1 + x^3)/(2 + x^3)]
