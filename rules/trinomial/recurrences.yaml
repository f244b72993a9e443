format: 1
title: Reduction formulas for (d + e*x)^m*(a + b*x + c*x^2)^p
description: >
  T is the quadratic. The formulas lead to 1/T, 1/sqrt(T) and 1/((d + e*x)*sqrt(T)), which the pages
  before this one finish. A whole power of a quadratic with rational roots is left to partial
  fractions.
definitions:
  T: a + b*x + c*x^2
  D: simplify(b^2 - 4*a*c)
  # e^2*T = k + l*(d + e*x) + c*(d + e*x)^2
  k: simplify(c*d^2 - b*d*e + a*e^2)
  l: simplify(b*e - 2*c*d)
  reducible: small(p) and (half_integer(p) and not D == 0 or natural(-p) and irreducible(T))
rules:
  - id: quadratic.lower-p
    pattern: Int((a + b*x + c*x^2)^p, x)
    optional: [a, b, c]
    conditions:
      - p > 0 and reducible
    result: (b + 2*c*x)*T^p/(2*c*(2*p + 1)) - p*D/(2*c*(2*p + 1))*Int(T^(p - 1), x)
    derivation: reduction formula that lowers the power of the quadratic
    basis: d/dx (b + 2*c*x)*T^p = 2*c*(2*p + 1)*T^p + p*(b^2 - 4*a*c)*T^(p - 1)
    reference: derived
    examples: [sqrt(1 + x - x^2), (a + b*x + c*x^2)^(3/2), sqrt(2*a*x - x^2)]

  - id: quadratic.raise-p
    pattern: Int((a + b*x + c*x^2)^p, x)
    optional: [a, b, c]
    conditions:
      - p < -1 and reducible
      - D != 0
    result: >
      (b + 2*c*x)*T^(p + 1)/((p + 1)*D) - 2*c*(2*p + 3)/((p + 1)*D)*Int(T^(p + 1), x)
    derivation: reduction formula that raises the power of the quadratic
    basis: d/dx (b + 2*c*x)*T^(p + 1) = 2*c*(2*p + 3)*T^(p + 1) + (p + 1)*(b^2 - 4*a*c)*T^p
    reference: derived
    examples: [1/(1 + x + x^2)^2, 1/(a + b*x + c*x^2)^(3/2)]

  - id: quadratic.linear-times-power
    pattern: Int((d + e*x)*(a + b*x + c*x^2)^p, x)
    optional: [a, b, c, d, e]
    may_vanish: [b]
    conditions:
      - reducible or l == 0 and not D == 0
      - p != -1
    result: e*T^(p + 1)/(2*c*(p + 1)) - l/(2*c)*Int(T^p, x)
    derivation: splitting off the derivative of the quadratic
    basis: d + e*x = e/(2*c)*(b + 2*c*x) + d - b*e/(2*c)
    reference: derived
    examples: [(x - 3)/(4 + 2*x + x^2)^2, x*sqrt(a + b*x + c*x^2), (1 + 2*x)*(1 + x + x^2)^n]

  # Each of the last three formulas leaves two integrals, so they suit only the lowest powers.
  - id: quadratic.lower-m
    pattern: Int((d + e*x)^m*(a + b*x + c*x^2)^p, x)
    optional: [a, b, c, d, e]
    may_vanish: [b]
    conditions:
      - one_of(m, 2, 3) and half_integer(p) and -1 < p < 2
      - not D == 0 and not l == 0
    result: >
      (e*(d + e*x)^(m - 1)*T^(p + 1) - (m + p)*l*Int((d + e*x)^(m - 1)*T^p, x)
      - (m - 1)*k*Int((d + e*x)^(m - 2)*T^p, x))/(c*(m + 2*p + 1))
    derivation: reduction formula that lowers the power of the linear factor
    basis: >
      with y = d + e*x, e*d/dx y^(m - 1)*T^(p + 1)
      = (c*(m + 2*p + 1)*y^m + (m + p)*l*y^(m - 1) + (m - 1)*k*y^(m - 2))*T^p
    reference: derived
    examples: [x^2/sqrt(4*x - x^2), x^2*sqrt(a + b*x + c*x^2)]

  - id: quadratic.raise-m
    pattern: Int((d + e*x)^m/sqrt(a + b*x + c*x^2), x)
    optional: [a, b, c, d, e]
    may_vanish: [b]
    conditions:
      - one_of(m, -2, -3)
      - not D == 0 and not l == 0
      - k != 0
    result: >
      (e*(d + e*x)^(m + 1)*sqrt(T) - (m + 3/2)*l*Int((d + e*x)^(m + 1)/sqrt(T), x)
      - (m + 2)*c*Int((d + e*x)^(m + 2)/sqrt(T), x))/((m + 1)*k)
    derivation: reduction formula that raises the power of the linear factor
    basis: >
      with y = d + e*x, e*d/dx y^(m + 1)*sqrt(T)
      = ((m + 1)*k*y^m + (m + 3/2)*l*y^(m + 1) + (m + 2)*c*y^(m + 2))/sqrt(T)
    reference: derived
    examples: [1/(x^2*sqrt(1 + x + x^2)), 1/((d + e*x)^3*sqrt(a + c*x^2))]

  - id: quadratic.root-over-linear
    pattern: Int(sqrt(a + b*x + c*x^2)/(d + e*x), x)
    optional: [a, b, c, d, e]
    may_vanish: [b]
    conditions:
      - not D == 0
    result: sqrt(T)/e + l/(2*e^2)*Int(1/sqrt(T), x) + k/e^2*Int(1/((d + e*x)*sqrt(T)), x)
    derivation: dividing the quadratic by the linear factor
    basis: T/(d + e*x) = (b + 2*c*x)/(2*e) + l/(2*e^2) + k/(e^2*(d + e*x))
    reference: derived
    examples: [sqrt(1 + x + x^2)/x, sqrt(2*a*x - x^2)/x]
