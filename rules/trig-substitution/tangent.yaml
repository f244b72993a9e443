format: 1
title: Integrands that are functions of a tangent
rules:
  # Higher powers of 1 + t^2 in the denominator stand for powers of sin(z) and cos(z). A function
  # of the sine alone is then shorter in terms of those, and is left to a later chapter.
  - id: trig-substitution.tangent-rational
    pattern: Int(u, x)
    let:
      t, f: trig_variable(u)
    conditions:
      - trigonometric(u)
      - has(t, tan, cot, tanh, coth)
      - rational_function(f)
      - not (power_in(f, if(has(t, tan, cot), 1 + x^2, 1 - x^2)) < -1 and even_in_sine(u))
    result: without_jumps(Subst(Int(f, x), x, t), t)/slope(angle(u))
    derivation: substitution of a tangent or a cotangent
    basis: f(tan(z))*dz = f(t)*dt/(1 + t^2) with t = tan(z)
    reference: derived
    examples: [tan(x)^2, 1/(a + b*tan(x)), 1/(1 + sin(x)^2)]

  - id: trig-substitution.tangent
    pattern: Int(u, x)
    let:
      t, f: trig_variable(u)
    conditions:
      - trigonometric(u)
      - has(t, tan, cot, tanh, coth)
      - not rational_function(f)
      - not algebraic(f) or polynomial_bases(f)
    result: Subst(Int(f, x), x, t)/slope(angle(u))
    derivation: substitution of a tangent or a cotangent
    basis: f(tan(z))*dz = f(t)*dt/(1 + t^2) with t = tan(z)
    reference: derived
    examples: [sec(x)^2*(a + b*tan(x))^n, csc(x)^2*sqrt(cot(x))]
