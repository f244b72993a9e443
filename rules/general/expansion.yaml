format: 1
title: Simplifying and expanding the integrand
rules:
  - id: expansion.cancel
    pattern: Int(u, x)
    let:
      v: trig_simplify(simplify(u))
    conditions:
      - size(v) < size(u)
    result: Int(v, x)
    derivation: simplification
    basis: common factors cancel, and sin^2 + cos^2 = 1
    reference: derived
    examples: [(x*log(x) + log(x)^2)/(x + log(x))]

  - id: expansion.multiply-out
    pattern: Int(u, x)
    result: Int(changed(expand(u), u), x)
    derivation: algebraic expansion
    basis: f*(g + h) = f*g + f*h
    reference: derived
    examples: ["x*(1 + airyai(x))"]
