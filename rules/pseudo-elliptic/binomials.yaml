format: 1
title: A root of a binomial over another, where the integral only looks elliptic
description: >
  For a few ratios of the zeros, the poles are points of finite order on the elliptic curve,
  and the integral of the third kind is elementary.
rules:
  - id: pseudo-elliptic.fourth-root
    pattern: Int((a + b*x^2)^p/(c + d*x^2), x)
    optional: [b, d]
    let:
      t: x/(a + b*x^2)^(1/4)
    conditions:
      - one_of(p, -1/4, -3/4)
      - b*c == 2*a*d
    result: >
      if(p == -1/4, 2*b/d*Subst(Int(1/(4*a + b^2*x^4), x), x, t),
      Int((a + b*x^2)^p, x)/c - 2*b/c*Subst(Int(x^2/(4*a + b^2*x^4), x), x, t))
    derivation: substitution
    basis: with y = (a + b*x^2)^(1/4) and t = x/y, dt/(4*a + b^2*t^4) = dx/(2*y*(2*a + b*x^2))
    reference: derived
    examples: [1/((2 + x^2)*(1 + x^2)^(1/4)), 1/((x^2 - 2)*(x^2 - 1)^(3/4))]

  - id: pseudo-elliptic.cube-root
    pattern: Int(1/((a + b*x^2)^(1/3)*(c + d*x^2)), x)
    optional: [b, d]
    let:
      r: root(a, 3)
      y: (a + b*x^2)^(1/3)
      k: simplify(b/a)
    conditions:
      - b*c == -3*a*d or b*c == 9*a*d
    result: >
      if(b*c == 9*a*d,
      (k*arc(k/9, x)/3 + arc(1/(9*k), (r - y)^2/(r^2*x))/3 - 3*arc(-3/k, (r - y)/(r*x)))/(12*r*d),
      (arc(-3/k, 1/x) + arc(-3/k, (r - 2^(1/3)*y)/(r*x))
      + k*arc(k, x)/3 - k*arc(k, r*x/(r + 2^(1/3)*y)))/(2^(5/3)*r*d))
    derivation: splitting into logarithmic derivatives
    basis: the integrand is a sum of terms t'/(1 + k*t^2), each t rational in x and the root
    reference: derived
    examples: [1/((1 - x^2)^(1/3)*(3 + x^2)), 1/((1 + x^2)^(1/3)*(9 + x^2))]

  - id: pseudo-elliptic.root-of-cubic
    pattern: Int(x/((c + d*x^3)*sqrt(a + b*x^3)), x)
    optional: [b, d]
    let:
      q: root(b/a, 3)
      y: sqrt(a + b*x^3)
      z: 2^(1/3)*q*x
    conditions:
      - b*c == 4*a*d or b*c == -8*a*d
    result: >
      q/d*if(b*c == 4*a*d,
      (arc(-1/a, y)/(9*a) + arc(1/(3*a), y)/(9*a) - arc(3*a, (1 + z)/y)/3 - arc(-a, (1 - z)/y)/3)/2^(2/3),
      arc(3*a, (1 + q*x)/y)/6 - arc(-a/9, (1 + q*x)^2/y)/54 + arc(-1/(9*a), y)/(54*a))
    derivation: splitting into logarithmic derivatives
    basis: the integrand is a sum of terms t'/(1 + k*t^2), each t rational in x and the root
    reference: derived
    examples: [x/((4 + x^3)*sqrt(1 + x^3)), x/((8*c - d*x^3)*sqrt(c + d*x^3))]

  - id: pseudo-elliptic.root-of-cubic-by-irrational-pole
    pattern: Int(x/((c + d*x^3)*sqrt(a + b*x^3)), x)
    optional: [b, d]
    let:
      r: simplify((b*c/(a*d) - 10)/6)
      q: root(b/a, 3)
      y: sqrt(a + b*x^3)
    conditions:
      - r^2 == 3
    result: >
      q/d*((r - 3)/12*arc(a*(3 + 2*r), (1 + q*x)/y) + (3*r - 5)/12*arc(a*(3 - 2*r), (1 + q*x)/y)
      + (r - 2)/6*arc(-a*r/2, (1 + r - 2*q*x)/y) + (9 - 5*r)/(54*a)*arc((2*r - 3)/(9*a), y))
    derivation: splitting into logarithmic derivatives
    basis: the integrand is a sum of terms t'/(1 + k*t^2), each t rational in x and the root
    reference: derived
    examples: [x/((10 + 6*sqrt(3) + x^3)*sqrt(1 + x^3))]

  - id: pseudo-elliptic.root-of-quartic
    form: Int((A + B*x^2)/((a - b*x^4)*sqrt(a + b*x^4)), x)
    identity: >
      Int((A + B*x^2)/((a - b*x^4)*sqrt(a + b*x^4)), x) == A/(2*a)*Int(1/y, x) + (A +
      B/q)/(4*a)*Int(v'/(1 + a*q*v^2), x) + (A - B/q)/(4*a)*Int(w'/(1 - a*q*w^2), x)
    where: >
      $q == sqrt(-b/a)$, $y == sqrt(a + b*x^4)$, $v == x*(1 + q*x^2)/y$ and $w == x*(1 - q*x^2)/y$.
    pattern: Int(P/((c + d*x^4)*sqrt(a + b*x^4)), x)
    optional: [P, b, d]
    let:
      q: root(-b/a, 2)
      y: sqrt(a + b*x^4)
      plus: arc(a*q, x*(1 + q*x^2)/y)
      minus: arc(-a*q, x*(1 - q*x^2)/y)
    conditions:
      - b*c + a*d == 0 and looks_negative(b/a)
      - degree(P) <= 2 and coefficient(P, 1) == 0
    result: >
      coefficient(P, 0)/(4*c)*(2*Int(1/y, x) + plus + minus)
      + coefficient(P, 2)/(4*c*q)*(plus - minus)
    derivation: splitting into logarithmic derivatives
    basis: the integrand is a sum of terms t'/(1 + k*t^2), each t rational in x and the root
    reference: derived
    examples: [x^2/((1 + x^4)*sqrt(1 - x^4))]

  - id: pseudo-elliptic.quartic-over-conjugate
    pattern: Int(sqrt(a + b*x^4)/(c + d*x^4), x)
    optional: [b, d]
    let:
      q: root(-b/a, 2)
      y: sqrt(a + b*x^4)
    conditions:
      - b*c + a*d == 0 and looks_negative(b/a)
    result: a/(2*c)*(arc(a*q, x*(1 + q*x^2)/y) + arc(-a*q, x*(1 - q*x^2)/y))
    derivation: splitting into logarithmic derivatives
    basis: the integrand is a sum of terms t'/(1 + k*t^2), each t rational in x and the root
    reference: derived
    examples: [sqrt(1 - x^4)/(1 + x^4)]
