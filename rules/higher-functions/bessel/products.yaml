format: 1
title: Products of two Bessel functions
rules:
  - id: bessel.lommel-two-scales
    variants:
      - {B: besselj, D: besselj, j: 1, k: -1, J: 1, K: -1}
      - {B: besselj, D: bessely, j: 1, k: -1, J: 1, K: -1}
      - {B: besselj, D: besseli, j: 1, k: -1, J: 1, K: 1}
      - {B: besselj, D: besselk, j: 1, k: -1, J: -1, K: -1}
      - {B: bessely, D: bessely, j: 1, k: -1, J: 1, K: -1}
      - {B: bessely, D: besseli, j: 1, k: -1, J: 1, K: 1}
      - {B: bessely, D: besselk, j: 1, k: -1, J: -1, K: -1}
      - {B: besseli, D: besseli, j: 1, k: 1, J: 1, K: 1}
      - {B: besseli, D: besselk, j: 1, k: 1, J: -1, K: -1}
      - {B: besselk, D: besselk, j: -1, k: -1, J: -1, K: -1}
    pattern: Int(x*B(n, a*x)*D(n, b*x), x)
    optional: [a, b]
    conditions:
      - j*k*a^2 != J*K*b^2
    result: x*(k*a*B(n + 1, a*x)*D(n, b*x) - K*b*B(n, a*x)*D(n + 1, b*x))/(j*k*a^2 - J*K*b^2)
    derivation: Lommel's integral
    basis: multiply the equation of each function by the other function, and subtract
    reference: derived
    examples: ["x*besselj(n, a*x)*besselj(n, b*x)", "x*besselj(0, x)*besselk(0, x)"]

  - id: bessel.lommel-square
    variants: bessel
    pattern: Int(x*B(n, a*x)^2, x)
    optional: [a]
    result: x^2*(B(n, a*x)^2 - if(n == 0, j*k*B(1, a*x)^2, B(n - 1, a*x)*B(n + 1, a*x)))/2
    derivation: Lommel's integral
    basis: multiply Bessel's equation by the derivative of the function
    reference: derived
    examples: ["x*besselj(0, k*x)^2", "x*besselk(n, x)^2"]

  - id: bessel.lommel-one-scale
    variants:
      - {B: besselj, D: bessely, t: 1}
      - {B: besseli, D: besselk, t: -1}
    pattern: Int(x*B(n, a*x)*D(n, a*x), x)
    optional: [a]
    result: x^2*(B(n, a*x)*D(n, a*x) + if(n == 0, B(1, a*x), -t*B(n - 1, a*x))*D(n + 1, a*x))/2
    derivation: Lommel's integral
    basis: differentiate the result by the recurrences
    reference: derived
    examples: ["x*besselj(n, x)*bessely(n, x)"]

  - id: bessel.lommel-two-orders
    variants: like-pair
    pattern: Int(B(n, a*x)*D(p, a*x)/x, x)
    optional: [a]
    conditions:
      - n^2 != p^2
    result: >
      a*x*(k*B(n + 1, a*x)*D(p, a*x) - K*B(n, a*x)*D(p + 1, a*x))/(n^2 - p^2)
      + B(n, a*x)*D(p, a*x)/(n + p)
    derivation: Lommel's integral
    basis: multiply the equation of each function by the other function, and subtract
    reference: derived
    examples: ["besselj(n, x)*besselj(p, x)/x"]

  - id: bessel.times-own-derivative
    variants: bessel
    pattern: Int(x^m*B(n, a*x)*B(p, a*x), x)
    optional: [a, m]
    may_vanish: [m]
    conditions:
      - p == n + 1
      - m == 2*p or m == -2*n
    result: if(m == 2*p, j*x^m*B(p, a*x)^2, k*x^m*B(n, a*x)^2)/(2*a)
    derivation: a function times its derivative
    basis: f*f' = (f^2)'/2, where f is x^p*B(p, a*x) or B(n, a*x)/x^n
    reference: derived
    examples: ["besselj(0, x)*besselj(1, x)", "x^2*besselj(0, x)*besselj(1, x)"]

  - id: bessel.square-raising-order
    variants: bessel
    pattern: Int(x^m*B(n, a*x)^2, x)
    optional: [a, m]
    conditions:
      - m == 2*n + 1
      - m != 0
    result: x^(m + 1)*(B(n, a*x)^2 - j*k*B(n + 1, a*x)^2)/(2*m)
    derivation: a derivative of two squares
    basis: differentiate the result by the recurrences
    reference: derived
    examples: ["x^3*besselj(1, x)^2"]

  - id: bessel.square-lowering-order
    variants: bessel
    pattern: Int(x^m*B(n, a*x)^2, x)
    optional: [a, m]
    conditions:
      - m == 1 - 2*n
      - m != 0
    result: x^(m + 1)*(B(n, a*x)^2 - j*k*B(n - 1, a*x)^2)/(2*m)
    derivation: a derivative of two squares
    basis: differentiate the result by the recurrences
    reference: derived
    examples: ["besselj(1, x)^2/x"]

  - id: bessel.product-raising-orders
    variants: like-pair
    pattern: Int(x^m*B(n, a*x)*D(p, a*x), x)
    optional: [a, m]
    conditions:
      - m == n + p + 1
      - m != 0
    result: x^(m + 1)*(B(n, a*x)*D(p, a*x) - k*J*B(n + 1, a*x)*D(p + 1, a*x))/(2*m)
    derivation: a derivative of two products
    basis: differentiate the result by the recurrences
    reference: derived
    examples: ["x^(n + p + 1)*besselj(n, x)*bessely(p, x)"]

  - id: bessel.product-lowering-orders
    variants: like-pair
    pattern: Int(x^m*B(n, a*x)*D(p, a*x), x)
    optional: [a, m]
    conditions:
      - m == 1 - n - p
      - m != 0
    result: x^(m + 1)*(B(n, a*x)*D(p, a*x) - j*K*B(n - 1, a*x)*D(p - 1, a*x))/(2*m)
    derivation: a derivative of two products
    basis: differentiate the result by the recurrences
    reference: derived
    examples: ["x^(1 - n - p)*besselj(n, x)*besselj(p, x)"]

  - id: bessel.reciprocal-square
    variants:
      - {B: besselj, D: bessely, W: 2/pi}
      - {B: bessely, D: besselj, W: -2/pi}
      - {B: besseli, D: besselk, W: -1}
      - {B: besselk, D: besseli, W: 1}
    pattern: Int(1/(x*B(n, a*x)^2), x)
    optional: [a]
    result: D(n, a*x)/(W*B(n, a*x))
    derivation: the Wronskian
    basis: B*D' - B'*D = W/z
    reference: derived
    examples: ["1/(x*besselj(n, x)^2)"]

  - id: bessel.reciprocal-product
    variants:
      - {B: besselj, D: bessely, W: 2/pi}
      - {B: besselk, D: besseli, W: 1}
    pattern: Int(1/(x*B(n, a*x)*D(n, a*x)), x)
    optional: [a]
    result: log(D(n, a*x)/B(n, a*x))/W
    derivation: the Wronskian
    basis: B*D' - B'*D = W/z
    reference: derived
    examples: ["1/(x*besselj(0, x)*bessely(0, x))"]
