format: 1
title: Integrands that are odd in the sine or in the cosine
rules:
  - id: trig-substitution.sine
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
    reference:
      - Rubi 4.1.1.3 A§1.2
      - Rubi 4.1.1.3 A§2.1
      - Rubi 2 trig-substitution §3
      - Rubi 2 trig-substitution §4
      - Rubi 2 trig-substitution §5
      - Rubi 2 trig-substitution §6
      - Rubi 4.1.9 §3.1
      - Rubi 4.1.9 §4.1
      - Rubi 4.1.9 §5.1
    examples: [1/(sin(x) + tan(x)), tan(x)/(a + b*sin(x))]
