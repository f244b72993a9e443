format: 1
title: Powers of a trinomial that lead to Appell's function
definitions:
  T: a + b*x + c*x^2
  q: root(b^2 - 4*a*c, 2)
  # 2*c times the value of d + e*x at a root of the quadratic.
  at_root(r): 2*c*d - e*(b + r)
  generic: >
    not (integer(2*m, 2*p) or integer(p)) and b^2 != 4*a*c and c*d^2 + a*e^2 != b*d*e
rules:
  - id: appell.linear-quadratic-gauss
    pattern: Int((d + e*x)^m*(a + b*x + c*x^2)^p, x)
    optional: [a, b, c, d, e, m]
    may_vanish: [b]
    let:
      z: at_root(q)*(b - q + 2*c*x)/(at_root(-q)*(b + q + 2*c*x))
    conditions:
      - m + 2*p + 2 == 0
      - generic
      - m != -1
    result: >
      -(b + q + 2*c*x)*(d + e*x)^(m + 1)*T^p/((m + 1)*at_root(q)*z^p)
      *hyp2f1(m + 1, -p, m + 2, 4*c*q*(d + e*x)/(at_root(-q)*(b + q + 2*c*x)))
    derivation: substitution
    basis: a quotient of linear factors as the variable sends one root of the quadratic to infinity
    reference: derived
    examples: [(d + e*x)^(-2*p - 2)*(a + b*x + c*x^2)^p]

  - id: appell.linear-quadratic
    pattern: Int((d + e*x)^m*(a + b*x + c*x^2)^p, x)
    optional: [a, b, c, d, e, m]
    may_vanish: [b]
    let:
      y: simplify(2*c/at_root(q))*(d + e*x)
      z: simplify(2*c/at_root(-q))*(d + e*x)
    conditions:
      - generic
      - not integer(m) and not (integer(m + 2*p) and m + 2*p < -2)
      - m != -1
    result: >
      (d + e*x)^(m + 1)*T^p*appellf1(m + 1, -p, -p, m + 2, y, z)
      /(e*(m + 1)*(1 - y)^p*(1 - z)^p)
    derivation: Euler's integral for Appell's function
    basis: the quadratic is a multiple of (1 - y)*(1 - z), where y and z are multiples of d + e*x
    reference: derived
    examples: [(d + e*x)^m*(a + b*x + c*x^2)^p]

  - id: appell.linear-pole-quadratic
    pattern: Int((d + e*x)^m*(a + b*x + c*x^2)^p, x)
    optional: [a, b, c, d, e, m]
    may_vanish: [b]
    let:
      k: -m - 2*p - 1
    conditions:
      - integer(m) and m < 0 and not (same(b, 0) and same(d, 0))
      # Reduction leaves a fourth root elliptic, and this cube root elementary.
      - not integer(4*p) and not (integer(p + 1/3) and c*d^2 - b*d*e + a*e^2 == e^2*(4*a*c - b^2)/c)
      - generic
      - k != 0 and not (integer(k) and k < 0)
    result: >
      -(d + e*x)^(m + 1)*T^p
      *appellf1(k, -p, -p, k + 1, at_root(q)/(2*c*(d + e*x)), at_root(-q)/(2*c*(d + e*x)))
      /(e*k*(e*(b + q + 2*c*x)/(2*c*(d + e*x)))^p*(e*(b - q + 2*c*x)/(2*c*(d + e*x)))^p)
    derivation: Euler's integral for Appell's function
    basis: with t = 1/(d + e*x), the quadratic is a product of two linear factors over t^2
    reference: derived
    examples: [(a + b*x + c*x^2)^p/(d + e*x)]

  - id: appell.linear-numerator
    pattern: Int((f + g*x)*(d + e*x)^m*(a + b*x + c*x^2)^p, x)
    optional: [a, b, c, e, f, g]
    may_vanish: [b]
    conditions:
      - generic
      - not integer(m) and not integer(m + 2*p)
    result: g/e*Int((d + e*x)^(m + 1)*T^p, x) + (e*f - d*g)/e*Int((d + e*x)^m*T^p, x)
    derivation: splitting the numerator
    basis: f + g*x = (g*(d + e*x) + e*f - d*g)/e
    reference: derived
    examples: [x*(d + e*x)^m*(a + b*x + c*x^2)^p]

  - id: appell.trinomial
    pattern: Int((d*x)^m*(a + b*x^n + c*x^(2*n))^p, x)
    optional: [b, c, d, m]
    may_vanish: [m]
    let:
      y: simplify(-2*c/(b - q))*x^n
      z: simplify(-2*c/(b + q))*x^n
      k: (m + 1)/n
    conditions:
      - not integer(p) and not (n == 2 and integer(m, 2*p))
      - not (integer(k) and k <= 0)
      - b^2 != 4*a*c and m != -1
    result: >
      (d*x)^(m + 1)*(a + b*x^n + c*x^(2*n))^p*appellf1(k, -p, -p, k + 1, y, z)
      /(d*(m + 1)*(1 - y)^p*(1 - z)^p)
    derivation: Euler's integral for Appell's function
    basis: the trinomial is a*(1 - y)*(1 - z), where y and z are multiples of x^n
    reference: derived
    examples: [sqrt(a + b*x^3 + c*x^6)]
