format: 1
title: (a + b*sin(z)^n + c*sin(z)^(2*n))^p
rules:
  - id: sine-trinomial.square
    variants: sine-and-quotients
    pattern: Int((a + b*S(z)^n + c*S(z)^(2*n))^p, x)
    optional: [b, c, d, e, n, p]
    conditions:
      - integer(p)
      - b^2 == 4*a*c
    result: Int(factor(b + 2*c*S(z)^n)^(2*p), x)/(4*c)^p
    derivation: a perfect square
    basis: if b^2 = 4*a*c, then a + b*y + c*y^2 = (b + 2*c*y)^2/(4*c)
    reference: Rubi 4.1.9 §1.1.1
    examples: [1/(4 + 4*sin(x) + sin(x)^2), (1 + 2*cosh(x) + cosh(x)^2)^2]

  - id: sine-trinomial.root-of-square
    variants: sine-and-quotients
    pattern: Int((a + b*S(z)^n + c*S(z)^(2*n))^p, x)
    optional: [b, c, d, e, n]
    conditions:
      - not integer(p)
      - b^2 == 4*a*c
    result: trinomial(S(z))^p/side^(2*p)*Int(side^(2*p), x)
    derivation: a perfect square, and a piecewise constant factor
    basis: if b^2 = 4*a*c, then (a + b*y + c*y^2)^p/(b + 2*c*y)^(2*p) has the derivative 0
    reference: Rubi 4.1.9 §1.1.2
    examples: [1/sqrt(4 + 4*sin(x) + sin(x)^2)]

  # Complex roots would put I into the answer. The tangent of half the angle avoids that.
  - id: sine-trinomial.reciprocal
    variants: sine-and-quotients
    pattern: Int(1/(a + b*S(z)^n + c*S(z)^(2*n)), x)
    optional: [b, c, d, e, n]
    conditions:
      - natural(n)
      - not b^2 < 4*a*c
      - b^2 != 4*a*c
    let:
      q: root(b^2 - 4*a*c, 2)
    result: 2*c/q*(Int(1/simplify(b - q + 2*c*S(z)^n), x) - Int(1/simplify(b + q + 2*c*S(z)^n), x))
    derivation: partial fractions in the sine
    basis: a + b*y + c*y^2 = (b - q + 2*c*y)*(b + q + 2*c*y)/(4*c), where q^2 = b^2 - 4*a*c
    reference: Rubi 4.1.9 §1.2.1
    examples: [1/(a + b*sin(x) + c*sin(x)^2), 1/(2 + 3*cos(x)^2 + cos(x)^4)]
