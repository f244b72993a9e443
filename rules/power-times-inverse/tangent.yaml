format: 1
title: x^m*(a + b*atan(c*x))^p, and likewise acot, atanh and acoth
description: >
  Integration by parts lowers p, and leaves the form over 1 + c^2*x^2 or 1 - c^2*x^2. Division then
  brings m to -1, 0 or 1.
variants:
  # The derivative of T(z) is s/(1 + k*z^2), and i^2 == -k.
  inverse-tangent:
    - {T: atan, s: 1, k: 1, i: I}
    - {T: acot, s: -1, k: 1, i: I}
    - {T: atanh, s: 1, k: -1, i: 1}
    - {T: acoth, s: 1, k: -1, i: 1}
rules:
  - id: inverse-tangent.lower
    variants: inverse-tangent
    pattern: Int(x^m*(a + b*T(c*x))^p, x)
    optional: [a, b, c, m, p]
    may_vanish: [m]
    conditions:
      - p == 1 or natural(p) and integer(m) and small(m) and small(p)
      - m != -1
    result: x^(m + 1)*A^p/(m + 1) - s*b*c*p/(m + 1)*Int(x^(m + 1)*A^(p - 1)/(1 + k*c^2*x^2), x)
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {A^p} and dv = {x^m} dx
    basis: d/dz atan(z) = 1/(1 + z^2), and its twins
    reference: derived
    examples: [atan(x), x*acot(x), x*atanh(a*x)^2, acoth(x)/x^2]

  - id: inverse-tangent.over-x
    variants:
      - {T: atan, Z(z): I*z, j: -I}
      - {T: acot, Z(z): I/z, j: I}
      - {T: atanh, Z(z): z, j: 1}
      - {T: acoth, Z(z): 1/z, j: -1}
    pattern: Int((a + b*T(c*x))/x, x)
    optional: [a, b, c]
    result: a*log(x) + j*b*(polylog(2, Z(c*x)) - polylog(2, -Z(c*x)))/2
    derivation: the dilogarithm
    basis: 2*atanh(z) = log(1 + z) - log(1 - z), and d/dz polylog(2, z) = -log(1 - z)/z
    reference: derived
    examples: [atan(x)/x, acot(x)/x, atanh(a*x)/x, acoth(x)/x]

  - id: inverse-tangent.over-quadratic
    variants: inverse-tangent
    pattern: Int((a + b*T(c*x))^p/(d + e*x^2), x)
    optional: [a, b, c, e, p]
    conditions:
      - e == k*c^2*d
    result: s*Subst(Int(t^p, t), t, A)/(b*c*d)
    derivation: substitution of the inverse function
    basis: t = atan(z) gives dt = dz/(1 + z^2), and its twins
    reference: derived
    examples: [atan(x)/(1 + x^2), 1/(acot(x)*(1 + x^2)), atanh(x)^n/(1 - x^2), acoth(x)/(x^2 - 1)]

  - id: inverse-tangent.over-quadratic-lower-m
    variants: inverse-tangent
    pattern: Int(x^m*(a + b*T(c*x))^p/(d + e*x^2), x)
    optional: [a, b, c, e, p]
    conditions:
      - m > 1 and integer(m) and small(m) and natural(p)
      - e == k*c^2*d
    result: Int(x^(m - 2)*A^p, x)/e - d/e*Int(x^(m - 2)*A^p/(d + e*x^2), x)
    derivation: division
    basis: x^2/(d + e*x^2) = 1/e - d/(e*(d + e*x^2))
    reference: derived
    examples: [x^2*atan(x)/(1 + x^2), x*acot(x)^2, x*atanh(x)^2, x*acoth(x)^2]

  - id: inverse-tangent.over-quadratic-raise-m
    variants: inverse-tangent
    pattern: Int(x^m*(a + b*T(c*x))^p/(d + e*x^2), x)
    optional: [a, b, c, e, p]
    conditions:
      - m < -1 and integer(m) and small(m) and natural(p)
      - e == k*c^2*d
    result: Int(x^m*A^p, x)/d - e/d*Int(x^(m + 2)*A^p/(d + e*x^2), x)
    derivation: division
    basis: 1/(d + e*x^2) = 1/d - e*x^2/(d*(d + e*x^2))
    reference: derived
    examples: [atan(x)/(x^2*(1 + x^2)), acot(x)^2/x^3, atanh(x)^2/x^3, acoth(x)^2/x^3]

  - id: inverse-tangent.times-x-over-quadratic
    variants: inverse-tangent
    pattern: Int(x*(a + b*T(c*x))/(d + e*x^2), x)
    optional: [a, b, c, e]
    let:
      z: 2/(1 - i*c*x)
    conditions:
      - e == k*c^2*d
    result: (s*A^2*i/(2*b) - A*log(z) - s*b*polylog(2, 1 - z)/(2*i))/e
    derivation: integration by parts, and the dilogarithm
    basis: d/dy polylog(2, 1 - 2/(1 - y)) = -2*log(2/(1 - y))/(1 - y^2)
    reference: derived
    examples: [x*atan(x)/(1 + x^2), acot(x)^2, atanh(x)^2, acoth(x)^2]

  - id: inverse-tangent.over-x-and-quadratic
    variants: inverse-tangent
    pattern: Int((a + b*T(c*x))/(x*(d + e*x^2)), x)
    optional: [a, b, c, e]
    let:
      z: 2/(1 + i*c*x)
    conditions:
      - e == k*c^2*d
    result: (s*A^2*i/(2*b) + A*log(2 - z) - s*b*polylog(2, z - 1)/(2*i))/d
    derivation: integration by parts, and the dilogarithm
    basis: d/dy polylog(2, 2/(1 + y) - 1) = 2*log(2 - 2/(1 + y))/(1 - y^2)
    reference: derived
    examples: [atan(x)/(x*(1 + x^2)), acot(x)^2/x^2, atanh(x)^2/x^2, acoth(x)^2/x^2]
