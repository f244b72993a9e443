format: 1
title: x^m*(a + b*asin(c*x))^p, and likewise acos, asinh and acosh
description: >
  W is the root in the derivative of T. Integration by parts leads from the plain form to the one
  over W and back, and each round trip moves p by 2.
variants:
  # The derivative of T(z) is s/W(z), and W(z)^2 == j + k*z^2. S undoes T, and C is its derivative.
  inverse-sine:
    - {T: asin, W(z): sqrt(1 - z^2), s: 1, j: 1, k: -1, S: sin, C(z): cos(z)}
    - {T: acos, W(z): sqrt(1 - z^2), s: -1, j: 1, k: -1, S: cos, C(z): -sin(z)}
    - {T: asinh, W(z): sqrt(1 + z^2), s: 1, j: 1, k: 1, S: sinh, C(z): cosh(z)}
    - {T: acosh, W(z): sqrt(z - 1)*sqrt(z + 1), s: 1, j: -1, k: 1, S: cosh, C(z): sinh(z)}
rules:
  - id: inverse-sine.lower
    variants: inverse-sine
    pattern: Int(x^m*(a + b*T(c*x))^p, x)
    optional: [a, b, c, m, p]
    may_vanish: [m]
    conditions:
      - p == 1 or p > 0 and integer(m, 2*p) and small(m) and small(p) and (m >= 0 or integer(p))
      - m != -1
    result: x^(m + 1)*A^p/(m + 1) - s*b*c*p/(m + 1)*Int(x^(m + 1)*A^(p - 1)/W(c*x), x)
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {A^p} and dv = {x^m} dx
    basis: d/dz asin(z) = 1/sqrt(1 - z^2), and its twins
    reference: derived
    examples: [asin(x), x*acos(x), x^2*asinh(a*x)^2, acosh(x)/x^2]

  - id: inverse-sine.raise
    variants: inverse-sine
    pattern: Int(x^m*(a + b*T(c*x))^p, x)
    optional: [a, b, c, m]
    may_vanish: [m]
    conditions:
      - p < -1 and integer(m, 2*p) and m >= 0 and small(m) and small(p)
    result: >
      s*(x^m*W(c*x)*A^(p + 1) - j*m*Int(x^(m - 1)*A^(p + 1)/W(c*x), x)
      - k*c^2*(m + 1)*Int(x^(m + 1)*A^(p + 1)/W(c*x), x))/(b*c*(p + 1))
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {x^m*W(c*x)} and dv = {A^p/W(c*x)} dx
    basis: d/dz z^m*sqrt(1 - z^2) = (m*z^(m - 1) - (m + 1)*z^(m + 1))/sqrt(1 - z^2), and its twins
    reference: derived
    examples: [1/asin(x)^2, x/acos(x)^2, x^2/asinh(x)^3, 1/acosh(x)^2]

  - id: inverse-sine.substitute
    variants: inverse-sine
    pattern: Int(x^m*(a + b*T(c*x))^p, x)
    optional: [a, b, c, m, p]
    may_vanish: [m]
    conditions:
      - m == -1 and natural(p) or integer(m) and m >= 0 and -1 <= p < 0
    result: Subst(Int((a + b*t)^p*S(t)^m*C(t), t), t, T(c*x))/c^(m + 1)
    derivation: substitution of the inverse function
    basis: t = asin(z) gives z = sin(t) and dz = cos(t)*dt, and its twins
    reference: derived
    examples: [x/asin(x), 1/sqrt(acos(x)), asinh(x)/x, 1/acosh(x)]

  - id: inverse-sine.over-root
    variants: inverse-sine
    pattern: Int((a + b*T(c*x))^p/W(c*x), x)
    optional: [a, b, c, p]
    result: s*Subst(Int(t^p, t), t, A)/(b*c)
    derivation: substitution of the inverse function
    basis: t = asin(z) gives dt = dz/sqrt(1 - z^2), and its twins
    reference: derived
    examples:
      - asin(x)/sqrt(1 - x^2)
      - 1/(acos(2*x)*sqrt(1 - 4*x^2))
      - asinh(x)^n/sqrt(1 + x^2)
      - acosh(x)/(sqrt(x - 1)*sqrt(x + 1))

  - id: inverse-sine.over-root-lower-m
    variants: inverse-sine
    pattern: Int(x^m*(a + b*T(c*x))^p/W(c*x), x)
    optional: [a, b, c, m, p]
    conditions:
      - natural(m) and p > 0 and integer(2*p) and small(m) and small(p)
    result: >
      k*(x^(m - 1)*W(c*x)*A^p - s*b*c*p*Int(x^(m - 1)*A^(p - 1), x)
      - j*(m - 1)*Int(x^(m - 2)*A^p/W(c*x), x))/(c^2*m)
    derivation: reduction formula, by parts
    step: >
      Integrate by parts, with u = {x^(m - 1)*A^p} and dv = {x/W(c*x)} dx, and solve for the
      integral
    basis: d/dz z^(m - 1)*sqrt(1 - z^2) = ((m - 1)*z^(m - 2) - m*z^m)/sqrt(1 - z^2), and its twins
    reference: derived
    examples: [x*asin(x)/sqrt(1 - x^2), x*acos(x)^2, x^2*asinh(x)/sqrt(1 + x^2), acosh(x)^2]

  - id: inverse-sine.over-root-raise-m
    variants: inverse-sine
    pattern: Int(x^m*(a + b*T(c*x))^p/W(c*x), x)
    optional: [a, b, c, p]
    conditions:
      - m < -1 and integer(m) and natural(p) and small(m) and small(p)
    result: >
      j*(x^(m + 1)*W(c*x)*A^p - s*b*c*p*Int(x^(m + 1)*A^(p - 1), x)
      - k*c^2*(m + 2)*Int(x^(m + 2)*A^p/W(c*x), x))/(m + 1)
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {W(c*x)*A^p} and dv = {x^m} dx, and solve for this integral
    basis: >
      d/dz z^(m + 1)*sqrt(1 - z^2) = ((m + 1)*z^m - (m + 2)*z^(m + 2))/sqrt(1 - z^2), and its twins
    reference: derived
    examples: [asin(x)/(x^2*sqrt(1 - x^2)), acos(x)^2/x^3, asinh(x)^2/x^3, acosh(x)^2/x^3]

  - id: inverse-sine.over-root-raise-p
    variants: inverse-sine
    pattern: Int(x^m*(a + b*T(c*x))^p/W(c*x), x)
    optional: [a, b, c, m]
    conditions:
      - p < -1 and natural(m) and integer(2*p) and small(m) and small(p)
    result: s*(x^m*A^(p + 1) - m*Int(x^(m - 1)*A^(p + 1), x))/(b*c*(p + 1))
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {x^m} and dv = {A^p/W(c*x)} dx
    basis: d/dz asin(z)^(p + 1) = (p + 1)*asin(z)^p/sqrt(1 - z^2), and its twins
    reference: derived
    examples: [x/(asin(x)^2*sqrt(1 - x^2)), 1/acos(x)^3, 1/asinh(x)^3, 1/acosh(x)^3]

  - id: inverse-sine.over-root-substitute
    variants: inverse-sine
    pattern: Int(x^m*(a + b*T(c*x))^p/W(c*x), x)
    optional: [a, b, c, m, p]
    conditions:
      - m == -1 and natural(p) or natural(m) and -1 <= p < 0
    result: s*Subst(Int((a + b*t)^p*S(t)^m, t), t, T(c*x))/c^(m + 1)
    derivation: substitution of the inverse function
    basis: t = asin(z) gives z = sin(t) and dt = dz/sqrt(1 - z^2), and its twins
    reference: derived
    examples: [x/(asin(x)*sqrt(1 - x^2)), sqrt(acos(x)), asinh(x)^2/x^2, 1/acosh(x)^2]
