format: 1
title: The generalised exponential integral
rules:
  - id: expint.power
    pattern: Int(x^m*expint(n, b*x), x)
    optional: [b, m]
    conditions:
      - m + n != 0
    result: x^(m + 1)*(expint(n, b*x) - expint(-m, b*x))/(m + n)
    derivation: integration by parts
    step: Integrate by parts, with u = {expint(n, b*x)} and dv = {x^m} dx
    basis: expint(n, z) = z^(n - 1)*uppergamma(1 - n, z)
    reference: derived
    examples: ["x*expint(2, x)"]

  - id: expint.linear
    pattern: Int(expint(n, a + b*x), x)
    optional: [a, b]
    result: -expint(n + 1, a + b*x)/b
    derivation: a derivative of the exponential integral
    basis: d/dz expint(n + 1, z) = -expint(n, z)
    reference: derived
    examples: ["expint(n, x)"]

  - id: expint.lower-order
    pattern: Int((c + d*x)^m*expint(n, a + b*x), x)
    optional: [a, b, c, d]
    conditions:
      - natural(n) and m < -1
    result: >
      (c + d*x)^(m + 1)*expint(n, a + b*x)/(d*(m + 1))
      + b/(d*(m + 1))*Int((c + d*x)^(m + 1)*expint(n - 1, a + b*x), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {expint(n, a + b*x)} and dv = {(c + d*x)^m} dx
    basis: d/dz expint(n, z) = -expint(n - 1, z)
    reference: derived
    examples: ["expint(1, 1 + x)/x^2"]

  - id: expint.elementary
    pattern: Int(u*expint(n, v), x)
    conditions:
      - integer(n) and n <= 0
    result: Int(u*exp(-v)/v, x) - n*Int(u*expint(n + 1, v)/v, x)
    derivation: the recurrence of the exponential integral
    basis: z*expint(n, z) = exp(-z) - n*expint(n + 1, z)
    reference: derived
    examples: ["x*expint(-1, x)"]
