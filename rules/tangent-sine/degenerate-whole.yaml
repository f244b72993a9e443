format: 1
title: (g*tan(z))^p*(a + b*sin(z))^m, where a^2 = b^2, and p is odd or m is whole
rules:
  # At p = -1 the next rule gives a logarithm that has no poles where the integrand has none.
  - id: tangent-sine.degenerate-reciprocal
    variants: sine-and-tangent
    pattern: Int((g*T(z))^p/(a + b*S(z)), x)
    optional: [b, e, f, g, p]
    conditions:
      - not p == -1
      - a^2 == b^2
    result: Int(V(z)^2*(g*T(z))^p, x)/a - Int(V(z)*(g*T(z))^(p + 1), x)/(b*g)
    derivation: multiplying by the conjugate
    basis: if a^2 = b^2, then 1/(a + b*sin(z)) = sec(z)^2/a - sec(z)*tan(z)/b
    reference: Rubi 4.1.1.3 A§1.1
    examples: [tan(x)^2/(1 + sin(x)), tan(x)^4/(a + a*cos(x))]

  - id: tangent-sine.degenerate-odd
    variants: sine-and-tangent
    pattern: Int(T(z)^p*(a + b*S(z))^m, x)
    optional: [b, e, f, m, p]
    conditions:
      - odd(p)
      - a^2 == b^2
    let:
      k: (p + 1)/2
    result: s*a^(p + 1)/f*Subst(Int(t^p*(a + b*t)^(m - k)/(a - b*t)^k, t), t, S(z))
    derivation: substitution of a sine
    basis: with t = sin(z) and a^2 = b^2, a^2*cos(z)^2 = (a + b*t)*(a - b*t)
    reference: Rubi 4.1.1.3 A§1.2
    examples: [tan(x)^3*(1 + sin(x))^2, cot(x)*sqrt(2 - 2*sin(x))]

  - id: tangent-sine.degenerate-cancel
    variants: sine-and-tangent
    pattern: Int(T(z)^p*(a + b*S(z))^m, x)
    optional: [b, e, f, m]
    conditions:
      - integer(m) and p == 2*m
      - a^2 == b^2
    result: a^p*Int(S(z)^p/(a - b*S(z))^m, x)
    derivation: cancelling the sum against the cosine
    basis: if a^2 = b^2, then tan(z)^2*(a + b*sin(z)) = a^2*sin(z)^2/(a - b*sin(z))
    reference: Rubi 4.1.1.3 A§1.3.1
    examples: [tan(x)^4*(1 + sin(x))^2]

  - id: tangent-sine.degenerate-fractions
    variants: sine-and-tangent
    pattern: Int(T(z)^p*(a + b*S(z))^m, x)
    optional: [b, e, f, m]
    conditions:
      - integer(m) and even(p)
      - p < 0 or m > p/2
      - a^2 == b^2
    result: a^p*Int(at(partial_fractions(x^p*(a + b*x)^(m - p/2)/(a - b*x)^(p/2)), S(z)), x)
    derivation: partial fractions in the sine
    basis: if a^2 = b^2, then tan(z)^2 = a^2*sin(z)^2/((a + b*sin(z))*(a - b*sin(z)))
    reference: Rubi 4.1.1.3 A§1.3.2
    examples: [tan(x)^2*(a + a*sin(x))^2, cot(x)^2*(1 + sin(x))^2]

  - id: tangent-sine.degenerate-expand
    variants: sine-and-tangent
    pattern: Int((g*T(z))^p*(a + b*S(z))^m, x)
    optional: [b, e, f, g, m, p]
    conditions:
      - natural(m)
      - a^2 == b^2
    result: Int(expand((g*T(z))^p*W^m), x)
    derivation: algebraic expansion
    basis: the binomial theorem
    reference: Rubi 4.1.1.3 A§1.3.3
    examples: [tan(x)^4*(1 + sin(x)), (g*tan(x))^p*(a + a*sin(x))^2]

  - id: tangent-sine.degenerate-conjugate
    variants: sine-and-tangent
    pattern: Int((g*T(z))^p*(a + b*S(z))^m, x)
    optional: [b, e, f, g, p]
    conditions:
      - natural(-m)
      - a^2 == b^2
    result: a^(2*m)*Int(expand((g*T(z))^p*V(z)^(-m)*(a*V(z) - b*T(z))^(-m)), x)
    derivation: multiplying by the conjugate, and algebraic expansion
    basis: if a^2 = b^2, then 1/(a + b*sin(z)) = sec(z)*(a*sec(z) - b*tan(z))/a^2
    reference: Rubi 4.1.1.3 A§1.3.4
    examples: [tan(x)^2/(1 + sin(x))^2]
