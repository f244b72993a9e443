format: 1
title: Logarithms and inverse functions

rules:
  - id: definite.mellin.logarithm
    pattern: Int(x^m*log(1 + a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, -1 < re(s) < 0]
    result: pi/(s*a^s*sin(pi*s))
    derivation: integration by parts
    basis: it leaves the integral of x^s/(1 + a*x)
    reference: derived
    examples:
      - Int(log(1 + x)/x^(3/2), x, 0, oo)

  - id: definite.mellin.logarithm-of-distance
    pattern: Int(x^m*log(Abs(b + a*x)), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [b^2 == 1, a*b < 0, -1 < re(s) < 0]
    result: pi*cos(pi*s)/(s*(-a*b)^s*sin(pi*s))
    derivation: integration by parts
    basis: it leaves the principal value of the integral of x^s/(1 - x)
    reference: derived
    examples:
      - Int(log(Abs(1 - x))/x^(4/3), x, 0, oo)

  - id: definite.mellin.arctangent
    pattern: Int(x^m*atan(a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, -1 < re(s) < 0]
    result: -pi/(2*s*a^s*cos(pi*s/2))
    derivation: integration by parts
    basis: it leaves the integral of x^s/(1 + a^2*x^2)
    reference: derived
    examples:
      - Int(atan(x)/x^(3/2), x, 0, oo)

  - id: definite.mellin.arsinh
    pattern: Int(x^m*asinh(a*x), x, 0, oo)
    optional: [a, m]
    may_vanish: [m]
    conditions: [a > 0, -1 < re(s) < 0]
    result: -gamma((s + 1)/2)*gamma(-s/2)/(2*sqrt(pi)*s*a^s)
    derivation: integration by parts
    basis: it leaves the integral of x^s/sqrt(1 + a^2*x^2)
    reference: derived
    examples:
      - Int(asinh(x)/x^(3/2), x, 0, oo)

  - id: definite.mellin.arccosine
    pattern: Int(x^m*acos(x), x, 0, 1)
    optional: [m]
    may_vanish: [m]
    conditions: [re(s) > 0]
    result: sqrt(pi)*gamma((s + 1)/2)/(2*s*gamma(s/2 + 1))
    derivation: integration by parts
    basis: it leaves the integral of x^s/sqrt(1 - x^2)
    reference: derived
    examples:
      - Int(sqrt(x)*acos(x), x, 0, 1)

  - id: definite.logarithm.over-lorentzian
    pattern: Int(log(a + b*x^2)/(c + d*x^2), x, 0, oo)
    optional: [b, d]
    conditions: [a > 0, b > 0, c > 0, d > 0]
    result: pi*log(sqrt(a) + sqrt(b*c/d))/sqrt(c*d)
    derivation: residues
    basis: log(sqrt(a) - I*sqrt(b)*x) is analytic above the real line
    reference: derived
    examples:
      - Int(log(1 + x^2)/(4 + x^2), x, 0, oo)

  - id: definite.arctangent.over-lorentzian
    pattern: Int(atan(a*x)/(x*(c + d*x^2)), x, 0, oo)
    optional: [a, d]
    conditions: [a > 0, c > 0, d > 0]
    result: pi*log(1 + a*sqrt(c/d))/(2*c)
    derivation: residues
    basis: log(1 - I*a*x) is analytic above the real line
    reference: derived
    examples:
      - Int(atan(x)/(x*(1 + x^2)), x, 0, oo)

  - id: definite.arctangent.product
    pattern: Int(atan(a*x)*atan(b*x)/x^2, x, 0, oo)
    variants:
      - {b: b}
      - {b: a}
    optional: [a, b]
    conditions: [a > 0, b > 0]
    result: pi*((a + b)*log(a + b) - a*log(a) - b*log(b))/2
    derivation: integration with respect to both parameters
    basis: >
      its mixed derivative is the integral of 1/((1 + a^2*x^2)*(1 + b^2*x^2)), which is pi/(2*(a +
      b))
    reference: derived
    examples:
      - Int(atan(x)*atan(2*x)/x^2, x, 0, oo)

  - id: definite.serret
    pattern: Int(log(1 + a*x)/(1 + x^2), x, 0, a)
    optional: [a]
    conditions: [a > 0]
    result: atan(a)*log(1 + a^2)/2
    derivation: the reflection of a quarter circle
    basis: x = (a - t)/(1 + a*t) turns log(1 + a*x) into log(1 + a^2) - log(1 + a*t)
    reference: derived
    examples:
      - Int(log(1 + x)/(1 + x^2), x, 0, 1)

  - id: definite.frullani
    pattern: Int((F(a*x) - F(b*x))/x, x, 0, oo)
    optional: [a, b]
    conditions: [a > 0, b > 0]
    result: log(a/b)*between(F(x), 0, oo)
    form: Int((f(a*x) - f(b*x))/x, x, 0, oo)
    identity: Int((f(a*x) - f(b*x))/x, x, 0, oo) == (f(oo) - f(0))*log(a/b)
    derivation: Frullani's integral
    basis: the two integrals from c to d differ only from a*c to b*c and from a*d to b*d
    reference: derived
    examples:
      - Int((atan(2*x) - atan(x))/x, x, 0, oo)

  - id: definite.raabe
    pattern: Int(loggamma(c + x), x, 0, 1)
    optional: [c]
    conditions: [c >= 0]
    result: log(2*pi)/2 + if(c == 0, 0, c*log(c) - c)
    derivation: Raabe's integral
    basis: >
      its derivative with respect to c is log(c), and the reflection formula gives its value at 0
    reference: derived
    examples:
      - Int(loggamma(x), x, 0, 1)
      - Int(loggamma(2 + x), x, 0, 1)

  - id: definite.kummer
    pattern: Int(loggamma(x)*S(b*x), x, 0, 1)
    variants:
      - {S: cos, g: 1/4}
      - {S: sin, g: (EulerGamma + log(b))/(2*pi)}
    optional: [b]
    let:
      n: b/(2*pi)
    conditions: [natural(n)]
    result: g/n
    derivation: Kummer's series
    basis: these are the Fourier coefficients of loggamma(x)
    reference: derived
    examples:
      - Int(loggamma(x)*cos(2*pi*x), x, 0, 1)

  - id: definite.logarithm-of-gamma
    pattern: Int(u*log(gamma(v)), x, a, b)
    optional: [u]
    conditions:
      - positive_on(v, a, b)
    result: Int(u*loggamma(v), x, a, b)
    form: Int(u*log(gamma(v)), x, a, b)
    identity: Int(u*log(gamma(v)), x, a, b) == Int(u*loggamma(v), x, a, b)
    derivation: the logarithm of the gamma function
    basis: log(gamma(v)) = loggamma(v) for v > 0
    reference: derived
    examples:
      - Int(log(gamma(x)), x, 0, 1)

  - id: definite.gamma.reflection
    pattern: Int(u*gamma(c + d*x)*gamma(g - d*x), x, a, b)
    optional: [c, d, g, u]
    conditions: [c + g == 1 or c + g == 2]
    result: pi*Int(u*if(c + g == 1, 1, 1 - c - d*x)/sin(pi*(c + d*x)), x, a, b)
    derivation: the reflection formula
    basis: gamma(z)*gamma(1 - z) = pi/sin(pi*z)
    reference: derived
    examples:
      - Int(gamma(1 + x)*gamma(1 - x), x, 0, 1/2)
