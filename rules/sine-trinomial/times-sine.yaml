format: 1
title: sin(z)^m*(a + b*sin(z)^n + c*sin(z)^(2*n))^p
rules:
  - id: sine-trinomial.sine-times-square
    variants: sine-and-quotients
    pattern: Int(S(z)^m*(a + b*S(z)^n + c*S(z)^(2*n))^p, x)
    optional: [b, c, d, e, m, n, p]
    conditions:
      - integer(p)
      - b^2 == 4*a*c
    result: Int(S(z)^m*factor(b + 2*c*S(z)^n)^(2*p), x)/(4*c)^p
    derivation: a perfect square
    basis: if b^2 = 4*a*c, then a + b*y + c*y^2 = (b + 2*c*y)^2/(4*c)
    reference: Rubi 4.1.9 §2.1.1
    examples: [sin(x)/(4 + 4*sin(x) + sin(x)^2)]

  - id: sine-trinomial.sine-times-root-of-square
    variants: sine-and-quotients
    pattern: Int(S(z)^m*(a + b*S(z)^n + c*S(z)^(2*n))^p, x)
    optional: [b, c, d, e, m, n]
    conditions:
      - not integer(p)
      - b^2 == 4*a*c
    result: trinomial(S(z))^p/side^(2*p)*Int(S(z)^m*side^(2*p), x)
    derivation: a perfect square, and a piecewise constant factor
    basis: if b^2 = 4*a*c, then (a + b*y + c*y^2)^p/(b + 2*c*y)^(2*p) has the derivative 0
    reference: Rubi 4.1.9 §2.1.2
    examples: [sin(x)^2/sqrt(4 + 4*sin(x) + sin(x)^2)]

  # With a higher m the answer would hold powers of 1 + cot(z)^2, and partial fractions are shorter.
  - id: sine-trinomial.sine-times-even
    variants: sine-and-quotients
    pattern: Int(S(z)^m*(a + b*S(z)^n + c*S(z)^(2*n))^p, x)
    optional: [b, c, d, e]
    conditions:
      - even(m, n) and integer(p)
      - p < 0 < n and m + 2*n*p <= 0
      - not b^2 == 4*a*c
    result: >
      -s*j/e*without_jumps(
      Subst(Int(collect(c + b*csc2(t)^(n/2) + a*csc2(t)^n)^p/csc2(t)^(m/2 + n*p + 1), t), t, U(z)), U(z))
    derivation: substitution of a cotangent
    basis: with t = cot(z), 1/sin(z)^2 = 1 + t^2 and dz = -dt/(1 + t^2)
    reference: Rubi 4.1.9 §2.2.1
    examples: [sin(x)^2/(2 + 3*sin(x)^2 + sin(x)^4)]

  # sin(z)/(a + b*sin(z) + c*sin(z)^2) has the rule for A + B*sin(z).
  - id: sine-trinomial.sine-times-fractions
    variants: sine-and-quotients
    pattern: Int(S(z)^m*(a + b*S(z)^n + c*S(z)^(2*n))^p, x)
    optional: [b, c, d, e, m, n, p]
    conditions:
      - integer(m, p) and natural(n)
      - not (m == 1 and n == 1 and p == -1)
      - not b^2 == 4*a*c
    result: Int(at(partial_fractions(x^m*trinomial(x)^p), S(z)), x)
    derivation: partial fractions in the sine
    basis: a rational function of sin(z) is a polynomial plus fractions over its irreducible factors
    reference: Rubi 4.1.9 §2.2.2
    examples: [sin(x)^3/(6 + 5*sin(x) + sin(x)^2), sec(x)/(a + b*cos(x) + c*cos(x)^2)]
