format: 1
title: Powers that need no reduction
rules:
  - id: sine-powers.cancelling-roots
    pattern: Int(u, x)
    let:
      K, v: merge_trig_roots(u)
    conditions:
      - trigonometric(u)
      - trig_rational(v)
    result: K*Int(v, x)
    derivation: a piecewise constant factor
    basis: d/dz sqrt(1 + sin(z))*sqrt(1 - sin(z))/cos(z) = 0, and likewise for other roots
    reference: derived
    examples: [sqrt(a + a*sin(x))/sqrt(c - c*sin(x)), sqrt(cos(x))*sqrt(b*cos(x))]

  # Where an exponent is whole or all are quarters, the reduction leads to simpler functions.
  - id: sine-powers.hypergeometric
    pattern: Int(u, x)
    let:
      v, w, p, m, n: euler_form(u)
      branches, poles, order: singularities(u)
      beyond: -2 - p - m - n
    conditions:
      - trigonometric(u)
      - not trig_rational(u)
      - not order == 2
      - not integer(4*p, 4*m, 4*n)
      - not (natural(m) or natural(n) or natural(beyond))
      - not (n == 0 and rational(p, m) and (integer(m) or integer(beyond)))
      - n == 0 or not (integer(m, n) or integer(m, beyond) or integer(n, beyond))
      - n == 0 or contains(v, main_sine(u)^2) or not monomial_powers(u)
    result: leading_term*series
    derivation: Euler's integral for the hypergeometric functions of Gauss and Appell
    basis: d/dv v^(p + 1)*F1(p + 1, -m, -n, p + 2, v, k*v) = (p + 1)*v^p*(1 - v)^m*(1 - k*v)^n
    reference:
      - Rubi 4.1.1.3 A§1.4.1.5
      - Rubi 4.1.1.3 A§1.4.2
      - Rubi 2 sine-degenerate §4b
    examples: [sin(x)^n, (a + a*sin(x))^n, (a + b*cos(x))^(1/3)]
