format: 1
title: Transforms of orthogonal polynomials
description: The degree may be a symbol.

variants:
  # P is orthogonal for the weight (1 - x^2)^(a - 1/2), and g is P(1).
  ultraspherical:
    - {P(z): "legendre(n, z)", a: 1/2, g: 1}
    - {P(z): "chebyshevt(n, z)", a: 0, g: 1}
    - {P(z): "chebyshevu(n, z)", a: 1, g: n + 1}
    - {P(z): "gegenbauer(n, a, z)", g: gamma(n + 2*a)/(factorial(n)*gamma(2*a))}

definitions:
  is_degree(n): integer(n) and n >= 0

rules:
  - id: definite.ultraspherical.exponential
    pattern: Int((1 - x^2)^p*P(x)*exp(b*x), x, -1, 1)
    variants: ultraspherical
    optional: [b, p]
    may_vanish: [p]
    conditions: [p == a - 1/2, is_degree(n), p > -1, b != 0]
    result: g*sqrt(pi)*gamma(p + 1)*2^a*besseli(n + a, b)/b^a
    derivation: Gegenbauer's integral
    basis: n integrations by parts leave Poisson's integral
    reference: derived
    examples:
      - Int(chebyshevt(2, x)*exp(x)/sqrt(1 - x^2), x, -1, 1)

  - id: definite.ultraspherical.cosine
    pattern: Int((1 - x^2)^p*P(x)*cos(b*x), x, c, 1)
    variants: ultraspherical
    optional: [b, p]
    may_vanish: [p]
    conditions: [p == a - 1/2, is_degree(n), p > -1, c == -1 or (c == 0 and even(n)), b > 0]
    result: (1 - c)*g*cos(pi*n/2)*sqrt(pi)*gamma(p + 1)*(2/b)^a*besselj(n + a, b)/2
    derivation: Gegenbauer's integral
    basis: n integrations by parts leave Poisson's integral
    reference: derived
    examples:
      - Int(chebyshevt(2, x)*cos(x)/sqrt(1 - x^2), x, 0, 1)

  - id: definite.ultraspherical.sine
    pattern: Int((1 - x^2)^p*P(x)*sin(b*x), x, c, 1)
    variants: ultraspherical
    optional: [b, p]
    may_vanish: [p]
    conditions: [p == a - 1/2, is_degree(n), p > -1, c == -1 or (c == 0 and odd(n)), b > 0]
    result: (1 - c)*g*sin(pi*n/2)*sqrt(pi)*gamma(p + 1)*(2/b)^a*besselj(n + a, b)/2
    derivation: Gegenbauer's integral
    basis: n integrations by parts leave Poisson's integral
    reference: derived
    examples:
      - Int(chebyshevt(3, x)*sin(x)/sqrt(1 - x^2), x, 0, 1)

  - id: definite.ultraspherical.power
    pattern: Int(x^m*(1 - x^2)^p*P(x), x, 0, 1)
    variants: ultraspherical
    optional: [m, p]
    may_vanish: [m, p]
    conditions: [p == a - 1/2, is_degree(n), p > -1, s > 0]
    result: >
      g*sqrt(pi)*gamma(p + 1)*gamma(s)*reciprocal_gamma((s - n + 1)/2)/(2^s*gamma((s + n + 1)/2 +
      a))
    derivation: Rodrigues's formula
    basis: n integrations by parts leave a beta integral
    reference: derived
    examples:
      - Int(x^(1/3)*chebyshevt(2, x)/sqrt(1 - x^2), x, 0, 1)

  - id: definite.ultraspherical.binomial
    pattern: Int((c + d*x)^q*(1 - x^2)^p*P(x), x, -1, 1)
    variants: ultraspherical
    optional: [d, p]
    may_vanish: [p]
    conditions: [p == a - 1/2, is_degree(n), p > -1, not count(q), c + d > 0, c - d > 0]
    result: >
      g*sqrt(pi)*gamma(p + 1)*gamma(n - q)*c^q*(-d/(2*c))^n*hyp2f1((n - q)/2, (n - q + 1)/2, n + a
      + 1, d^2/c^2)/(gamma(-q)*gamma(n + a + 1))
    derivation: Rodrigues's formula
    basis: after n integrations by parts, each term of the binomial series gives a beta integral
    reference: derived
    examples:
      - Int((3 + x)^(1/3)*chebyshevt(2, x)/sqrt(1 - x^2), x, -1, 1)

  - id: definite.jacobi.power
    pattern: Int((1 - x)^p*(1 + x)^q*jacobi(n, a, b, x), x, -1, 1)
    optional: [p, q]
    may_vanish: [p, q]
    conditions: [p == a, is_degree(n), p > -1, q > -1]
    result: >
      2^(a + q + 1)*gamma(q + 1)*gamma(n + a + 1)*gamma(q - b + 1)*reciprocal_gamma(q - b - n +
      1)/(factorial(n)*gamma(n + a + q + 2))
    derivation: Rodrigues's formula
    basis: n integrations by parts leave a beta integral
    reference: derived
    examples:
      - Int((1 - x)^(1/3)*(1 + x)^(1/5)*jacobi(2, 1/3, 1/2, x), x, -1, 1)

  - id: definite.legendre.hankel
    pattern: Int(x*legendre(n, k - 2*k*x^2)*besselj(0, b*x), x, 0, 1)
    variants:
      - {k: 1}
      - {k: -1}
    optional: [b]
    conditions: [is_degree(n), b > 0]
    result: k^n*besselj(2*n + 1, b)/b
    derivation: Rodrigues's formula
    basis: n integrations by parts leave Sonine's first finite integral
    reference: derived
    examples:
      - Int(x*legendre(2, 1 - 2*x^2)*besselj(0, x), x, 0, 1)

  - id: definite.hermite.wave
    pattern: Int(hermite(n, x)*exp(-x^2)*S(b*x), x, c, oo)
    variants:
      - {S: cos, j: 0}
      - {S: sin, j: 1}
    optional: [b]
    conditions: [is_degree(n), c == -oo or (c == 0 and even(n + j))]
    result: if(c == -oo, 1, 1/2)*sqrt(pi)*S(pi*n/2)*b^n*exp(-b^2/4)
    derivation: Rodrigues's formula
    basis: n integrations by parts leave the Fourier transform of a Gaussian
    reference: derived
    examples:
      - Int(hermite(2, x)*exp(-x^2)*cos(x), x, 0, oo)

  - id: definite.hermite.product-wave
    pattern: Int(hermite(n, x)*hermite(k, x)*exp(-x^2)*S(b*x), x, -oo, oo)
    variants:
      - {S: cos, k: k}
      - {S: sin, k: k}
      - {S: cos, k: n}
    optional: [b]
    conditions: [is_degree(k), integer(n), n >= k]
    result: >
      sqrt(pi)*2^k*factorial(k)*S(pi*(n - k)/2)*b^(n - k)*exp(-b^2/4)*assoc_laguerre(k, n - k,
      b^2/2)
    derivation: the generating function
    basis: exp(2*z*t - t^2) is the sum of hermite(n, z)*t^n/n!
    reference: derived
    examples:
      - Int(hermite(2, x)^2*exp(-x^2)*cos(x), x, -oo, oo)

  - id: definite.hermite.shifted-product
    pattern: Int(hermite(n, a + x)*hermite(k, b + x)*exp(-x^2), x, -oo, oo)
    variants:
      - {k: k}
      - {k: n, b: a}
    conditions: [is_degree(k), integer(n), n >= k]
    result: sqrt(pi)*2^n*factorial(k)*a^(n - k)*assoc_laguerre(k, n - k, -2*a*b)
    derivation: the generating function
    basis: exp(2*z*t - t^2) is the sum of hermite(n, z)*t^n/n!
    reference: derived
    examples:
      - Int(hermite(3, 1 + x)*hermite(2, 2 + x)*exp(-x^2), x, -oo, oo)

  - id: definite.hermite.narrow-product
    pattern: Int(hermite(n, x)*hermite(k, x)*exp(-2*x^2), x, -oo, oo)
    variants:
      - {k: k}
      - {k: n}
    conditions: [is_degree(n), is_degree(k)]
    result: cos(pi*(n - k)/2)*2^((n + k - 1)/2)*gamma((n + k + 1)/2)
    derivation: Parseval's formula
    basis: the Fourier transform of each hermite(n, x)*exp(-x^2) is a power times a Gaussian
    reference: derived
    examples:
      - Int(hermite(2, x)^2*exp(-2*x^2), x, -oo, oo)

  - id: definite.laguerre.product
    pattern: Int(x^m*exp(-b*x)*L(n, c*x)*L(k, d*x), x, 0, oo)
    variants:
      - {L: laguerre, a: 0}
      - {L: laguerre, a: 0, k: n, d: c}
      - {"L(j, z)": "assoc_laguerre(j, a, z)"}
      - {"L(j, z)": "assoc_laguerre(j, a, z)", k: n, d: c}
    optional: [c, d, m]
    may_vanish: [m]
    conditions: [m == a, is_degree(n), is_degree(k), b > 0, m > -1, b != c, b != d]
    result: >
      gamma(n + s)*gamma(k + s)*(b - c)^n*(b - d)^k*hyp2f1(-n, -k, s, c*d/((b - c)*(b -
      d)))/(factorial(n)*factorial(k)*gamma(s)*b^(n + k + s))
    derivation: the generating function
    basis: the product of the two generating functions gives a gamma integral
    reference: derived
    examples:
      - Int(exp(-3*x)*laguerre(2, x)^2, x, 0, oo)

  - id: definite.laguerre.hankel
    pattern: Int(x^m*exp(-c*x^2)*L(d*x^2)*besselj(a, b*x), x, 0, oo)
    variants:
      - {L(z): "laguerre(n, z)", a: 0}
      - {L(z): "assoc_laguerre(n, a, z)"}
    optional: [b, d, m]
    let:
      w: b^2/(4*c)
    conditions: [m == a + 1, is_degree(n), a > -1, b > 0, c > 0]
    result: b^a*exp(-w)*if(c == d, w^n/factorial(n), (1 - d/c)^n*L(d*w/(d - c)))/(2*c)^m
    derivation: the generating function
    basis: the generating function of the polynomials gives Weber's first exponential integral
    reference: derived
    examples:
      - Int(x*exp(-2*x^2)*laguerre(2, x^2)*besselj(0, x), x, 0, oo)
