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
