format: 1
title: Any function f of one trigonometric function, times its derivative
description: >
  The inner function becomes the new variable. An antiderivative in tan(z) would jump where tan(z)
  has a pole, so `without_jumps` writes it in a continuous form.
kinds:
  expression_in: [f]
rules:
  - id: trig-substitution.of-sine-times-cosine
    variants:
      - {S: sin, C: cos}
      - {S: sinh, C: cosh}
    pattern: Int(f(S(a + b*x))*C(a + b*x), x)
    optional: [a, b]
    result: Subst(Int(f(t), t), t, S(a + b*x))/b
    derivation: substitution of the sine
    basis: t = sin(z) gives dt = cos(z)*dz
    reference: Rubi 2 trig-substitution §3
    examples: [exp(c*sin(a + b*x))*cos(a + b*x), cosh(x)*log(sinh(x))]

  - id: trig-substitution.of-sine-times-cotangent
    variants:
      - {S: sin, T: cot}
      - {S: sinh, T: coth}
    pattern: Int(f(S(a + b*x))*T(a + b*x), x)
    optional: [a, b]
    result: Subst(Int(f(t)/t, t), t, S(a + b*x))/b
    derivation: substitution of the sine
    basis: t = sin(z) gives dt/t = cot(z)*dz
    reference: Rubi 2 trig-substitution §4
    examples: [cot(x)*log(sin(x))]

  - id: trig-substitution.of-cosine-times-sine
    variants:
      - {C: cos, S: sin, k: -1}
      - {C: cosh, S: sinh, k: 1}
    pattern: Int(f(C(a + b*x))*S(a + b*x), x)
    optional: [a, b]
    result: k*Subst(Int(f(t), t), t, C(a + b*x))/b
    derivation: substitution of the cosine
    basis: t = cos(z) gives dt = -sin(z)*dz
    reference: Rubi 2 trig-substitution §5
    examples: [exp(c*cos(a + b*x))*sin(a + b*x)]

  - id: trig-substitution.of-cosine-times-tangent
    variants:
      - {C: cos, T: tan, k: -1}
      - {C: cosh, T: tanh, k: 1}
    pattern: Int(f(C(a + b*x))*T(a + b*x), x)
    optional: [a, b]
    result: k*Subst(Int(f(t)/t, t), t, C(a + b*x))/b
    derivation: substitution of the cosine
    basis: t = cos(z) gives dt/t = -tan(z)*dz
    reference: Rubi 2 trig-substitution §6
    examples: [tan(x)*log(cos(x))]

  - id: trig-substitution.times-double-angle
    variants:
      - {W: sin, S: sin, k: 1}
      - {W: cos, S: sin, k: -1}
      - {W: sinh, S: sinh, k: 1}
      - {W: cosh, S: sinh, k: 1}
    pattern: Int(f(W(a + b*x))*S(c + d*x), x)
    optional: [a, b, c, d]
    conditions:
      - c == 2*a and d == 2*b
    result: 2*k*Subst(Int(t*f(t), t), t, W(a + b*x))/b
    derivation: the double angle, and substitution
    basis: t = sin(z) gives 2*t*dt = sin(2*z)*dz
    reference: derived
    examples: [exp(sin(x))*sin(2*x), sin(2*x)*sqrt(1 + 3*cos(x)^2)]

  - id: trig-substitution.of-cotangent-times-cosecant-squared
    variants:
      - {T: cot, S: csc}
      - {T: coth, S: csch}
    pattern: Int(f(T(a + b*x))*S(a + b*x)^2, x)
    optional: [a, b]
    result: -without_jumps(Subst(Int(f(t), t), t, T(a + b*x)), T(a + b*x))/b
    derivation: substitution of the cotangent
    basis: t = cot(z) gives dt = -csc(z)^2*dz
    reference: Rubi 2 trig-substitution §7
    examples: [exp(cot(x))*csc(x)^2]

  - id: trig-substitution.of-tangent-times-secant-squared
    variants:
      - {T: tan, S: sec}
      - {T: tanh, S: sech}
    pattern: Int(f(T(a + b*x))*S(a + b*x)^2, x)
    optional: [a, b]
    result: without_jumps(Subst(Int(f(t), t), t, T(a + b*x)), T(a + b*x))/b
    derivation: substitution of the tangent
    basis: t = tan(z) gives dt = sec(z)^2*dz
    reference: Rubi 2 trig-substitution §10
    examples: [exp(tan(x))*sec(x)^2]

  - id: trig-substitution.of-cotangent-times-tangents
    variants:
      - {T: cot, U: tan, j: -1, k: 1}
      - {T: coth, U: tanh, j: 1, k: -1}
    pattern: Int(f(T(a + b*x))*U(a + b*x)^n, x)
    optional: [a, b, n]
    conditions:
      - natural(n) and rational_function(f(x))
    result: j*without_jumps(Subst(Int(f(t)/(t^n*(1 + k*t^2)), t), t, T(a + b*x)), T(a + b*x))/b
    derivation: substitution of the cotangent
    basis: t = cot(z) gives dz = -dt/(1 + t^2)
    reference: Rubi 2 trig-substitution §8
    examples: [tan(x)/(c + d*cot(x)^2)]

  - id: trig-substitution.of-tangent-times-cotangents
    variants:
      - {T: tan, U: cot, k: 1}
      - {T: tanh, U: coth, k: -1}
    pattern: Int(f(T(a + b*x))*U(a + b*x)^n, x)
    optional: [a, b, n]
    conditions:
      - natural(n) and rational_function(f(x))
    result: without_jumps(Subst(Int(f(t)/(t^n*(1 + k*t^2)), t), t, T(a + b*x)), T(a + b*x))/b
    derivation: substitution of the tangent
    basis: t = tan(z) gives dz = dt/(1 + t^2)
    reference: Rubi 2 trig-substitution §11
    examples: [cot(x)/(c + d*tan(x)^2)]

  - id: trig-substitution.of-tangent
    variants:
      - {T: tan, k: 1}
      - {T: tanh, k: -1}
    pattern: Int(f(T(a + b*x)), x)
    optional: [a, b]
    conditions:
      - rational_function(f(x))
    result: without_jumps(Subst(Int(f(t)/(1 + k*t^2), t), t, T(a + b*x)), T(a + b*x))/b
    derivation: substitution of the tangent
    basis: t = tan(z) gives dz = dt/(1 + t^2)
    reference: Rubi 2 trig-substitution §12
    examples: [1/(c + d*tan(x)^2)]

  - id: trig-substitution.of-cotangent
    variants:
      - {T: cot, j: -1, k: 1}
      - {T: coth, j: 1, k: -1}
    pattern: Int(f(T(a + b*x)), x)
    optional: [a, b]
    conditions:
      - rational_function(f(x))
    result: j*without_jumps(Subst(Int(f(t)/(1 + k*t^2), t), t, T(a + b*x)), T(a + b*x))/b
    derivation: substitution of the cotangent
    basis: t = cot(z) gives dz = -dt/(1 + t^2)
    reference: Rubi 2 trig-substitution §9
    examples: [1/(c + d*cot(x)^2)]
