format: 1
title: First steps
description: What is done to any definite integral before the tables are consulted.

rules:
  - id: definite.nothing
    pattern: Int(u, x, a, b)
    conditions:
      - same(u, 0) or same(a, b)
    result: 0
    form: Int(0, x, a, b)
    identity: Int(0, x, a, b) == Int(u, x, a, a)
    derivation: an integral of nothing
    basis: the integrand is zero, or the interval is empty
    reference: derived
    examples:
      - Int(exp(cos(x)), x, 1, 1)

  - id: definite.constant
    pattern: Int(c, x, a, b)
    conditions: [-oo < a < oo, -oo < b < oo]
    result: c*(b - a)
    form: Int(c, x, a, b)
    identity: Int(c, x, a, b) == c*(b - a)
    derivation: a constant
    basis: the area of a rectangle
    reference: derived
    examples:
      - Int(3, x, 1, 2)

  - id: definite.constant-factor
    pattern: Int(c*u, x, a, b)
    result: c*Int(u, x, a, b)
    decisive: true
    form: Int(c*u, x, a, b)
    identity: Int(c*u, x, a, b) == c*Int(u, x, a, b)
    derivation: take out the constant factor
    basis: a constant factor comes out of an integral
    reference: derived
    examples:
      - Int(3*exp(-x), x, 0, oo)

  - id: definite.exchange-limits
    pattern: Int(u, x, a, b)
    conditions: [a > b]
    result: -Int(u, x, b, a)
    decisive: true
    form: Int(u, x, a, b)
    identity: Int(u, x, a, b) == -Int(u, x, b, a)
    derivation: exchange the limits
    basis: an integral changes its sign with its direction
    reference: derived
    examples:
      - Int(exp(-x), x, oo, 0)

  - id: definite.plain-spelling
    pattern: Int(u, x, a, b)
    let:
      v: plain_on(u, a, b)
    conditions:
      - not same(v, u)
    result: Int(v, x, a, b)
    decisive: true
    form: Int(u, x, a, b)
    identity: Int(u, x, a, b) == Int(v, x, a, b)
    where: >
      $u == v$ for $a < x < b$, where roots and logarithms of positive products may be taken apart.
    derivation: write the integrand as the tables do
    basis: (v*w)^p = v^p*w^p and log(v*w) = log(v) + log(w) where v and w are positive
    reference: derived
    examples:
      - Int(sqrt(x - x^2), x, 0, 1)
      - Int(sinc(x), x, 0, oo)

  - id: definite.constant-in-exponent
    pattern: Int(u*exp(c + v), x, a, b)
    optional: [u]
    result: exp(c)*Int(u*exp(v), x, a, b)
    decisive: true
    form: Int(u*exp(c + v), x, a, b)
    identity: Int(u*exp(c + v), x, a, b) == exp(c)*Int(u*exp(v), x, a, b)
    derivation: take out the constant factor
    basis: exp(c + v) = exp(c)*exp(v)
    reference: derived
    examples:
      - Int(exp(1 - x^2), x, 0, oo)
