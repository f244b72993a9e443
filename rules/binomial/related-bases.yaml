format: 1
title: Powers of two binomials that are proportional or conjugate
rules:
  - id: related-bases.proportional
    pattern: Int(u*(a + b*x^k)^m*(c + d*x^k)^n, x)
    optional: [u, b, d, k, m]
    conditions:
      - algebraic(u)
      - integer(m) or not integer(n)
      - b*c == a*d
    result: >
      if(integer(m) or b/d > 0, simplify(b/d)^m, (a + b*x^k)^m/(c + d*x^k)^m)
      *Int(u*(c + d*x^k)^(m + n), x)
    derivation: piecewise constant factor
    basis: a power of a multiple of z, over that power of z, has derivative 0
    reference: derived
    examples: [sqrt(a + a*x)/sqrt(1 + x), (a + b*x)^m*(a*c + b*c*x)^n]

  - id: related-bases.difference-of-squares
    pattern: Int((a + b*x)^m*(c + d*x)^m, x)
    optional: [b, d]
    conditions:
      - not integer(m)
      - a > 0 and c > 0 and b*c + a*d == 0
    result: Int((a*c + b*d*x^2)^m, x)
    derivation: algebraic simplification
    basis: (1 + z)^m*(1 - z)^m = (1 - z^2)^m, since the two arguments have opposite signs
    reference: derived
    examples: [1/(sqrt(1 - x)*sqrt(1 + x))]

  - id: related-bases.conjugate-linear
    form: Int(R(x)*(a + b*x)^m*(c + d*x)^m, x)
    identity: (a + b*x)^m*(c + d*x)^m == (a*c + b*d*x^2)^m
    where: $R$ is rational, $a$ and $c$ are positive, and $b*c + a*d == 0$.
    pattern: Int(R*(a + b*x)^m*(c + d*x)^m, x)
    optional: [b, d]
    let:
      z: a*c + b*d*x^2
    conditions:
      - not integer(m)
      - a > 0 and c > 0 and b*c + a*d == 0
      - proper(m) and reduced(R)
    result: Int(R*z^m, x)
    derivation: algebraic simplification
    basis: (1 + z)^m*(1 - z)^m = (1 - z^2)^m, since the two arguments have opposite signs
    reference: derived
    examples: [1/(x*sqrt(1 - x)*sqrt(1 + x))]

  - id: related-bases.conjugate
    pattern: Int(x^m*(a + b*x^n)^p*(c + d*x^n)^q, x)
    optional: [b, d, m, n]
    may_vanish: [m]
    let:
      z: a*c + b*d*x^(2*n)
    conditions:
      - not integer(p) and integer(p - q) and 0 <= p - q <= 4
      - b*c + a*d == 0
      - same(n, 1) or not integer((m + 1)/n)
      # These have short integrals as they stand.
      - not (same(n, 1) and integer(m) and (rational(p) or m >= 0))
      - not (same(n, 2) and integer(m) and half_integer(p))
    result: >
      if(a > 0 and c > 0, 1, (a + b*x^n)^q*(c + d*x^n)^q/z^q)
      *Int(distribute(expand(x^m*(a + b*x^n)^(p - q)), z^q), x)
    derivation: piecewise constant factor
    basis: y^q*z^q/(y*z)^q has derivative 0
    reference: derived
    examples: [(a - b*x^n)^p*(a + b*x^n)^p, x^m*(1 - x)^p*(1 + x)^(p + 1)]
