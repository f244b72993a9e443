format: 1
title: Complete elliptic integrals
description: >
  Their argument z is the parameter, so that of a modulus k is k^2. With z = a*x^n, the integrand
  is z^s*K(z)*dz or z^s*E(z)*dz up to a constant. There is a closed form when s is 0, 1, 2, ... or
  -3/2, -5/2, ...
rules:
  - id: complete-elliptic.first-lower-power
    pattern: Int(x^m*elliptic_k(a*x^n), x)
    optional: [a, m, n]
    may_vanish: [m]
    let:
      z: a*x^n
      s: simplify((m + 1)/n - 1)
    conditions:
      - natural(s + 1)
    result: >
      2*x^(m + 1)*(elliptic_e(z) - (2*s + 1)*(1 - z)*elliptic_k(z))/(n*z*(2*s + 1)^2)
      + if(s == 0, 0, 4*s^2/(a*(2*s + 1)^2)*Int(x^(m - n)*elliptic_k(z), x))
    derivation: a reduction formula
    basis: 2*z*E' = E - K, and 2*(E - (1 - z)*K)' = K
    reference: derived
    examples: [elliptic_k(x), x*elliptic_k(x^2), x^2*elliptic_k(a*x)]

  - id: complete-elliptic.first-raise-power
    pattern: Int(x^m*elliptic_k(a*x^n), x)
    optional: [a, m, n]
    may_vanish: [m]
    let:
      z: a*x^n
      s: simplify((m + 1)/n - 1)
    conditions:
      - natural(-s - 1/2)
    result: >
      x^(m + 1)*((2*s + 3)*(1 - z)*elliptic_k(z) - elliptic_e(z))/(2*n*(s + 1)^2)
      + if(s == -3/2, 0, a*(2*s + 3)^2/(4*(s + 1)^2)*Int(x^(m + n)*elliptic_k(z), x))
    derivation: a reduction formula
    basis: 2*z*E' = E - K, and 2*(E - (1 - z)*K)' = K
    reference: derived
    examples: [elliptic_k(x^2)/x^2, elliptic_k(x)/x^(5/2)]

  - id: complete-elliptic.second-by-parts
    pattern: Int(x^m*elliptic_e(a*x^n), x)
    optional: [a, m, n]
    may_vanish: [m]
    let:
      s: simplify((m + 1)/n - 1)
    conditions:
      - natural(s + 1) or natural(-s - 3/2)
    result: (2*x^(m + 1)*elliptic_e(a*x^n)/n + Int(x^m*elliptic_k(a*x^n), x))/(2*s + 3)
    derivation: integration by parts
    step: >
      Integrate by parts, with u = {elliptic_e(a*x^n)} and dv = {x^m} dx, and solve for the integral
    basis: 2*z*E' = E - K
    reference: derived
    examples: [elliptic_e(x), x^3*elliptic_e(x^2)]

  - id: complete-elliptic.second-over-square
    pattern: Int(x^m*elliptic_e(a*x^n), x)
    optional: [a, m, n]
    may_vanish: [m]
    let:
      z: a*x^n
    conditions:
      - 2*(m + 1) == -n
      - n != 0
    result: 2*x^(m + 1)*((1 - z)*elliptic_k(z) - 2*elliptic_e(z))/n
    derivation: the derivatives of the complete integrals
    basis: 2*z*E' = E - K, and 2*(E - (1 - z)*K)' = K
    reference: derived
    examples: [elliptic_e(x^2)/x^2]
