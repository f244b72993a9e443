format: 1
title: Hypergeometric series in named functions
description: >
  A pattern here fits with its parameters in any order. If its argument has z, it also fits any
  series whose parameters differ from its own by integers, which differentiation then reaches. Where
  the argument has z^2, z is positive.

rules:
  - id: definite.hyper.gauss-sum
    pattern: Value(hyper([a, b], [c], 1))
    conditions: [c > a + b]
    result: gamma(c)*gamma(c - a - b)*reciprocal_gamma(c - a)*reciprocal_gamma(c - b)
    derivation: Gauss's sum
    basis: Euler's integral at 1 is a beta integral
    reference: derived
    examples:
      - Value(hyper([1/3, 1/5], [2], 1))

  - id: definite.hyper.kummer-sum
    pattern: Value(hyper([a, b], [a - b + 1], -1))
    result: gamma(a - b + 1)*gamma(a/2 + 1)*reciprocal_gamma(a/2 - b + 1)/gamma(a + 1)
    derivation: Kummer's sum
    basis: Euler's integral at -1 is a beta integral in the square
    reference: derived
    examples:
      - Value(hyper([1/3, 1/5], [17/15], -1))

  - id: definite.hyper.gauss-half
    pattern: Value(hyper([a, b], [(a + b + 1)/2], 1/2))
    result: sqrt(pi)*gamma((a + b + 1)/2)*reciprocal_gamma((a + 1)/2)*reciprocal_gamma((b + 1)/2)
    derivation: Gauss's second sum
    basis: Pfaff's transformation leads to Kummer's sum
    reference: derived
    examples:
      - Value(hyper([1/3, 1/5], [23/30], 1/2))

  - id: definite.hyper.bailey-sum
    pattern: Value(hyper([a, 1 - a], [c], 1/2))
    result: gamma(c/2)*gamma((c + 1)/2)*reciprocal_gamma((c + a)/2)*reciprocal_gamma((c - a + 1)/2)
    derivation: Bailey's sum
    basis: Pfaff's transformation leads to Kummer's sum
    reference: derived
    examples:
      - Value(hyper([1/3, 2/3], [6/5], 1/2))

  - id: definite.hyper.alternating
    pattern: Value(hyper([1, a], [a + 1], -1))
    result: a*(polygamma(0, (a + 1)/2) - polygamma(0, a/2))/2
    derivation: an alternating series
    basis: it is the sum of (-1)^k*a/(a + k)
    reference: derived
    examples:
      - Value(hyper([1, 1/5], [6/5], -1))

  - id: definite.hyper.dixon-sum
    pattern: Value(hyper([a, b, c], [a - b + 1, a - c + 1], 1))
    let:
      h: a/2 + 1
    conditions: [h > b + c]
    result: >
      gamma(h)*gamma(a - b + 1)*gamma(a - c + 1)*gamma(h - b - c)/(gamma(a + 1)*gamma(h - b)*gamma(h
      - c)*gamma(a - b - c + 1))
    derivation: Dixon's sum
    basis: the series is well poised, and a quadratic transformation leads to Gauss's sum
    reference: derived
    examples:
      - Value(hyper([1/2, 1/4, 1/4], [5/4, 5/4], 1))

  - id: definite.hyper.watson-sum
    pattern: Value(hyper([a, b, c], [(a + b + 1)/2, 2*c], 1))
    conditions: [2*c + 1 > a + b]
    result: >
      sqrt(pi)*gamma(c + 1/2)*gamma((a + b + 1)/2)*gamma(c + (1 - a - b)/2)/(gamma((a +
      1)/2)*gamma((b + 1)/2)*gamma(c + (1 - a)/2)*gamma(c + (1 - b)/2))
    derivation: Watson's sum
    basis: Thomae's relation leads to Dixon's sum
    reference: derived
    examples:
      - Value(hyper([1/2, 1/4, 2], [7/8, 4], 1))

  - id: definite.hyper.digamma-sum
    pattern: Value(hyper([1, 1, a], [2, c], 1))
    conditions: [c > a, a != 1, c != 1]
    result: (c - 1)*(polygamma(0, c - 1) - polygamma(0, c - a))/(a - 1)
    derivation: a series for the digamma function
    basis: it is the derivative of Gauss's sum with respect to a parameter at 0
    reference: derived
    examples:
      - Value(hyper([1, 1, 1/3], [2, 5/2], 1))

  - id: definite.hyper.exponential
    pattern: Value(hyper([], [], z))
    result: exp(z)
    derivation: the exponential series
    basis: Taylor's series
    reference: derived
    examples:
      - Value(hyper([], [], 2))

  - id: definite.hyper.binomial
    pattern: Value(hyper([a], [], z))
    result: (1 - z)^(-a)
    derivation: the binomial series
    basis: the binomial theorem
    reference: derived
    examples:
      - Value(hyper([1/3], [], 1/2))

  - id: definite.hyper.bessel
    pattern: Value(hyper([], [c], k*z^2/4))
    variants:
      - {k: -1, Z: besselj}
      - {k: 1, Z: besseli}
    result: gamma(c)*(z/2)^(1 - c)*Z(c - 1, z)
    derivation: the series of a Bessel function
    basis: the series that defines it
    reference: derived
    examples:
      - Value(hyper([], [2], -1))

  - id: definite.hyper.error-function
    pattern: Value(hyper([a], [3/2], k*z^2))
    variants:
      - {a: 1/2, k: -1, g: erf(z)}
      - {a: 1/2, k: 1, g: erfi(z)}
      - {a: 1, k: 1, g: exp(z^2)*erf(z)}
      - {a: 1, k: -1, g: exp(-z^2)*erfi(z)}
    result: sqrt(pi)*g/(2*z)
    derivation: the series of the error function
    basis: Taylor's series, and Kummer's transformation
    reference: derived
    examples:
      - Value(hyper([1], [3/2], -2))

  - id: definite.hyper.exponential-tail
    pattern: Value(hyper([1], [2], z))
    result: (exp(z) - 1)/z
    derivation: the exponential series
    basis: Taylor's series without its first term
    reference: derived
    examples:
      - Value(hyper([2], [4], 2))

  - id: definite.hyper.kummer-bessel
    pattern: Value(hyper([a], [2*a], k*z))
    variants:
      - {k: 1}
      - {k: -1}
    conditions: [z > 0, not gamma_pole(2*a)]
    result: gamma(a + 1/2)*exp(k*z/2)*(z/4)^(1/2 - a)*besseli(a - 1/2, z/2)
    derivation: Kummer's second formula
    basis: both sides are Poisson's integral
    reference: derived
    examples:
      - Value(hyper([1/2], [2], -2))

  - id: definite.hyper.incomplete-gamma
    pattern: Value(hyper([a], [a + 1], -z))
    conditions: [z > 0]
    result: a*lowergamma(a, z)/z^a
    derivation: the series of the incomplete gamma function
    basis: integrate the series of z^(a - 1)*exp(-z)
    reference: derived
    examples:
      - Value(hyper([1/3], [4/3], -2))

  - id: definite.hyper.incomplete-gamma-rising
    pattern: Value(hyper([1], [c], z))
    conditions: [z > 0]
    result: (c - 1)*z^(1 - c)*exp(z)*lowergamma(c - 1, z)
    derivation: the series of the incomplete gamma function
    basis: Kummer's transformation of the series of z^(c - 2)*exp(-z), integrated
    reference: derived
    examples:
      - Value(hyper([1], [4/3], 2))

  - id: definite.hyper.logarithm
    pattern: Value(hyper([1, 1], [2], z))
    conditions: [z < 1]
    result: -log(1 - z)/z
    derivation: the series of the logarithm
    basis: Taylor's series
    reference: derived
    examples:
      - Value(hyper([1, 2], [4], -2))

  - id: definite.hyper.inverse
    pattern: Value(hyper([a, b], [3/2], k*z^2))
    variants:
      - {a: 1/2, b: 1, k: -1, g: atan(z)}
      - {a: 1/2, b: 1, k: 1, g: atanh(z)}
      - {a: 1/2, b: 1/2, k: 1, g: asin(z)}
      - {a: 1/2, b: 1/2, k: -1, g: asinh(z)}
      - {a: 1, b: 1, k: 1, g: asin(z)/sqrt(1 - z^2)}
      - {a: 1, b: 1, k: -1, g: asinh(z)/sqrt(1 + z^2)}
    conditions: [k*z^2 < 1]
    result: g/z
    derivation: the series of an inverse function
    basis: Taylor's series
    reference: derived
    examples:
      - Value(hyper([1/2, 2], [3/2], -2))

  - id: definite.hyper.binomial-tail
    pattern: Value(hyper([1, b], [2], z))
    conditions: [z < 1, b != 1]
    result: ((1 - z)^(1 - b) - 1)/((b - 1)*z)
    derivation: the binomial series
    basis: the binomial series without its first term
    reference: derived
    examples:
      - Value(hyper([1, 1/3], [3], -2))

  - id: definite.hyper.quadratic
    pattern: Value(hyper([a, a + 1/2], [2*a + 1], z))
    conditions: [z < 1, not gamma_pole(2*a + 1)]
    result: (2/(1 + sqrt(1 - z)))^(2*a)
    derivation: a quadratic transformation
    basis: Lagrange's series for a power of the root of a quadratic
    reference: derived
    examples:
      - Value(hyper([1/3, 5/6], [2/3], -2))

  - id: definite.hyper.even-binomial
    pattern: Value(hyper([a, a + 1/2], [1/2], k*z^2))
    variants:
      - {k: 1, g: ((1 + z)^(-2*a) + (1 - z)^(-2*a))/2}
      - {k: -1, g: cos(2*a*atan(z))/(1 + z^2)^a}
    conditions: [k*z^2 < 1]
    result: g
    derivation: the even part of the binomial series
    basis: the odd terms of the two binomial series cancel
    reference: derived
    examples:
      - Value(hyper([1/3, 5/6], [3/2], -2))

  - id: definite.hyper.multiple-angle
    pattern: Value(hyper([a, -a], [1/2], k*z^2))
    variants:
      - {k: 1, g: cos(2*a*asin(z))}
      - {k: -1, g: cosh(2*a*asinh(z))}
    conditions: [k*z^2 < 1]
    result: g
    derivation: the series of a multiple angle
    basis: with z = sin(t), the hypergeometric equation becomes y'' = -4*a^2*y
    reference: derived
    examples:
      - Value(hyper([1/3, 2/3], [3/2], 1/3))

  - id: definite.hyper.elliptic
    pattern: Value(hyper([1/2, 1/2], [1], z))
    conditions: [z < 1]
    result: 2*elliptic_k(z)/pi
    derivation: the series of an elliptic integral
    basis: the binomial series gives Wallis's integrals
    reference: derived
    examples:
      - Value(hyper([1/2, 1/2], [2], 1/3))

  - id: definite.hyper.sine-integral
    pattern: Value(hyper([1/2], [3/2, 3/2], k*z^2/4))
    variants:
      - {k: -1, W: Si}
      - {k: 1, W: Shi}
    result: W(z)/z
    derivation: the series of the sine integral
    basis: integrate the series of sin(z)/z
    reference: derived
    examples:
      - Value(hyper([1/2], [3/2, 3/2], -1))

  - id: definite.hyper.bessel-square
    pattern: Value(hyper([a], [a + 1/2, 2*a], k*z^2))
    variants:
      - {k: -1, Z: besselj}
      - {k: 1, Z: besseli}
    conditions: [not gamma_pole(2*a)]
    result: gamma(a + 1/2)^2*(z/2)^(1 - 2*a)*Z(a - 1/2, z)^2
    derivation: the series of a square of a Bessel function
    basis: the square of the series, by Vandermonde's sum
    reference: derived
    examples:
      - Value(hyper([1/2], [1, 1], -2))

  - id: definite.hyper.fresnel
    pattern: Value(hyper([a], [b, c], -z^2/4))
    variants:
      - {a: 1/4, b: 1/2, c: 5/4, g: fresnelc(y)}
      - {a: 3/4, b: 3/2, c: 7/4, g: 3*fresnels(y)/z}
      - {a: 1, b: 3/4, c: 5/4, g: cos(z)*fresnelc(y) + sin(z)*fresnels(y)}
    let:
      y: sqrt(2*z/pi)
    result: g/y
    derivation: the series of Fresnel's integrals
    basis: integrate the series of cos(z)/sqrt(z) and sin(z)/sqrt(z)
    reference: derived
    examples:
      - Value(hyper([1/4], [1/2, 5/4], -1))

  - id: definite.hyper.exponential-integral
    pattern: Value(hyper([1, 1], [2, 2], k*z))
    variants:
      - {k: 1}
      - {k: -1}
    conditions: [z > 0]
    result: (Ei(k*z) - log(z) - EulerGamma)/(k*z)
    derivation: the series of the exponential integral
    basis: integrate the series of (exp(z) - 1)/z
    reference: derived
    examples:
      - Value(hyper([1, 1], [2, 2], -1))

  - id: definite.hyper.cosine-integral
    pattern: Value(hyper([1, 1], [3/2, 2, 2], k*z^2/4))
    variants:
      - {k: -1, W: Ci}
      - {k: 1, W: Chi}
    result: 4*k*(W(z) - log(z) - EulerGamma)/z^2
    derivation: the series of the cosine integral
    basis: integrate the series of (cos(z) - 1)/z
    reference: derived
    examples:
      - Value(hyper([1, 1], [3/2, 2, 2], -1))

  - id: definite.hyper.dilogarithm
    pattern: Value(hyper([1, 1, 1], [2, 2], z))
    conditions: [z <= 1]
    result: polylog(2, z)/z
    derivation: the series of the dilogarithm
    basis: the series that defines it
    reference: derived
    examples:
      - Value(hyper([1, 1, 1], [2, 2], 1/3))

  - id: definite.hyper.legendre-chi
    pattern: Value(hyper([1/2, 1/2, 1], [3/2, 3/2], z^2))
    conditions: [z <= 1]
    result: (polylog(2, z) - polylog(2, -z))/(2*z)
    derivation: the odd part of the dilogarithm
    basis: it is the sum of z^(2*k)/(2*k + 1)^2
    reference: derived
    examples:
      - Value(hyper([1/2, 1/2, 1], [3/2, 3/2], 1/4))

  - id: definite.hyper.catalan
    pattern: Value(hyper([1/2, 1/2, 1], [3/2, 3/2], -1))
    result: Catalan
    derivation: Catalan's constant
    basis: it is the sum of (-1)^k/(2*k + 1)^2
    reference: derived
    examples:
      - Value(hyper([1/2, 1/2, 1], [3/2, 3/2], -1))

  - id: definite.hyper.logarithm-of-root
    pattern: Value(hyper([1, 1, 3/2], [2, 2], z))
    conditions: [z <= 1]
    result: -4*log((1 + sqrt(1 - z))/2)/z
    derivation: the series of a logarithm
    basis: integrate the series of (1/sqrt(1 - z) - 1)/z
    reference: derived
    examples:
      - Value(hyper([1, 1, 3/2], [2, 2], -2))

  - id: definite.hyper.arcsine-square
    pattern: Value(hyper([1, 1, 1], [3/2, 2], k*z^2))
    variants:
      - {k: 1, W: asin}
      - {k: -1, W: asinh}
    conditions: [k*z^2 <= 1]
    result: W(z)^2/z^2
    derivation: the series of the square of the arcsine
    basis: integrate the series of asin(z)/sqrt(1 - z^2)
    reference: derived
    examples:
      - Value(hyper([1, 1, 1], [3/2, 2], 1/4))
