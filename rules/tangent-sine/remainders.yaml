format: 1
title: What the rules for (g*tan(z))^p*(a + b*sin(z))^m lead to
rules:
  - id: tangent-sine.secant-squared-times-linear
    variants: sine-and-tangent
    pattern: Int(V(z)^2*(a + b*S(z))^m*(A + B*S(z)), x)
    optional: [A, B, b, e, f]
    conditions:
      - not integer(m)
      - a^2 == b^2
    result: >
      s*simplify(B + A*b/a)*V(z)*W^m/f - simplify(b*B*m + a*A*(m - 1))*Int(W^(m - 1), x)
    derivation: a reduction formula
    basis: d/dz sec(z)*(1 + sin(z))^m = sec(z)^2*(1 + sin(z))^m*(m + (1 - m)*sin(z))
    reference: derived
    examples: [sec(x)^2*sqrt(1 + sin(x))*(2 + 3*sin(x))]

  - id: tangent-sine.lower-secant
    variants: sine-and-tangent
    pattern: Int(V(z)^n*(a + b*S(z))^m, x)
    optional: [b, e, f]
    conditions:
      - natural(n/2) and n < 10 and half_integer(m)
      - a^2 == b^2
    result: s*b*V(z)^(n - 1)*W^m/(a*f*(n - 1)) + a*(n - m - 1)/(n - 1)*Int(V(z)^(n - 2)*W^(m - 1), x)
    derivation: a reduction formula
    basis: d/dz sec(z)^k*(1 + sin(z))^m = sec(z)^(k + 1)*(1 + sin(z))^m*(m + (k - m)*sin(z))
    reference: derived
    examples: [sec(x)^4*sqrt(a + a*sin(x))]

  - id: tangent-sine.over-powers
    variants: sine-and-tangent
    pattern: Int(S(z)^n*(a + b*S(z))^m*(A + B*S(z) + D*S(z)^2), x)
    optional: [B, D, b, e, f]
    may_vanish: [B]
    conditions:
      - natural(-m) and natural(-n)
      - not a^2 == b^2
    result: Int(at(partial_fractions(x^n*(a + b*x)^m*(A + B*x + D*x^2)), S(z)), x)
    derivation: partial fractions in the sine
    basis: 1/(t*(a + b*t)) = (1/t - b/(a + b*t))/a
    reference: derived
    examples: [(1 + sin(x)^2)/(sin(x)^2*(2 + sin(x)))]

  - id: tangent-sine.sine-times-any-tangent
    variants: sine-and-tangent
    pattern: Int(S(z)^m*(g*T(z))^p, x)
    optional: [e, f, g, m]
    conditions:
      - natural(m) and odd(m) and not rational(p)
      - m + p != -1
    let:
      k: (m + p + 1)/2
    result: >
      s*S(z)^m*(g*T(z))^(p + 1)*(C(z)^2)^((p + 1)/2)*hyp2f1((p + 1)/2, k, k + 1, S(z)^2)
      /(f*g*(m + p + 1))
    derivation: Euler's integral for the hypergeometric function
    basis: d/dv v^k*hyp2f1(r, k, k + 1, v) = k*v^(k - 1)/(1 - v)^r, with v = sin(z)^2
    reference: derived
    examples: [sin(x)*(g*tan(x))^p]
