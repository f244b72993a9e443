format: 1
title: (a + b*x)^m
rules:
  - id: linear.reciprocal
    pattern: Int(1/(a + b*x), x)
    optional: [a, b]
    result: log(a + b*x)/b
    derivation: reciprocal rule
    basis: d/dz log(z) = 1/z
    reference: derived
    examples: [1/x, 1/(2 - 3*x)]

  - id: linear.power
    pattern: Int((a + b*x)^m, x)
    optional: [a, b, m]
    conditions:
      - m != -1
    result: (a + b*x)^(m + 1)/(b*(m + 1))
    derivation: power rule
    basis: d/dz z^(m + 1) = (m + 1)*z^m
    reference: derived
    examples: [x^n, sqrt(1 + 2*x)]
