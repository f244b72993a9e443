format: 1
title: Sines and cosines up to infinity
description: Fourier's and Laplace's transforms of elementary functions.

rules:
  - id: definite.dirichlet
    pattern: Int(sin(a*x)/x, x, 0, oo)
    optional: [a]
    conditions: [a > 0]
    result: pi/2
    derivation: Dirichlet's integral
    basis: it is the limit of atan(a/c), the integral with the factor exp(-c*x)
    reference: derived
    examples:
      - Int(sin(3*x)/x, x, 0, oo)

  - id: definite.sinc.shifted
    pattern: Int(sin(a + x)*sin(b + x)/((a + x)*(b + x)), x, -oo, oo)
    optional: [a, b]
    conditions: [real(a), real(b), a != b]
    result: pi*sin(a - b)/(a - b)
    derivation: Parseval's formula
    basis: sin(x)/x is the Fourier transform of 1/2 between -1 and 1
    reference: derived
    examples:
      - Int(sin(x)*sin(1 + x)/(x*(1 + x)), x, -oo, oo)

  - id: definite.mellin.wave
    pattern: Int(x^m*S(a*x), x, 0, oo)
    variants:
      - {S: sin, k: -1}
      - {S: cos, k: 0}
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, k < re(s) < 1]
    result: gamma(s)*S(pi*s/2)/a^s
    derivation: turn the path onto the imaginary axis
    basis: x^(s - 1)*exp(I*a*x) gives gamma(s)*exp(I*pi*s/2)/a^s
    reference: derived
    examples:
      - Int(sin(x)/sqrt(x), x, 0, oo)
      - Int(cos(2*x)/x^(1/3), x, 0, oo)

  - id: definite.laplace.wave
    pattern: Int(exp(-a*x)*S(b*x), x, 0, oo)
    variants:
      - {S: sin, g: b}
      - {S: cos, g: a}
    optional: [b]
    conditions: [real(b), re(a) > 0]
    result: g/(a^2 + b^2)
    derivation: Laplace's transform of a wave
    basis: exp(-(a - I*b)*x) gives 1/(a - I*b)
    reference: derived
    examples:
      - Int(exp(-x)*sin(2*x), x, 0, oo)

  - id: definite.laplace.sinc
    pattern: Int(exp(-a*x)*sin(b*x)/x, x, 0, oo)
    optional: [b]
    conditions: [real(b), a > 0]
    result: atan(b/a)
    derivation: integration with respect to a parameter
    basis: its derivative with respect to b is a/(a^2 + b^2)
    reference: derived
    examples:
      - Int(exp(-x)*sin(2*x)/x, x, 0, oo)

  - id: definite.laplace.power-wave
    pattern: Int(x^m*exp(-a*x)*S(b*x), x, 0, oo)
    variants:
      - {S: sin, k: -1}
      - {S: cos, k: 0}
    optional: [b, m]
    may_vanish: [m]
    conditions: [real(b), a > 0, re(s) > k]
    result: gamma(s)*S(s*atan(b/a))/(a^2 + b^2)^(s/2)
    derivation: Euler's integral for the gamma function
    basis: x^(s - 1)*exp(-(a - I*b)*x) gives gamma(s)/(a - I*b)^s
    reference: derived
    examples:
      - Int(sqrt(x)*exp(-x)*cos(2*x), x, 0, oo)

  - id: definite.fourier.rational
    pattern: Int(R*exp(b*x), x, -oo, oo)
    optional: [b]
    let:
      k: b/I
    conditions: [real(k), net_degree(R) < 0]
    result: 2*pi*I*if(k > 0, residues_above(R, exp(b*x)), residues_above(at(R, -x), exp(-b*x)))
    form: Int(R(x)*exp(I*k*x), x, -oo, oo)
    identity: Int(R(x)*exp(I*k*x), x, -oo, oo) == 2*pi*I*Sum(Res(R(x)*exp(I*k*x), z), z)
    where: >
      $k > 0$, and the sum is over the poles $z$ above the real line. For $k < 0$, put $-x$ for $x$.
    derivation: residues
    basis: by Jordan's lemma a large half circle adds nothing
    reference: derived
    examples:
      - Int(exp(I*x)/(1 + x^2), x, -oo, oo)
      - Int(exp(-2*I*x)/(x^2 + x + 1), x, -oo, oo)

  - id: definite.fourier.rational-wave
    pattern: Int(R*S(b*x), x, -oo, oo)
    variants:
      - {S: cos, g: I, k: 1}
      - {S: sin, g: 1, k: -1}
    optional: [b]
    conditions: [b > 0, net_degree(R) < 0]
    result: g*pi*(residues_above(R, exp(I*b*x)) + k*residues_above(at(R, -x), exp(I*b*x)))
    form: Int(R(x)*cos(b*x), x, -oo, oo)
    identity: Int(R(x)*exp(I*b*x), x, -oo, oo) == 2*pi*I*Sum(Res(R(x)*exp(I*b*x), z), z)
    where: >
      The sum is over the poles $z$ above the real line. A sine or a cosine is two such
      exponentials.
    derivation: residues
    basis: by Jordan's lemma a large half circle adds nothing
    reference: derived
    examples:
      - Int(cos(x)/(x^2 + 2*x + 2), x, -oo, oo)

  - id: definite.fourier.basset
    pattern: Int((a + c*x^2)^p*cos(b*x), x, 0, oo)
    optional: [b, c]
    let:
      r: sqrt(a/c)
      n: -p - 1/2
    conditions: [a > 0, b > 0, c > 0, p < 0]
    result: sqrt(pi)*c^p*(b/(2*r))^n*besselk(n, b*r)/gamma(-p)
    derivation: Basset's integral
    basis: write (r^2 + x^2)^p as a gamma integral, and do Gauss's integral first
    reference: derived
    examples:
      - Int(cos(x)/sqrt(1 + x^2), x, 0, oo)
      - Int(cos(2*x)/(4 + x^2), x, 0, oo)

  - id: definite.fourier.basset-sine
    pattern: Int(x*(a + c*x^2)^p*sin(b*x), x, 0, oo)
    optional: [b, c]
    let:
      r: sqrt(a/c)
      n: -p - 1/2
    conditions: [a > 0, b > 0, c > 0, p < -1/2]
    result: sqrt(pi)*c^p*r*(b/(2*r))^n*besselk(n - 1, b*r)/gamma(-p)
    derivation: Basset's integral
    basis: it is minus the derivative of Basset's integral with respect to b
    reference: derived
    examples:
      - Int(x*sin(x)/(1 + x^2), x, 0, oo)

  - id: definite.fourier.rational-half-line
    pattern: Int(R*S(b*x), x, 0, oo)
    variants:
      - {S: cos, g: I, k: 1}
      - {S: sin, g: 1, k: -1}
    optional: [b]
    conditions:
      - b > 0
      - net_degree(R) < 0
      - at(R, -x) == k*R
    result: g*pi*residues_above(R, exp(I*b*x))
    form: Int(R(x)*cos(b*x), x, 0, oo)
    identity: Int(R(x)*cos(b*x), x, 0, oo) == pi*I*Sum(Res(R(x)*exp(I*b*x), z), z)
    where: >
      $R$ is even, and the sum is over the poles $z$ above the real line. Likewise for an odd $R$
      and a sine.
    derivation: residues
    basis: it is half of the integral over the line, which a large half circle closes
    reference: derived
    examples:
      - Int(cos(x)/(1 + x^4), x, 0, oo)
      - Int(x^3*sin(x)/(1 + x^2)^2, x, 0, oo)

  - id: definite.fresnel
    pattern: Int(S(a*x^2)*cos(b*x), x, 0, oo)
    variants: wave
    optional: [a, b]
    conditions: [a > 0, real(b)]
    result: sqrt(pi)*S(pi/4 - b^2/(4*a))/(2*sqrt(a))
    derivation: Fresnel's integral
    basis: complete the square in exp(I*(a*x^2 + b*x)) over the whole line
    reference: derived
    examples:
      - Int(sin(x^2)*cos(2*x), x, 0, oo)

  - id: definite.airy
    pattern: Int(cos(a*x^3 + b*x), x, 0, oo)
    optional: [a, b]
    conditions: [a > 0, real(b)]
    result: pi*airyai(b/(3*a)^(1/3))/(3*a)^(1/3)
    derivation: Airy's integral
    basis: it solves Airy's equation in b, and falls as b grows
    reference: derived
    examples:
      - Int(cos(x^3 + x), x, 0, oo)

  - id: definite.fourier.reciprocal-phase
    pattern: Int(x^m*S(a*x + b/x), x, 0, oo)
    variants:
      - {S: sin, g: cos(t), h: -sin(t)}
      - {S: cos, g: -sin(t), h: -cos(t)}
    optional: [a, b, m]
    may_vanish: [m]
    let:
      z: 2*sqrt(a*b)
      t: pi*s/2
    conditions: [a > 0, b > 0, -1 < s < 1]
    result: pi*(b/a)^(s/2)*(g*besselj(s, z) + h*bessely(s, z))
    derivation: an integral for the Bessel functions
    basis: the integral for K with -I*a and -I*b for a and b
    reference: derived
    examples:
      - Int(sin(x + 1/x)/sqrt(x), x, 0, oo)

  - id: definite.fourier.opposite-phase
    pattern: Int(x^m*S(a*x - b/x), x, 0, oo)
    variants: wave
    optional: [a, m]
    may_vanish: [m]
    conditions: [a*b > 0, a > 0, -1 < s < 1]
    result: 2*(b/a)^(s/2)*S(pi*s/2)*besselk(s, 2*sqrt(a*b))
    derivation: an integral for the Bessel function K
    basis: the integral for K with -I*a and I*b for a and b
    reference: derived
    examples:
      - Int(cos(x - 1/x)/sqrt(x), x, 0, oo)
