format: 1
title: Reduction formulas for x^m*(a + b*x^n)^p
description: >
  The six formulas bring p between -1 and 0, and m between -1 and n - 1, where the pages before this
  one finish the integral. For n = 1 see the reduction formulas for two linear factors.
definitions:
  z: a + b*x^n
  # A natural p is multiplied out.
  reducible: natural(n) and integer(m) and small(m/n) and small(p) and not natural(p)
rules:
  # If (m + 1)/n + p is a negative integer, this formula alone finishes the integral.
  - id: binomial.raise-m
    pattern: Int(x^m*(a + b*x^n)^p, x)
    optional: [b]
    conditions:
      - m < -1 and reducible
      - -1 <= p < 0 or natural(-(m + 1)/n - p)
      - a != 0
    result: >
      x^(m + 1)*z^(p + 1)/(a*(m + 1))
      - b*(m + n*p + n + 1)/(a*(m + 1))*Int(x^(m + n)*z^p, x)
    derivation: reduction formula that raises the power of x
    basis: >
      d/dx x^(m + 1)*(a + b*x^n)^(p + 1)
      = (a*(m + 1)*x^m + b*(m + n*p + n + 1)*x^(m + n))*(a + b*x^n)^p
    reference: derived
    examples: [1/(x^2*(1 + x^2)), 1/(x^4*sqrt(a + b*x^2))]

  - id: binomial.raise-m-lower-p
    pattern: Int(x^m*(a + b*x^n)^p, x)
    optional: [b]
    conditions:
      - m < -1 and p > 0 and reducible
    result: x^(m + 1)*z^p/(m + 1) - b*n*p/(m + 1)*Int(x^(m + n)*z^(p - 1), x)
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {z^p} and dv = {x^m} dx
    basis: d/dx (a + b*x^n)^p = b*n*p*x^(n - 1)*(a + b*x^n)^(p - 1)
    reference: derived
    examples: [sqrt(a^2 - x^2)/x^2]

  - id: binomial.lower-p
    pattern: Int(x^m*(a + b*x^n)^p, x)
    optional: [b, m]
    may_vanish: [m]
    conditions:
      - p > 0 and m >= -1 and reducible
    result: x^(m + 1)*z^p/(m + n*p + 1) + a*n*p/(m + n*p + 1)*Int(x^m*z^(p - 1), x)
    derivation: reduction formula that lowers the power of the binomial
    basis: >
      d/dx x^(m + 1)*(a + b*x^n)^p
      = (m + n*p + 1)*x^m*(a + b*x^n)^p - a*n*p*x^m*(a + b*x^n)^(p - 1)
    reference: derived
    examples: [sqrt(a^2 - x^2), x^2*(1 + x^2)^(3/2)]

  - id: binomial.lower-m-raise-p
    pattern: Int(x^m*(a + b*x^n)^p, x)
    optional: [b]
    conditions:
      - p < -1 and m >= n and reducible
    result: >
      x^(m - n + 1)*z^(p + 1)/(b*n*(p + 1))
      - (m - n + 1)/(b*n*(p + 1))*Int(x^(m - n)*z^(p + 1), x)
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {x^(m - n + 1)} and dv = {x^(n - 1)*z^p} dx
    basis: d/dx (a + b*x^n)^(p + 1) = b*n*(p + 1)*x^(n - 1)*(a + b*x^n)^p
    reference: derived
    examples: [x^2/(a^2 - x^2)^(3/2), x^4/(9 + x^2)^3]

  - id: binomial.raise-p
    pattern: Int(x^m*(a + b*x^n)^p, x)
    optional: [b, m]
    may_vanish: [m]
    conditions:
      - p < -1 and reducible
      - a != 0
    result: >
      -x^(m + 1)*z^(p + 1)/(a*n*(p + 1))
      + (m + n*p + n + 1)/(a*n*(p + 1))*Int(x^m*z^(p + 1), x)
    derivation: reduction formula that raises the power of the binomial
    basis: >
      d/dx x^(m + 1)*(a + b*x^n)^(p + 1)
      = (m + n*p + n + 1)*x^m*(a + b*x^n)^(p + 1) - a*n*(p + 1)*x^m*(a + b*x^n)^p
    reference: derived
    examples: [1/(1 + x^2)^2, x/(a + b*x^3)^2, 1/(a^2 + x^2)^(5/2)]

  - id: binomial.lower-m
    pattern: Int(x^m*(a + b*x^n)^p, x)
    optional: [b]
    conditions:
      - m >= n and reducible
      - m + n*p + 1 != 0
    result: >
      x^(m - n + 1)*z^(p + 1)/(b*(m + n*p + 1))
      - a*(m - n + 1)/(b*(m + n*p + 1))*Int(x^(m - n)*z^p, x)
    derivation: reduction formula that lowers the power of x
    basis: >
      d/dx x^(m - n + 1)*(a + b*x^n)^(p + 1)
      = (a*(m - n + 1)*x^(m - n) + b*(m + n*p + 1)*x^m)*(a + b*x^n)^p
    reference: derived
    examples: [x^2/sqrt(a^2 - x^2), x^4/(1 + x^2)]
