format: 1
title: (e*x)^m*sin(c + d*x^n)^p, by parts
rules:
  - id: sine-of-power.over-x
    variants: sine-integral
    pattern: Int(S(c + d*x^n)/x, x)
    optional: [c, d]
    result: (S(c)*CI(if(looks_positive(d), d, -d)*x^n) + C(c)*SI(d*x^n))/n
    derivation: the addition theorem, and the sine and cosine integrals
    basis: d/dz Si(z) = sin(z)/z and d/dz Ci(z) = cos(z)/z, and their twins
    reference:
      - Rubi 4.1.12 B§1.1.1.1
      - Rubi 4.1.12 B§1.1.1.2
    examples: [sin(x^2)/x, cos(c + d*x^n)/x]

  - id: sine-of-power.lower-by-parts
    variants: sine
    pattern: Int((e*x)^m*S(c + d*x^n), x)
    optional: [c, d, e, m]
    conditions:
      - integer(n)
      - 0 < n < m + 1 <= 8*n
    let:
      z: c + d*x^n
    result: >
      k*e^(n - 1)*(e*x)^(m - n + 1)*C(z)/(d*n)
      - k*e^n*(m - n + 1)/(d*n)*Int((e*x)^(m - n)*C(z), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {(e*x)^(m - n + 1)} and dv = {(e*x)^(n - 1)*S(z)} dx
    basis: d/dx cos(c + d*x^n) = -d*n*x^(n - 1)*sin(c + d*x^n), and its twins
    reference:
      - Rubi 4.1.12 B§2.1.1.2
      - CRC 392
      - CRC 396
      - A&S 4.3.119
      - A&S 4.3.123
    examples: [x^3*sin(x^2), x^2*cos(c + d*x^2)]

  - id: sine-of-power.raise-by-parts
    variants: sine
    pattern: Int((e*x)^m*S(c + d*x^n), x)
    optional: [c, d, e]
    conditions:
      - natural(n)
      - -8*n <= m + 1 < 0
    let:
      z: c + d*x^n
    result: >
      (e*x)^(m + 1)*S(z)/(e*(m + 1))
      - d*n/(e^n*(m + 1))*Int((e*x)^(m + n)*C(z), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {S(z)} and dv = {(e*x)^m} dx
    basis: d/dx x^(m + 1) = (m + 1)*x^m
    reference:
      - Rubi 4.1.12 B§2.1.1.3
      - CRC 405
      - CRC 406
      - A&S 4.3.120
      - A&S 4.3.124
    examples: [sin(x^2)/x^2, cos(c + d*x^2)/x^3]

  - id: sine-of-power.over-same-power
    variants: sine
    pattern: Int(x^m*S(a + b*x^n)^p, x)
    optional: [a, b]
    conditions:
      - integer(n) and natural(p)
      - m + n == 0
    let:
      z: a + b*x^n
    result: x^(m + 1)*S(z)^p/(m + 1) - b*n*p/(m + 1)*Int(S(z)^(p - 1)*C(z), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {S(z)^p} and dv = {x^m} dx
    basis: x^(m + 1) times the derivative of x^n is constant if m + n = 0
    reference: Rubi 4.1.12 B§2.1.2.1
    examples: [sin(x^2)^2/x^2]

  - id: sine-of-power.lower-both-exponents
    variants: sine
    pattern: Int(x^m*S(a + b*x^n)^p, x)
    optional: [a, b, m]
    conditions:
      - natural(p) and p < 10
      - m == 2*n - 1 or natural(n) and integer(m) and 2*n - 1 < m < 8*n
    let:
      z: a + b*x^n
      D: b^2*n^2*p^2
    result: >
      k*x^(m - n + 1)*C(z)*S(z)^(p - 1)/(b*n*p)
      - k*(m - n + 1)*x^(m - 2*n + 1)*S(z)^p/D
      - j*k*(p - 1)/p*Int(x^m*S(z)^(p - 2), x)
      + k*(m - n + 1)*(m - 2*n + 1)/D*Int(x^(m - 2*n)*S(z)^p, x)
    derivation: integration by parts, twice
    step: >
      Integrate by parts, with u = {x^(m - n + 1)*S(z)^(p - 1)} and dv = {x^(n - 1)*S(z)} dx, then
      once more, and solve for the integral
    basis: d^2/dz^2 sin(z)^p = p*(p - 1)*sin(z)^(p - 2) - p^2*sin(z)^p, and its twins
    reference:
      - Rubi 4.1.12 B§2.1.2.2
      - Rubi 4.1.12 B§2.1.2.3
      - G&R 2.631.2'
      - G&R 2.631.3'
    examples: [x^3*sin(x^2)^2, x^4*cos(a + b*x^2)^3]

  - id: sine-of-power.raise-power-of-x
    variants: sine
    pattern: Int(x^m*S(a + b*x^n)^p, x)
    optional: [a, b]
    conditions:
      - natural(p) and p < 10
      - natural(n) and integer(m) and -8*n < m < 1 - 2*n
    let:
      z: a + b*x^n
      D: (m + 1)*(m + n + 1)
    result: >
      x^(m + 1)*S(z)^p/(m + 1)
      - b*n*p*x^(m + n + 1)*C(z)*S(z)^(p - 1)/D
      + k*b^2*n^2*p^2/D*Int(x^(m + 2*n)*S(z)^p, x)
      + j*b^2*n^2*p*(p - 1)/D*Int(x^(m + 2*n)*S(z)^(p - 2), x)
    derivation: integration by parts, twice
    step: Integrate by parts, with u = {S(z)^p} and dv = {x^m} dx, and then once more
    basis: d^2/dz^2 sin(z)^p = p*(p - 1)*sin(z)^(p - 2) - p^2*sin(z)^p, and its twins
    reference:
      - Rubi 4.1.12 B§2.1.2.4
      - G&R 2.638.1'
      - G&R 2.638.2'
    examples: [sin(x^2)^2/x^4]

  - id: sine-of-power.raise-power-of-sine
    variants: sine
    pattern: Int(x^m*S(a + b*x^n)^p, x)
    optional: [a, b, m]
    conditions:
      - integer(p) and p < -2
      - natural((m + 1)/n - 1)
    let:
      z: a + b*x^n
      D: j*b^2*n^2*(p + 1)*(p + 2)
    result: >
      j*x^(m - n + 1)*C(z)*S(z)^(p + 1)/(b*n*(p + 1))
      - (m - n + 1)*x^(m - 2*n + 1)*S(z)^(p + 2)/D
      - j*k*(p + 2)/(p + 1)*Int(x^m*S(z)^(p + 2), x)
      + (m - n + 1)*(m - 2*n + 1)/D*Int(x^(m - 2*n)*S(z)^(p + 2), x)
    derivation: integration by parts, twice
    step: Integrate {x^m*S(z)^(p + 2)} by parts twice, and solve for this integral
    basis: d^2/dz^2 sin(z)^(p + 2) = (p + 1)*(p + 2)*sin(z)^p - (p + 2)^2*sin(z)^(p + 2), and its twins
    reference:
      - Rubi 4.1.12 B§2.1.3.1
      - Rubi 4.1.12 B§2.1.3.2
      - G&R 2.643.1'
      - G&R 2.643.2'
      - G&R 2.643.2
    examples: [x^3/sin(x^2)^4, x^5/cos(a + b*x^2)^3]
