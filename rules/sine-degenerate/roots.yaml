format: 1
title: sqrt(a + b*sin(z)) with sin(z) or sqrt(sin(z)), where a^2 = b^2
description: >
  Rules d to i, at which the recurrences end.
rules:
  # The usual atanh(y) is complex on one side of the pole. Half of atanh(2*y/(1 + y^2)) is not.
  - id: sine-degenerate.root-over-linear
    variants:
      - {S: sin, C(z): cos(z)}
      - {S: cos, C(z): -sin(z)}
    pattern: Int(sqrt(a + b*S(z))/(A + B*S(z)), x)
    optional: [b, c, d, A, B]
    conditions:
      - a > 0 and A^2 < B^2
      - a^2 == b^2
    let:
      q: root(B*(b*A + a*B), 2)
    result: -b*atanh(2*q*b*C(z)/((b*A + 2*a*B - b*B*S(z))*sqrt(W)))/(d*q)
    derivation: substitution of a root
    step: A standard integral, in terms of {C(z)/sqrt(W)}
    basis: t = cos(z)/sqrt(1 + sin(z)) gives sqrt(1 + sin(z))*dz = -2*dt and sin(z) = 1 - t^2
    reference:
      - Rubi 2 sine-degenerate §d1
      - Rubi 2 sine-degenerate §d2
      - Rubi 2 sine-degenerate §d3
    examples: [sqrt(1 + cos(x))/cos(x), sqrt(2 - 2*sin(x))/(1 + 3*sin(x))]

  - id: sine-degenerate.root-over-sine
    variants: sine-twins
    pattern: Int(sqrt(a + b*S(z))/S(z), x)
    optional: [b, c, d]
    conditions:
      - a^2 == b^2
    result: -2*a/d*Subst(Int(1/(1 - h*a*t^2), t), t, C(z)/sqrt(W))
    derivation: substitution of a root
    basis: t = cos(z)/sqrt(1 + sin(z)) gives sqrt(1 + sin(z))*dz = -2*dt and sin(z) = 1 - t^2
    reference:
      - Rubi 2 sine-degenerate §d1
      - Rubi 2 sine-degenerate §d2
      - Rubi 2 sine-degenerate §d3
    examples: [sqrt(a + a*cos(x))/cos(x), sqrt(a - a*sin(x))*csc(x)]

  - id: sine-degenerate.split-reciprocal-root
    variants: sine-or-cosecant
    pattern: Int(1/(S(z)^((k + 1)/2)*sqrt(a + b*S(z))), x)
    optional: [b, c, d]
    conditions:
      - a^2 == b^2
    result: Int(sqrt(W)/S(z)^((k + 1)/2), x)/a - s*Int(S(z)^((1 - k)/2)/sqrt(W), x)
    derivation: algebraic expansion
    basis: 1/sqrt(a + b*t) = sqrt(a + b*t)/a - b*t/(a*sqrt(a + b*t))
    reference: Rubi 2 sine-degenerate §e
    examples: [1/(sin(x)*sqrt(1 + sin(x))), 1/sqrt(a + a*csc(x))]

  - id: sine-degenerate.reciprocal-roots-arcsine
    variants:
      - {S: sin, C(z): cos(z)}
      - {S: cos, C(z): -sin(z)}
    pattern: Int(1/(sqrt(S(z))*sqrt(a + b*S(z))), x)
    optional: [b, c, d]
    conditions:
      - a > 0 and a == b
    result: -sqrt(2)*asin(C(z)/(1 + S(z)))/(d*sqrt(a))
    derivation: substitution of the tangent of half the angle
    step: A standard integral, in terms of {C(z)/(1 + S(z))}
    basis: t = cos(z)/(1 + sin(z)) gives dt = -dz/(1 + sin(z)) and 1 - t^2 = 2*sin(z)/(1 + sin(z))
    reference: Rubi 2 sine-degenerate §f1
    examples: [1/(sqrt(cos(x))*sqrt(1 + cos(x)))]

  - id: sine-degenerate.reciprocal-roots
    variants: sine-twins
    pattern: Int(1/(sqrt(e*S(z))*sqrt(a + b*S(z))), x)
    optional: [b, c, d, e]
    conditions:
      - a^2 == b^2
    result: -2*s/d*Subst(Int(1/(2 + h*b*e*t^2), t), t, C(z)/(sqrt(U)*sqrt(W)))
    derivation: substitution of a root
    basis: t = cos(z)/(sqrt(sin(z))*sqrt(1 + sin(z))) gives 1/sin(z) = 1 + t^2
    reference: Rubi 2 sine-degenerate §f2
    examples: [1/(sqrt(sin(x))*sqrt(a + a*sin(x))), 1/(sqrt(cos(x))*sqrt(1 - cos(x)))]

  - id: sine-degenerate.root-over-root-of-sine
    variants: sine-twins
    pattern: Int(sqrt(a + b*S(z))/sqrt(e*S(z)), x)
    optional: [b, c, d, e]
    conditions:
      - a^2 == b^2
    result: -2*b/d*Subst(Int(1/(1 + h*b*e*t^2), t), t, C(z)/(sqrt(U)*sqrt(W)))
    derivation: substitution of a root
    basis: t = cos(z)/(sqrt(sin(z))*sqrt(1 + sin(z))) gives 1/sin(z) = 1 + t^2
    reference: Rubi 2 sine-degenerate §g
    examples: [sqrt(a + a*sin(x))/sqrt(sin(x)), sqrt(1 - cos(x))/sqrt(-cos(x))]

  - id: sine-degenerate.root-of-sine-over-root
    variants: sine-twins
    pattern: Int(sqrt(e*S(z))/sqrt(a + b*S(z)), x)
    optional: [b, c, d, e]
    conditions:
      - a^2 == b^2
    result: e/b*Int(sqrt(W)/sqrt(U), x) - e*s*Int(1/(sqrt(U)*sqrt(W)), x)
    derivation: algebraic expansion
    basis: t = ((a + b*t) - a)/b
    reference: Rubi 2 sine-degenerate §h
    examples: [sqrt(sin(x))/sqrt(1 + sin(x))]

  - id: sine-degenerate.root-of-sine-over-square
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m/(a + b*S(z))^2, x)
    optional: [b, c, d, e]
    conditions:
      - p == 1/2
      - a^2 == b^2
    result: -s*C(z)*U^m/(3*d*W^2) + e/(6*a*b)*Int(U^(m - 1), x)
    derivation: a reduction formula
    basis: with t = sin(z), d/dz cos(z)*sqrt(t)/(1 + t)^2 = 1/(2*sqrt(t)) - 3*sqrt(t)/(1 + t)^2
    reference: Rubi 2 sine-degenerate §i
    examples: [sqrt(sin(x))/(1 + sin(x))^2, sec(x)^(3/2)/(a + a*sec(x))^2]
