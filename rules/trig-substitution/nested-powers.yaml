format: 1
title: u*(c*f(v)^n)^p, for a trigonometric or hyperbolic f
rules:
  - id: trig-power.nested
    pattern: Int(u*(c*F(v)^n)^p, x)
    optional: [u, c]
    conditions:
      - one_of(F, sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch)
      - not integer(p)
      # The substitution of a tangent needs no such factor.
      - not (one_of(F, sec, csc, sech, csch) and n == 2 and free(u) and half_integer(p))
    result: (c*F(v)^n)^p/F(v)^(n*p)*Int(u*F(v)^(n*p), x)
    derivation: a piecewise constant factor
    basis: d/dz (c*f(z)^n)^p/f(z)^(n*p) = 0
    reference:
      - Rubi 2 trig-substitution §1
      - Rubi 2 trig-substitution §2
    examples: [sqrt(c*sin(a + b*x)^2), 1/sqrt(c*tanh(x)^2)]
