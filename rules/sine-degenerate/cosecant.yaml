format: 1
title: Low powers of csc(z), with a + b*csc(z) or a + b*sin(z), where a^2 = b^2
description: >
  The rules without a label, cited as u1 to u11 in their order. Those for the square of a cosecant
  also hold for the first power of a sine.
rules:
  - id: sine-degenerate.cosecant-over-sum
    variants: cosecant-and-cotangent
    pattern: Int(S(z)/(a + b*S(z)), x)
    optional: [b, c, d]
    conditions:
      - a^2 == b^2
    result: -s*T(z)/(d*W)
    derivation: a table integral
    basis: d/dz cot(z)/(1 + csc(z)) = -csc(z)/(1 + csc(z))
    reference: Rubi 2 sine-degenerate §u1
    examples: [csc(x)/(1 + csc(x)), sech(x)/(a + a*sech(x))]

  - id: sine-degenerate.cosecant-times-root
    variants: cosecant-and-cotangent
    pattern: Int(S(z)*sqrt(a + b*S(z)), x)
    optional: [b, c, d]
    conditions:
      - a^2 == b^2
    result: -2*b*T(z)/(d*sqrt(W))
    derivation: a table integral
    basis: d/dz cot(z)/sqrt(1 + csc(z)) = -csc(z)*sqrt(1 + csc(z))/2
    reference: Rubi 2 sine-degenerate §u2
    examples: [csc(x)*sqrt(a + a*csc(x))]

  - id: sine-degenerate.cosecant-over-root
    variants: cosecant-and-cotangent
    pattern: Int(S(z)/sqrt(a + b*S(z)), x)
    optional: [b, c, d]
    conditions:
      - a^2 == b^2
    result: -2*s/d*Subst(Int(1/(2 + h*a*t^2), t), t, T(z)/sqrt(W))
    derivation: substitution of a root
    basis: t = cot(z)/sqrt(1 + csc(z)) gives csc(z)*sqrt(1 + csc(z))*dz = -2*dt and csc(z) = 1 + t^2
    reference: Rubi 2 sine-degenerate §u3
    examples: [csc(x)/sqrt(a + a*csc(x)), sec(x)/sqrt(sec(x) - 1)]

  - id: sine-degenerate.cosecant-squared-raise-sum
    variants: sine-or-cosecant
    pattern: Int(S(z)^((3 - k)/2)*(a + b*S(z))^n, x)
    optional: [b, c, d]
    conditions:
      - n <= -1
      - a^2 == b^2
    result: >
      -C(z)*S(z)^((1 - k)/2)*W^n/(d*(2*n + 1))
      + n/(b*(2*n + 1))*Int(S(z)^((1 - k)/2)*W^(n + 1), x)
    derivation: a reduction formula
    basis: with t = sin(z), d/dz cos(z)*(1 + t)^n = (1 + t)^n*(n - (n + 1)*t)
    reference: Rubi 2 sine-degenerate §u4
    examples: [csc(x)^2/(1 + csc(x))^2, sin(x)/(a + a*sin(x))]

  - id: sine-degenerate.cosecant-squared-lower
    variants: sine-or-cosecant
    pattern: Int(S(z)^((3 - k)/2)*(a + b*S(z))^n, x)
    optional: [b, c, d]
    conditions:
      - not (n <= -1 or n == 2)
      - a^2 == b^2
      - n != -1
    result: -C(z)*S(z)^((1 - k)/2)*W^n/(d*(n + 1)) + s*n/(n + 1)*Int(S(z)^((1 - k)/2)*W^n, x)
    derivation: a reduction formula
    basis: with t = sin(z), d/dz cos(z)*(1 + t)^n = (1 + t)^n*(n - (n + 1)*t)
    reference: Rubi 2 sine-degenerate §u5
    examples: [csc(x)^2*sqrt(1 + csc(x)), cos(x)*(a + a*cos(x))^n]

  - id: sine-degenerate.three-halves-of-cosecant-over-root
    variants: cosecant-twins
    pattern: Int((e*S(z))^(3/2)/sqrt(a + b*S(z)), x)
    optional: [b, c, d, e]
    conditions:
      - a^2 == b^2
    result: e/b*Int(sqrt(U)*sqrt(W), x) - e*s*Int(sqrt(U)/sqrt(W), x)
    derivation: algebraic expansion
    basis: t = ((a + b*t) - a)/b
    reference: Rubi 2 sine-degenerate §u6
    examples: [csc(x)^(3/2)/sqrt(1 + csc(x))]

  - id: sine-degenerate.reciprocal-roots-with-cosecant
    variants: cosecant-twins
    pattern: Int(1/(sqrt(e*S(z))*sqrt(a + b*S(z))), x)
    optional: [b, c, d, e]
    conditions:
      - a^2 == b^2
    result: -2*C(z)*sqrt(U)/(d*e*sqrt(W)) - s/e*Int(sqrt(U)/sqrt(W), x)
    derivation: a reduction formula
    basis: with t = csc(z), d/dz cos(z)*sqrt(t)/sqrt(1 + t) = -sqrt(1 + t)/(2*sqrt(t))
    reference: Rubi 2 sine-degenerate §u7
    examples: [1/(sqrt(csc(x))*sqrt(1 + csc(x)))]

  - id: sine-degenerate.three-halves-over-root-of-cosecant
    variants: cosecant-twins
    pattern: Int((a + b*S(z))^(3/2)/sqrt(e*S(z)), x)
    optional: [b, c, d, e]
    conditions:
      - a^2 == b^2
    result: -2*a^2*C(z)*sqrt(U)/(d*e*sqrt(W)) + b/e*Int(sqrt(U)*sqrt(W), x)
    derivation: a reduction formula
    basis: with t = csc(z), d/dz cos(z)*sqrt(t)/sqrt(1 + t) = -sqrt(1 + t)/(2*sqrt(t))
    reference: Rubi 2 sine-degenerate §u8
    examples: [(a + a*csc(x))^(3/2)/sqrt(csc(x))]

  # The document turns this integrand and the next into sines, at the cost of a long factor in
  # front.
  - id: sine-degenerate.root-of-cosecant-times-root
    variants: cosecant-twins
    pattern: Int(sqrt(e*S(z))*sqrt(a + b*S(z)), x)
    optional: [b, c, d, e]
    conditions:
      - a^2 == b^2
    result: -2*b/d*Subst(Int(1/(1 - h*b*t^2/e), t), t, C(z)*sqrt(U)/sqrt(W))
    derivation: substitution of a root
    basis: t = cot(z)/(sqrt(csc(z))*sqrt(1 + csc(z))) gives 1/csc(z) = 1 - t^2
    reference: Rubi 2 sine-degenerate §u9
    examples: [sqrt(csc(x))*sqrt(a + a*csc(x))]

  - id: sine-degenerate.root-of-cosecant-over-root
    variants: cosecant-twins
    pattern: Int(sqrt(e*S(z))/sqrt(a + b*S(z)), x)
    optional: [b, c, d, e]
    conditions:
      - a^2 == b^2
    result: -2*s/d*Subst(Int(1/(2 - h*b*t^2/e), t), t, C(z)*sqrt(U)/sqrt(W))
    derivation: substitution of a root
    basis: t = cot(z)/(sqrt(csc(z))*sqrt(1 + csc(z))) gives 1/csc(z) = 1 - t^2
    reference: Rubi 2 sine-degenerate §u9
    examples: [sqrt(sec(x))/sqrt(1 + sec(x))]

  - id: sine-degenerate.split-root-of-cosecant
    variants:
      - {S: sin, K: csc}
      - {S: cos, K: sec}
      - {S: cosh, K: sech}
    pattern: Int(1/(sqrt(K(z))*sqrt(a + b*S(z))), x)
    optional: [b, c, d]
    conditions:
      - a^2 == b^2
    result: Int(sqrt(K(z))*sqrt(W), x)/b - s*Int(sqrt(K(z))/sqrt(W), x)
    derivation: algebraic expansion
    basis: 1 = csc(z)*((a + b*sin(z)) - a)/b
    reference: Rubi 2 sine-degenerate §u10
    examples: [1/(sqrt(csc(x))*sqrt(1 + sin(x)))]

  - id: sine-degenerate.root-of-reciprocal-times-root
    variants: reciprocals
    pattern: Int(K(z)^(k/2)*sqrt(a + b*S(z)), x)
    optional: [b, c, d]
    conditions:
      - a^2 == b^2
    result: -2*b/d*Subst(Int(1/(1 + h*k*b*t^2), t), t, C(z)*K(z)^(k/2)/sqrt(W))
    derivation: substitution of a root
    basis: t = cos(z)*sqrt(csc(z))/sqrt(1 + sin(z)) gives csc(z) = 1 + t^2
    reference:
      - Rubi 2 sine-degenerate §u9
      - Rubi 2 sine-degenerate §u11
    examples: [sqrt(csc(x))*sqrt(1 + sin(x)), sqrt(a + a*sec(x))/sqrt(cos(x))]

  - id: sine-degenerate.root-of-reciprocal-over-root
    variants: reciprocals
    pattern: Int(K(z)^(k/2)/sqrt(a + b*S(z)), x)
    optional: [b, c, d]
    conditions:
      - a^2 == b^2
    result: -2*s/d*Subst(Int(1/(2 + h*k*b*t^2), t), t, C(z)*K(z)^(k/2)/sqrt(W))
    derivation: substitution of a root
    basis: t = cos(z)*sqrt(csc(z))/sqrt(1 + sin(z)) gives csc(z) = 1 + t^2
    reference:
      - Rubi 2 sine-degenerate §u9
      - Rubi 2 sine-degenerate §u11
    examples: [sqrt(sec(x))/sqrt(a + a*cos(x))]

  # The document has j = -k in each recurrence. This one rule leads all those cases to j = k.
  - id: sine-degenerate.power-of-reciprocal
    variants: reciprocals
    pattern: Int((e*K(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, n]
    conditions:
      - not integer(m)
      - a^2 == b^2
    let:
      r: if(half_integer(m), 1/2, m)
    result: e^(m - r)*(e*K(z))^r*S(z)^r*Int(W^n/S(z)^m, x)
    derivation: a piecewise constant factor
    basis: d/dz csc(z)^m*sin(z)^m = 0
    reference: Rubi 2 sine-degenerate §u11
    examples: [csc(x)^(3/2)*sqrt(1 + sin(x)), cos(x)^(3/2)/(a + a*sec(x))]
