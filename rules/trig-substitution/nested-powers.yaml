format: 1
title: u*(c*F(a + b*x)^n)^m, for a trigonometric or hyperbolic F
description: >
  A root of a power is a power of F times a factor that is constant between the zeros and poles of F,
  as sqrt(sin(x)^2)/sin(x) is 1 or -1. That factor comes out of the integral.
rules:
  - id: trig-power.root-of-even-power
    pattern: Int(u*(c*F(a + b*x)^n)^m, x)
    optional: [u, a, b, c]
    conditions:
      - one_of(F, sin, cos, tan, cot, sinh, cosh, tanh, coth)
      - even(n) and half_integer(m) and m > 0
    result: c^(m - 1/2)*sqrt(c*F(a + b*x)^n)/F(a + b*x)^(n/2)*Int(u*F(a + b*x)^(m*n), x)
    derivation: a piecewise constant factor
    basis: d/dz sqrt(c*F(z)^n)/F(z)^(n/2) = 0
    reference: Rubi 2 trig-substitution §1
    examples: [sqrt(c*sin(a + b*x)^2), x*sqrt(c*cos(x)^2)]

  - id: trig-power.reciprocal-root-of-even-power
    pattern: Int(u*(c*F(a + b*x)^n)^m, x)
    optional: [u, a, b, c]
    conditions:
      - one_of(F, sin, cos, tan, cot, sinh, cosh, tanh, coth)
      - even(n) and half_integer(m) and m < 0
    result: c^(m + 1/2)*F(a + b*x)^(n/2)/sqrt(c*F(a + b*x)^n)*Int(u*F(a + b*x)^(m*n), x)
    derivation: a piecewise constant factor
    basis: d/dz F(z)^(n/2)/sqrt(c*F(z)^n) = 0
    reference: Rubi 2 trig-substitution §2
    examples: [1/sqrt(c*tanh(x)^2)]

  - id: trig-power.nested
    form: Int(f(x)*(c*sin(v)^n)^p, x)
    identity: Int(f(x)*(c*sin(v)^n)^p, x) == K*Int(f(x)*sin(v)^(n*p), x)
    where: >
      $K == (c*sin(v)^n)^p/sin(v)^(n*p)$ is piecewise constant. Any trigonometric or hyperbolic
      function may stand for the sine.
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
    reference: derived
    examples: [sqrt(c*sin(a + b*x)^3), (c*sec(x)^3)^(1/3)]
