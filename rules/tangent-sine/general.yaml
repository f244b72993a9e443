format: 1
title: (g*tan(z))^p*(a + b*sin(z))^m, where a^2 != b^2
rules:
  - id: tangent-sine.odd
    variants: sine-and-tangent
    pattern: Int(T(z)^p*(a + b*S(z))^m, x)
    optional: [b, e, f, m, p]
    conditions:
      - odd(p)
      - not a^2 == b^2
    result: s/f*Subst(Int(t^p*(a + b*t)^m/(1 - t^2)^((p + 1)/2), t), t, S(z))
    derivation: substitution of a sine
    basis: with t = sin(z), tan(z)*dz = t*dt/(1 - t^2) and tan(z)^2 = t^2/(1 - t^2)
    reference: Rubi 4.1.1.3 A§2.1
    examples: [tan(x)/(a + b*sin(x)), cot(x)*sqrt(2 + sin(x))]

  - id: tangent-sine.expand
    variants: sine-and-tangent
    pattern: Int((g*T(z))^p*(a + b*S(z))^m, x)
    optional: [b, e, f, g, m, p]
    conditions:
      - natural(m)
      - not a^2 == b^2
    result: Int(expand((g*T(z))^p*W^m), x)
    derivation: algebraic expansion
    basis: the binomial theorem
    reference: Rubi 4.1.1.3 A§2.2
    examples: [tan(x)^2*(2 + sin(x))^2, (g*tan(x))^p*(a + b*sin(x))]

  - id: tangent-sine.general-cotangent-squared
    variants: sine-and-tangent
    pattern: Int(U(z)^2*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - not a^2 == b^2
    result: Int(W^m*(1 - S(z)^2)/S(z)^2, x)
    derivation: writing by the sine
    basis: cot(z)^2 = (1 - sin(z)^2)/sin(z)^2
    reference: Rubi 4.1.1.3 A§2.3.1
    examples: [cot(x)^2/(a + b*sin(x)), cot(x)^2*sqrt(1 - 2*sin(x))]

  - id: tangent-sine.general-cotangent-fourth-raise
    variants: sine-and-tangent
    pattern: Int(U(z)^4*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - integer(2*m) and m < -1
      - not a^2 == b^2
    let:
      D: 3*a^2*b*(m + 1)
      w: 6*a^2 - b^2*(m - 1)*(m - 2) + a*b*(m + 1)*S(z) - (3*a^2 - b^2*m*(m - 2))*S(z)^2
    result: >
      -s*C(z)*W^(m + 1)/f*(1/(3*a*S(z)^3) + (3*a^2 + b^2*(m - 2))/(D*S(z)^2))
      - Int(W^(m + 1)*w/S(z)^3, x)/D
    derivation: a reduction formula
    basis: >
      cot(z)^4 = (1 - sin(z)^2)^2/sin(z)^4. Its highest poles are cancelled by
      the derivatives of cos(z)*(a + b*sin(z))^(m + 1)/sin(z)^k
    reference: Rubi 4.1.1.3 A§2.3.2.1
    examples: [cot(x)^4/(a + b*sin(x))^2]

  - id: tangent-sine.general-cotangent-fourth
    variants: sine-and-tangent
    pattern: Int(U(z)^4*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - integer(2*m) and m >= -1
      - not a^2 == b^2
    let:
      w: 8*a^2 - b^2*(m - 1)*(m - 2) + a*b*m*S(z) - (6*a^2 - b^2*m*(m - 2))*S(z)^2
    result: >
      -s*C(z)*W^(m + 1)/f*(1/(3*a*S(z)^3) + b*(m - 2)/(6*a^2*S(z)^2))
      - Int(W^m*w/S(z)^2, x)/(6*a^2)
    derivation: a reduction formula
    basis: >
      cot(z)^4 = (1 - sin(z)^2)^2/sin(z)^4. Its highest poles are cancelled by
      the derivatives of cos(z)*(a + b*sin(z))^(m + 1)/sin(z)^k
    reference: Rubi 4.1.1.3 A§2.3.2.2
    examples: [cot(x)^4/(a + b*sin(x)), cot(x)^4*sqrt(2 + sin(x))]

  - id: tangent-sine.general-cotangent-sixth
    variants: sine-and-tangent
    pattern: Int(U(z)^6*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - integer(2*m) and not m == 1
      - not a^2 == b^2
    let:
      M: m*(m - 1)
      w: >
        60*a^4 - 44*a^2*b^2*M + b^4*M*(m - 3)*(m - 4) + a*b*m*(20*a^2 - b^2*M)*S(z)
        - (40*a^4 + b^4*M*(m - 2)*(m - 4) - 20*a^2*b^2*(m - 1)*(2*m + 1))*S(z)^2
    result: >
      -s*C(z)*W^(m + 1)/f
      *(1/(5*a*S(z)^5) + b*(m - 4)/(20*a^2*S(z)^4) - a/(b^2*M*S(z)^3) - 1/(b*m*S(z)^2))
      + Int(W^m*w/S(z)^4, x)/(20*a^2*b^2*M)
    derivation: a reduction formula
    basis: >
      cot(z)^6 = (1 - sin(z)^2)^3/sin(z)^6. Its highest poles are cancelled by
      the derivatives of cos(z)*(a + b*sin(z))^(m + 1)/sin(z)^k
    reference: Rubi 4.1.1.3 A§2.3.3
    examples: [cot(x)^6/(2 + sin(x))^2]

  - id: tangent-sine.lower-tangent
    variants: sine-and-tangent
    pattern: Int((g*T(z))^p/(a + b*S(z)), x)
    optional: [b, e, f, g]
    conditions:
      - integer(2*p) and p > 1
      - a^2 != b^2
    result: >
      (a*g^2*Int(V(z)^2*(g*T(z))^(p - 2), x) - b*g*Int(V(z)*(g*T(z))^(p - 1), x)
      - a^2*g^2*Int((g*T(z))^(p - 2)/W, x))/(a^2 - b^2)
    derivation: a reduction formula
    basis: (a^2 - b^2)*tan(z)^2 + a^2 = (a + b*sin(z))*(a - b*sin(z))*sec(z)^2
    reference: Rubi 4.1.1.3 A§2.4.1
    examples: [tan(x)^4/(a + b*sin(x))]

  - id: tangent-sine.raise-tangent
    variants: sine-and-tangent
    pattern: Int((g*T(z))^p/(a + b*S(z)), x)
    optional: [b, e, f, g]
    conditions:
      - integer(2*p) and p < -1
      - not a^2 == b^2
    result: >
      Int(V(z)^2*(g*T(z))^p, x)/a - b/(a^2*g)*Int(V(z)*(g*T(z))^(p + 1), x)
      - (a^2 - b^2)/(a^2*g^2)*Int((g*T(z))^(p + 2)/W, x)
    derivation: a reduction formula
    basis: (a^2 - b^2)*tan(z)^2 + a^2 = (a + b*sin(z))*(a - b*sin(z))*sec(z)^2
    reference: Rubi 4.1.1.3 A§2.4.2
    examples: [1/(tan(x)^(3/2)*(2 + sin(x)))]

  - id: tangent-sine.root-of-tangent
    variants: sine-and-tangent
    pattern: Int(sqrt(g*T(z))/(a + b*S(z)), x)
    optional: [b, e, f, g]
    conditions:
      - not a^2 == b^2
    result: sqrt(C(z))*sqrt(g*T(z))/sqrt(S(z))*Int(sqrt(S(z))/(sqrt(C(z))*W), x)
    derivation: a piecewise constant factor
    basis: sqrt(cos(z))*sqrt(g*tan(z))/sqrt(sin(z)) has the derivative 0
    reference: Rubi 4.1.1.3 A§2.4.3
    examples: [sqrt(g*tan(x))/(a + b*sin(x))]

  - id: tangent-sine.over-root-of-tangent
    variants: sine-and-tangent
    pattern: Int(1/(sqrt(g*T(z))*(a + b*S(z))), x)
    optional: [b, e, f, g]
    conditions:
      - not a^2 == b^2
    result: sqrt(S(z))/(sqrt(C(z))*sqrt(g*T(z)))*Int(sqrt(C(z))/(sqrt(S(z))*W), x)
    derivation: a piecewise constant factor
    basis: sqrt(cos(z))*sqrt(g*tan(z))/sqrt(sin(z)) has the derivative 0
    reference: Rubi 4.1.1.3 A§2.4.4
    examples: [1/(sqrt(g*tan(x))*(a + b*sin(x)))]

  - id: tangent-sine.fractions
    variants: sine-and-tangent
    pattern: Int(T(z)^p*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - integer(m) and even(p)
      - not a^2 == b^2
    result: Int(at(partial_fractions(x^p*(a + b*x)^m/(1 - x^2)^(p/2)), S(z)), x)
    derivation: partial fractions in the sine
    basis: tan(z)^2 = sin(z)^2/(1 - sin(z)^2)
    reference: Rubi 4.1.1.3 A§2.5
    examples: [tan(x)^2/(a + b*sin(x))^2]

  - id: tangent-sine.no-closed-form
    variants: sine-and-tangent
    pattern: Int((g*T(z))^p*(a + b*S(z))^m, x)
    optional: [b, e, f, g]
    conditions:
      - not integer(m) and not integer(p)
      - not a^2 == b^2
    gives_up: no closed form is known
    basis: in t = sin(z) there are five singular points, and Appell's function has four
    reference: Rubi 4.1.1.3 A§X
    examples: [(g*tan(x))^p*(a + b*sin(x))^m]
