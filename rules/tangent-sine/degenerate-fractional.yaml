format: 1
title: (g*tan(z))^p*(a + b*sin(z))^m, where a^2 = b^2 and m is not whole
rules:
  - id: tangent-sine.tangent-squared-raise
    variants: sine-and-tangent
    pattern: Int(T(z)^2*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - not integer(m) and m < 0
      - a^2 == b^2
    result: >
      s*b*V(z)*W^m/(a*f*(2*m - 1))
      - Int(V(z)^2*W^(m + 1)*(a*m - b*(2*m - 1)*S(z)), x)/(a^2*(2*m - 1))
    derivation: a reduction formula
    basis: d/dz sec(z)*(1 + sin(z))^m = sec(z)^2*(1 + sin(z))^m*(m + (1 - m)*sin(z))
    reference: Rubi 4.1.1.3 A§1.4.1.1.1
    examples: [tan(x)^2/sqrt(a + a*sin(x))]

  - id: tangent-sine.tangent-squared
    variants: sine-and-tangent
    pattern: Int(T(z)^2*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - not integer(m) and not m < 0
      - a^2 == b^2
      - m != 0
    result: -s*V(z)*W^(m + 1)/(b*f*m) + Int(V(z)^2*W^m*(b*(m + 1) + a*S(z)), x)/(b*m)
    derivation: a reduction formula
    basis: d/dz sec(z)*(1 + sin(z))^(m + 1) = sec(z)^2*(1 + sin(z))^(m + 1)*(m + 1 - m*sin(z))
    reference: Rubi 4.1.1.3 A§1.4.1.1.2
    examples: [tan(x)^2*sqrt(a + a*sin(x)), cot(x)^2*(1 - cos(x))^m]

  - id: tangent-sine.tangent-fourth
    variants: sine-and-tangent
    pattern: Int(T(z)^4*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - half_integer(m)
      - a^2 == b^2
    result: Int(W^m, x) - 2*Int(V(z)^2*W^m, x) + Int(V(z)^4*W^m, x)
    derivation: algebraic expansion
    basis: tan(z)^4 = (sec(z)^2 - 1)^2
    reference: Rubi 4.1.1.3 A§1.4.1.2
    examples: [tan(x)^4*sqrt(a + a*sin(x))]

  - id: tangent-sine.cotangent-squared-raise
    variants: sine-and-tangent
    pattern: Int(U(z)^2*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - half_integer(m) and m < -1
      - a^2 == b^2
    result: >
      -s*U(z)*W^(m + 1)/(a*f)
      + (b*m*Int(W^(m + 1)/S(z), x) - a*(m + 1)*Int(W^(m + 1), x))/b^2
    derivation: integration by parts
    step: >
      Integrate by parts, with u = {W^(m + 1)} and dv = {1/S(z)^2} dx, and solve for this integral
    basis: d/dz cot(z) = -1 - cot(z)^2, and cos(z)^2 = (1 + sin(z))*(1 - sin(z))
    reference: Rubi 4.1.1.3 A§1.4.1.3.1
    examples: [cot(x)^2/(a + a*sin(x))^(3/2)]

  - id: tangent-sine.cotangent-squared
    variants: sine-and-tangent
    pattern: Int(U(z)^2*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - half_integer(m) and m > -1
      - a^2 == b^2
    result: -s*U(z)*W^m/f + b*m/a*Int(W^m/S(z), x) - (m + 1)*Int(W^m, x)
    derivation: integration by parts
    step: >
      Write {U(z)^2} as {1/S(z)^2 - 1}, and integrate by parts, with u = {W^m} and dv = {1/S(z)^2}
      dx
    basis: d/dz cot(z) = -1 - cot(z)^2, and cos(z)^2 = (1 + sin(z))*(1 - sin(z))
    reference: Rubi 4.1.1.3 A§1.4.1.3.2
    examples: [cot(x)^2*sqrt(a + a*sin(x))]

  - id: tangent-sine.cotangent-fourth-raise
    variants: sine-and-tangent
    pattern: Int(U(z)^4*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - half_integer(m) and m < -1
      - a^2 == b^2
    result: >
      (Int(W^(m + 2)/S(z)^2, x) + Int(W^(m + 2)/S(z)^4, x))/a^2
      - 2*Int(W^(m + 2)/S(z)^3, x)/(a*b)
    derivation: algebraic expansion
    basis: cot(z)^4 = (1 + sin(z))^2*(1 - sin(z))^2/sin(z)^4
    reference: Rubi 4.1.1.3 A§1.4.1.4.1
    examples: [cot(x)^4/(a + a*sin(x))^(3/2)]

  - id: tangent-sine.cotangent-fourth
    variants: sine-and-tangent
    pattern: Int(U(z)^4*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - half_integer(m) and m > -1
      - a^2 == b^2
    result: Int(W^m, x) - 2*Int(W^m/S(z)^2, x) + Int(W^m/S(z)^4, x)
    derivation: algebraic expansion
    basis: cot(z)^4 = (1/sin(z)^2 - 1)^2
    reference: Rubi 4.1.1.3 A§1.4.1.4.2
    examples: [cot(x)^4*sqrt(a + a*sin(x))]

  # This ends in Appell's function. With a positive p, or half an odd m, there is a simpler answer.
  - id: tangent-sine.degenerate-even
    variants: sine-and-tangent
    pattern: Int(T(z)^p*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - even(p) and p < 0 and not integer(2*m)
      - a^2 == b^2
    let:
      k: (p + 1)/2
    result: >
      s*a^p*V(z)*sqrt(W)*sqrt(a - b*S(z))/f
      *Subst(Int(t^p*(a + b*t)^(m - k)/(a - b*t)^k, t), t, S(z))
    derivation: substitution of a sine, and a piecewise constant factor
    basis: if a^2 = b^2, then sqrt(a + b*sin(z))*sqrt(a - b*sin(z))/cos(z) has the derivative 0
    reference: Rubi 4.1.1.3 A§1.4.1.5
    examples: [cot(x)^2*(a + a*sin(x))^m]

  - id: tangent-sine.degenerate-appell
    variants: sine-and-tangent
    pattern: Int((g*T(z))^p*(a + b*S(z))^m, x)
    optional: [b, e, f, g]
    conditions:
      - not integer(m) and not integer(p)
      - a^2 == b^2
    let:
      k: (p + 1)/2
    result: >
      s*(g*T(z))^(p + 1)*(a - b*S(z))^k*W^k/(f*g*S(z)^(p + 1))
      *Subst(Int(t^p*(a + b*t)^(m - k)/(a - b*t)^k, t), t, S(z))
    derivation: substitution of a sine, and a piecewise constant factor
    basis: tan(z)^(2*k)*(1 - sin(z))^k*(1 + sin(z))^k/sin(z)^(2*k) has the derivative 0
    reference: Rubi 4.1.1.3 A§1.4.2
    examples: [(g*tan(x))^p*(a + a*sin(x))^m]
