format: 1
title: A rational function of x^2 over sqrt(a + b*x^4)
definitions:
  # With t = tan(phi/2), 1 + t^4 is (1 + t^2)^2*(1 - sin(phi)^2/2). This is the piecewise constant.
  half_angle_scale(a, b, r): (1 + r^2*x^2)*sqrt((a + b*x^4)/(a*(1 + r^2*x^2)^2))/sqrt(a + b*x^4)
rules:
  - id: quartic-root.with-real-zeros
    pattern: Int(P/sqrt(a + b*x^4), x)
    optional: [P, b]
    let:
      r: root(-b/a, 4)
      C: coefficient(P, 2)
    conditions:
      - degree(P) <= 2 and coefficient(P, 1) == 0
      - looks_negative(b/a) and not a < 0
    result: >
      scaled(a + b*x^4, a, -1/2)/r^3
      *((coefficient(P, 0)*r^2 - C)*elliptic_f(asin(r*x), -1) + C*elliptic_e(asin(r*x), -1))
    derivation: Legendre's normal form
    basis: sqrt(1 - z^4) = sqrt(1 - z^2)*sqrt(1 + z^2)
    reference: derived
    examples: [1/sqrt(1 - x^4), x^2/sqrt(a - b*x^4)]

  - id: quartic-root.without-real-zeros
    pattern: Int(P/sqrt(a + b*x^4), x)
    optional: [P, b]
    let:
      r: root(b/a, 4)
      C: coefficient(P, 2)
    conditions:
      - degree(P) <= 2 and coefficient(P, 1) == 0
      - looks_positive(b/a)
      - a != 0
    result: >
      C*x*sqrt(a + b*x^4)/(a*r^2*(1 + r^2*x^2)) + half_angle_scale(a, b, r)/r^3
      *((coefficient(P, 0)*r^2 + C)/2*elliptic_f(2*atan(r*x), 1/2) - C*elliptic_e(2*atan(r*x), 1/2))
    derivation: Legendre's normal form
    basis: with t = tan(phi/2), 1 + t^4 = (1 + t^2)^2*(1 - sin(phi)^2/2)
    reference: derived
    examples: [1/sqrt(1 + x^4), x^2/sqrt(a + b*x^4)]

  - id: quartic-root.pole-with-real-zeros
    pattern: Int(1/((c + d*x^2)*sqrt(a + b*x^4)), x)
    optional: [b, d]
    let:
      r: root(-b/a, 4)
    conditions:
      - looks_negative(b/a)
      - not b*c^2 + a*d^2 == 0
    result: scaled(a + b*x^4, a, -1/2)/(c*r)*elliptic_pi(-d/(c*r^2), asin(r*x), -1)
    derivation: Legendre's normal form
    basis: sqrt(1 - z^4) = sqrt(1 - z^2)*sqrt(1 + z^2)
    reference: derived
    examples: [1/((2 + x^2)*sqrt(1 - x^4))]

  - id: quartic-root.pole-without-real-zeros
    pattern: Int(1/((c + d*x^2)*sqrt(a + b*x^4)), x)
    optional: [b, d]
    let:
      r: root(b/a, 4)
      e: d/(c*r^2)
      first: elliptic_f(2*atan(r*x), 1/2)
      third: elliptic_pi(-(1 - e)^2/(4*e), 2*atan(r*x), 1/2)
    conditions:
      - looks_positive(b/a)
      - a != 0
    result: >
      arc(simplify(b*c/d + a*d/c), x/sqrt(a + b*x^4))/(2*c)
      + half_angle_scale(a, b, r)/(4*c*r)*if(e == 1, first, (2*first - (1 + e)*third)/(1 - e))
    derivation: splitting by the symmetry t -> 1/t
    basis: >
      the part that t -> 1/t keeps is a function of sin(phi)^2, where t = tan(phi/2),
      and the rest is rational in t/sqrt(1 + t^4)
    reference: derived
    examples: [1/((2 + x^2)*sqrt(1 + x^4)), 1/((1 + x^2)*sqrt(1 + x^4))]

  - id: quartic-root.split-pole
    pattern: Int(P/((c + d*x^4)*sqrt(a + b*x^4)), x)
    optional: [P, b, d]
    let:
      q: root(-d/c, 2)
      A: coefficient(P, 0)
      C: coefficient(P, 2)
    conditions:
      - degree(P) <= 2 and coefficient(P, 1) == 0
      - not b*c == a*d
    result: >
      (A + C/q)/(2*c)*Int(1/((1 - q*x^2)*sqrt(a + b*x^4)), x)
      + (A - C/q)/(2*c)*Int(1/((1 + q*x^2)*sqrt(a + b*x^4)), x)
    derivation: partial fractions
    basis: 1 - q^2*x^4 = (1 - q*x^2)*(1 + q*x^2)
    reference: derived
    examples: [1/((2 - x^4)*sqrt(1 - x^4))]
