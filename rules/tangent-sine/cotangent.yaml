format: 1
title: (g*cot(z))^p*(a + b*sin(z))^m
description: A whole power of the cotangent is a power of the tangent, and needs no rule of its own.
rules:
  - id: tangent-sine.cotangent
    variants: sine-and-tangent
    pattern: Int((g*U(z))^p*(a + b*S(z))^m, x)
    optional: [b, e, f, g, m]
    conditions:
      - not integer(p)
    result: (g*U(z))^p*T(z)^p*Int(W^m/T(z)^p, x)
    derivation: a piecewise constant factor
    basis: (g*cot(z))^p*tan(z)^p has the derivative 0
    reference: Rubi 4.1.1.3 B§1
    examples: [(g*cot(x))^p*(a + b*sin(x)), sqrt(tan(x))/(a + b*cos(x))]
