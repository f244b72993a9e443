format: 1
title: Sines and cosines over a part of their period
description: Other intervals are folded onto these.

rules:
  - id: definite.wallis
    pattern: Int(sin(x)^p*cos(x)^q, x, 0, pi/2)
    optional: [p, q]
    may_vanish: [p, q]
    conditions: [re(p) > -1, re(q) > -1]
    result: gamma((p + 1)/2)*gamma((q + 1)/2)/(2*gamma((p + q)/2 + 1))
    derivation: Euler's beta integral
    basis: t = sin(x)^2 gives the beta integral
    reference: derived
    examples:
      - Int(sqrt(sin(x))*cos(x)^(1/3), x, 0, pi/2)

  - id: definite.cauchy
    pattern: Int(cos(x)^p*cos(a*x), x, 0, pi/2)
    optional: [a, p]
    conditions: [re(p) > -1]
    result: pi*gamma(p + 1)/(2^(p + 1)*gamma((p + a)/2 + 1)*gamma((p - a)/2 + 1))
    derivation: Cauchy's beta integral
    basis: with z = exp(2*I*x), the unit circle shrinks onto the cut from -1 to 0
    reference: derived
    examples:
      - Int(sqrt(cos(x))*cos(x/3), x, 0, pi/2)

  - id: definite.cauchy.sine
    pattern: Int(sin(x)^p*S(a*x), x, 0, pi)
    variants: wave
    optional: [a, p]
    conditions: [re(p) > -1]
    result: pi*S(pi*a/2)*gamma(p + 1)/(2^p*gamma((p + a)/2 + 1)*gamma((p - a)/2 + 1))
    derivation: Cauchy's beta integral
    basis: x = pi/2 + t gives the integral of cos(t)^p*cos(a*t)
    reference: derived
    examples:
      - Int(sqrt(sin(x))*sin(x/3), x, 0, pi)

  - id: definite.wallis.wave
    pattern: Int(sin(x)^p*cos(x)^q*S(a*x), x, 0, pi/2)
    variants: wave
    optional: [a, p, q]
    may_vanish: [p, q]
    conditions: [a == p + q + 2, p > -1, q > -1]
    result: S(pi*(p + 1)/2)*gamma(p + 1)*gamma(q + 1)/gamma(a)
    derivation: Euler's beta integral
    basis: t = sin(x)*exp(I*x)/I runs along a half circle from 0 to 1, and gives the beta integral
    reference: derived
    examples:
      - Int(sqrt(sin(x))*cos(5*x/2), x, 0, pi/2)

  - id: definite.cauchy.exponential-weight
    pattern: Int(sin(x)^p*exp(a*x), x, 0, pi)
    optional: [a, p]
    conditions: [not count(p), re(p) > -1]
    result: pi*exp(pi*a/2)*gamma(p + 1)/(2^p*gamma((p + I*a)/2 + 1)*gamma((p - I*a)/2 + 1))
    derivation: Cauchy's beta integral
    basis: x = pi/2 + t gives the integral of cos(t)^p*cos(I*a*t)
    reference: derived
    examples:
      - Int(sqrt(sin(x))*exp(x), x, 0, pi)

  - id: definite.elliptic.logarithm
    pattern: Int(log(S(x))/sqrt(a + b*sin(x)^2), x, 0, pi/2)
    variants:
      - {S: sin, g: 1}
      - {S: cos, g: 1 + b/a}
    optional: [b]
    let:
      m: -b/a
    conditions: [a > 0, 0 < m < 1]
    result: (elliptic_k(m)*log(g/m)/4 - pi*elliptic_k(1 - m)/4)/sqrt(a)
    derivation: a series of Wallis's integrals
    basis: >
      x = am(u) gives the mean of the logarithm of a Jacobian function, which its Fourier series
      shows
    reference: derived
    examples:
      - Int(log(sin(x))/sqrt(2 - sin(x)^2), x, 0, pi/2)

  - id: definite.dirichlet-kernel
    pattern: Int(sin(n*x)/sin(x), x, 0, pi)
    optional: [n]
    conditions: [natural(n)]
    result: pi*(1 - (-1)^n)/2
    derivation: Dirichlet's kernel
    basis: it is the sum of cos(k*x) for k = n - 1, n - 3, ..., 1 - n
    reference: derived
    examples:
      - Int(sin(5*x)/sin(x), x, 0, pi)

  - id: definite.fejer-kernel
    pattern: Int(sin(n*x)^2/sin(x)^2, x, 0, b)
    variants:
      - {b: pi/2}
      - {b: pi}
    optional: [n]
    conditions: [natural(n)]
    result: n*b
    derivation: Fejér's kernel
    basis: it is the sum of n of Dirichlet's kernels
    reference: derived
    examples:
      - Int(sin(5*x)^2/sin(x)^2, x, 0, pi)

  - id: definite.dirichlet-kernel.quarter
    pattern: Int(sin(n*x)/sin(x), x, 0, pi/2)
    optional: [n]
    conditions: [odd(n), n > 0]
    result: pi/2
    derivation: Dirichlet's kernel
    basis: it is 1 plus a sum of cosines of even multiples of x
    reference: derived
    examples:
      - Int(sin(5*x)/sin(x), x, 0, pi/2)

  - id: definite.poisson
    pattern: Int(cos(n*x)/(a + b*cos(x)), x, 0, pi)
    variants:
      - {n: n}
      - {n: 0}
    optional: [b, n]
    let:
      q: sqrt(a^2 - b^2)
    conditions: [integer(n), n >= 0, a - b > 0, a + b > 0]
    result: pi*(-b/(a + q))^n/q
    derivation: residues in the unit circle
    basis: with z = exp(I*x), the one pole within the circle is at -b/(a + q)
    reference: derived
    examples:
      - Int(cos(3*x)/(5 - 4*cos(x)), x, 0, pi)

  - id: definite.poisson.power
    pattern: Int(cos(n*x)*(a + b*cos(x))^p, x, 0, pi)
    variants:
      - {n: n}
      - {n: 0}
    optional: [b, n]
    let:
      q: sqrt(a^2 - b^2)
      r: -b/(a + q)
    conditions: [not count(p), integer(n), n >= 0, a - b > 0, a + b > 0]
    result: >
      pi*((a + q)/2)^p*r^n*(1 - r^2)^(2*p + 1)*gamma(n - p)*hyp2f1(p + 1, n + p + 1, n + 1,
      r^2)/(factorial(n)*gamma(-p))
    derivation: the binomial series
    basis: a + b*cos(x) is (a + q)*(1 - r*z)*(1 - r/z)/2, where z = exp(I*x)
    reference: derived
    examples:
      - Int(cos(3*x)/(5 - 4*cos(x))^2, x, 0, pi)

  - id: definite.poisson.logarithm
    pattern: Int(log(a + b*cos(x)), x, 0, pi)
    optional: [b]
    conditions: [a - b >= 0, a + b >= 0]
    result: pi*log((a + sqrt(a^2 - b^2))/2)
    derivation: the mean value of a harmonic function
    basis: a + b*cos(x) is a constant times (1 - r*z)*(1 - r/z), and log(1 - r*z) has the mean 0
    reference: derived
    examples:
      - Int(log(5 - 4*cos(x)), x, 0, pi)

  - id: definite.poisson.logarithm-cosine
    pattern: Int(cos(n*x)*log(a + b*cos(x)), x, 0, pi)
    optional: [b, n]
    conditions: [natural(n), a - b >= 0, a + b >= 0]
    result: -pi*(-b/(a + sqrt(a^2 - b^2)))^n/n
    derivation: the series of the logarithm
    basis: log((1 - r*z)*(1 - r/z)) is the sum of -2*r^k*cos(k*x)/k
    reference: derived
    examples:
      - Int(cos(2*x)*log(5 - 4*cos(x)), x, 0, pi)

  - id: definite.poisson.logarithm-kernel
    pattern: Int(log(a + b*cos(x))/(c + d*cos(x)), x, 0, pi)
    optional: [b, d]
    let:
      p: a + sqrt(a^2 - b^2)
      q: sqrt(c^2 - d^2)
    conditions: [a - b >= 0, a + b >= 0, c - d > 0, c + d > 0]
    result: pi*(log(p/2) + 2*log(1 - b*d/(p*(c + q))))/q
    derivation: Poisson's integral
    basis: >
      the logarithm is the boundary value of a harmonic function, and the other factor is Poisson's
      kernel
    reference: derived
    examples:
      - Int(log(5 - 4*cos(x))/(3 + cos(x)), x, 0, pi)

  - id: definite.logarithm.over-cosine
    pattern: Int(log(1 + b*cos(x))/cos(x), x, 0, c)
    variants:
      - {c: pi, g: pi*asin(b)}
      - {c: pi/2, g: pi^2/8 - acos(b)^2/2}
    optional: [b]
    conditions: [-1 <= b <= 1]
    result: g
    derivation: integration with respect to a parameter
    basis: its derivative with respect to b is the integral of 1/(1 + b*cos(x))
    reference: derived
    examples:
      - Int(log(1 + cos(x)/2)/cos(x), x, 0, pi)

  - id: definite.logarithm.of-squares
    pattern: Int(log(a + b*sin(x)^2 + c*cos(x)^2), x, 0, pi/2)
    optional: [a, b, c]
    may_vanish: [b, c]
    conditions: [a + b >= 0, a + c >= 0]
    result: pi*log((sqrt(a + b) + sqrt(a + c))/2)
    derivation: the mean value of a harmonic function
    basis: the argument is linear in cos(2*x)
    reference: derived
    examples:
      - Int(log(1 + 3*sin(x)^2), x, 0, pi/2)

  - id: definite.bessel.modified
    pattern: Int(exp(a*cos(x))*cos(n*x), x, 0, pi)
    variants:
      - {n: n}
      - {n: 0}
    optional: [a, n]
    conditions: [integer(n)]
    result: pi*besseli(n, a)
    derivation: an integral for the Bessel function I
    basis: exp(a*cos(x)) is the sum of besseli(k, a)*exp(I*k*x)
    reference: derived
    examples:
      - Int(exp(2*cos(x)), x, 0, pi)
      - Int(exp(cos(x))*cos(2*x), x, 0, pi)

  - id: definite.bessel.poisson
    pattern: Int(W(a*cos(x))*sin(x)^p, x, 0, pi)
    variants:
      - {W: exp, Z: besseli}
      - {W: cosh, Z: besseli}
      - {W: cos, Z: besselj}
    optional: [a, p]
    conditions: [a > 0, re(p) > -1]
    result: sqrt(pi)*gamma((p + 1)/2)*(2/a)^(p/2)*Z(p/2, a)
    derivation: Poisson's integral for the Bessel function
    basis: each term of the power series gives a beta integral
    reference: derived
    examples:
      - Int(exp(cos(x))*sin(x)^2, x, 0, pi)

  - id: definite.bessel.integral
    pattern: Int(cos(n*x + a*sin(x)), x, 0, pi)
    optional: [a, n]
    conditions: [integer(n)]
    result: pi*besselj(n, -a)
    derivation: Bessel's integral
    basis: exp(I*a*sin(x)) is the sum of besselj(k, a)*exp(I*k*x)
    reference: derived
    examples:
      - Int(cos(2*x - 3*sin(x)), x, 0, pi)

  - id: definite.bessel.of-sine
    pattern: Int(S(a*sin(x))*S(n*x), x, 0, pi)
    variants:
      - {S: cos, k: 1}
      - {S: sin, k: -1}
    optional: [a, n]
    conditions: [integer(n)]
    result: pi*(1 + k*(-1)^n)*besselj(n, a)/2
    derivation: Bessel's integral
    basis: exp(I*a*sin(x)) is the sum of besselj(k, a)*exp(I*k*x)
    reference: derived
    examples:
      - Int(cos(3*sin(x))*cos(2*x), x, 0, pi)

  - id: definite.bessel.of-cosine
    pattern: Int(S(a*cos(x))*cos(n*x), x, 0, pi)
    variants:
      - {S: cos}
      - {S: sin}
      - {S: cos, n: 0}
    optional: [a, n]
    conditions: [integer(n)]
    result: pi*S(pi*n/2)*besselj(n, a)
    derivation: Bessel's integral
    basis: exp(I*a*cos(x)) is the sum of I^k*besselj(k, a)*exp(I*k*x)
    reference: derived
    examples:
      - Int(sin(3*cos(x))*cos(x), x, 0, pi)

  - id: definite.bessel.turned
    pattern: Int(exp(a*cos(x) + b*sin(x)), x, 0, 2*pi)
    optional: [a, b]
    result: 2*pi*besseli(0, sqrt(a^2 + b^2))
    derivation: an integral for the Bessel function I
    basis: >
      the exponent is sqrt(a^2 + b^2)*cos(x - c), and the phase c makes no difference over a period
    reference: derived
    examples:
      - Int(exp(cos(x) + 2*sin(x)), x, 0, 2*pi)

  - id: definite.cauchy.exponential
    pattern: Int(exp(a*cos(x))*cos(b*sin(x) - n*x), x, 0, pi)
    variants:
      - {n: n}
      - {n: 0}
    optional: [a, b]
    conditions: [a^2 == b^2, integer(n), a != 0]
    result: if(n*b/a < 0, 0, pi*a^(n*b/a)/factorial(n*b/a))
    derivation: Cauchy's formula for a Taylor coefficient
    basis: it is the real part of exp(a*z)/z^n on the unit circle
    reference: derived
    examples:
      - Int(exp(cos(x))*cos(sin(x)), x, 0, pi)
      - Int(exp(2*cos(x))*cos(2*sin(x) - 3*x), x, 0, pi)

  - id: definite.cauchy.exponential-product
    pattern: Int(exp(a*cos(x))*S(b*sin(x))*S(n*x), x, 0, pi)
    variants:
      - {S: cos, k: 1}
      - {S: sin, k: b/a}
    optional: [a, b, n]
    conditions: [a^2 == b^2, natural(n), a != 0]
    result: k*pi*a^n/(2*factorial(n))
    derivation: Cauchy's formula for a Taylor coefficient
    basis: exp(a*exp(I*x)) is the sum of a^k*exp(I*k*x)/k!
    reference: derived
    examples:
      - Int(exp(cos(x))*sin(sin(x))*sin(2*x), x, 0, pi)

  - id: definite.cauchy.mean-value
    pattern: Int(exp(a*exp(I*x) + b*x), x, 0, 2*pi)
    optional: [a, b]
    may_vanish: [b]
    let:
      n: I*b
    conditions: [integer(n)]
    result: if(n < 0, 0, 2*pi*a^n/factorial(n))
    derivation: Cauchy's formula for a Taylor coefficient
    basis: exp(a*exp(I*x)) is the sum of a^k*exp(I*k*x)/k!
    reference: derived
    examples:
      - Int(exp(exp(I*x)), x, 0, 2*pi)
