format: 1
title: Exponents and angles in a standard form
description: These rules prepare trigonometric and hyperbolic functions too, for a later chapter.
definitions:
  has_waves(u): has(u, exp, sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch)
rules:
  - id: argument.shift
    pattern: Int(u, x)
    let:
      z: argument_base(u)
    conditions:
      - has_waves(u)
    result: Subst(Int(shifted_to(u, z), x), x, z)/slope(z)
    derivation: linear substitution
    basis: f(z)*dx = f(t)*dt/d, with t = z = c + d*x
    reference:
      - Rubi 4.1.12 A§N.1
      - Rubi 4.1.12 C§1
      - Rubi 4.1.12 C§1X
      - Rubi 4.1.12 C§2
      - Rubi 4.1.12 C§3
      - Rubi 4.1.12 C§N
    examples: [x*exp((1 + x)^3), (g + h*x)*sin(c + d*sqrt(e + f*x))]

  - id: argument.standard-form
    pattern: Int(u, x)
    conditions:
      - has_waves(u)
    result: Int(changed(with_standard_arguments(u), u), x)
    derivation: rewriting an exponent or an angle
    basis: a rational function equals its partial fractions
    reference: derived
    examples: [exp(x*(1 + x)), sin(x/(1 + x)), exp(x^3 + 3*x^2 + 3*x)]

  - id: exponential.of-logarithm
    pattern: Int(u*F^(w + b*log(v)), x)
    optional: [b, u, w]
    result: Int(u*F^w*v^(b*log(F)), x)
    derivation: the definition of a power
    basis: F^(b*log(v)) = v^(b*log(F))
    reference: derived
    examples: [x*2^(1 + log(x))]
