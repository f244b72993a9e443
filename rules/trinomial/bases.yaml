format: 1
title: Powers whose bases have repeated or common factors
rules:
  - id: bases.conjugate
    pattern: Int((g*x)^m*(d + e*x)^n*(a + c*x^2)^p, x)
    optional: [c, e, g, m, n]
    conditions:
      - integer(n) and not integer(m, 2*p) and not integer(p)
      - c*d^2 + a*e^2 == 0
    result: >
      if(n > 0, Int(distribute(collect((d + e*x)^n), (g*x)^m*(a + c*x^2)^p), x),
      (a/d^2)^(-n)*Int(distribute(collect((d - e*x)^(-n)), (g*x)^m*(a + c*x^2)^(p + n)), x))
    derivation: multiplying by the conjugate
    basis: a + c*x^2 = a/d^2*(d + e*x)*(d - e*x)
    reference: derived
    examples: [(1 - x^2)^p/(x*(1 + x))]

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
