format: 1
title: Power series
description: Functions as hypergeometric series, for `definite.termwise`.

rules:
  - id: definite.series.elementary
    pattern: Series(Y(a*x^n), x)
    variants:
      - {Y: exp, Z(z): "hyper([], [], z)"}
      - {Y: sin, Z(z): "z*hyper([], [3/2], -z^2/4)"}
      - {Y: cos, Z(z): "hyper([], [1/2], -z^2/4)"}
      - {Y: sinh, Z(z): "z*hyper([], [3/2], z^2/4)"}
      - {Y: cosh, Z(z): "hyper([], [1/2], z^2/4)"}
      - {Y(z): log(1 + z), Z(z): "z*hyp2f1(1, 1, 2, -z)"}
      - {Y: atan, Z(z): "z*hyp2f1(1/2, 1, 3/2, -z^2)"}
      - {Y: atanh, Z(z): "z*hyp2f1(1/2, 1, 3/2, z^2)"}
      - {Y: asin, Z(z): "z*hyp2f1(1/2, 1/2, 3/2, z^2)"}
      - {Y: asinh, Z(z): "z*hyp2f1(1/2, 1/2, 3/2, -z^2)"}
      - {Y(z): asin(z)^2, Z(z): "z^2*hyper([1, 1, 1], [3/2, 2], z^2)"}
    optional: [a, n]
    result: Z(a*x^n)
    derivation: a power series
    basis: Taylor's series at 0
    reference: derived
    examples:
      - Series(cos(2*x), x)

  - id: definite.series.special
    pattern: Series(Y(a*x^n), x)
    variants:
      - {Y: erf, Z(z): "2*z*hyper([1/2], [3/2], -z^2)/sqrt(pi)"}
      - {Y: erfi, Z(z): "2*z*hyper([1/2], [3/2], z^2)/sqrt(pi)"}
      - {Y: Si, Z(z): "z*hyper([1/2], [3/2, 3/2], -z^2/4)"}
      - {Y: Shi, Z(z): "z*hyper([1/2], [3/2, 3/2], z^2/4)"}
      - {Y: fresnels, Z(z): "pi*z^3*hyper([3/4], [3/2, 7/4], -pi^2*z^4/16)/6"}
      - {Y: fresnelc, Z(z): "z*hyper([1/4], [1/2, 5/4], -pi^2*z^4/16)"}
      - {Y: elliptic_k, Z(z): "pi*hyp2f1(1/2, 1/2, 1, z)/2"}
      - {Y: elliptic_e, Z(z): "pi*hyp2f1(-1/2, 1/2, 1, z)/2"}
      - {Y(z): "polylog(2, z)", Z(z): "z*hyper([1, 1, 1], [2, 2], z)"}
      - {Y(z): "laguerre(k, z)", Z(z): "hyper([-k], [1], z)"}
      - {Y(z): "assoc_laguerre(k, c, z)", Z(z): "gamma(k + c + 1)*hyper([-k], [c + 1], z)/(factorial(k)*gamma(c + 1))"}
      - {Y(z): "hyper([], [d], z)", Z(z): "hyper([], [d], z)"}
      - {Y(z): "hyper([b], [d], z)", Z(z): "hyper([b], [d], z)"}
      - {Y(z): "hyper([b], [d, g], z)", Z(z): "hyper([b], [d, g], z)"}
      - {Y(z): "hyper([b, c], [d], z)", Z(z): "hyper([b, c], [d], z)"}
      - {Y(z): "hyper([b, c], [d, g], z)", Z(z): "hyper([b, c], [d, g], z)"}
    optional: [a, n]
    result: Z(a*x^n)
    derivation: a power series
    basis: Taylor's series at 0
    reference: derived
    examples:
      - Series(erf(2*x), x)
      - Series(hyper([1/3, 1/2], [3/2, 5/4], 2*x), x)

  - id: definite.series.binomial
    pattern: Series((a + b*x^n)^p, x)
    optional: [b, n, p]
    conditions: [a > 0]
    result: a^p*hyper([-p], [], -b*x^n/a)
    derivation: the binomial series
    basis: the binomial theorem
    reference: derived
    examples:
      - Series((2 + x)^(1/3), x)

  - id: definite.series.bessel
    pattern: Series(Z(c, a*x^n), x)
    variants:
      - {Z: besselj, k: -1}
      - {Z: besseli, k: 1}
    optional: [a, n]
    conditions: [a > 0]
    result: (a/2)^c*x^(n*c)*hyper([], [c + 1], k*a^2*x^(2*n)/4)/gamma(c + 1)
    derivation: a power series
    basis: the series that defines it
    reference: derived
    examples:
      - Series(besselj(1, 2*x), x)

  - id: definite.series.bessel-product
    pattern: Series(Z(c, a*x^n)*Z(d, a*x^n), x)
    variants:
      - {Z: besselj, k: -1}
      - {Z: besseli, k: 1}
      - {Z: besselj, k: -1, d: c}
      - {Z: besseli, k: 1, d: c}
    optional: [a, n]
    let:
      g: c + d
    conditions: [a > 0]
    result: >
      (a/2)^g*x^(n*g)*hyper([(g + 1)/2, g/2 + 1], [c + 1, d + 1, g + 1], k*a^2*x^(2*n))/(gamma(c +
      1)*gamma(d + 1))
    derivation: a power series
    basis: the product of the two series, by Vandermonde's sum
    reference: derived
    examples:
      - Series(besselj(1, 2*x)^2, x)

  - id: definite.series.hermite
    pattern: Series(hermite(k, a*x^n), x)
    optional: [a, n]
    let:
      j: if(even(k), 0, 1)
      h: simplify((k - j)/2)
    conditions: [integer(k), k >= 0]
    result: (-1)^h*factorial(k)*(2*a*x^n)^j*hyper([-h], [j + 1/2], a^2*x^(2*n))/factorial(h)
    derivation: a power series
    basis: a Hermite polynomial is a Laguerre polynomial of the square
    reference: derived
    examples:
      - Series(hermite(3, 2*x), x)
