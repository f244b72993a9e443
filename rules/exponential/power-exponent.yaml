format: 1
title: x^m*F^(a + b*x^n)
rules:
  - id: exponential-of-power.over-x
    pattern: Int(F^(a + b*x^n)/x, x)
    optional: [a, b]
    result: F^a*Ei(b*log(F)*x^n)/n
    derivation: the exponential integral
    basis: d/dz Ei(z) = exp(z)/z
    reference: derived
    examples: [exp(x^2)/x, F^(a + b*x^n)/x]

  # A whole or half s leads to Ei or erf, unless that takes so many steps that this is far shorter.
  - id: exponential-of-power.incomplete-gamma
    pattern: Int((e*x)^m*F^(a + b*x^n), x)
    optional: [a, b, e, m]
    may_vanish: [m]
    let:
      s: simplify((m + 1)/n)
      z: -b*log(F)*x^n
    conditions:
      - not integer(2*s) or s <= -4 or half_integer(s) and s > 5
    result: -F^a*(e*x)^(m + 1)*if(integer(s), expint(1 - s, z), uppergamma(s, z)/z^s)/(e*n)
    derivation: the incomplete gamma function
    basis: d/dz uppergamma(s, z) = -z^(s - 1)*exp(-z), and uppergamma(s, z) = z^s*expint(1 - s, z)
    reference: derived
    examples: [exp(x^3), x^m*F^(a + b*x^n), exp(-x^2)/x^11]

  - id: exponential-of-power.substitute
    pattern: Int(x^m*F^(a + b*x^n), x)
    optional: [a, b, m]
    may_vanish: [m]
    let:
      s: simplify((m + 1)/n)
    conditions:
      - integer(s)
      - n != 0
    result: Subst(Int(t^(s - 1)*F^(a + b*t), t), t, x^n)/n
    derivation: substitution of a power
    basis: t = x^n gives dt = n*x^(n - 1)*dx
    reference: derived
    examples: [x*exp(x^2), x^5*exp(-x^3), exp(sqrt(x)), exp(1/x)]

  - id: exponential-of-power.lower
    pattern: Int(x^m*F^(a + b*x^2), x)
    optional: [a, b]
    conditions:
      - even(m) and m > 0
    result: (x^(m - 1)*F^(a + b*x^2) - (m - 1)*Int(x^(m - 2)*F^(a + b*x^2), x))/(2*b*log(F))
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {x^(m - 1)} and dv = {x*F^(a + b*x^2)} dx
    basis: d/dx exp(b*x^2) = 2*b*x*exp(b*x^2)
    reference: derived
    examples: [x^2*exp(-x^2)]

  - id: exponential-of-power.raise
    pattern: Int(x^m*F^(a + b*x^2), x)
    optional: [a, b]
    conditions:
      - even(m) and m < 0
    result: (x^(m + 1)*F^(a + b*x^2) - 2*b*log(F)*Int(x^(m + 2)*F^(a + b*x^2), x))/(m + 1)
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {F^(a + b*x^2)} and dv = {x^m} dx
    basis: d/dx exp(b*x^2) = 2*b*x*exp(b*x^2)
    reference: derived
    examples: [exp(-x^2)/x^2]
