format: 1
title: Integration by parts
rules:
  - id: parts.differentiate-logarithm
    pattern: Int(u, x)
    let:
      v, w: split_primitives(u)
      V: Int(v, x)
    result: V*w - Int(V*derivative(w), x)
    derivation: integration by parts
    basis: v*w = (V*w)' - V*w', where V' = v
    reference: derived
    examples: [cos(x)*log(x)]

  - id: parts.differentiate-polynomial
    pattern: Int(P*u, x)
    let:
      w: Int(u, x)
    conditions:
      - not algebraic(u)
      - degree(P) > 0
    result: P*w - Int(distribute(w, derivative(P)), x)
    derivation: integration by parts
    basis: P*u = (P*w)' - P'*w, where w' = u
    reference: derived
    examples: [x*airyaiprime(x)]
