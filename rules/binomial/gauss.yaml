format: 1
title: Two powers whose integral is a Gauss hypergeometric function
description: >
  These rules come early, since reducing the exponents first would only lengthen the answer.
  They leave alone what is elementary or elliptic.
definitions:
  # The integral of t^(s - 1)*(1 + t)^p needs the function.
  gauss(s, p): >
    not (natural(s) or natural(p + 1) or natural(-s - p) or chebyshev(s, p) or elliptic(s, p))
  # The series is taken about the zero of a + b*x. That is best if c + d*x is positive there.
  merit(a, b, c, d): >
    if(simplify(c - a*d/b) > 0, 2, if(simplify(c - a*d/b) < 0, -2, 0)) + if(a == 0, 1, 0)
rules:
  - id: gauss.two-linear
    pattern: Int((a + b*x)^m*(c + d*x)^n, x)
    optional: [a, b, c, d]
    let:
      g: simplify(c - a*d/b)
      z: simplify(-d/(b*g))*(a + b*x)
    conditions:
      - gauss(m + 1, n)
      - not (integer(3*m, 3*n, m - n) and not same(a*c, 0))
      - b*c != a*d
      - not integer(m) and (integer(n) or merit(a, b, c, d) >= merit(c, d, a, b))
      - m != -1
    result: >
      (a + b*x)^(m + 1)/(b*(m + 1))*if(integer(n) or g > 0,
      g^n*hyp2f1(-n, m + 1, m + 2, z),
      (c + d*x)^(n + 1)/g*hyp2f1(1, simplify(m + n + 2), m + 2, z))
    derivation: binomial series, term by term
    basis: >
      d/dz z^(m + 1)*2F1(-n, m + 1; m + 2; z) = (m + 1)*z^m*(1 - z)^n,
      and 2F1(-n, m + 1; m + 2; z) = (1 - z)^(n + 1)*2F1(1, m + n + 2; m + 2; z)
    reference: derived
    examples: [(a + b*x)^m*(c + d*x)^n, x^m/(1 + x)^2, (1 - x)^m*(1 + x)^n]

  - id: gauss.binomial
    pattern: Int(x^m*(a + b*x^n)^p, x)
    optional: [b, m]
    may_vanish: [m]
    let:
      s: simplify((m + 1)/n)
    conditions:
      - not integer(s)
      - gauss(s, p) or (integer(p) and p < 0 and rational(s) and denominator(s) > 24)
      - m != -1
    result: >
      x^(m + 1)/(m + 1)*if(integer(p) or a > 0,
      a^p*hyp2f1(-p, s, 1 + s, -b*x^n/a),
      (a + b*x^n)^(p + 1)/a*hyp2f1(1, simplify(s + p + 1), 1 + s, -b*x^n/a))
    derivation: binomial series, term by term
    basis: >
      d/dz z^s*2F1(-p, s; s + 1; z) = s*z^(s - 1)*(1 - z)^p,
      and 2F1(-p, s; s + 1; z) = (1 - z)^(p + 1)*2F1(1, s + p + 1; s + 1; z)
    reference: derived
    examples: [(a + b*x^n)^p, x^m/(1 + x^2), sqrt(1 + x^5)]

  - id: gauss.merge-common-factor
    form: Int(R(x)*(a + b*x)^m, x)
    identity: (a + b*x)^k*(a + b*x)^m == (a + b*x)^(k + m)
    where: $R$ is rational and has the factor $(a + b*x)^k$, and $m$ is not a rational number.
    pattern: Int(R*(a + b*x)^m, x)
    optional: [a, b]
    conditions:
      - not rational(m)
    result: Int(changed(merge_powers(R*(a + b*x)^m), R*(a + b*x)^m), x)
    derivation: algebraic simplification
    basis: z*z^m = z^(m + 1)
    reference: derived
    examples: [(1 + x)^m/(2 + 3*x + x^2)^2]

  - id: gauss.partial-fractions
    form: Int(R(x)*(a + b*x)^m, x)
    identity: Int(R(x)*(a + b*x)^m, x) == Sum(Int(R_k(x)*(a + b*x)^m, x), k)
    where: the $R_k$ are the partial fractions of $R$, and $m$ is not a rational number.
    pattern: Int(R*(a + b*x)^m, x)
    optional: [a, b]
    let:
      fractions: if(same(a, 0), expand(partial_fractions(R)), partial_fractions(R))
    conditions:
      - not rational(m)
      - is_sum(fractions)
    result: Int(distribute(fractions, (a + b*x)^m), x)
    derivation: partial fractions
    basis: a rational function is a polynomial plus fractions over powers of irreducible factors
    reference: derived
    examples: [x^m/((1 + x)*(2 + x)), x^m*(2 + x)/(1 + x^2)]
