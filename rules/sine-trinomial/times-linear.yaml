format: 1
title: (A + B*sin(z))*(a + b*sin(z) + c*sin(z)^2)^n
rules:
  - id: sine-trinomial.linear-times-square
    variants: sine-and-quotients
    pattern: Int((A + B*S(z))*(a + b*S(z) + c*S(z)^2)^n, x)
    optional: [B, b, c, d, e, n]
    conditions:
      - integer(n)
      - b^2 == 4*a*c
    result: Int((A + B*S(z))*factor(b + 2*c*S(z))^(2*n), x)/(4*c)^n
    derivation: a perfect square
    basis: if b^2 = 4*a*c, then a + b*y + c*y^2 = (b + 2*c*y)^2/(4*c)
    reference: Rubi 4.1.9 §6.1.1
    examples: [(1 + 3*cos(x))/(4 + 4*cos(x) + cos(x)^2)]

  - id: sine-trinomial.linear-times-root-of-square
    variants: sine-and-quotients
    pattern: Int((A + B*S(z))*(a + b*S(z) + c*S(z)^2)^n, x)
    optional: [B, b, c, d, e]
    conditions:
      - not integer(n)
      - b^2 == 4*a*c
    let:
      w: numerator(b/(2*c) + S(z))
    result: (a + b*S(z) + c*S(z)^2)^n/w^(2*n)*Int((A + B*S(z))*w^(2*n), x)
    derivation: a perfect square, and a piecewise constant factor
    basis: if b^2 = 4*a*c, then (a + b*y + c*y^2)^n/(b + 2*c*y)^(2*n) has the derivative 0
    reference: Rubi 4.1.9 §6.1.2
    examples: [(1 + 3*sin(x))/sqrt(4 + 4*sin(x) + sin(x)^2)]

  # Complex roots would put I into the answer. The tangent of half the angle avoids that.
  - id: sine-trinomial.linear-over
    variants: sine-and-quotients
    pattern: Int((A + B*S(z))/(a + b*S(z) + c*S(z)^2), x)
    optional: [A, B, b, c, d, e]
    conditions:
      - not b^2 < 4*a*c
      - b^2 != 4*a*c
    let:
      q: root(b^2 - 4*a*c, 2)
      r: simplify(b*B - 2*A*c)/q
    result: >
      (B + r)*Int(1/simplify(b + q + 2*c*S(z)), x) + (B - r)*Int(1/simplify(b - q + 2*c*S(z)), x)
    derivation: partial fractions in the sine
    basis: a + b*y + c*y^2 = (b - q + 2*c*y)*(b + q + 2*c*y)/(4*c), where q^2 = b^2 - 4*a*c
    reference: Rubi 4.1.9 §6.2.1
    examples: [(A + B*sin(x))/(a + b*sin(x) + c*sin(x)^2), cos(x)/(6 + 5*cos(x) + cos(x)^2)]

  - id: sine-trinomial.linear-times-fractions
    variants: sine-and-quotients
    pattern: Int((A + B*S(z))*(a + b*S(z) + c*S(z)^2)^n, x)
    optional: [B, b, c, d, e, n]
    conditions:
      - integer(n)
      - n > 0 or not irreducible(a + b*x + c*x^2)
      - not b^2 == 4*a*c
    result: Int(at(partial_fractions((A + B*x)*(a + b*x + c*x^2)^n), S(z)), x)
    derivation: partial fractions in the sine
    basis: a rational function of sin(z) is a polynomial plus fractions over its irreducible factors
    reference: Rubi 4.1.9 §6.2.2
    examples: [(1 + 3*sin(x))/(6 + 5*sin(x) + sin(x)^2)^2]
