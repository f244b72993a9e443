format: 1
title: Everyday substitutions, in any function f
description: >
  Algebraic functions of x^n and functions of an exponential are in their own chapters, and so are
  sines and cosines of x^n.
kinds:
  expression_in: [f]
rules:
  - id: substitution.of-logarithm
    pattern: Int(f(log(c*x^n))/x, x)
    optional: [c, n]
    result: Subst(Int(f(t), t), t, log(c*x^n))/n
    derivation: substitution of the logarithm
    basis: t = log(c*x^n) gives dt = n*dx/x
    reference: derived
    examples: [sin(log(x))/x, 1/(x*(1 + log(x)^2))]

  - id: substitution.of-inverse-tangent
    variants:
      - {T: atan, g: 1, k: 1}
      - {T: acot, g: -1, k: 1}
      - {T: atanh, g: 1, k: -1}
      - {T: acoth, g: 1, k: -1}
    pattern: Int(f(T(c*x))/(d + e*x^2), x)
    optional: [c, e]
    conditions:
      - e == k*c^2*d
    result: g*Subst(Int(f(t), t), t, T(c*x))/(c*d)
    derivation: substitution of the inverse tangent
    basis: t = atan(c*x) gives dt = c*dx/(1 + c^2*x^2)
    reference: derived
    examples: [1/((1 + x^2)*(1 + atan(x)^2))]

  - id: substitution.of-inverse-sine
    variants:
      - {S: asin, g: 1, k: -1}
      - {S: acos, g: -1, k: -1}
      - {S: asinh, g: 1, k: 1}
    pattern: Int(f(S(c*x))/sqrt(1 + e*x^2), x)
    optional: [c, e]
    conditions:
      - e == k*c^2
    result: g*Subst(Int(f(t), t), t, S(c*x))/c
    derivation: substitution of the inverse sine
    basis: t = asin(c*x) gives dt = c*dx/sqrt(1 - c^2*x^2)
    reference: derived
    examples: [exp(asin(x))/sqrt(1 - x^2)]

  - id: substitution.of-power
    pattern: Int(x^m*f(x^n), x)
    optional: [m]
    may_vanish: [m]
    let:
      s: simplify((m + 1)/n)
    conditions:
      - natural(s) and (s == 1 or looks_positive(n))
      - not algebraic(f(x)) and not has(f(x), sin, cos, sinh, cosh)
      - n != 0
    result: Subst(Int(t^(s - 1)*f(t), t), t, x^n)/n
    derivation: substitution of a power
    basis: t = x^n gives dt = n*x^(n - 1)*dx
    reference: derived
    examples: [x*tan(x^2)^2, atan(sqrt(x)), x^3*asin(x^2)]

  - id: substitution.of-linear
    pattern: Int(f(a + b*x), x)
    optional: [b]
    conditions:
      - not algebraic(f(x)) and not has_waves(f(x))
    result: Subst(Int(f(t), t), t, a + b*x)/b
    derivation: linear substitution
    basis: t = a + b*x gives dt = b*dx
    reference: derived
    examples: [asin(1 + 2*x), (1 + x)*atan(1 + x)]
