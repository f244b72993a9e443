format: 1
title: Airy functions
description: A is Ai or Bi and D is its derivative, so D'(z) == z*A(z).
variants:
  airy:
    - {A: airyai, D: airyaiprime}
    - {A: airybi, D: airybiprime}
rules:
  - id: airy.derivative
    variants: airy
    pattern: Int(D(a + b*x), x)
    optional: [a, b]
    result: A(a + b*x)/b
    derivation: the derivative of the Airy function
    basis: A'(z) = D(z)
    reference: derived
    examples: [airyaiprime(x)]

  - id: airy.times-argument
    variants: airy
    pattern: Int(x*A(a*x), x)
    optional: [a]
    result: D(a*x)/a^2
    derivation: Airy's equation
    basis: D'(z) = z*A(z)
    reference: derived
    examples: [x*airyai(x)]

  - id: airy.power
    variants: airy
    pattern: Int(x^m*A(a*x), x)
    optional: [a]
    conditions:
      - natural(m - 1)
    result: x^(m - 1)*D(a*x)/a^2 - (m - 1)/a^2*Int(x^(m - 2)*D(a*x), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {x^(m - 1)} and dv = {x*A(a*x)} dx
    basis: D'(z) = z*A(z)
    reference: derived
    examples: [x^2*airyai(x), x^4*airybi(2*x)]

  - id: airy.power-times-derivative
    variants: airy
    pattern: Int(x^m*D(a*x), x)
    optional: [a, m]
    result: x^m*A(a*x)/a - m/a*Int(x^(m - 1)*A(a*x), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {x^m} and dv = {D(a*x)} dx
    basis: A'(z) = D(z)
    reference: derived
    examples: [x^2*airyaiprime(x)]

  - id: airy.square
    variants: airy
    pattern: Int(A(a + b*x)^2, x)
    optional: [a, b]
    let:
      z: a + b*x
    result: (z*A(z)^2 - D(z)^2)/b
    derivation: Airy's equation
    basis: (z*A(z)^2 - D(z)^2)' = A(z)^2
    reference: derived
    examples: [airyai(x)^2]

  - id: airy.product
    pattern: Int(airyai(a + b*x)*airybi(a + b*x), x)
    optional: [a, b]
    let:
      z: a + b*x
    result: (z*airyai(z)*airybi(z) - airyaiprime(z)*airybiprime(z))/b
    derivation: Airy's equation
    basis: differentiate the result, with D'(z) = z*A(z)
    reference: derived
    examples: [airyai(x)*airybi(x)]

  - id: airy.reciprocal-square
    variants:
      - {A: airyai, B(z): airybi(z)}
      - {A: airybi, B(z): -airyai(z)}
    pattern: Int(1/A(a + b*x)^2, x)
    optional: [a, b]
    result: pi*B(a + b*x)/(b*A(a + b*x))
    derivation: the Wronskian
    basis: airyai(z)*airybiprime(z) - airyaiprime(z)*airybi(z) = 1/pi
    reference: derived
    examples: [1/airybi(x)^2]
