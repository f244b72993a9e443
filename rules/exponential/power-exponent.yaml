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
