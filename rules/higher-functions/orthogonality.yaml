format: 1
title: Orthogonal polynomials with their weights
description: >
  The weight times a polynomial is a derivative, by Rodrigues's formula. The weight times two of
  them is one too, by their differential equation.
rules:
  - id: weighted.hermite
    pattern: Int(exp(c*x^2)*hermite(n, a*x), x)
    optional: [a, c]
    conditions:
      - c == -a^2
    result: -exp(c*x^2)*hermite(n - 1, a*x)/a
    derivation: Rodrigues's formula
    basis: (exp(-z^2)*H_(n - 1))' = -exp(-z^2)*H_n
    reference: derived
    examples: ["exp(-x^2)*hermite(n, x)"]

  - id: weighted.hermite-of-probabilists
    pattern: Int(exp(c*x^2)*hermite_prob(n, a*x), x)
    optional: [a, c]
    conditions:
      - 2*c == -a^2
    result: -exp(c*x^2)*hermite_prob(n - 1, a*x)/a
    derivation: Rodrigues's formula
    basis: (exp(-z^2/2)*He_(n - 1))' = -exp(-z^2/2)*He_n
    reference: derived
    examples: ["exp(-x^2/2)*hermite_prob(n, x)"]

  - id: weighted.laguerre
    pattern: Int(exp(c*x)*laguerre(n, a*x), x)
    optional: [a, c]
    conditions:
      - c == -a
      - n != 0
    result: exp(c*x)*(laguerre(n - 1, a*x) - laguerre(n, a*x))/a
    derivation: Rodrigues's formula
    basis: (L_(n - 1) - L_n)' = L_(n - 1)
    reference: derived
    examples: ["exp(-x)*laguerre(n, x)"]

  - id: weighted.generalised-laguerre
    pattern: Int(x^p*exp(c*x)*assoc_laguerre(n, p, a*x), x)
    optional: [a, c, p]
    conditions:
      - c == -a
      - n != 0
    result: x^(p + 1)*exp(c*x)*assoc_laguerre(n - 1, p + 1, a*x)/n
    derivation: Rodrigues's formula
    basis: the weight z^p*exp(-z) times L_n is derivative n of z^(n + p)*exp(-z)/n!
    reference: derived
    examples: ["x^p*exp(-x)*assoc_laguerre(n, p, x)"]

  - id: weighted.laguerre-power
    pattern: Int(x^p*assoc_laguerre(n, p, a*x), x)
    optional: [a, p]
    conditions:
      - n + p + 1 != 0
    result: x^(p + 1)*assoc_laguerre(n, p + 1, a*x)/(n + p + 1)
    derivation: the power series, term by term
    basis: differentiation of z^(p + 1) times the polynomial lowers its parameter by 1
    reference: derived
    examples: ["x^p*assoc_laguerre(n, p, x)"]

  - id: weighted.chebyshev-first
    pattern: Int(chebyshevt(n, x)/sqrt(1 - x^2), x)
    conditions:
      - n != 0
    result: -sqrt(1 - x^2)*chebyshevu(n - 1, x)/n
    derivation: Rodrigues's formula
    basis: with x = cos(t), T_n = cos(n*t) and U_(n - 1) = sin(n*t)/sin(t)
    reference: derived
    examples: ["chebyshevt(n, x)/sqrt(1 - x^2)"]

  - id: weighted.chebyshev-second
    pattern: Int(sqrt(1 - x^2)*chebyshevu(n, x), x)
    conditions:
      - n*(n + 2) != 0
    result: sqrt(1 - x^2)*(chebyshevu(n + 1, x)/(n + 2) - chebyshevu(n - 1, x)/n)/2
    derivation: Rodrigues's formula
    basis: with x = cos(t), U_n = sin((n + 1)*t)/sin(t)
    reference: derived
    examples: ["sqrt(1 - x^2)*chebyshevu(n, x)"]

  - id: weighted.gegenbauer
    pattern: Int((1 - x^2)^m*gegenbauer(n, p, x), x)
    optional: [m]
    conditions:
      - m == p - 1/2
      - n*(n + 2*p) != 0
    result: -2*p*(1 - x^2)^(m + 1)*gegenbauer(n - 1, p + 1, x)/(n*(n + 2*p))
    derivation: the differential equation
    basis: ((1 - x^2)^(m + 1)*C_n')' = -n*(n + 2*p)*(1 - x^2)^m*C_n
    reference: derived
    examples: ["(1 - x^2)^(p - 1/2)*gegenbauer(n, p, x)"]

  - id: weighted.jacobi
    pattern: Int((1 - x)^p*(1 + x)^q*jacobi(n, p, q, x), x)
    optional: [p, q]
    conditions:
      - n != 0
    result: -(1 - x)^(p + 1)*(1 + x)^(q + 1)*jacobi(n - 1, p + 1, q + 1, x)/(2*n)
    derivation: Rodrigues's formula
    basis: the weight times P_n is a multiple of derivative n of (1 - x)^(n + p)*(1 + x)^(n + q)
    reference: derived
    examples: ["(1 - x)^p*(1 + x)^q*jacobi(n, p, q, x)"]

  - id: weighted.two-legendre
    pattern: Int(legendre(n, x)*legendre(p, x), x)
    conditions:
      - (n - p)*(n + p + 1) != 0
    result: >
      (x*(n - p)*legendre(n, x)*legendre(p, x) - n*legendre(n - 1, x)*legendre(p, x)
      + p*legendre(n, x)*legendre(p - 1, x))/((n - p)*(n + p + 1))
    derivation: the differential equation
    basis: multiply the equation of each polynomial by the other, and subtract
    reference: derived
    examples: ["legendre(n, x)*legendre(p, x)"]

  - id: weighted.two-hermite
    pattern: Int(exp(-x^2)*hermite(n, x)*hermite(p, x), x)
    conditions:
      - n != p
    result: exp(-x^2)*(hermite(n + 1, x)*hermite(p, x) - hermite(n, x)*hermite(p + 1, x))/(2*(n - p))
    derivation: the differential equation
    basis: multiply the equation of each polynomial by the other, and subtract
    reference: derived
    examples: ["exp(-x^2)*hermite(n, x)*hermite(p, x)"]

  - id: weighted.two-laguerre
    pattern: Int(exp(-x)*laguerre(n, x)*laguerre(p, x), x)
    conditions:
      - n != p
    result: >
      exp(-x)*((n + 1)*laguerre(n + 1, x)*laguerre(p, x) - (p + 1)*laguerre(n, x)*laguerre(p + 1, x)
      - (n - p)*laguerre(n, x)*laguerre(p, x))/(p - n)
    derivation: the differential equation
    basis: multiply the equation of each polynomial by the other, and subtract
    reference: derived
    examples: ["exp(-x)*laguerre(n, x)*laguerre(p, x)"]
