format: 1
title: Powers whose bases have repeated or common factors
rules:
  - id: bases.split
    pattern: Int(u, x)
    let:
      k, h: split_powers(u)
    conditions:
      - algebraic(u)
    result: k*Int(h, x)
    derivation: factoring the bases
    basis: (f*g)^p/(f^p*g^p) and (f^n)^p/f^(n*p) are constant wherever they are smooth
    reference: derived
    examples: [x*sqrt(1 + 2*x + x^2), x/sqrt((1 - x)*(3 + x)), x^3/(1 + 2*x + x^2)]
