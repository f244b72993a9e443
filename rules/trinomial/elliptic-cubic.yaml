format: 1
title: A simple fraction over sqrt(d + e*x)*sqrt(a + b*x + c*x^2)
description: >
  With q the root of the discriminant, the sine of the amplitude runs from 0 to 1 between the roots
  of the quadratic. A quadratic that is proved positive elsewhere is left to the substitution
  t = sqrt(d + e*x), which keeps the answer real there. That needs the signs of d and e.
definitions:
  T: a + b*x + c*x^2
  D: simplify(b^2 - 4*a*c)
  suitable: >
    D != 0 and c*d^2 + a*e^2 != b*d*e and not contains(q, I) and not D < 0
    and not (D > 0 and c > 0 and real(d) and real(e))
  q: if(a == 0, -b, root(D, 2))
  # 2*c times the values of d + e*x at the first root, and the elliptic parameter.
  start: 2*c*d - e*(b + q)
  parameter: simplify(-2*e*q/start)
  amplitude: asin(sqrt(simplify((b + q + 2*c*x)/(2*q))))
  relative: simplify(2*c/start)*(d + e*x)
  scale: 2*q*sqrt(simplify(-c/D)*T)/(c*sqrt(T))
rules:
  - id: elliptic.linear-quadratic-first
    pattern: Int(1/(sqrt(d + e*x)*sqrt(a + b*x + c*x^2)), x)
    optional: [a, b, c, d, e]
    may_vanish: [b]
    conditions:
      - suitable
    result: scale*sqrt(relative)/sqrt(d + e*x)*elliptic_f(amplitude, parameter)
    derivation: reduction to Legendre's form
    basis: >
      with t^2 = (b + q + 2*c*x)/(2*q), the radicands are multiples of 1 - m*t^2 and t^2*(1 - t^2)
    reference: derived
    examples: [1/(sqrt(d + e*x)*sqrt(a + b*x + c*x^2))]

  - id: elliptic.linear-quadratic-second
    pattern: Int(sqrt(d + e*x)/sqrt(a + b*x + c*x^2), x)
    optional: [a, b, c, d, e]
    may_vanish: [b]
    conditions:
      - suitable
    result: scale*sqrt(d + e*x)/sqrt(relative)*elliptic_e(amplitude, parameter)
    derivation: reduction to Legendre's form
    basis: >
      with t^2 = (b + q + 2*c*x)/(2*q), the radicands are multiples of 1 - m*t^2 and t^2*(1 - t^2)
    reference: derived
    examples: [sqrt(d + e*x)/sqrt(a + b*x + c*x^2)]

  - id: elliptic.linear-quadratic-numerator
    pattern: Int(x/(sqrt(d + e*x)*sqrt(a + b*x + c*x^2)), x)
    optional: [a, b, c, e]
    may_vanish: [b]
    conditions:
      - suitable
    result: Int(sqrt(d + e*x)/sqrt(T), x)/e - d/e*Int(1/(sqrt(d + e*x)*sqrt(T)), x)
    derivation: splitting the numerator
    basis: x = ((d + e*x) - d)/e
    reference: derived
    examples: [x/(sqrt(d + e*x)*sqrt(a + b*x + c*x^2))]

  - id: elliptic.linear-quadratic-third
    pattern: Int(1/((f + g*x)*sqrt(d + e*x)*sqrt(a + b*x + c*x^2)), x)
    optional: [a, b, c, d, e, f, g]
    may_vanish: [b]
    let:
      k: 2*c*f - g*(b + q)
    conditions:
      - suitable
      - k != 0
    result: >
      2*c/k*scale*sqrt(relative)/sqrt(d + e*x)
      *elliptic_pi(simplify(-2*g*q/k), amplitude, parameter)
    derivation: reduction to Legendre's form
    basis: with t^2 = (b + q + 2*c*x)/(2*q), f + g*x is a multiple of 1 - n*t^2
    reference: derived
    examples: [1/((f + g*x)*sqrt(d + e*x)*sqrt(a + b*x + c*x^2))]
