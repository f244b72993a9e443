format: 1
title: Last resorts for products of powers
description: >
  These rules rewrite what nothing else took as a product of two or three powers.
  The Gauss and Appell functions for those are in the binomial chapter.
rules:
  - id: hypergeometric.absorb-polynomial
    form: Int(P(x)*(a + b*x)^m*(c + d*x)^n*(e + f*x)^p, x)
    identity: P(x)*(a + b*x)^m == Q(x)*(a + b*x)^(m + 1) + r*(a + b*x)^m
    where: the polynomial is divided with a remainder, $P(x) == Q(x)*(a + b*x) + r$.
    pattern: Int(P*(a + b*x)^m*(c + d*x)^n*(e + f*x)^p, x)
    optional: [a, b, c, d, e, f]
    let:
      q, r: divide(P, a + b*x)
      others: (c + d*x)^n*(e + f*x)^p
    conditions:
      - not (integer(m) or integer(n) or integer(p))
      - same(best_origin((a + b*x)^m*others), a + b*x)
    result: Int(q*(a + b*x)^(m + 1)*others, x) + r*Int((a + b*x)^m*others, x)
    derivation: polynomial division
    basis: P = q*(a + b*x) + r
    reference: derived
    examples: [x*(1 + x)^m*(2 + x)^n*(3 + x)^p]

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

  - id: hypergeometric.join-conjugates
    pattern: Int(u*(a + b*x^n)^p*(c + d*x^n)^p, x)
    optional: [b, d, n]
    let:
      z: a*c + b*d*x^(2*n)
    conditions:
      - algebraic(u)
      - not rational(p) or (integer(p) and p < 0)
      - b*c + a*d == 0
    result: if(integer(p), 1, (a + b*x^n)^p*(c + d*x^n)^p/z^p)*Int(u*z^p, x)
    derivation: algebraic simplification, with a piecewise constant factor
    basis: (y + z)*(y - z) = y^2 - z^2
    reference: derived
    examples:
      - (c + d*x^(2*n))^p/((a - b*x^n)*(a + b*x^n))
      - x^m*(1 - x)^p*(1 + x)^p*(2 + x^2)^q
