format: 1
title: Powers of a + b*x + c*x^2
rules:
  - id: quadratic.reciprocal
    pattern: Int(1/(a + b*x + c*x^2), x)
    optional: [b, c]
    may_vanish: [b]
    let:
      D: simplify(b^2 - 4*a*c)
      r: root(if(looks_positive(D), D, -D), 2)
    conditions:
      - D != 0
    result: if(looks_positive(D), -2*atanh((b + 2*c*x)/r)/r, 2*atan((b + 2*c*x)/r)/r)
    derivation: completing the square
    basis: d/dz atan(z) = 1/(1 + z^2), and d/dz atanh(z) = 1/(1 - z^2)
    reference: derived
    examples: [1/(1 + x^2), 1/(a + b*x + c*x^2)]

  - id: quadratic.linear-over
    pattern: Int((d + e*x)/(a + b*x + c*x^2), x)
    optional: [b, c, d, e]
    may_vanish: [b]
    result: e*log(a + b*x + c*x^2)/(2*c) + (d - b*e/(2*c))*Int(1/(a + b*x + c*x^2), x)
    derivation: splitting off the derivative of the denominator
    basis: d + e*x = e/(2*c)*(b + 2*c*x) + d - b*e/(2*c)
    reference: derived
    examples: [(1 + x)/(1 + x + x^2)]

  - id: quadratic.reciprocal-root
    pattern: Int(1/sqrt(a + b*x + c*x^2), x)
    optional: [a, b, c]
    may_vanish: [b]
    conditions:
      - b^2 != 4*a*c
    result: 2*Subst(Int(1/(4*c - x^2), x), x, (b + 2*c*x)/sqrt(a + b*x + c*x^2))
    derivation: substitution
    basis: with Q the quadratic and t = Q'/sqrt(Q), dx/sqrt(Q) = 2*dt/(4*c - t^2)
    reference: derived
    examples: [1/sqrt(a + b*x + c*x^2)]
