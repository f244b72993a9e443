format: 1
title: Products with a sum or a polynomial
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

  - id: parts.differentiate-polynomial
    pattern: Int(P*u, x)
    let:
      w: Int(u, x)
    conditions:
      - not algebraic(u) and not has_logarithm(u)
      - degree(P) > 0
    result: P*w - Int(distribute(w, derivative(P)), x)
    derivation: integration by parts
    basis: P*u = (P*w)' - P'*w, where w' = u
    reference: derived
    examples: ["x*polygamma(1, x)"]
