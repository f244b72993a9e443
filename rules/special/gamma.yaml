format: 1
title: The gamma functions
rules:
  - id: gamma.over-argument
    variants:
      - {S(z): "uppergamma(0, z)"}
      - {S(z): "expint(1, z)"}
    pattern: Int(S(b*x)/x, x)
    optional: [b]
    result: b*x*hyper([1, 1, 1], [2, 2, 2], -b*x) - EulerGamma*log(x) - log(b*x)^2/2
    derivation: the power series, term by term
    basis: expint(1, z) = -EulerGamma - log(z) + z*hyper([1, 1], [2, 2], -z)
    reference: derived
    examples: ["uppergamma(0, x)/x", "expint(1, x)/x"]

  - id: gamma.lower-order
    pattern: Int(u*uppergamma(n, v), x)
    optional: [u]
    conditions:
      - natural(n)
      - n == 1 or degree(1/u) == 1
    result: Int(u*v^(n - 1)*exp(-v), x) + (n - 1)*Int(u*uppergamma(n - 1, v), x)
    derivation: the recurrence of the incomplete gamma function
    basis: uppergamma(n, z) = z^(n - 1)*exp(-z) + (n - 1)*uppergamma(n - 1, z)
    reference: derived
    examples: ["uppergamma(2, x)/x"]

  - id: gamma.power
    pattern: Int((d*x)^m*uppergamma(n, b*x), x)
    optional: [b, d, m]
    may_vanish: [m]
    conditions:
      - m != -1
    result: (d*x)^m*(x*uppergamma(n, b*x) - uppergamma(m + n + 1, b*x)/(b*(b*x)^m))/(m + 1)
    derivation: integration by parts
    step: Integrate by parts, with u = {uppergamma(n, b*x)} and dv = {(d*x)^m} dx
    basis: d/dz uppergamma(n, z) = -z^(n - 1)*exp(-z)
    reference: derived
    examples: ["x*uppergamma(n, x)"]

  - id: gamma.any-order-over-argument
    pattern: Int(uppergamma(n, b*x)/x, x)
    optional: [b]
    conditions:
      - not integer(n)
    result: gamma(n)*log(x) - (b*x)^n*hyper([n, n], [n + 1, n + 1], -b*x)/n^2
    derivation: the power series, term by term
    basis: uppergamma(n, z) = gamma(n) - z^n*hyper([n], [n + 1], -z)/n
    reference: derived
    examples: ["uppergamma(1/2, x)/x"]

  - id: gamma.raise-order
    pattern: Int(uppergamma(n, b*x)/x, x)
    optional: [b]
    conditions:
      - natural(-n)
    result: (Int(uppergamma(n + 1, b*x)/x, x) + uppergamma(n, b*x))/n
    derivation: the recurrence of the incomplete gamma function
    basis: n*uppergamma(n, z) = uppergamma(n + 1, z) - z^n*exp(-z)
    reference: derived
    examples: ["uppergamma(-1, x)/x"]

  - id: gamma.polygamma
    pattern: Int(polygamma(n, a + b*x), x)
    optional: [a, b]
    conditions:
      - natural(n + 1)
    result: if(n == 0, loggamma(a + b*x), polygamma(n - 1, a + b*x))/b
    derivation: the definition of polygamma
    basis: polygamma(n, z) is derivative n + 1 of loggamma(z)
    reference: derived
    examples: ["polygamma(0, x)", "polygamma(2, 3*x)"]
