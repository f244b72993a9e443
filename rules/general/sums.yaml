format: 1
title: Products with a sum
rules:
  - id: expansion.multiply-out
    pattern: Int(u, x)
    result: Int(changed(expand(u), u), x)
    derivation: algebraic expansion
    basis: f*(g + h) = f*g + f*h
    reference: derived
    examples: [(1 + x)*(x + sqrt(x))]
