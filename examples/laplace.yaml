# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: Laplace transforms
description: >
  A second book for the same interpreter. Each transform holds where its integral converges, which
  is for s large enough. Try `integrule rewrite 'Laplace(t*sin(2*t), t, s)' --rules laplace.yaml`.

operators:
  Laplace:
    description: The Laplace transform of u, a function of x, at s.
    arguments: [u, x, s]
    integral: u*exp(-s*x)
    limits: [0, oo]

rules:
  - id: laplace.constant
    pattern: Laplace(a, x, s)
    result: a/s
    derivation: transform of a constant
    basis: the integral of exp(-s*x) from 0 to oo is 1/s
    reference: derived
    examples: ["1"]

  - id: laplace.constant-factor
    pattern: Laplace(a*u, x, s)
    result: a*Laplace(u, x, s)
    partial: true
    derivation: linearity
    basis: a constant factor comes out of an integral
    reference: derived
    examples: [3*x]

  - id: laplace.sum
    pattern: Laplace(u, x, s)
    conditions:
      - is_sum(u)
    result: sum_over_terms(Laplace(t, x, s), t, u)
    partial: true
    derivation: linearity
    basis: a sum is integrated term by term
    reference: derived
    examples: [1 + x]

  - id: laplace.shift
    pattern: Laplace(u*c^(a + b*x), x, s)
    optional: [u, a, b]
    result: c^a*Laplace(u, x, s - b*log(c))
    derivation: first shifting theorem
    basis: exp(b*x)*exp(-s*x) = exp(-(s - b)*x)
    reference: derived
    examples: [exp(-2*x), x*exp(a*x), 2^x]

  # A step before 0 is over when the integral starts, so the delay is the greater of a and 0.
  - id: laplace.delay
    pattern: Laplace(u*Heaviside(x - a), x, s)
    optional: [u, a]
    let:
      d: (a + Abs(a))/2
    result: exp(-d*s)*Laplace(at(u, x + d), x, s)
    derivation: second shifting theorem
    basis: put x + d for x
    reference: derived
    examples: [Heaviside(x - 2), x*Heaviside(x - 1)]

  - id: laplace.power.lower
    pattern: Laplace(x^n, x, s)
    optional: [n]
    conditions:
      - integer(2*n) and n > 0
    result: n/s*Laplace(x^(n - 1), x, s)
    derivation: integration by parts
    basis: the transform of f' is s*L(f) - f(0)
    reference: derived
    examples: [x^3, sqrt(x)]

  - id: laplace.power.reciprocal-root
    pattern: Laplace(1/sqrt(x), x, s)
    result: sqrt(pi)/sqrt(s)
    derivation: the Gaussian integral
    basis: gamma(1/2) = sqrt(pi)
    reference: derived
    examples: [1/sqrt(x)]

  - id: laplace.power
    pattern: Laplace(x^n, x, s)
    conditions:
      - not n <= -1
    result: gamma(n + 1)/s^(n + 1)
    derivation: Euler's integral
    basis: gamma(n + 1) is the integral of t^n*exp(-t) from 0 to oo
    reference: derived
    examples: [x^n, x^(1/3)]

  - id: laplace.reciprocal
    pattern: Laplace(1/(a + b*x), x, s)
    optional: [b]
    conditions:
      - not a/b < 0
    result: exp(a*s/b)*expint(1, a*s/b)/b
    derivation: the exponential integral
    basis: expint(1, z) is the integral of exp(-t)/t from z to oo
    reference: derived
    examples: [1/(1 + x)]

  # The table `sine` is on the front page of the shipped book. S is sin, cos, sinh or cosh,
  # C is its derivative, and the derivative of C is k*S.
  - id: laplace.sine
    variants: sine
    pattern: Laplace(S(a + b*x), x, s)
    optional: [a, b]
    result: (s*S(a) + b*C(a))/(s^2 - k*b^2)
    derivation: integration by parts, twice
    basis: the transform of f'' is s^2*L(f) - s*f(0) - f'(0)
    reference: derived
    examples: [sin(2*x), cos(a*x + b), sinh(x), cosh(a*x)]

  - id: laplace.sine.times-power
    variants: sine
    pattern: Laplace(x^n*S(a + b*x), x, s)
    optional: [n, a, b]
    conditions:
      - natural(n)
    let:
      z: a + b*x
    result: n*(s*Laplace(x^(n - 1)*S(z), x, s) + b*Laplace(x^(n - 1)*C(z), x, s))/(s^2 - k*b^2)
    derivation: integration by parts, twice
    basis: the transform of f' is s*L(f) - f(0), for f = x^n*S(z) and for f = x^n*C(z)
    reference: derived
    examples: [x*sin(a*x), x^2*cos(x), x*sinh(x), x*cosh(x)]

  - id: laplace.sine.over-variable
    variants:
      - {S: sin, A: atan}
      - {S: sinh, A: atanh}
    pattern: Laplace(S(b*x)/x, x, s)
    optional: [b]
    result: A(b/s)
    derivation: division by the variable
    basis: the transform of f/x is the integral of L(f) from s to oo
    reference: derived
    examples: [sin(x)/x, sinh(2*x)/x]

  - id: laplace.sine.of-root
    pattern: Laplace(sin(a*sqrt(x)), x, s)
    optional: [a]
    result: a*sqrt(pi)*exp(-a^2/(4*s))/(2*s^(3/2))
    derivation: the Gaussian integral
    basis: put t^2 for x, and complete the square
    reference: derived
    examples: [sin(sqrt(x))]

  - id: laplace.cosine.of-root
    pattern: Laplace(cos(a*sqrt(x))/sqrt(x), x, s)
    optional: [a]
    result: sqrt(pi)*exp(-a^2/(4*s))/sqrt(s)
    derivation: the Gaussian integral
    basis: put t^2 for x, and complete the square
    reference: derived
    examples: [cos(2*sqrt(x))/sqrt(x)]

  - id: laplace.logarithm
    pattern: Laplace(log(a*x), x, s)
    optional: [a]
    result: (log(a) - log(s) - EulerGamma)/s
    derivation: differentiating Euler's integral
    basis: the derivative of gamma at 1 is -EulerGamma
    reference: derived
    examples: [log(x)]

  - id: laplace.gaussian
    pattern: Laplace(exp(-a*x^2), x, s)
    conditions:
      - not a < 0
    result: sqrt(pi)*exp(s^2/(4*a))*erfc(s/(2*sqrt(a)))/(2*sqrt(a))
    derivation: completing the square
    basis: erfc(z) is 2/sqrt(pi) times the integral of exp(-t^2) from z to oo
    reference: derived
    examples: [exp(-x^2)]

  - id: laplace.error-function
    pattern: Laplace(erf(a*sqrt(x)), x, s)
    optional: [a]
    result: a/(s*sqrt(s + a^2))
    derivation: transform of an integral
    basis: d/dx erf(a*sqrt(x)) = a*exp(-a^2*x)/sqrt(pi*x)
    reference: derived
    examples: [erf(sqrt(x))]

  - id: laplace.sine-integral
    pattern: Laplace(Si(a*x), x, s)
    optional: [a]
    result: atan(a/s)/s
    derivation: transform of an integral
    basis: d/dx Si(a*x) = sin(a*x)/x
    reference: derived
    examples: [Si(x)]

  - id: laplace.bessel
    variants:
      - {B: besselj, k: 1}
      - {B: besseli, k: -1}
    pattern: Laplace(B(n, a*x), x, s)
    optional: [a]
    conditions:
      - not n <= -1
    let:
      r: sqrt(s^2 + k*a^2)
    result: a^n/(r*(s + r)^n)
    derivation: the power series, term by term
    basis: the transformed series is a binomial series in a^2/s^2
    reference: derived
    examples:
      - besselj(0, a*x)
      - besseli(1, x)

  - id: laplace.product-to-sum
    pattern: Laplace(u, x, s)
    conditions:
      - has(u, sin, cos, sinh, cosh)
    result: Laplace(product_to_sum(u), x, s)
    derivation: product-to-sum formulas
    basis: 2*sin(y)*cos(z) = sin(y + z) + sin(y - z), and its kin
    reference: derived
    examples: [sin(x)^2, sin(x)*cos(2*x)]

  - id: laplace.hyperbolic
    variants:
      - {S: sinh, k: -1}
      - {S: cosh, k: 1}
    pattern: Laplace(u*S(a + b*x), x, s)
    optional: [a, b]
    result: (exp(a)*Laplace(u, x, s - b) + k*exp(-a)*Laplace(u, x, s + b))/2
    derivation: first shifting theorem
    basis: 2*sinh(z) = exp(z) - exp(-z), and 2*cosh(z) = exp(z) + exp(-z)
    reference: derived
    examples: [sin(x)*cosh(x), sqrt(x)*sinh(x)]

  - id: laplace.expand
    pattern: Laplace(u, x, s)
    result: Laplace(expand(u), x, s)
    derivation: multiplying out
    basis: the distributive law
    reference: derived
    examples: [(1 + x)^2]
