format: 1
title: Negative and half-integer orders
description: A Bessel function whose order is half an odd integer is elementary.
rules:
  - id: bessel.negative-order
    variants: bessel
    pattern: Int(u*B(n, v)^p, x)
    optional: [u, p]
    conditions:
      - natural(-n) and integer(p)
    result: (j*k)^(n*p)*Int(u*B(-n, v)^p, x)
    derivation: the reflection of a whole order
    basis: B(-n, z) = (j*k)^n*B(n, z)
    reference: derived
    examples: ["x^2*besselj(-1, x)"]

  - id: bessel.order-one-half
    variants:
      - {B: besselj, above(z): sin(z), below(z): cos(z)}
      - {B: bessely, above(z): -cos(z), below(z): sin(z)}
      - {B: besseli, above(z): sinh(z), below(z): cosh(z)}
      - {B: besselk, above(z): pi*exp(-z)/2, below(z): pi*exp(-z)/2}
      - {B: hankel1, above(z): -I*exp(I*z), below(z): exp(I*z)}
      - {B: hankel2, above(z): I*exp(-I*z), below(z): exp(-I*z)}
    pattern: Int(u*B(n, v)^p, x)
    optional: [u, p]
    conditions:
      - one_of(n, 1/2, -1/2) and integer(p)
    result: (2/pi)^(p/2)*Int(u*if(n > 0, above(v), below(v))^p/v^(p/2), x)
    derivation: the elementary form of the Bessel function
    basis: besselj(1/2, z) = sqrt(2/pi)*sin(z)/sqrt(z), and so on
    reference: derived
    examples: ["besselj(1/2, x)", "x*besselk(-1/2, x)^3"]

  - id: bessel.half-integer-order
    variants: bessel
    pattern: Int(u*B(n, v)^p, x)
    optional: [u, p]
    let:
      lowered: k*(j*B(n - 2, v) - 2*(n - 1)*B(n - 1, v)/v)
      raised: j*(k*B(n + 2, v) + 2*(n + 1)*B(n + 1, v)/v)
    conditions:
      - half_integer(n) and n^2 > 1 and natural(p) and within_reach(n*p)
    result: Int(distribute(u, expand(if(n > 0, lowered, raised)^p)), x)
    derivation: the recurrence of the Bessel function
    basis: j*B(n - 1, z) - k*B(n + 1, z) = 2*n*B(n, z)/z
    reference: derived
    examples: ["besselj(3/2, x)", "x*besseli(-3/2, x)"]
