format: 1
title: Other special functions
description: Their Mellin transforms, which the convolution combines with any other.

rules:
  - id: definite.mellin.error-function
    pattern: Int(x^m*erf(a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, -1 < re(s) < 0]
    result: -gamma((s + 1)/2)/(sqrt(pi)*s*a^s)
    derivation: integration by parts
    basis: it leaves a gamma integral
    reference: derived
    examples:
      - Int(erf(x)/x^(3/2), x, 0, oo)

  - id: definite.mellin.erfc
    pattern: Int(x^m*erfc(a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s) > 0]
    result: gamma((s + 1)/2)/(sqrt(pi)*s*a^s)
    derivation: integration by parts
    basis: it leaves a gamma integral
    reference: derived
    examples:
      - Int(erfc(x), x, 0, oo)
      - Int(sqrt(x)*erfc(2*x), x, 0, oo)

  - id: definite.mellin.scaled-erfc
    pattern: Int(x^m*exp(b*x^2)*erfc(a*x), x, 0, oo)
    optional: [a, b, m]
    may_vanish: [m]
    conditions: [b == a^2, a > 0, 0 < re(s) < 1]
    result: gamma(s/2)/(2*a^s*cos(pi*s/2))
    derivation: a Mellin transform
    basis: exp(z^2)*erfc(z) is the integral of 2*exp(-t^2 - 2*z*t)/sqrt(pi) over t > 0
    reference: derived
    examples:
      - Int(exp(x^2)*erfc(x)/sqrt(x), x, 0, oo)

  - id: definite.mellin.dawson
    pattern: Int(x^m*exp(-b*x^2)*erfi(a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [b == a^2, a > 0, -1 < re(s) < 1]
    result: pi/(2*a^s*cos(pi*s/2)*gamma(1 - s/2))
    derivation: a Mellin transform
    basis: exp(-z^2)*erfi(z) is the integral of 2*exp(-t^2)*sin(2*z*t)/sqrt(pi) over t > 0
    reference: derived
    examples:
      - Int(exp(-x^2)*erfi(x)/x, x, 0, oo)

  - id: definite.gaussian.error-function
    pattern: Int(exp(-a*x^2 + b*x)*erf(c + d*x), x, -oo, oo)
    optional: [b, c, d]
    may_vanish: [b]
    conditions: [a > 0, real(b), real(c), real(d)]
    result: sqrt(pi)*exp(b^2/(4*a))*erf((2*a*c + b*d)/(2*sqrt(a*(a + d^2))))/sqrt(a)
    derivation: integration with respect to a parameter
    basis: its derivative with respect to c is Gauss's integral
    reference: derived
    examples:
      - Int(exp(-x^2)*erf(1 + x), x, -oo, oo)

  - id: definite.mellin.exponential-integral
    pattern: Int(x^m*Ei(-a*x), x, 0, oo)
    optional: [m]
    may_vanish: [m]
    conditions: [a > 0, re(s) > 0]
    result: -gamma(s)/(s*a^s)
    derivation: integration by parts
    basis: it leaves a gamma integral
    reference: derived
    examples:
      - Int(x*Ei(-x), x, 0, oo)

  - id: definite.mellin.expint
    pattern: Int(x^m*expint(n, a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s) > 0, re(m + n) > 0]
    result: gamma(s)/((m + n)*a^s)
    derivation: a Mellin transform
    basis: expint(n, z) is the integral of exp(-z*t)/t^n over t > 1
    reference: derived
    examples:
      - Int(sqrt(x)*expint(2, x), x, 0, oo)

  - id: definite.mellin.incomplete-gamma
    pattern: Int(x^m*uppergamma(n, a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s) > 0, re(s + n) > 0]
    result: gamma(s + n)/(s*a^s)
    derivation: integration by parts
    basis: it leaves a gamma integral
    reference: derived
    examples:
      - Int(x*uppergamma(1/3, x), x, 0, oo)

  - id: definite.mellin.lower-gamma
    pattern: Int(x^m*lowergamma(n, a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, re(s) < 0, re(s + n) > 0]
    result: -gamma(s + n)/(s*a^s)
    derivation: integration by parts
    basis: it leaves a gamma integral
    reference: derived
    examples:
      - Int(lowergamma(4/3, x)/x^2, x, 0, oo)

  - id: definite.mellin.scaled-expint
    pattern: Int(x^m*exp(a*x)*W(a*x), x, 0, oo)
    variants:
      - {W(z): Ei(-z), k: -1}
      - {W(z): "expint(1, z)", k: 1}
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, 0 < re(s) < 1]
    result: k*pi*gamma(s)/(a^s*sin(pi*s))
    derivation: a Mellin transform
    basis: exp(z)*expint(1, z) is the integral of exp(-z*t)/(1 + t) over t > 0
    reference: derived
    examples:
      - Int(exp(x)*Ei(-x)/sqrt(x), x, 0, oo)

  - id: definite.mellin.sine-integral
    pattern: Int(x^m*Si(a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, -1 < re(s) < 0]
    result: -gamma(s)*sin(pi*s/2)/(s*a^s)
    derivation: integration by parts
    basis: it leaves the Mellin transform of the sine
    reference: derived
    examples:
      - Int(Si(x)/x^(3/2), x, 0, oo)

  - id: definite.mellin.cosine-integral
    pattern: Int(x^m*Ci(a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, 0 < re(s) < 2]
    result: -gamma(s)*cos(pi*s/2)/(s*a^s)
    derivation: integration by parts
    basis: it leaves the Mellin transform of the cosine
    reference: derived
    examples:
      - Int(Ci(x)/sqrt(x), x, 0, oo)

  - id: definite.laplace.fresnel
    pattern: Int(exp(-a*x)*S(b*x^2), x, 0, oo)
    variants:
      - {S: sin, g: cos(t), h: sin(t)}
      - {S: cos, g: -sin(t), h: cos(t)}
    optional: [b]
    let:
      t: a^2/(4*b)
      z: a/sqrt(2*pi*b)
    conditions: [a > 0, b > 0]
    result: sqrt(pi/(2*b))*(g*(1/2 - fresnelc(z)) + h*(1/2 - fresnels(z)))
    derivation: integration by parts
    basis: complete the square in exp(-a*x + I*b*x^2)
    reference: derived
    examples:
      - Int(exp(-x)*sin(x^2), x, 0, oo)

  - id: definite.mellin.polylogarithm
    pattern: Int(x^m*polylog(n, -a*x), x, 0, oo)
    optional: [m]
    may_vanish: [m]
    conditions: [a > 0, -1 < re(s) < 0]
    result: pi/((-s)^n*a^s*sin(pi*s))
    derivation: Ramanujan's master theorem
    basis: the residues of the right side give the power series
    reference: derived
    examples:
      - Int(polylog(2, -x)/x^(3/2), x, 0, oo)

  - id: definite.mellin.kummer
    pattern: Int(x^m*hyper([b], [c], -a*x), x, 0, oo)
    optional: [m]
    may_vanish: [m]
    conditions: [a > 0, 0 < s < b]
    result: gamma(c)*gamma(s)*gamma(b - s)/(a^s*gamma(b)*gamma(c - s))
    derivation: Ramanujan's master theorem
    basis: the residues of the right side give the power series
    reference: derived
    examples:
      - Int(hyper([5/3], [1/4], -x), x, 0, oo)

  - id: definite.mellin.gauss
    pattern: Int(x^m*hyp2f1(b, c, d, -a*x), x, 0, oo)
    optional: [m]
    may_vanish: [m]
    conditions: [a > 0, 0 < s < b, s < c]
    result: gamma(d)*gamma(s)*gamma(b - s)*gamma(c - s)/(a^s*gamma(b)*gamma(c)*gamma(d - s))
    derivation: Ramanujan's master theorem
    basis: the residues of the right side give the power series
    reference: derived
    examples:
      - Int(hyp2f1(5/3, 7/4, 1/5, -x), x, 0, oo)

  - id: definite.mellin.elliptic
    pattern: Int(x^m*W(1 - x), x, 0, 1)
    variants:
      - {W: elliptic_k, k: 0}
      - {W: elliptic_e, k: 1}
    optional: [m]
    may_vanish: [m]
    conditions: [re(s) > 0]
    result: pi*gamma(s)*gamma(s + k)/(2*gamma(s + 1/2)*gamma(s + k + 1/2))
    derivation: Gauss's sum
    basis: each term of the power series in 1 - x gives a beta integral
    reference: derived
    examples:
      - Int(elliptic_k(1 - x)/sqrt(x), x, 0, 1)

  - id: definite.elliptic.catalan
    pattern: Int(W(x)/sqrt(x), x, 0, 1)
    variants:
      - {W: elliptic_k, g: 4*Catalan}
      - {W: elliptic_e, g: 2*Catalan + 1}
    result: g
    derivation: an integral for Catalan's constant
    basis: exchanging the two integrations leaves that of t/sin(t) from 0 to pi/2
    reference: derived
    examples:
      - Int(elliptic_k(x)/sqrt(x), x, 0, 1)
