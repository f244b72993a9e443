format: 1
title: (d + e*x)/(a + b*x + c*x^2)
description: A quadratic with rational roots is left to partial fractions.
rules:
  - id: quadratic.reciprocal
    pattern: Int(1/(a + b*x + c*x^2), x)
    optional: [b, c]
    may_vanish: [b]
    let:
      D: simplify(b^2 - 4*a*c)
    conditions:
      - D != 0
      - b == 0 or irreducible(a + b*x + c*x^2)
    result: -2*arc(D, b + 2*c*x)
    derivation: completing the square
    basis: d/dz atan(z) = 1/(1 + z^2), and d/dz atanh(z) = 1/(1 - z^2)
    reference: derived
    examples: [1/(1 + x + x^2), 1/(a + b*x + c*x^2)]

  - id: quadratic.linear-over
    pattern: Int((d + e*x)/(a + b*x + c*x^2), x)
    optional: [a, b, c, d, e]
    may_vanish: [b]
    conditions:
      - irreducible(a + b*x + c*x^2) or (b*e == 2*c*d and not b^2 == 4*a*c)
    result: e*log(a + b*x + c*x^2)/(2*c) + simplify(d - b*e/(2*c))*Int(1/(a + b*x + c*x^2), x)
    derivation: splitting off the derivative of the denominator
    basis: d + e*x = e/(2*c)*(b + 2*c*x) + d - b*e/(2*c)
    reference: derived
    examples: [(1 + x)/(1 + x + x^2)]
