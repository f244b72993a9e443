format: 1
title: Confluent functions and gamma functions
description: Integrals for the functions of Tricomi and Macdonald, and integrals over a gamma function.

rules:
  - id: definite.tricomi
    pattern: Int(x^m*(b + c*x)^p*exp(-a*x), x, 0, oo)
    optional: [c]
    let:
      q: s + p
      z: a*b/c
    conditions:
      - not integer(m)
      - not integer(p)
      - not rational(p) or p > 0
      - a > 0
      - b > 0
      - c > 0
      - s > 0
    result: >
      b^p*if(integer(q), meijerg([[1 - s, 1 + p], []], [[0], []], 1/z)/(a^s*gamma(-p)),
      (b/c)^s*(gamma(s)*gamma(-q)*hyper([s], [1 + q], z)/gamma(-p) + gamma(q)*hyper([-p], [1 - q],
      z)/z^q))
    derivation: the integral for Tricomi's function
    basis: it solves Kummer's equation in z, and the two series follow from its behaviour at z = 0
    reference: derived
    examples:
      - Int(x^(1/3)*(1 + x)^(1/5)*exp(-x), x, 0, oo)

  - id: definite.laplace.kummer
    pattern: Int(x^m*exp(-a*x)*hyper([b], [c], d*x), x, 0, oo)
    optional: [d, m]
    may_vanish: [m]
    conditions: [a > 0, a > d, s > 0]
    result: gamma(s)*hyp2f1(b, s, c, d/a)/a^s
    derivation: integrate the power series term by term
    basis: each term of the power series gives a gamma integral
    reference: derived
    examples:
      - Int(exp(-2*x)*hyper([1/3], [5/4], x), x, 0, oo)

  - id: definite.gaussian.lorentzian
    pattern: Int(x^k*exp(-a*x^2)*S(b*x)/(c + d*x^2), x, 0, oo)
    variants:
      - {S: cos, k: 0}
      - {S: sin, k: 1}
    optional: [b, d]
    let:
      r: sqrt(c/d)
      h: b/(2*sqrt(a))
    conditions: [a > 0, c > 0, d > 0, real(b)]
    result: >
      pi*r^(k - 1)*exp(a*r^2)*(exp(-b*r)*erfc(r*sqrt(a) - h) + (-1)^k*exp(b*r)*erfc(r*sqrt(a) +
      h))/(4*d)
    derivation: a convolution of Fourier transforms
    basis: the transforms of the two factors are a Gaussian and exp(-r*Abs(b))
    reference: derived
    examples:
      - Int(exp(-x^2)*cos(x)/(1 + x^2), x, 0, oo)

  - id: definite.macdonald.cosine
    pattern: Int(exp(-a*cosh(b*x))*cos(n*x), x, 0, oo)
    optional: [b, n]
    conditions: [a > 0, b > 0]
    result: besselk(I*n/b, a)/b
    derivation: an integral for the Bessel function K
    basis: cos(n*x) is cosh(I*n*x)
    reference: derived
    examples:
      - Int(exp(-2*cosh(x))*cos(x), x, 0, oo)

  - id: definite.macdonald.sinh
    pattern: Int(exp(-a*cosh(b*x))*sinh(b*x)*sinh(n*x), x, 0, oo)
    optional: [b, n]
    conditions: [a > 0, b > 0]
    result: n*besselk(n/b, a)/(a*b^2)
    derivation: an integral for the Bessel function K
    basis: by parts it is the integral with cosh(n*x)
    reference: derived
    examples:
      - Int(exp(-2*cosh(x))*sinh(x)*sinh(x/3), x, 0, oo)

  - id: definite.macdonald.square
    pattern: Int(exp(-a*T(b*x)^2)*cosh(n*x), x, 0, oo)
    variants:
      - {T: sinh, k: 1}
      - {T: cosh, k: -1}
    optional: [b, n]
    conditions: [a > 0, b > 0]
    result: exp(k*a/2)*besselk(n/(2*b), a/2)/(2*b)
    derivation: an integral for the Bessel function K
    basis: 2*T(z)^2 = cosh(2*z) - k
    reference: derived
    examples:
      - Int(exp(-sinh(x)^2)*cosh(x/3), x, 0, oo)

  - id: definite.macdonald.wave
    pattern: Int(exp(-a*x - b/x)*S(c*x)/sqrt(x), x, 0, oo)
    variants: wave
    optional: [c]
    let:
      r: sqrt(a^2 + c^2)
    conditions: [a > 0, b > 0, c > 0]
    result: sqrt(pi/r)*exp(-sqrt(2*b*(r + a)))*S(atan(c/a)/2 + sqrt(2*b*(r - a)))
    derivation: an integral for the Bessel function K
    basis: at the rate z = a - I*c, it is sqrt(pi/z)*exp(-2*sqrt(b*z))
    reference: derived
    examples:
      - Int(exp(-x - 1/x)*cos(x)/sqrt(x), x, 0, oo)

  - id: definite.barnes.pair
    pattern: Int(gamma(a + I*x)*gamma(b - I*x), x, c, oo)
    conditions: [c == -oo or (c == 0 and a == b), a > 0, b > 0]
    result: if(c == -oo, 2, 1)*pi*gamma(a + b)/2^(a + b)
    derivation: Parseval's formula
    basis: each factor is a Mellin transform of exp(-t)
    reference: derived
    examples:
      - Int(gamma(1 + I*x)*gamma(2 - I*x), x, -oo, oo)

  - id: definite.barnes.cosine
    pattern: Int(gamma(a + I*x)*gamma(a - I*x)*cos(b*x), x, 0, oo)
    optional: [b]
    conditions: [a > 0, real(b)]
    result: pi*gamma(2*a)/(2*cosh(b/2))^(2*a)
    derivation: Ramanujan's integral
    basis: it inverts the Fourier transform of a power of cosh
    reference: derived
    examples:
      - Int(gamma(1/3 + I*x)*gamma(1/3 - I*x)*cos(x), x, 0, oo)

  - id: definite.barnes.lemma
    pattern: Int(gamma(a + I*x)*gamma(b + I*x)*gamma(c - I*x)*gamma(d - I*x), x, -oo, oo)
    conditions: [a > 0, b > 0, c > 0, d > 0]
    result: 2*pi*gamma(a + c)*gamma(a + d)*gamma(b + c)*gamma(b + d)/gamma(a + b + c + d)
    derivation: Barnes's first lemma
    basis: Parseval's formula for two beta integrals
    reference: derived
    examples:
      - Int(gamma(1 + I*x)*gamma(2 + I*x)*gamma(1/3 - I*x)*gamma(3 - I*x), x, -oo, oo)
