format: 1
title: cot(z)^m*(a + b*sin(z)^n + c*sin(z)^(2*n))^p
description: A negative power of the cotangent is a power of the tangent.
rules:
  - id: sine-trinomial.odd-cotangent
    variants: sine-and-quotients
    pattern: Int(U(z)^m*(a + b*(f*S(z))^n + c*(f*S(z))^(2*n))^p, x)
    optional: [b, c, d, e, f, m, n, p]
    conditions:
      - odd(m) and m > 0
      - integer(2*p) and not n < 0
    result: s/e*Subst(Int((j + k*t^2)^((m - 1)/2)*trinomial(f*t)^p/t^m, t), t, S(z))
    derivation: substitution of a sine
    basis: with t = sin(z), cot(z)*dz = dt/t and cot(z)^2 = (1 - t^2)/t^2
    reference: Rubi 4.1.9 §5.1
    examples: [cot(x)/(a + b*sin(x) + c*sin(x)^2)]

  - id: sine-trinomial.cotangent-times-square
    variants: sine-and-quotients
    pattern: Int(U(z)^m*(a + b*S(z)^n + c*S(z)^(2*n))^p, x)
    optional: [b, c, d, e, m, n, p]
    conditions:
      - not odd(m) and not m < 0
      - integer(p)
      - b^2 == 4*a*c
    result: Int(U(z)^m*factor(b + 2*c*S(z)^n)^(2*p), x)/(4*c)^p
    derivation: a perfect square
    basis: if b^2 = 4*a*c, then a + b*y + c*y^2 = (b + 2*c*y)^2/(4*c)
    reference: Rubi 4.1.9 §5.2.1.1
    examples: [cot(x)^2/(4 + 4*sin(x) + sin(x)^2)]

  - id: sine-trinomial.cotangent-times-root-of-square
    variants: sine-and-quotients
    pattern: Int(U(z)^m*(a + b*S(z)^n + c*S(z)^(2*n))^p, x)
    optional: [b, c, d, e, m, n]
    conditions:
      - not odd(m) and not m < 0
      - not integer(p)
      - b^2 == 4*a*c
    result: trinomial(S(z))^p/side^(2*p)*Int(U(z)^m*side^(2*p), x)
    derivation: a perfect square, and a piecewise constant factor
    basis: if b^2 = 4*a*c, then (a + b*y + c*y^2)^p/(b + 2*c*y)^(2*p) has the derivative 0
    reference: Rubi 4.1.9 §5.2.1.2
    examples: [cot(x)^2/sqrt(4 + 4*sin(x) + sin(x)^2)]

  - id: sine-trinomial.cotangent-times-even
    variants: sine-and-quotients
    pattern: Int(U(z)^m*(a + b*S(z)^n + c*S(z)^(2*n))^p, x)
    optional: [b, c, d, e]
    conditions:
      - not odd(m) and not m < 0
      - even(n) and integer(p) and p < 0 < n
      - not b^2 == 4*a*c
    result: >
      -s*j/e*without_jumps(
      Subst(Int(t^m*collect(c + b*csc2(t)^(n/2) + a*csc2(t)^n)^p/csc2(t)^(n*p + 1), t), t, U(z)), U(z))
    derivation: substitution of a cotangent
    basis: with t = cot(z), 1/sin(z)^2 = 1 + t^2 and dz = -dt/(1 + t^2)
    reference: Rubi 4.1.9 §5.2.2.1
    examples: [cot(x)^2/(2 + 3*sin(x)^2 + sin(x)^4)]

  - id: sine-trinomial.cotangent-times-fractions
    variants: sine-and-quotients
    pattern: Int(U(z)^m*(a + b*S(z)^n + c*S(z)^(2*n))^p, x)
    optional: [b, c, d, e, n, p]
    conditions:
      - natural(m/2) and natural(n) and integer(p)
      - not b^2 == 4*a*c
    result: Int(at(partial_fractions((j + k*x^2)^(m/2)*trinomial(x)^p/x^m), S(z)), x)
    derivation: partial fractions in the sine
    basis: cot(z)^2 = (1 - sin(z)^2)/sin(z)^2
    reference: Rubi 4.1.9 §5.2.2.2
    examples: [cot(x)^2/(6 + 5*sin(x) + sin(x)^2)]
