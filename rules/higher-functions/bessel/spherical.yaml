format: 1
title: Spherical Bessel functions
description: S is any of jn, yn, hn1 and hn2. At a whole order it is elementary.
variants:
  spherical:
    - {S: jn, first(z): sin(z), second(z): cos(z)}
    - {S: yn, first(z): -cos(z), second(z): sin(z)}
    - {S: hn1, first(z): -I*exp(I*z), second(z): exp(I*z)}
    - {S: hn2, first(z): I*exp(-I*z), second(z): exp(-I*z)}
rules:
  - id: spherical.power-raising-order
    variants: spherical
    pattern: Int(x^m*S(n, a*x), x)
    optional: [a, m]
    may_vanish: [m]
    conditions:
      - m == n + 2
    result: x^m*S(n + 1, a*x)/a
    derivation: a derivative of the spherical function
    basis: (z^(n + 2)*S(n + 1, z))' = z^(n + 2)*S(n, z)
    reference: derived
    examples: ["x^(n + 2)*jn(n, x)"]

  - id: spherical.power-lowering-order
    variants: spherical
    pattern: Int(x^m*S(n, a*x), x)
    optional: [a, m]
    may_vanish: [m]
    conditions:
      - m == 1 - n
    result: -x^m*S(n - 1, a*x)/a
    derivation: a derivative of the spherical function
    basis: (z^(1 - n)*S(n - 1, z))' = -z^(1 - n)*S(n, z)
    reference: derived
    examples: ["yn(1, x)"]

  - id: spherical.square
    variants: spherical
    pattern: Int(x^2*S(n, a*x)^2, x)
    optional: [a]
    conditions:
      - not n == 0
    result: x^3*(S(n, a*x)^2 - S(n - 1, a*x)*S(n + 1, a*x))/2
    derivation: Lommel's integral
    basis: multiply the differential equation by the derivative of the function
    reference: derived
    examples: ["x^2*jn(n, k*x)^2"]

  - id: spherical.two-scales
    variants: [{S: jn, T: jn}, {S: jn, T: yn}, {S: yn, T: yn}]
    pattern: Int(x^2*S(n, a*x)*T(n, b*x), x)
    optional: [a, b]
    conditions:
      - a^2 != b^2
    result: x^2*(a*S(n + 1, a*x)*T(n, b*x) - b*S(n, a*x)*T(n + 1, b*x))/(a^2 - b^2)
    derivation: Lommel's integral
    basis: multiply the equation of each function by the other function, and subtract
    reference: derived
    examples: ["x^2*jn(n, a*x)*jn(n, b*x)"]

  - id: spherical.lowest-orders
    variants: spherical
    pattern: Int(u*S(n, v)^p, x)
    optional: [u, p]
    conditions:
      - one_of(n, 0, -1) and integer(p)
    result: Int(u*(if(n == 0, first(v), second(v))/v)^p, x)
    derivation: the elementary form of the spherical function
    basis: jn(0, z) = sin(z)/z, jn(-1, z) = cos(z)/z, and so on
    reference: derived
    examples: ["jn(0, x)"]

  - id: spherical.whole-order
    variants: spherical
    pattern: Int(u*S(n, v)^p, x)
    optional: [u, p]
    let:
      lowered: (2*n - 1)*S(n - 1, v)/v - S(n - 2, v)
      raised: (2*n + 3)*S(n + 1, v)/v - S(n + 2, v)
    conditions:
      - integer(n) and n*(n + 1) > 0 and natural(p) and within_reach(n*p)
    result: Int(distribute(u, expand(if(n > 0, lowered, raised)^p)), x)
    derivation: the recurrence of the spherical function
    basis: S(n - 1, z) + S(n + 1, z) = (2*n + 1)*S(n, z)/z
    reference: derived
    examples: ["x*jn(1, x)", "jn(2, x)"]
