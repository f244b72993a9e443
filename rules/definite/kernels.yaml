format: 1
title: Kernels of Fourier analysis
description: Waves against the kernels of Poisson, Dirichlet and Mehler, and against hyperbolic functions.

rules:
  - id: definite.poisson.sine
    pattern: Int(sin(n*x)*sin(x)/(a + b*cos(x)), x, 0, pi)
    optional: [b]
    let:
      q: sqrt(a^2 - b^2)
    conditions: [integer(n), n > 0, a - b > 0, a + b > 0]
    result: pi*(-b/(a + q))^(n - 1)/(a + q)
    derivation: residues in the unit circle
    basis: 2*sin(n*x)*sin(x) = cos((n - 1)*x) - cos((n + 1)*x)
    reference: derived
    examples:
      - Int(sin(3*x)*sin(x)/(5 - 4*cos(x)), x, 0, pi)

  - id: definite.poisson.squares
    pattern: Int(cos(n*x)*(a + b*sin(x)^2 + c*cos(x)^2)^p, x, 0, pi/2)
    variants:
      - {c: c}
      - {c: 0}
      - {b: 0}
    optional: [a, b, c]
    may_vanish: [a]
    conditions: [even(n), p < 0]
    result: Int(cos(n*x/2)*(a + (b + c)/2 + (c - b)*cos(x)/2)^p, x, 0, pi)/2
    derivation: double the angle
    basis: 2*sin(x)^2 = 1 - cos(2*x) and 2*cos(x)^2 = 1 + cos(2*x)
    reference: derived
    examples:
      - Int(cos(4*x)/(1 + 3*sin(x)^2), x, 0, pi/2)

  - id: definite.poisson.sine-power
    pattern: Int(sin(x)^p*(a + b*cos(x))^q, x, 0, pi)
    optional: [b]
    conditions: [not integer(p), not count(q), p > -1, a - b > 0, a + b > 0]
    result: sqrt(pi)*a^q*gamma((p + 1)/2)*hyp2f1(-q/2, (1 - q)/2, p/2 + 1, b^2/a^2)/gamma(p/2 + 1)
    derivation: the binomial series
    basis: each even term gives Wallis's integral
    reference: derived
    examples:
      - Int(sin(x)^(1/3)*(3 + cos(x))^(1/5), x, 0, pi)

  - id: definite.dirichlet-kernel.cotangent
    pattern: Int(sin(n*x)*cos(x)/sin(x), x, 0, pi/2)
    conditions: [even(n), n > 0]
    result: pi/2
    derivation: Dirichlet's kernel
    basis: it is the mean of the kernels for n - 1 and n + 1
    reference: derived
    examples:
      - Int(sin(4*x)*cos(x)/sin(x), x, 0, pi/2)

  - id: definite.liouville
    pattern: Int(cos(x)^p*sin(a*x)/sin(x), x, 0, pi/2)
    conditions: [a == p + 1, a > 0]
    result: pi/2
    derivation: Liouville's integral
    basis: >
      write cos(x)^a*sin(a*x) as a Laplace transform in tan(x), and do Dirichlet's integral first
    reference: derived
    examples:
      - Int(cos(x)^(1/3)*sin(4*x/3)/sin(x), x, 0, pi/2)

  - id: definite.mehler
    pattern: Int((c + cos(x))^p*cos(a*x), x, 0, b)
    optional: [a]
    conditions: [c == -cos(b), not integer(p), p > -1, 0 < b < pi]
    result: >
      sqrt(pi/2)*(1 + c)^(p + 1/2)*gamma(p + 1)*hyp2f1(1/2 - a, 1/2 + a, p + 3/2, (1 +
      c)/2)/gamma(p + 3/2)
    derivation: the integral of Mehler and Dirichlet
    basis: with t = sin(x/2)^2, each term of the series of cos(a*x)/cos(x/2) gives a beta integral
    reference: derived
    examples:
      - Int(cos(x/3)/sqrt(cos(x) - 1/2), x, 0, pi/3)

  - id: definite.mehler.hyperbolic
    pattern: Int((c + cosh(x))^p*cosh(a*x), x, 0, oo)
    optional: [a]
    conditions: [not integer(p), c > -1, p + a < 0, p - a < 0]
    result: >
      sqrt(pi/2)*(1 + c)^(p + 1/2)*gamma(a - p)*gamma(-a - p)*hyp2f1(1/2 - a, 1/2 + a, 1/2 - p, (1
      - c)/2)/(gamma(-p)*gamma(1/2 - p))
    derivation: an integral for the Legendre function
    basis: write the power as a gamma integral, which leaves a Laplace transform of besselk(a, t)
    reference: derived
    examples:
      - Int(cosh(x/3)/(2 + cosh(x))^(4/3), x, 0, oo)

  - id: definite.dirichlet.power
    pattern: Int(sin(a*x)^n/x^k, x, 0, oo)
    variants:
      - {k: 1}
      - {k: 2}
    optional: [a]
    conditions: [even(n - k), n >= k, a > 0]
    result: a^(k - 1)*sqrt(pi)*gamma((n - k + 1)/2)/(2*gamma((n - k)/2 + 1))
    derivation: Lobachevsky's formula
    basis: it leaves Wallis's integral of sin(x)^(n - k)
    reference: derived
    examples:
      - Int(sin(x)^5/x, x, 0, oo)

  - id: definite.exponential-of-wave.over-x
    pattern: Int(exp(a*cos(b*x))*sin(a*sin(b*x))/x, x, 0, oo)
    optional: [a, b]
    conditions: [b > 0]
    result: pi*(exp(a) - 1)/2
    derivation: Dirichlet's integral, term by term
    basis: the numerator is the sum of a^k*sin(k*b*x)/k!
    reference: derived
    examples:
      - Int(exp(cos(x))*sin(sin(x))/x, x, 0, oo)

  - id: definite.exponential-of-wave.lorentzian
    pattern: Int(x^k*exp(a*cos(b*x))*S(a*sin(b*x))/(c + d*x^2), x, 0, oo)
    variants:
      - {S: cos, k: 0}
      - {S: sin, k: 1}
    optional: [a, b, d]
    let:
      r: sqrt(c/d)
    conditions: [b > 0, c > 0, d > 0]
    result: pi*r^(k - 1)*(exp(a*exp(-b*r)) - k)/(2*d)
    derivation: Laplace's integrals, term by term
    basis: the numerator is the sum of a^j*S(j*b*x)/j!
    reference: derived
    examples:
      - Int(exp(cos(x))*cos(sin(x))/(1 + x^2), x, 0, oo)

  - id: definite.fourier.tanh-over-x
    pattern: Int(cos(a*x)*sinh(b*x)/(x*cosh(b*x)), x, 0, oo)
    optional: [a, b]
    conditions: [a > 0, b > 0]
    result: log(coth(pi*a/(4*b)))
    derivation: integrate with respect to the frequency
    basis: tanh is the sine transform of the reciprocal of sinh
    reference: derived
    examples:
      - Int(cos(x)*tanh(x)/x, x, 0, oo)

  - id: definite.fourier.square-over-sinh
    pattern: Int(sin(a*x)^2/(x*sinh(b*x)), x, 0, oo)
    optional: [a, b]
    conditions: [b > 0, real(a)]
    result: log(cosh(pi*a/b))/2
    derivation: integrate with respect to the frequency
    basis: its derivative with respect to a is the integral of sin(2*a*x)/sinh(b*x)
    reference: derived
    examples:
      - Int(sin(x)^2/(x*sinh(x)), x, 0, oo)

  - id: definite.fourier.versine-over-sinh
    pattern: Int((1 - cos(a*x))/(x*sinh(b*x)), x, 0, oo)
    optional: [a, b]
    conditions: [b > 0, real(a)]
    result: log(cosh(pi*a/(2*b)))
    derivation: integrate with respect to the frequency
    basis: its derivative with respect to a is the integral of sin(a*x)/sinh(b*x)
    reference: derived
    examples:
      - Int((1 - cos(x))/(x*sinh(x)), x, 0, oo)

  - id: definite.bose.sine-squared
    pattern: Int(sin(a*x)^2/(x*(exp(b*x) - 1)), x, 0, oo)
    optional: [a, b]
    let:
      z: 2*pi*a/b
    conditions: [a > 0, b > 0]
    result: log(sinh(z)/z)/4
    derivation: integrate with respect to the frequency
    basis: its derivative with respect to a is the integral of sin(2*a*x)/(exp(b*x) - 1)
    reference: derived
    examples:
      - Int(sin(x)^2/(x*(exp(x) - 1)), x, 0, oo)

  - id: definite.fourier.half-angle
    pattern: Int(cos(a*x)*cosh(k*x)/(c + d*cosh(b*x)), x, 0, oo)
    optional: [a, b, d, k]
    conditions: [b == 2*k, b > 0, d > 0, c + d > 0]
    result: >
      pi*if(c > d, cos(a*acosh(c/d)/b), cosh(a*acos(c/d)/b))/(b*sqrt(2*d*(c + d))*cosh(pi*a/b))
    derivation: residues in a strip
    basis: the integrand changes by a constant factor from x to x + 2*pi*I/b
    reference: derived
    examples:
      - Int(cos(x)*cosh(x)/(3 + cosh(2*x)), x, 0, oo)

  - id: definite.fourier.half-angle-sine
    pattern: Int(sin(a*x)*sinh(k*x)/(c + d*cosh(b*x)), x, 0, oo)
    optional: [a, b, d, k]
    conditions: [b == 2*k, b > 0, d > 0, c + d > 0, c != d]
    result: >
      pi*if(c > d, sin(a*acosh(c/d)/b)/sqrt(c - d), sinh(a*acos(c/d)/b)/sqrt(d -
      c))/(b*sqrt(2*d)*cosh(pi*a/b))
    derivation: residues in a strip
    basis: the integrand changes by a constant factor from x to x + 2*pi*I/b
    reference: derived
    examples:
      - Int(sin(x)*sinh(x)/(3 + cosh(2*x)), x, 0, oo)

  - id: definite.logarithm-of-quadratic.over-cosh
    pattern: Int(log(c + x^2)*W(b*x), x, 0, oo)
    variants:
      - {W(z): 1/cosh(z), k: 1}
      - {W(z): exp(z)/(exp(2*z) + 1), k: 2}
    optional: [b]
    let:
      h: b*sqrt(c)/(2*pi)
    conditions: [b > 0, c > 0]
    result: pi*(log(2*pi/b) + 2*loggamma(h + 3/4) - 2*loggamma(h + 1/4))/(k*b)
    derivation: Malmsten's integral
    basis: its derivative with respect to c is the integral of W(b*x)/(c + x^2)
    reference: derived
    examples:
      - Int(log(1 + x^2)/cosh(x), x, 0, oo)

  - id: definite.malmsten
    pattern: Int(log(-log(x))/(1 + b*x + x^2), x, 0, 1)
    optional: [b]
    let:
      t: acos(b/2)/(2*pi)
    conditions: [-2 < b < 2]
    result: pi*(2*t*log(2*pi) + loggamma(1/2 + t) - loggamma(1/2 - t))/sqrt(4 - b^2)
    derivation: Malmsten's integral
    basis: the series of the fraction in sines gives Kummer's series for loggamma
    reference: derived
    examples:
      - Int(log(-log(x))/(1 + x + x^2), x, 0, 1)
