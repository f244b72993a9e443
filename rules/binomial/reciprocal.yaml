format: 1
title: A polynomial over a + b*x^n
rules:
  - id: binomial.reciprocal-quadratic
    pattern: Int(1/(a + b*x^2), x)
    optional: [b]
    let:
      sign: if(looks_positive(a), 1, -1)
      circular: if(looks_positive(a*b), 1, -1)
      r: root(sign*a, 2)
      s: root(sign*circular*b, 2)
    conditions:
      - a != 0
    result: sign*if(circular == 1, atan(s*x/r), atanh(s*x/r))/(r*s)
    derivation: a derivative of the inverse tangent
    basis: d/dz atan(z) = 1/(1 + z^2), and d/dz atanh(z) = 1/(1 - z^2)
    reference: derived
    examples: [1/(1 + x^2), 1/(a - b*x^2)]
