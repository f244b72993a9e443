format: 1
title: Series, where there is no closed form
description: The signs j and k are those of the chapter on Bessel functions.
rules:
  - id: series.bessel-first-kind
    variants:
      - {B: besselj, k: -1}
      - {B: besseli, k: 1}
    pattern: Int(x^m*B(n, a*x), x)
    optional: [a, m]
    may_vanish: [m]
    conditions:
      - not natural(-n)
    result: (a*x/2)^n/(x^n*gamma(n + 1))*Int(x^(m + n)*hyper([], [n + 1], k*a^2*x^2/4), x)
    derivation: the power series
    basis: B(n, z) = (z/2)^n*hyper([], [n + 1], k*z^2/4)/gamma(n + 1)
    reference: derived
    examples: ["besselj(0, x)", "x^m*besseli(n, a*x)", "besselj(0, x)/x"]

  - id: series.bessel-second-kind
    variants:
      - {B: bessely, j: 1, k: -1}
      - {B: besselk, j: -1, k: -1}
    pattern: Int(x^m*B(n, a*x), x)
    optional: [a, m]
    may_vanish: [m]
    let:
      r: (m - n + 1)/2
      s: (m + n + 1)/2
      z: j*k*a^2*x^2/4
    conditions:
      - not natural(1 - r) and not natural(1 - s)
      - r*s != 0
    result: >
      x^(m + 1)*B(n, a*x)*hyper([1], [r, s + 1], z)/(2*s)
      - k*a*x^(m + 2)*B(n + 1, a*x)*hyper([1], [r + 1, s + 1], z)/(4*r*s)
    derivation: integration by parts, repeated without end
    basis: the two series are Lommel's functions, and for m == n they are Struve's
    reference: derived
    examples: ["bessely(0, x)", "x^m*besselk(n, x)"]

  - id: series.bessel-reflection
    variants:
      - {B: bessely, D: besselj, c: cot(pi*n), d: -1/sin(pi*n)}
      - {B: besselk, D: besseli, c: -pi/(2*sin(pi*n)), d: pi/(2*sin(pi*n))}
    pattern: Int(u*B(n, v), x)
    optional: [u]
    conditions:
      - not integer(n)
      - sin(pi*n) != 0
    result: c*Int(u*D(n, v), x) + d*Int(u*D(-n, v), x)
    derivation: the second kind by the first
    basis: sin(pi*n)*Y_n = cos(pi*n)*J_n - J_(-n), and 2*sin(pi*n)*K_n = pi*(I_(-n) - I_n)
    reference: derived
    examples: ["besselk(1/3, x)/x^(2/3)"]

  - id: series.bessel-exponential
    variants:
      - {B: besselj, k: -1}
      - {B: besseli, k: 1}
    pattern: Int(x^m*exp(b + c*x)*B(n, a*x), x)
    optional: [a, b, c, m]
    may_vanish: [m]
    conditions:
      - c^2 == k*a^2
      - not natural(-2*n)
    result: exp(b)*(a*x/2)^n/(x^n*gamma(n + 1))*Int(x^(m + n)*hyper([n + 1/2], [2*n + 1], 2*c*x), x)
    derivation: the power series
    basis: exp(z)*besseli(n, z) = (z/2)^n*hyper([n + 1/2], [2*n + 1], 2*z)/gamma(n + 1)
    reference: derived
    examples: ["sqrt(x)*exp(-x)*besseli(0, x)"]

  - id: series.bessel-square
    variants:
      - {B: besselj, k: -1}
      - {B: besseli, k: 1}
    pattern: Int(x^m*B(n, a*x)^2, x)
    optional: [a, m]
    may_vanish: [m]
    conditions:
      - not natural(-2*n)
    result: >
      (a*x/2)^(2*n)/(x^(2*n)*gamma(n + 1)^2)
      *Int(x^(m + 2*n)*hyper([n + 1/2], [n + 1, 2*n + 1], k*a^2*x^2), x)
    derivation: the power series
    basis: the product of the two series is again hypergeometric
    reference: derived
    examples: ["besselj(0, x)^2"]

  - id: series.bessel-product
    variants:
      - {B: besselj, k: -1}
      - {B: besseli, k: 1}
    pattern: Int(x^m*B(n, a*x)*B(p, a*x), x)
    optional: [a, m]
    may_vanish: [m]
    let:
      s: n + p
    conditions:
      - not (natural(-n) or natural(-p) or natural(-s))
    result: >
      (a*x/2)^s/(x^s*gamma(n + 1)*gamma(p + 1))
      *Int(x^(m + s)*hyper([(s + 1)/2, s/2 + 1], [n + 1, p + 1, s + 1], k*a^2*x^2), x)
    derivation: the power series
    basis: the product of the two series is again hypergeometric
    reference: derived
    examples: ["x*besselj(0, x)*besselj(1, x)"]

  - id: series.airy
    variants:
      - {A: airyai, c: 1/(3^(2/3)*gamma(2/3)), d: -1/(3^(1/3)*gamma(1/3))}
      - {A: airybi, c: 1/(3^(1/6)*gamma(2/3)), d: 3^(1/6)/gamma(1/3)}
    pattern: Int(x^m*A(a*x), x)
    optional: [a, m]
    may_vanish: [m]
    let:
      z: a^3*x^3/9
    result: c*Int(x^m*hyper([], [2/3], z), x) + a*d*Int(x^(m + 1)*hyper([], [4/3], z), x)
    derivation: the power series
    basis: c and d are the value and the slope at 0, and Airy's equation gives the rest
    reference: derived
    examples: [airyai(x), airybi(x)/x]

  - id: series.complete-elliptic
    variants:
      - {S: elliptic_k, c: 1/2}
      - {S: elliptic_e, c: -1/2}
    pattern: Int(x^m*S(a*x^n), x)
    optional: [a, m, n]
    may_vanish: [m]
    result: pi/2*Int(x^m*hyper([c, 1/2], [1], a*x^n), x)
    derivation: the power series
    basis: expand the root in the defining integral by the binomial theorem
    reference: derived
    examples: [elliptic_k(x^2), elliptic_e(x)/x]
