format: 1
title: Exponentials
description: The gamma function, Gauss's integral and their relatives.

rules:
  - id: definite.gamma
    pattern: Int(x^m*exp(-a*x^n), x, 0, oo)
    optional: [m, n]
    may_vanish: [m]
    conditions: [re(a) > 0, n > 0, re(s) > 0]
    result: gamma(s/n)/(n*a^(s/n))
    derivation: Euler's integral for the gamma function
    basis: t = a*x^n gives the integral of t^(s/n - 1)*exp(-t)
    reference: derived
    examples:
      - Int(sqrt(x)*exp(-2*x), x, 0, oo)
      - Int(exp(-x^4), x, 0, oo)

  - id: definite.gamma.tail
    pattern: Int(x^m*exp(-a*x^n), x, c, oo)
    optional: [m, n]
    may_vanish: [m]
    conditions: [not rational(s/n), a > 0, n > 0, c > 0]
    result: uppergamma(s/n, a*c^n)/(n*a^(s/n))
    derivation: the incomplete gamma function
    basis: t = a*x^n gives the integral of t^(s/n - 1)*exp(-t) from a*c^n
    reference: derived
    examples:
      - Int(x^pi*exp(-2*x), x, 1, oo)

  - id: definite.gamma.logarithm
    pattern: Int(x^m*(-log(x))^p, x, 0, 1)
    optional: [m]
    may_vanish: [m]
    conditions: [re(s) > 0, re(p) > -1]
    result: gamma(p + 1)/s^(p + 1)
    derivation: Euler's integral for the gamma function
    basis: x = exp(-t/s) gives the integral of t^p*exp(-t)
    reference: derived
    examples:
      - Int(x*sqrt(-log(x)), x, 0, 1)

  - id: definite.gamma.whole-logarithm
    pattern: Int(x^m*log(x)^n, x, 0, 1)
    optional: [m, n]
    may_vanish: [m]
    conditions: [natural(n), re(s) > 0]
    result: (-1)^n*factorial(n)/s^(n + 1)
    derivation: Euler's integral for the gamma function
    basis: x = exp(-t/s) gives the integral of t^n*exp(-t)
    reference: derived
    examples:
      - Int(sqrt(x)*log(x)^3, x, 0, 1)

  - id: definite.gaussian
    pattern: Int(exp(-a*x^2 + b*x), x, -oo, oo)
    optional: [b]
    may_vanish: [b]
    conditions: [re(a) > 0]
    result: sqrt(pi)*exp(b^2/(4*a))/sqrt(a)
    derivation: Gauss's integral
    basis: complete the square, and move the line of integration
    reference: derived
    examples:
      - Int(exp(-x^2), x, -oo, oo)
      - Int(exp(x - 2*x^2), x, -oo, oo)

  - id: definite.gaussian.moment
    pattern: Int(x^n*exp(-a*x^2 + b*x), x, -oo, oo)
    optional: [b, n]
    may_vanish: [b]
    conditions: [count(n), re(a) > 0]
    result: >
      (b*Int(x^(n - 1)*exp(-a*x^2 + b*x), x, -oo, oo) + (n - 1)*Int(x^(n - 2)*exp(-a*x^2 + b*x), x,
      -oo, oo))/(2*a)
    derivation: integration by parts
    basis: the derivative of x^(n - 1)*exp(-a*x^2 + b*x) has the integral 0
    reference: derived
    examples:
      - Int(x^2*exp(x - x^2), x, -oo, oo)

  - id: definite.gaussian.half-line
    pattern: Int(exp(-a*x^2 + b*x), x, 0, oo)
    optional: [b]
    conditions: [re(a) > 0]
    result: sqrt(pi)*exp(b^2/(4*a))*erfc(-b/(2*sqrt(a)))/(2*sqrt(a))
    derivation: the error function
    basis: complete the square
    reference: derived
    examples:
      - Int(exp(-x^2 - x), x, 0, oo)

  - id: definite.gaussian.wave
    pattern: Int(exp(-a*x^2 + b*x)*S(c*x), x, -oo, oo)
    variants: wave
    optional: [b, c]
    may_vanish: [b]
    conditions: [re(a) > 0]
    result: sqrt(pi)*exp((b^2 - c^2)/(4*a))*S(b*c/(2*a))/sqrt(a)
    derivation: Gauss's integral
    basis: Gauss's integral with b + I*c and b - I*c for b
    reference: derived
    examples:
      - Int(exp(x - x^2)*cos(2*x), x, -oo, oo)

  - id: definite.gaussian.cosine
    pattern: Int(exp(-a*x^2)*cos(b*x), x, 0, oo)
    optional: [b]
    conditions: [re(a) > 0]
    result: sqrt(pi)*exp(-b^2/(4*a))/(2*sqrt(a))
    derivation: Gauss's integral
    basis: it is half of the integral over the line
    reference: derived
    examples:
      - Int(exp(-x^2)*cos(2*x), x, 0, oo)

  - id: definite.macdonald
    pattern: Int(x^m*exp(-a*x - b/x), x, 0, oo)
    optional: [m]
    may_vanish: [m]
    conditions: [a > 0, b > 0]
    result: 2*(b/a)^(s/2)*besselk(s, 2*sqrt(a*b))
    derivation: an integral for the Bessel function K
    basis: x = sqrt(b/a)*exp(t) gives the integral of exp(s*t - 2*sqrt(a*b)*cosh(t))
    reference: derived
    examples:
      - Int(exp(-x - 2/x)/sqrt(x), x, 0, oo)

  - id: definite.macdonald.cosh
    pattern: Int(exp(-a*cosh(b*x))*cosh(n*x), x, 0, oo)
    variants:
      - {n: n}
      - {n: 0}
    optional: [b, n]
    conditions: [a > 0, b > 0]
    result: besselk(n/b, a)/b
    derivation: an integral for the Bessel function K
    basis: it solves Bessel's modified equation in a, and falls like K
    reference: derived
    examples:
      - Int(exp(-2*cosh(x))*cosh(3*x), x, 0, oo)

  - id: definite.macdonald.tail
    pattern: Int((b + x^2)^p*exp(-a*x), x, c, oo)
    optional: [p]
    conditions: [b + c^2 == 0, c > 0, a > 0, re(p) > -1]
    result: gamma(p + 1)*(2*c/a)^(p + 1/2)*besselk(p + 1/2, a*c)/sqrt(pi)
    derivation: an integral for the Bessel function K
    basis: x = c*cosh(t), and integration by parts
    reference: derived
    examples:
      - Int((x^2 - 1)^(1/3)*exp(-x), x, 1, oo)

  - id: definite.macdonald.product
    pattern: Int(x^p*(b + c*x)^p*exp(-a*x), x, 0, oo)
    optional: [c, p]
    conditions: [not integer(p), a > 0, b > 0, c > 0, re(p) > -1]
    result: c^p*gamma(p + 1)*(b/(a*c))^(p + 1/2)*exp(a*b/(2*c))*besselk(p + 1/2, a*b/(2*c))/sqrt(pi)
    derivation: an integral for the Bessel function K
    basis: t = 1 + 2*c*x/b gives the integral of (t^2 - 1)^p*exp(-a*b*t/(2*c)) from 1
    reference: derived
    examples:
      - Int(exp(-x)/(sqrt(x)*sqrt(1 + x)), x, 0, oo)

  - id: definite.stieltjes
    pattern: Int(x^m*exp(-a*x)/(b + c*x), x, 0, oo)
    optional: [c, m]
    may_vanish: [m]
    conditions: [a > 0, b > 0, c > 0, re(s) > 0]
    result: gamma(s)*(b/c)^m*exp(a*b/c)*uppergamma(-m, a*b/c)/c
    derivation: the incomplete gamma function
    basis: 1/(b + c*x) is the integral of exp(-(b + c*x)*t) over t > 0
    reference: derived
    examples:
      - Int(sqrt(x)*exp(-x)/(2 + x), x, 0, oo)

  - id: definite.laplace.binomial
    pattern: Int((b + c*x)^p*exp(-a*x), x, 0, oo)
    optional: [c, p]
    conditions: [not integer(p), a > 0, b > 0, c > 0]
    result: c^p*exp(a*b/c)*uppergamma(p + 1, a*b/c)/a^(p + 1)
    derivation: the incomplete gamma function
    basis: t = a*(b + c*x)/c
    reference: derived
    examples:
      - Int((1 + x)^(1/3)*exp(-x), x, 0, oo)

  - id: definite.laplace.lorentzian
    pattern: Int(x^k*exp(-a*x)/(b + c*x^2), x, 0, oo)
    variants:
      - {k: 0, g: sin(z), h: cos(z)}
      - {k: 1, g: -cos(z), h: sin(z)}
    optional: [c]
    let:
      r: sqrt(b/c)
      z: a*r
    conditions: [a > 0, b > 0, c > 0]
    result: r^(k - 1)*(g*Ci(z) + h*(pi/2 - Si(z)))/c
    derivation: the sine and cosine integrals
    basis: >
      as functions of a, both sides solve the same equation y'' + r^2*y = 1/(c*a^(k + 1)), and
      vanish at oo
    reference: derived
    examples:
      - Int(exp(-x)/(1 + x^2), x, 0, oo)
      - Int(x*exp(-2*x)/(3 + x^2), x, 0, oo)
