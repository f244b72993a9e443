format: 1
title: Orthogonal polynomials
description: Each family with its weight. A square is the case k = n.

variants:
  degrees:
    - {k: k, d: 0}
    - {k: n, d: 1}

rules:
  - id: definite.orthogonal.legendre
    pattern: Int(legendre(n, x)*legendre(k, x), x, -1, 1)
    variants: degrees
    conditions:
      - degrees(n, k, d)
    result: 2*d/(2*n + 1)
    derivation: orthogonality
    basis: Rodrigues's formula, and n integrations by parts
    reference: derived
    examples:
      - Int(legendre(3, x)^2, x, -1, 1)
      - Int(legendre(2, x)*legendre(4, x), x, -1, 1)

  - id: definite.orthogonal.associated-legendre
    pattern: Int(assoc_legendre(n, j, x)*assoc_legendre(k, j, x), x, -1, 1)
    variants: degrees
    conditions:
      - degrees(n, k, d)
      - integer(j)
      - 0 <= j <= n
      - j <= k
    result: 2*d*factorial(n + j)/((2*n + 1)*factorial(n - j))
    derivation: orthogonality
    basis: Rodrigues's formula, and n + j integrations by parts
    reference: derived
    examples:
      - Int(assoc_legendre(3, 1, x)^2, x, -1, 1)

  - id: definite.orthogonal.chebyshev
    pattern: Int(chebyshevt(n, x)*chebyshevt(k, x)/sqrt(1 - x^2), x, -1, 1)
    variants: degrees
    conditions:
      - degrees(n, k, d)
    result: d*if(n == 0, pi, if(n != 0, pi/2, pi))
    derivation: orthogonality
    basis: x = cos(t) gives cos(n*t)*cos(k*t)
    reference: derived
    examples:
      - Int(chebyshevt(3, x)^2/sqrt(1 - x^2), x, -1, 1)

  - id: definite.orthogonal.chebyshev-second
    pattern: Int(chebyshevu(n, x)*chebyshevu(k, x)*sqrt(1 - x^2), x, -1, 1)
    variants: degrees
    conditions:
      - degrees(n, k, d)
    result: d*pi/2
    derivation: orthogonality
    basis: x = cos(t) gives sin((n + 1)*t)*sin((k + 1)*t)
    reference: derived
    examples:
      - Int(chebyshevu(3, x)^2*sqrt(1 - x^2), x, -1, 1)

  - id: definite.orthogonal.gegenbauer
    pattern: Int(gegenbauer(n, a, x)*gegenbauer(k, a, x)*(1 - x^2)^p, x, -1, 1)
    variants: degrees
    optional: [p]
    may_vanish: [p]
    conditions:
      - p == a - 1/2
      - degrees(n, k, d)
      - a > -1/2
      - a != 0
    result: d*pi*2^(1 - 2*a)*gamma(n + 2*a)/(factorial(n)*(n + a)*gamma(a)^2)
    derivation: orthogonality
    basis: Rodrigues's formula, and n integrations by parts
    reference: derived
    examples:
      - Int(gegenbauer(2, 1/3, x)^2/(1 - x^2)^(1/6), x, -1, 1)

  - id: definite.orthogonal.jacobi
    pattern: Int(jacobi(n, a, b, x)*jacobi(k, a, b, x)*(1 - x)^a*(1 + x)^b, x, -1, 1)
    variants: degrees
    optional: [a, b]
    conditions:
      - degrees(n, k, d)
      - a > -1
      - b > -1
    result: >
      d*2^(a + b + 1)*gamma(n + a + 1)*gamma(n + b + 1)/((2*n + a + b + 1)*factorial(n)*gamma(n + a
      + b + 1))
    derivation: orthogonality
    basis: Rodrigues's formula, and n integrations by parts
    reference: derived
    examples:
      - Int(jacobi(2, 1/2, 1/3, x)^2*sqrt(1 - x)*(1 + x)^(1/3), x, -1, 1)

  - id: definite.orthogonal.laguerre
    pattern: Int(laguerre(n, x)*laguerre(k, x)*exp(-x), x, 0, oo)
    variants: degrees
    conditions:
      - degrees(n, k, d)
    result: d
    derivation: orthogonality
    basis: Rodrigues's formula, and n integrations by parts
    reference: derived
    examples:
      - Int(laguerre(3, x)^2*exp(-x), x, 0, oo)

  - id: definite.orthogonal.associated-laguerre
    pattern: Int(x^m*assoc_laguerre(n, a, x)*assoc_laguerre(k, a, x)*exp(-x), x, 0, oo)
    variants: degrees
    optional: [m]
    may_vanish: [m]
    conditions:
      - m == a or (m == a + 1 and d == 1)
      - degrees(n, k, d)
      - a > -1
    result: d*(2*n + a + 1)^(m - a)*gamma(n + a + 1)/factorial(n)
    derivation: orthogonality
    basis: Rodrigues's formula, and the recurrence for x times the polynomial
    reference: derived
    examples:
      - Int(sqrt(x)*assoc_laguerre(2, 1/2, x)^2*exp(-x), x, 0, oo)

  - id: definite.orthogonal.hermite
    pattern: Int(x^m*hermite(n, x)*hermite(k, x)*exp(-x^2), x, -oo, oo)
    variants: degrees
    optional: [m]
    may_vanish: [m]
    conditions:
      - m == 0 or (m == 2 and d == 1)
      - degrees(n, k, d)
    result: d*(n + 1/2)^(m/2)*sqrt(pi)*2^n*factorial(n)
    derivation: orthogonality
    basis: Rodrigues's formula, and the recurrence for x times the polynomial
    reference: derived
    examples:
      - Int(hermite(3, x)^2*exp(-x^2), x, -oo, oo)
      - Int(x^2*hermite(2, x)^2*exp(-x^2), x, -oo, oo)

  - id: definite.hermite.gaussian
    pattern: Int(hermite(n, c*x)*exp(-a*x^2 + b*x), x, -oo, oo)
    optional: [b, c]
    may_vanish: [b]
    let:
      q: sqrt(1 - c^2/a)
    conditions: [integer(n), n >= 0, a > 0]
    result: >
      sqrt(pi/a)*exp(b^2/(4*a))*if(a == c^2, (b*c/a)^n, if(a != c^2, q^n*hermite(n, b*c/(2*a*q)),
      0))
    derivation: the generating function
    basis: exp(2*z*t - t^2) is the sum of hermite(n, z)*t^n/n!
    reference: derived
    examples:
      - Int(hermite(3, x)*exp(x - x^2), x, -oo, oo)
      - Int(hermite(2, x)*exp(-2*x^2), x, -oo, oo)

  - id: definite.laplace.laguerre
    pattern: Int(x^m*exp(-b*x)*L(c*x), x, 0, oo)
    variants:
      - {L(z): "laguerre(n, z)", a: 0}
      - {L(z): "assoc_laguerre(n, a, z)"}
    optional: [c, m]
    may_vanish: [m]
    conditions: [m == a, integer(n), n >= 0, b > 0, m > -1]
    result: gamma(n + s)*(b - c)^n/(factorial(n)*b^(n + s))
    derivation: Rodrigues's formula
    basis: n integrations by parts leave a gamma integral
    reference: derived
    examples:
      - Int(exp(-2*x)*laguerre(3, x), x, 0, oo)

  - id: definite.mellin.legendre
    pattern: Int(x^m*legendre(n, x), x, 0, 1)
    optional: [m]
    may_vanish: [m]
    conditions: [re(s) > 0]
    result: sqrt(pi)*gamma(s)/(2^s*gamma((s - n + 1)/2)*gamma((s + n)/2 + 1))
    derivation: Rodrigues's formula
    basis: Legendre's equation relates the values for m and m + 2
    reference: derived
    examples:
      - Int(sqrt(x)*legendre(2, x), x, 0, 1)

  - id: definite.legendre.binomial
    pattern: Int((1 + k*x)^p*legendre(n, x), x, -1, 1)
    variants:
      - {k: 1}
      - {k: -1}
    optional: [p]
    conditions: [integer(n), n >= 0, not integer(p), p > -1]
    result: k^n*2^(p + 1)*gamma(p + 1)^2/(gamma(p + n + 2)*gamma(p - n + 1))
    derivation: Rodrigues's formula
    basis: n integrations by parts leave a beta integral
    reference: derived
    examples:
      - Int(legendre(3, x)/sqrt(1 - x), x, -1, 1)

  - id: definite.legendre.exponential
    pattern: Int(W(a*x)*legendre(n, x), x, -1, 1)
    variants:
      - {W: exp, g: 1, Z: besseli}
      - {W: cos, g: cos(pi*n/2), Z: besselj}
      - {W: sin, g: sin(pi*n/2), Z: besselj}
    optional: [a]
    conditions: [integer(n), n >= 0, a > 0]
    result: g*sqrt(2*pi/a)*Z(n + 1/2, a)
    derivation: Rodrigues's formula
    basis: n integrations by parts leave Poisson's integral
    reference: derived
    examples:
      - Int(exp(2*x)*legendre(2, x), x, -1, 1)
