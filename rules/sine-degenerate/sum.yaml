format: 1
title: (a + b*sin(z))^n and (a + b*csc(z))^n, where a^2 = b^2
description: >
  Rules a to c, 15 and 16. Where the document ends on an arctangent that is complex for one sign of
  a, these rules end on the integral of 1/(1 + a*t^2), which has a real form for either sign.
rules:
  - id: sine-reciprocal.degenerate
    variants: sine
    pattern: Int(1/(a + b*S(z)), x)
    optional: [b, c, d]
    conditions:
      - j*b^2 + k*a^2 == 0
    result: k*s*C(z)/(d*W)
    derivation: a derivative of the tangent of half the angle
    basis: d/dz cos(z)/(1 + sin(z)) = -1/(1 + sin(z))
    reference:
      - Rubi 2 sine-degenerate §a1
      - G&R 2.555.3'
      - G&R 2.555.4'
      - CRC 337'
      - CRC 338'/9'
      - A&S 4.3.134'/5'
    examples: [1/(a + a*sin(c + d*x)), 1/(1 - cos(x)), 1/(1 + cosh(x))]

  - id: sine-degenerate.reciprocal-with-cosecant
    variants: cosecant-twins
    pattern: Int(1/(a + b*S(z)), x)
    optional: [b, c, d]
    conditions:
      - a^2 == b^2
    result: x/a - s*Int(S(z)/W, x)
    derivation: algebraic expansion
    basis: 1/(a + b*t) = 1/a - b*t/(a*(a + b*t))
    reference: Rubi 2 sine-degenerate §a2
    examples: [1/(1 + csc(x)), 1/(a - a*sec(c + d*x))]

  - id: sine-degenerate.root
    variants: sine-twins
    pattern: Int(sqrt(a + b*S(z)), x)
    optional: [b, c, d]
    conditions:
      - a^2 == b^2
    result: -2*b*C(z)/(d*sqrt(W))
    derivation: a table integral
    basis: d/dz cos(z)/sqrt(1 + sin(z)) = -sqrt(1 + sin(z))/2
    reference: Rubi 2 sine-degenerate §b1
    examples: [sqrt(a + a*sin(x)), sqrt(1 + cosh(x))]

  - id: sine-degenerate.root-with-cosecant
    variants: cosecant-and-cotangent
    pattern: Int(sqrt(a + b*S(z)), x)
    optional: [b, c, d]
    conditions:
      - a^2 == b^2
    result: -2*a/d*Subst(Int(1/(1 + h*a*t^2), t), t, T(z)/sqrt(W))
    derivation: substitution of a root
    basis: t = cot(z)/sqrt(1 + csc(z)) gives csc(z)*sqrt(1 + csc(z))*dz = -2*dt and csc(z) = 1 + t^2
    reference: Rubi 2 sine-degenerate §b2
    examples: [sqrt(a + a*csc(x)), sqrt(sec(x) - 1)]

  - id: sine-degenerate.reciprocal-root
    variants: sine-twins
    pattern: Int(1/sqrt(a + b*S(z)), x)
    optional: [b, c, d]
    conditions:
      - a^2 == b^2
    result: -2*s/d*Subst(Int(1/(2 - h*a*t^2), t), t, C(z)/sqrt(W))
    derivation: substitution of a root
    basis: t = cos(z)/sqrt(1 + sin(z)) gives sqrt(1 + sin(z))*dz = -2*dt and sin(z) = 1 - t^2
    reference:
      - Rubi 2 sine-degenerate §c1
      - Rubi 2 sine-degenerate §c2
      - Rubi 2 sine-degenerate §c3
    examples: [1/sqrt(a + a*cos(x)), 1/sqrt(1 - cos(x)), 1/sqrt(2 - 2*sin(x))]

  - id: sine-degenerate.raise-power-with-cosecant
    variants: cosecant-and-cotangent
    pattern: Int((a + b*S(z))^n, x)
    optional: [b, c, d]
    conditions:
      - n < -1 and integer(2*n)
      - a^2 == b^2
    result: -T(z)*W^n/(d*(2*n + 1)) + Int((2*n + 1 - s*(n + 1)*S(z))*W^(n + 1), x)/(a*(2*n + 1))
    derivation: a reduction formula
    basis: with t = csc(z), d/dz cot(z)*(1 + t)^n = t*(1 + t)^n*(n - (n + 1)*t)
    reference: Rubi 2 sine-degenerate §15
    examples: [1/(a + a*csc(x))^2, 1/(1 + sec(x))^(3/2)]

  - id: sine-degenerate.lower-power-with-cosecant
    variants: cosecant-and-cotangent
    pattern: Int((a + b*S(z))^n, x)
    optional: [b, c, d]
    conditions:
      - n > 1 and integer(2*n)
      - a^2 == b^2
    result: >
      -b^2*T(z)*W^(n - 2)/(d*(n - 1))
      + a^2/(n - 1)*Int((n - 1 + s*(3*n - 4)*S(z))*W^(n - 2), x)
    derivation: a reduction formula
    basis: with t = csc(z), d/dz cot(z)*(1 + t)^(n - 2) = t*(1 + t)^(n - 2)*(n - 2 - (n - 1)*t)
    reference: Rubi 2 sine-degenerate §16
    examples: [(1 + csc(x))^3, (a + a*sec(x))^(5/2)]
