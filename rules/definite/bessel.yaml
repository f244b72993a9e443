format: 1
title: Bessel and Airy functions
description: Their Mellin transforms, and those of Laplace and Hankel that have plain values.

variants:
  # The series of I is that of J with k = -1 for the sign of the square of the argument.
  first-kind:
    - {Z: besselj, k: 1}
    - {Z: besseli, k: -1}

rules:
  - id: definite.mellin.besselj
    pattern: Int(x^m*besselj(n, a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s + n) > 0, re(s) < 3/2]
    result: 2^m*gamma((n + s)/2)/(a^s*gamma((n - s)/2 + 1))
    derivation: Weber's integral
    basis: the residues of the right side give the power series of J
    reference: derived
    examples:
      - Int(besselj(0, x), x, 0, oo)
      - Int(besselj(2, 3*x)/sqrt(x), x, 0, oo)

  - id: definite.mellin.bessely
    pattern: Int(x^m*bessely(n, a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s + n) > 0, re(s - n) > 0, re(s) < 3/2]
    result: -2^m*cos(pi*(s - n)/2)*gamma((s + n)/2)*gamma((s - n)/2)/(pi*a^s)
    derivation: Weber's integral
    basis: bessely(n, z)*sin(pi*n) = besselj(n, z)*cos(pi*n) - besselj(-n, z)
    reference: derived
    examples:
      - Int(bessely(0, x)/sqrt(x), x, 0, oo)

  - id: definite.mellin.besselk
    pattern: Int(x^m*besselk(n, a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s + n) > 0, re(s - n) > 0]
    result: 2^(m - 1)*gamma((s + n)/2)*gamma((s - n)/2)/a^s
    derivation: Heaviside's integral
    basis: K is the Mellin convolution of two exponentials
    reference: derived
    examples:
      - Int(besselk(0, x), x, 0, oo)
      - Int(x^2*besselk(1, 2*x), x, 0, oo)

  - id: definite.mellin.damped-besseli
    pattern: Int(x^m*exp(-a*x)*besseli(n, a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s + n) > 0, re(s) < 1/2]
    result: gamma(s + n)*gamma(1/2 - s)/(sqrt(pi)*(2*a)^s*gamma(1 + n - s))
    derivation: a Mellin transform
    basis: Poisson's integral for I leaves a gamma and a beta integral
    reference: derived
    examples:
      - Int(exp(-x)*besseli(1, x)/x, x, 0, oo)

  - id: definite.mellin.damped-besselk
    pattern: Int(x^m*exp(-a*x)*besselk(n, a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s + n) > 0, re(s - n) > 0]
    result: sqrt(pi)*gamma(s + n)*gamma(s - n)/((2*a)^s*gamma(s + 1/2))
    derivation: a Mellin transform
    basis: K as the integral of exp(-z*cosh(t))*cosh(n*t) leaves a gamma and a beta integral
    reference: derived
    examples:
      - Int(exp(-x)*besselk(0, x), x, 0, oo)

  - id: definite.mellin.raised-besselk
    pattern: Int(x^m*exp(a*x)*besselk(n, a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s + n) > 0, re(s - n) > 0, re(s) < 1/2]
    result: cos(pi*n)*gamma(s + n)*gamma(s - n)*gamma(1/2 - s)/(sqrt(pi)*(2*a)^s)
    derivation: a Mellin transform
    basis: K as the integral of exp(-z*cosh(t))*cosh(n*t) leaves a gamma and a beta integral
    reference: derived
    examples:
      - Int(exp(x)*besselk(0, x)/x^(3/4), x, 0, oo)

  - id: definite.mellin.besselj-product
    pattern: Int(x^m*besselj(n, a*x)*besselj(k, a*x), x, 0, oo)
    variants:
      - {k: k}
      - {k: n}
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s + n + k) > 0, re(s) < 1]
    result: >
      2^m*gamma(1 - s)*gamma((n + k + s)/2)/(a^s*gamma((n + k - s)/2 + 1)*gamma((n - k - s)/2 +
      1)*gamma((k - n - s)/2 + 1))
    derivation: the integral of Weber and Schafheitlin
    basis: the residues of the right side give the power series of the product
    reference: derived
    examples:
      - Int(besselj(1, x)^2/x^2, x, 0, oo)
      - Int(besselj(0, x)*besselj(1, x)/x, x, 0, oo)

  - id: definite.mellin.besselk-product
    pattern: Int(x^m*besselk(n, a*x)*besselk(k, a*x), x, 0, oo)
    variants:
      - {k: k}
      - {k: n}
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, s > n + k, s > n - k, s > k - n, s > -n - k]
    result: >
      2^(s - 3)*gamma((s + n + k)/2)*gamma((s + n - k)/2)*gamma((s - n + k)/2)*gamma((s - n -
      k)/2)/(a^s*gamma(s))
    derivation: a Mellin transform
    basis: Parseval's formula, and Barnes's first lemma
    reference: derived
    examples:
      - Int(besselk(0, x)^2, x, 0, oo)
      - Int(x^2*besselk(0, x)*besselk(1, x), x, 0, oo)

  - id: definite.mellin.besseli-besselk
    pattern: Int(x^m*besseli(n, a*x)*besselk(k, a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, s + n > k, s + n > -k, s < 1]
    result: >
      2^(s - 2)*gamma(1 - s)*gamma((s + n + k)/2)*gamma((s + n - k)/2)/(a^s*gamma((n + k - s)/2 +
      1)*gamma((n - k - s)/2 + 1))
    derivation: a Mellin transform
    basis: the power series of I gives Gauss's sum
    reference: derived
    examples:
      - Int(besseli(0, x)*besselk(0, x)/sqrt(x), x, 0, oo)

  - id: definite.mellin.besselj-besselk
    pattern: Int(x^m*besselj(n, a*x)*besselk(n, a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, s > 0, s + 2*n > 0]
    result: 2^(s - 3)*gamma(s/2)*gamma((s + 2*n)/4)/(a^s*gamma((2*n - s)/4 + 1))
    derivation: a Mellin transform
    basis: the power series of J gives Kummer's sum
    reference: derived
    examples:
      - Int(besselj(0, x)*besselk(0, x), x, 0, oo)

  - id: definite.laplace.bessel
    pattern: Int(exp(-a*x)*Z(n, b*x), x, 0, oo)
    variants: first-kind
    optional: [b]
    let:
      r: sqrt(a^2 + k*b^2)
    conditions: [a > 0, b > 0, a^2 + k*b^2 > 0, re(n) > -1]
    result: (b/(a + r))^n/r
    derivation: Lipschitz's integral
    basis: each term of the power series gives a gamma integral
    reference: derived
    examples:
      - Int(exp(-x)*besselj(0, 2*x), x, 0, oo)
      - Int(exp(-3*x)*besseli(1, x), x, 0, oo)

  - id: definite.laplace.bessel-over-x
    pattern: Int(exp(-a*x)*Z(n, b*x)/x, x, 0, oo)
    variants: first-kind
    optional: [b]
    conditions: [a > 0, b > 0, a^2 + k*b^2 > 0, re(n) > 0]
    result: (b/(a + sqrt(a^2 + k*b^2)))^n/n
    derivation: Lipschitz's integral
    basis: each term of the power series gives a gamma integral
    reference: derived
    examples:
      - Int(exp(-x)*besselj(1, 2*x)/x, x, 0, oo)

  - id: definite.laplace.bessel-times-power
    pattern: Int(x^m*exp(-a*x)*Z(n, b*x), x, 0, oo)
    variants: first-kind
    optional: [b, m]
    may_vanish: [m]
    conditions: [m == n or m == n + 1, a > 0, b > 0, a^2 + k*b^2 > 0, re(m + n) > -1]
    result: (2*a)^(m - n)*(2*b)^n*gamma(m + 1/2)/(sqrt(pi)*(a^2 + k*b^2)^(m + 1/2))
    derivation: Gegenbauer's integral
    basis: each term of the power series gives a gamma integral, and their sum is binomial
    reference: derived
    examples:
      - Int(x*exp(-x)*besselj(0, 2*x), x, 0, oo)
      - Int(x*exp(-3*x)*besseli(1, x), x, 0, oo)

  - id: definite.laplace.bessely
    pattern: Int(exp(-a*x)*bessely(n, b*x), x, 0, oo)
    optional: [b]
    let:
      r: sqrt(a^2 + b^2)
      q: b/(a + r)
    conditions: [a > 0, b > 0, -1 < n < 1]
    result: if(n == 0, 2*log(q)/pi, (q^n*cos(pi*n) - q^(-n))/sin(pi*n))/r
    derivation: Lipschitz's integral
    basis: bessely(n, z)*sin(pi*n) = besselj(n, z)*cos(pi*n) - besselj(-n, z)
    reference: derived
    examples:
      - Int(exp(-x)*bessely(0, x), x, 0, oo)
      - Int(exp(-x)*bessely(1/3, x), x, 0, oo)

  - id: definite.laplace.besselk
    pattern: Int(exp(-a*x)*besselk(n, b*x), x, 0, oo)
    variants:
      - {T: acos, S: sin, k: 1}
      - {T: acosh, S: sinh, k: -1}
    optional: [b]
    conditions: [b > 0, a + b > 0, k*(b - a) > 0, -1 < n < 1]
    result: if(n == 0, T(a/b), pi*S(n*T(a/b))/sin(pi*n))/sqrt(k*(b^2 - a^2))
    derivation: Laplace's transform of K
    basis: K as the integral of exp(-z*cosh(t))*cosh(n*t) leaves that of cosh(n*t)/(a + b*cosh(t))
    reference: derived
    examples:
      - Int(exp(-x)*besselk(0, 2*x), x, 0, oo)
      - Int(exp(-3*x)*besselk(1/3, x), x, 0, oo)

  - id: definite.fourier.hyperbola
    pattern: Int((c + x^2)^p*exp(-a*sqrt(c + x^2))*cos(b*x), x, 0, oo)
    variants:
      - {p: -1/2, g: "besselk(0, r*sqrt(c))"}
      - {p: 0, g: "a*sqrt(c)*besselk(1, r*sqrt(c))/r"}
    optional: [b, p]
    let:
      r: sqrt(a^2 + b^2)
    conditions: [a > 0, c > 0, real(b)]
    result: g
    derivation: an integral for the Bessel function K
    basis: x = sqrt(c)*sinh(t) gives the integral of exp(-r*sqrt(c)*cosh(t)), on a shifted line
    reference: derived
    examples:
      - Int(exp(-sqrt(1 + x^2))*cos(x)/sqrt(1 + x^2), x, 0, oo)

  - id: definite.sommerfeld
    pattern: Int(x*exp(-a*sqrt(c + x^2))*besselj(0, b*x)/sqrt(c + x^2), x, 0, oo)
    optional: [b]
    let:
      r: sqrt(a^2 + b^2)
    conditions: [a > 0, c > 0, real(b)]
    result: exp(-r*sqrt(c))/r
    derivation: Sommerfeld's integral
    basis: it is a spherical wave, as a sum of cylindrical ones
    reference: derived
    examples:
      - Int(x*exp(-sqrt(1 + x^2))*besselj(0, x)/sqrt(1 + x^2), x, 0, oo)

  - id: definite.nicholson
    pattern: Int(besselk(n, a*cosh(x))*cosh(k*x), x, 0, oo)
    variants:
      - {k: k}
      - {k: 0}
    optional: [a, k]
    conditions: [a > 0]
    result: besselk((n + k)/2, a/2)*besselk((n - k)/2, a/2)/2
    derivation: Nicholson's integral
    basis: >
      write each K as an integral over the line, and take the sum and the difference of the
      variables
    reference: derived
    examples:
      - Int(besselk(0, 2*cosh(x)), x, 0, oo)

  - id: definite.hankel.gaussian
    pattern: Int(x^m*exp(-a*x^2)*Z(n, b*x), x, 0, oo)
    variants: first-kind
    optional: [b, m]
    may_vanish: [m]
    conditions: [m == n + 1, re(a) > 0, b > 0, re(n) > -1]
    result: b^n*exp(-k*b^2/(4*a))/(2*a)^(n + 1)
    derivation: Weber's first exponential integral
    basis: each term of the power series gives a gamma integral, and their sum is exponential
    reference: derived
    examples:
      - Int(x*exp(-x^2)*besselj(0, 2*x), x, 0, oo)

  - id: definite.hankel.gaussian-product
    pattern: Int(x*exp(-a*x^2)*Z(n, b*x)*Z(n, c*x), x, 0, oo)
    variants:
      - {Z: besselj, k: 1}
      - {Z: besseli, k: -1}
      - {Z: besselj, k: 1, c: b}
      - {Z: besseli, k: -1, c: b}
    optional: [b, c]
    conditions: [re(a) > 0, b > 0, c > 0, re(n) > -1]
    result: exp(-k*(b^2 + c^2)/(4*a))*besseli(n, b*c/(2*a))/(2*a)
    derivation: Weber's second exponential integral
    basis: the addition theorem turns the product into an integral of one function
    reference: derived
    examples:
      - Int(x*exp(-x^2)*besselj(0, x)*besselj(0, 2*x), x, 0, oo)

  - id: definite.gaussian.besselk
    pattern: Int(exp(-a*x^2)*besselk(n, b*x), x, 0, oo)
    optional: [b]
    let:
      z: b^2/(8*a)
    conditions: [a > 0, b > 0, -1 < n < 1]
    result: sqrt(pi/a)*exp(z)*besselk(n/2, z)/(4*cos(pi*n/2))
    derivation: a Bessel function of half the order
    basis: both sides have the same Mellin transform in b
    reference: derived
    examples:
      - Int(exp(-x^2)*besselk(0, x), x, 0, oo)

  - id: definite.hankel.binomial
    pattern: Int(x^m*(a + c*x^2)^p*besselj(n, b*x), x, 0, oo)
    optional: [b, c, m]
    may_vanish: [m]
    let:
      r: sqrt(a/c)
    conditions: [m == n + 1, a > 0, b > 0, c > 0, -1 < n < -2*p - 1/2]
    result: c^p*r^(m + p)*(2/b)^(p + 1)*besselk(m + p, b*r)/gamma(-p)
    derivation: Sonine's integral
    basis: write (r^2 + x^2)^p as a gamma integral, and do Weber's integral first
    reference: derived
    examples:
      - Int(x*besselj(0, x)/(1 + x^2), x, 0, oo)

  - id: definite.hankel.root
    pattern: Int(besselj(n, b*x)/sqrt(a + c*x^2), x, 0, oo)
    optional: [b, c]
    let:
      z: b*sqrt(a/c)/2
    conditions: [a > 0, b > 0, c > 0, n > -1]
    result: besseli(n/2, z)*besselk(n/2, z)/sqrt(c)
    derivation: a product of Bessel functions
    basis: both sides have the same Mellin transform in b
    reference: derived
    examples:
      - Int(besselj(0, x)/sqrt(1 + x^2), x, 0, oo)

  - id: definite.laplace.bessel-product
    pattern: Int(exp(-a*x)*besselj(0, b*x)*besselj(0, c*x), x, 0, oo)
    variants:
      - {c: c}
      - {c: b}
    optional: [b, c]
    let:
      r: a^2 + (b + c)^2
    conditions: [a > 0, b > 0, c > 0]
    result: 2*elliptic_k(4*b*c/r)/(pi*sqrt(r))
    derivation: an elliptic integral
    basis: the addition theorem turns the product into an integral of one function
    reference: derived
    examples:
      - Int(exp(-x)*besselj(0, x)*besselj(0, 2*x), x, 0, oo)

  - id: definite.neumann
    pattern: Int(besselj(n, a*cos(x))*cos(k*x), x, 0, pi/2)
    variants:
      - {k: k}
      - {k: 0}
    optional: [a, k]
    conditions: [a > 0, n > -1]
    result: pi*besselj((n + k)/2, a/2)*besselj((n - k)/2, a/2)/2
    derivation: Neumann's integral
    basis: each term of the power series gives Cauchy's beta integral
    reference: derived
    examples:
      - Int(besselj(0, 2*cos(x)), x, 0, pi/2)

  - id: definite.bessel.convolution
    pattern: Int(x^m*besselj(n, x)*besselj(k, c - x), x, 0, c)
    optional: [m]
    may_vanish: [m]
    conditions: [m == -1, n > 0, k > -1]
    result: besselj(n + k, c)/n
    derivation: a product of Laplace transforms
    basis: the transforms of besselj(n, x)/x and besselj(k, x) are powers of one root
    reference: derived
    examples:
      - Int(besselj(1, x)*besselj(0, 2 - x)/x, x, 0, 2)

  - id: definite.mellin.airy
    pattern: Int(x^m*airyai(a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s) > 0]
    result: gamma(s)/(3^((s + 2)/3)*a^s*gamma((s + 2)/3))
    derivation: a Mellin transform
    basis: Ai is a Bessel function K of order 1/3
    reference: derived
    examples:
      - Int(airyai(x), x, 0, oo)
      - Int(x*airyai(2*x), x, 0, oo)

  - id: definite.mellin.airy-oscillating
    pattern: Int(x^m*airyai(-a*x), x, 0, oo)
    optional: [m]
    may_vanish: [m]
    conditions: [a > 0, 0 < re(s) < 7/4]
    result: 2*cos(pi*m/3)*gamma(s)/(3^((s + 2)/3)*a^s*gamma((s + 2)/3))
    derivation: a Mellin transform
    basis: Ai(-z) is the sum of Ai on the rays at pi/3 and -pi/3, each with a phase
    reference: derived
    examples:
      - Int(airyai(-x), x, 0, oo)

  - id: definite.mellin.airy-derivative
    pattern: Int(x^m*airyaiprime(a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s) > 0]
    result: -gamma(s)/(3^((s + 1)/3)*a^s*gamma((s + 1)/3))
    derivation: integration by parts
    basis: it leaves the Mellin transform of Ai
    reference: derived
    examples:
      - Int(x*airyaiprime(x), x, 0, oo)

  - id: definite.mellin.airy-square
    pattern: Int(x^m*airyai(a*x)^2, x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s) > 0]
    result: 2*gamma(s)/(sqrt(pi)*12^((2*s + 5)/6)*a^s*gamma((2*s + 5)/6))
    derivation: a Mellin transform
    basis: Ai is a Bessel function K of order 1/3
    reference: derived
    examples:
      - Int(airyai(x)^2, x, 0, oo)

  - id: definite.laplace.airy
    pattern: Int(exp(a*x)*airyai(x), x, -oo, oo)
    optional: [a]
    conditions: [a > 0]
    result: exp(a^3/3)
    derivation: Laplace's transform of Ai
    basis: by Airy's equation, its derivative with respect to a is a^2 times itself
    reference: derived
    examples:
      - Int(exp(x)*airyai(x), x, -oo, oo)
