format: 1
title: Reduction formulas for (a + b*x)^m*(c + d*x)^n
description: >
  They bring both exponents between -1 and 0. Either factor may play either part, and may be x
  itself. A natural exponent is multiplied out, and two integers are left to partial fractions.
definitions:
  reducible: small(m) and small(n) and not (integer(m, n) or natural(m) or natural(n))
  roots: sqrt(a + b*x)*sqrt(c + d*x)
  determinant: simplify(b*c - a*d)
rules:
  # If m + n is an integer below -1, this formula alone finishes the integral.
  - id: two-linear.raise
    pattern: Int((a + b*x)^m*(c + d*x)^n, x)
    optional: [a, b, c, d]
    conditions:
      - m < -1 and reducible
      - n < 0 or natural(-m - n - 1)
      - b*c != a*d
    result: >
      (a + b*x)^(m + 1)*(c + d*x)^(n + 1)/((m + 1)*determinant)
      - d*(m + n + 2)/((m + 1)*determinant)*Int((a + b*x)^(m + 1)*(c + d*x)^n, x)
    derivation: reduction formula that raises one exponent
    basis: >
      d/dx (a + b*x)^(m + 1)*(c + d*x)^(n + 1)
      = ((m + 1)*(b*c - a*d) + d*(m + n + 2)*(a + b*x))*(a + b*x)^m*(c + d*x)^n
    reference: derived
    examples: [1/(x^2*sqrt(a + b*x)), 1/(x*(1 + x)^(3/2)), sqrt(1 + x)/(1 - x)^(5/2)]

  - id: two-linear.raise-and-lower
    pattern: Int((a + b*x)^m*(c + d*x)^n, x)
    optional: [a, b, c, d]
    conditions:
      - m < -1 and n > 0 and reducible
    result: >
      (a + b*x)^(m + 1)*(c + d*x)^n/(b*(m + 1))
      - d*n/(b*(m + 1))*Int((a + b*x)^(m + 1)*(c + d*x)^(n - 1), x)
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {(c + d*x)^n} and dv = {(a + b*x)^m} dx
    basis: d/dx (c + d*x)^n = d*n*(c + d*x)^(n - 1)
    reference: derived
    examples: [sqrt(a + b*x)/x^2]

  - id: two-linear.lower
    pattern: Int((a + b*x)^m*(c + d*x)^n, x)
    optional: [a, b, c, d]
    conditions:
      - n > 0 and m >= -1 and reducible
    result: >
      (a + b*x)^(m + 1)*(c + d*x)^n/(b*(m + n + 1))
      + n*determinant/(b*(m + n + 1))*Int((a + b*x)^m*(c + d*x)^(n - 1), x)
    derivation: reduction formula that lowers one exponent
    basis: >
      d/dx (a + b*x)^(m + 1)*(c + d*x)^n
      = (b*(m + n + 1)*(c + d*x) - n*(b*c - a*d))*(a + b*x)^m*(c + d*x)^(n - 1)
    reference: derived
    examples: [sqrt(a + b*x)/x, sqrt(1 + x)*sqrt(2 + x)]

  # The last two serve the roots in the derivative of acosh.
  - id: two-linear.conjugate-roots-lower-m
    pattern: Int(x^m/(sqrt(a + b*x)*sqrt(c + d*x)), x)
    optional: [b, d, m]
    conditions:
      - natural(m) and small(m)
      - b*c + a*d == 0
    result: (x^(m - 1)*roots - a*c*(m - 1)*Int(x^(m - 2)/roots, x))/(b*d*m)
    derivation: reduction formula that lowers the power of x
    basis: the square of the product of the roots is a*c + b*d*x^2
    reference: derived
    examples: [x^2/(sqrt(x - 1)*sqrt(x + 1))]

  - id: two-linear.conjugate-roots-raise-m
    pattern: Int(x^m/(sqrt(a + b*x)*sqrt(c + d*x)), x)
    optional: [b, d]
    conditions:
      - m < -1 and integer(m) and small(m)
      - b*c + a*d == 0
      - a*c != 0
    result: (x^(m + 1)*roots - b*d*(m + 2)*Int(x^(m + 2)/roots, x))/(a*c*(m + 1))
    derivation: reduction formula that raises the power of x
    basis: the square of the product of the roots is a*c + b*d*x^2
    reference: derived
    examples: [1/(x^3*sqrt(x - 1)*sqrt(x + 1))]
