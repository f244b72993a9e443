format: 1
title: x^m*sin(a + b*x^n)^p*cos(a + b*x^n)
variants:
  # The derivative of S is k*T.
  sine-and-cosine:
    - {S: sin, T: cos, k: 1}
    - {S: cos, T: sin, k: -1}
    - {S: sinh, T: cosh, k: 1}
    - {S: cosh, T: sinh, k: 1}
definitions:
  z: a + b*x^n
rules:
  - id: sine-of-power.power-rule
    variants: sine-and-cosine
    pattern: Int(x^m*S(a + b*x^n)^p*T(a + b*x^n), x)
    optional: [a, b, m, p]
    conditions:
      - m == n - 1
      - p != -1
    result: k*S(z)^(p + 1)/(b*n*(p + 1))
    derivation: power rule
    basis: d/dz sin(z)^(p + 1) = (p + 1)*sin(z)^p*cos(z), and its twins
    reference: Rubi 4.1.12 D§1.1
    examples: [x*sin(x^2)^3*cos(x^2)]

  - id: sine-of-power.times-derivative
    variants: sine-and-cosine
    pattern: Int(x^m*S(a + b*x^n)^p*T(a + b*x^n), x)
    optional: [a, b, m, p]
    conditions:
      - 0 < n < m + 1 <= 8*n
      - p != -1
    let:
      w: k*S(z)^(p + 1)/(b*n*(p + 1))
    result: x^(m - n + 1)*w - (m - n + 1)*Int(x^(m - n)*w, x)
    derivation: integration by parts
    step: Integrate by parts, with u = {x^(m - n + 1)} and dv = {x^(n - 1)*S(z)^p*T(z)} dx
    basis: d/dz sin(z)^(p + 1) = (p + 1)*sin(z)^p*cos(z), and its twins
    reference:
      - Rubi 4.1.12 D§1.2
      - G&R 2.645.3
      - G&R 2.645.6
    examples: [x^3*sin(x^2)/cos(x^2)^2]
