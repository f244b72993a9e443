format: 1
title: Integrands that are odd in the sine or in the cosine
kinds:
  expression_in: [f]
rules:
  - id: trig-substitution.of-sine-times-odd-power
    variants:
      - {S: sin, C: cos, g: 1, j: 1, k: -1}
      - {S: cos, C: sin, g: -1, j: 1, k: -1}
      - {S: sinh, C: cosh, g: 1, j: 1, k: 1}
      - {S: cosh, C: sinh, g: 1, j: -1, k: 1}
    pattern: Int(f(S(a + b*x))*C(a + b*x)^n, x)
    optional: [a, b]
    conditions:
      - odd(n) and n > 1 and rational_function(f(x))
    result: g*Subst(Int(f(t)*(j + k*t^2)^((n - 1)/2), t), t, S(a + b*x))/b
    derivation: substitution, with one factor kept for the differential
    basis: t = sin(z) gives dt = cos(z)*dz and cos(z)^2 = 1 - t^2
    reference: derived
    examples: [cos(x)^3/(2 + sin(x)), sinh(x)^3/(a + b*cosh(x)^2)]

  - id: trig-substitution.sine
    form: Int(f(sin(z))*cos(z)^(2*k + 1), x)
    identity: Int(f(sin(z))*cos(z)^(2*k + 1), x) == Subst(Int(f(t)*(1 - t^2)^k, t), t, sin(z))/d
    where: >
      $z == c + d*x$, and $k$ is an integer. An integrand that is odd in the sine takes the cosine
      as its variable, and the secant or the cosecant is taken where it is simpler. Likewise for the
      hyperbolic functions.
    pattern: Int(u, x)
    let:
      t, f: trig_variable(u)
    conditions:
      - trigonometric(u)
      - not has(t, tan, cot, tanh, coth)
      - not algebraic(f) or polynomial_bases(f)
    result: Subst(Int(f, x), x, t)/slope(angle(u))
    derivation: substitution of a sine, a cosine or a reciprocal of one
    basis: f(sin(z))*cos(z)*dz = f(t)*dt with t = sin(z), and cos(z)^2 = 1 - t^2
    reference: derived
    examples: [1/(sin(x) + tan(x)), tan(x)/(a + b*cos(x)^2 + c*sin(x))]
