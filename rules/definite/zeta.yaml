format: 1
title: Bose and Fermi integrals
description: The geometric series in exp(-b*x) gives zeta functions.

rules:
  - id: definite.bose
    pattern: Int(x^m*exp(-a*x)/(exp(b*x) - 1), x, 0, oo)
    variants:
      - {a: a}
      - {a: 0}
    optional: [b, m]
    may_vanish: [m]
    conditions: [b > 0, re(a + b) > 0, re(s) > 1]
    result: gamma(s)*zeta(s, 1 + a/b)/b^s
    derivation: Riemann's integral for the zeta function
    basis: each term of the geometric series gives gamma(s)/(a + k*b)^s
    reference: derived
    examples:
      - Int(x^3/(exp(x) - 1), x, 0, oo)
      - Int(sqrt(x)*exp(-x)/(exp(3*x) - 1), x, 0, oo)

  - id: definite.fermi
    pattern: Int(x^m/(exp(b*x) + 1), x, 0, oo)
    optional: [b, m]
    may_vanish: [m]
    conditions: [b > 0, re(s) > 0]
    result: (1 - 2^(1 - s))*gamma(s)*zeta(s)/b^s
    derivation: the alternating zeta function
    basis: each term of the geometric series gives (-1)^(k + 1)*gamma(s)/(k*b)^s
    reference: derived
    examples:
      - Int(x/(exp(x) + 1), x, 0, oo)

  - id: definite.fermi.shifted
    pattern: Int(x^m*exp(-a*x)/(exp(b*x) + 1), x, 0, oo)
    variants:
      - {a: a}
      - {a: 0}
    optional: [b, m]
    may_vanish: [m]
    let:
      h: (a + b)/(2*b)
    conditions: [b > 0, re(a + b) > 0, re(s) > 0]
    result: >
      if(m == 0, polygamma(0, h + 1/2) - polygamma(0, h), gamma(s)*(zeta(s, h) - zeta(s, h +
      1/2)))/(2*b)^s
    derivation: Hurwitz's zeta function
    basis: the even and the odd terms of the geometric series are summed apart
    reference: derived
    examples:
      - Int(x*exp(x)/(exp(2*x) + 1), x, 0, oo)

  - id: definite.polylogarithm
    pattern: Int(x^m/(exp(b*x) + c), x, 0, oo)
    optional: [b, m]
    may_vanish: [m]
    conditions: [b > 0, c > -1, re(s) > 0, c != 0]
    result: -gamma(s)*polylog(s, -c)/(c*b^s)
    derivation: an integral for the polylogarithm
    basis: each term of the geometric series gives (-c)^(k - 1)*gamma(s)/(k*b)^s
    reference: derived
    examples:
      - Int(x^2/(exp(x) + 3), x, 0, oo)

  - id: definite.lerch
    pattern: Int(x^m*exp(-a*x)/(exp(b*x) + c), x, 0, oo)
    optional: [b, m]
    may_vanish: [m]
    conditions:
      - not (integer(m) and rational(m, a/b))
      - b > 0
      - c > -1
      - a + b > 0
      - re(s) > 0
    result: gamma(s)*lerchphi(-c, s, 1 + a/b)/b^s
    derivation: an integral for Lerch's transcendent
    basis: each term of the geometric series gives (-c)^k*gamma(s)/(a + b + k*b)^s
    reference: derived
    examples:
      - Int(sqrt(x)*exp(-x)/(exp(3*x) + 1/2), x, 0, oo)

  - id: definite.bose.lower-exponent
    pattern: Int(x^m*exp(-a*x)*(exp(b*x) + c)^p, x, 0, oo)
    variants:
      - {a: a}
      - {a: 0}
    optional: [b, m]
    may_vanish: [m]
    let:
      w: exp(-(a + b)*x)*(exp(b*x) + c)^(p + 1)
    conditions:
      - count(-p - 1)
      - b > 0
      - c >= -1
      - re(a - b*p) > 0
      - re(m) > if(c == -1, -p - 1, 0)
    result: ((a + b)*Int(x^m*w, x, 0, oo) - m*Int(x^(m - 1)*w, x, 0, oo))/(b*(p + 1))
    derivation: integration by parts
    basis: the derivative of x^m*exp(-(a + b)*x)*(exp(b*x) + c)^(p + 1) has the integral 0
    reference: derived
    examples:
      - Int(x^4*exp(x)/(exp(x) - 1)^2, x, 0, oo)

  - id: definite.bose.unit-coefficient
    pattern: Int(u*(c + d*exp(b*x))^p, x, 0, oo)
    optional: [b, p, u]
    conditions: [integer(p), p < 0]
    result: d^p*Int(u*(c/d + exp(b*x))^p, x, 0, oo)
    derivation: take out the constant factor
    basis: (c + d*y)^p = d^p*(c/d + y)^p for a whole p
    reference: derived
    examples:
      - Int(x^2/(1 + 3*exp(x)), x, 0, oo)

  - id: definite.bose.logarithm
    pattern: Int(x^m*log(1 + c*exp(-b*x)), x, 0, oo)
    optional: [c, m]
    may_vanish: [m]
    conditions: [b > 0, c >= -1, re(s) > 0]
    result: -gamma(s)*polylog(s + 1, -c)/b^s
    derivation: an integral for the polylogarithm
    basis: each term of the logarithm's series gives a gamma integral
    reference: derived
    examples:
      - Int(x^2*log(1 - exp(-x)), x, 0, oo)

  - id: definite.bose.sine
    pattern: Int(sin(a*x)/(exp(b*x) + c), x, 0, oo)
    variants:
      - {c: -1, T: coth}
      - {c: 1, T: csch}
    optional: [a, b]
    conditions: [a > 0, b > 0]
    result: c*(1/(2*a) - pi*T(pi*a/b)/(2*b))
    derivation: a sum of partial fractions
    basis: each term of the geometric series gives a/(a^2 + k^2*b^2)
    reference: derived
    examples:
      - Int(sin(x)/(exp(2*x) - 1), x, 0, oo)

  - id: definite.binet
    pattern: Int(x/((c + d*x^2)*(exp(b*x) - 1)), x, 0, oo)
    optional: [b, d]
    let:
      z: b*sqrt(c/d)/(2*pi)
    conditions: [b > 0, c > 0, d > 0]
    result: (log(z) - 1/(2*z) - polygamma(0, z))/(2*d)
    derivation: Binet's integral for the digamma function
    basis: the Abel-Plana formula for the sum of 1/(z + k)
    reference: derived
    examples:
      - Int(x/((1 + x^2)*(exp(2*pi*x) - 1)), x, 0, oo)

  - id: definite.binet.fermi
    pattern: Int(x/((c + d*x^2)*(exp(b*x) + 1)), x, 0, oo)
    optional: [b, d]
    let:
      z: b*sqrt(c/d)/(2*pi)
    conditions: [b > 0, c > 0, d > 0]
    result: (polygamma(0, z + 1/2) - log(z))/(2*d)
    derivation: Binet's integral for the digamma function
    basis: 1/(y + 1) = 1/(y - 1) - 2/(y^2 - 1), and Binet's integral
    reference: derived
    examples:
      - Int(x/((1 + x^2)*(exp(2*pi*x) + 1)), x, 0, oo)

  - id: definite.binet.arctangent
    pattern: Int(atan(a*x)/(exp(b*x) - 1), x, 0, oo)
    optional: [a, b]
    let:
      z: b/(2*pi*a)
    conditions: [a > 0, b > 0]
    result: pi*(loggamma(z) - (z - 1/2)*log(z) + z - log(2*pi)/2)/b
    derivation: Binet's integral for the gamma function
    basis: the Abel-Plana formula for the sum of log(z + k)
    reference: derived
    examples:
      - Int(atan(x)/(exp(2*pi*x) - 1), x, 0, oo)

  - id: definite.hermite
    pattern: Int(sin(n*atan(a*x))*(c + d*x^2)^p/(exp(b*x) - 1), x, 0, oo)
    optional: [a, b, d, n, p]
    let:
      z: b/(2*pi*a)
    conditions: [d == a^2*c, n == -2*p, a > 0, b > 0, c > 0, n != 1]
    result: pi*c^p*(z^n*zeta(n, z) - 1/2 - z/(n - 1))/b
    derivation: Hermite's integral for the zeta function
    basis: the Abel-Plana formula for the sum of 1/(z + k)^n
    reference: derived
    examples:
      - Int(sin(atan(x)/3)/((1 + x^2)^(1/6)*(exp(2*pi*x) - 1)), x, 0, oo)

  - id: definite.floor
    pattern: Int(x^m*floor(x), x, 1, oo)
    conditions: [re(s) < -1]
    result: -zeta(-s)/s
    derivation: a Dirichlet series
    basis: floor(x) is the sum of the unit steps at 1, 2, 3, ...
    reference: derived
    examples:
      - Int(floor(x)/x^3, x, 1, oo)
