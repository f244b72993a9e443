format: 1
title: Functions of an exponential
rules:
  - id: exponential.substitution
    pattern: Int(u, x)
    let:
      f, t: function_of_exponential(u)
    conditions:
      - has(u, exp)
    result: Subst(Int(f/x, x), x, t)/growth_rate(t)
    derivation: substitution
    basis: with t = exp(a + r*x), dx = dt/(r*t)
    reference: derived
    examples: [1/(1 + exp(x)), 4^x/sqrt(a + b*2^x)]

  - id: exponential.expand
    pattern: Int(u, x)
    conditions:
      - has(u, exp)
      - not is_sum(u) and not has(u, sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch)
    result: Int(changed(expand_waves(u), u), x)
    derivation: algebraic expansion
    basis: f*(g + h) = f*g + f*h
    reference: derived
    examples: [(x + exp(x))^2, (a + b*exp(x))^2/x]
