format: 1
title: x^m*(a + b*asec(c*x))^p, and likewise acsc, asech and acsch
description: >
  Each of these is an inverse sine or cosine of 1/(c*x), and W is the root in its derivative.
  Integration by parts leads from the plain form to the one over W and back.
variants:
  # The derivative of T(z) is s/(z^2*W(1/z)), and W(z)^2 == j + k*z^2.
  # S undoes T, and C is its derivative.
  inverse-secant:
    - {T: asec, W(z): sqrt(1 - z^2), s: 1, j: 1, k: -1, S: sec, C(z): sec(z)*tan(z)}
    - {T: acsc, W(z): sqrt(1 - z^2), s: -1, j: 1, k: -1, S: csc, C(z): -csc(z)*cot(z)}
    - {T: asech, W(z): sqrt(z - 1)*sqrt(z + 1), s: -1, j: -1, k: 1, S: sech, C(z): -sech(z)*tanh(z)}
    - {T: acsch, W(z): sqrt(1 + z^2), s: -1, j: 1, k: 1, S: csch, C(z): -csch(z)*coth(z)}
rules:
  - id: inverse-secant.lower
    variants: inverse-secant
    pattern: Int(x^m*(a + b*T(c*x))^p, x)
    optional: [a, b, c, m, p]
    may_vanish: [m]
    conditions:
      - integer(m) and not m == -1
      - p == 1 or natural(p) and small(m) and small(p)
    result: x^(m + 1)*A^p/(m + 1) - s*b*p/(c*(m + 1))*Int(x^(m - 1)*A^(p - 1)/W(1/(c*x)), x)
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {A^p} and dv = {x^m} dx
    basis: d/dz asec(z) = 1/(z^2*sqrt(1 - 1/z^2)), and its twins
    reference: derived
    examples: [asec(x), x*acsc(x), asech(x), acsch(a*x)/x^2]

  # Below m = -1 the result would hold sines of the inverse function, which a method simplifies.
  - id: inverse-secant.substitute
    variants: inverse-secant
    pattern: Int(x^m*(a + b*T(c*x))^p, x)
    optional: [a, b, c, m, p]
    may_vanish: [m]
    conditions:
      - m == -1 and natural(p) or integer(m) and m < -1 and -1 <= p < 0
    result: Subst(Int((a + b*t)^p*S(t)^m*C(t), t), t, T(c*x))/c^(m + 1)
    derivation: substitution of the inverse function
    basis: t = asec(z) gives z = sec(t) and dz = sec(t)*tan(t)*dt, and its twins
    reference: derived
    examples: [asec(x)/x, 1/(x^2*acsc(x)), asech(x)^2/x, acsch(x)/x]

  - id: inverse-secant.over-root
    variants: inverse-secant
    pattern: Int(x^m*(a + b*T(c*x))^p/W(1/(c*x)), x)
    optional: [a, b, c, p]
    conditions:
      - m == -2 or m == -1 and natural(p)
    result: s*Subst(Int((a + b*t)^p*S(t)^(m + 2), t), t, T(c*x))/c^(m + 1)
    derivation: substitution of the inverse function
    basis: t = asec(z) gives z = sec(t) and dt = dz/(z^2*sqrt(1 - 1/z^2)), and its twins
    reference: derived
    examples: [asec(x)^2, acsc(x)^2/x^3, asech(x)^2, acsch(a*x)^2]

  - id: inverse-secant.over-root-lower-m
    variants: inverse-secant
    pattern: Int(x^m*(a + b*T(c*x))^p/W(1/(c*x)), x)
    optional: [a, b, c, m, p]
    may_vanish: [m]
    conditions:
      - m >= 0 and integer(m) and natural(p) and small(m) and small(p)
    result: >
      j*(x^(m + 1)*W(1/(c*x))*A^p - s*b*p/c*Int(x^(m - 1)*A^(p - 1), x)
      - k*m/c^2*Int(x^(m - 2)*A^p/W(1/(c*x)), x))/(m + 1)
    derivation: reduction formula, by parts
    step: >
      Integrate by parts, with u = {W(1/(c*x))*A^p} and dv = {x^m} dx, and solve for this integral
    basis: >
      d/dz z^(m + 1)*sqrt(1 - 1/z^2) = ((m + 1)*z^m - m*z^(m - 2))/sqrt(1 - 1/z^2), and its twins
    reference: derived
    examples: [x*asec(x)^2, x^2*acsc(x)^2, x*asech(x)^2, x*acsch(a*x)^2]

  - id: inverse-secant.over-root-raise-m
    variants: inverse-secant
    pattern: Int(x^m*(a + b*T(c*x))^p/W(1/(c*x)), x)
    optional: [a, b, c, p]
    conditions:
      - m < -2 and integer(m) and natural(p) and small(m) and small(p)
    result: >
      k*c^2*(x^(m + 3)*W(1/(c*x))*A^p - s*b*p/c*Int(x^(m + 1)*A^(p - 1), x)
      - j*(m + 3)*Int(x^(m + 2)*A^p/W(1/(c*x)), x))/(m + 2)
    derivation: reduction formula, by parts
    step: >
      Integrate by parts, with u = {x^(m + 3)*A^p} and dv = {1/(x^3*W(1/(c*x)))} dx, and solve for
      the integral
    basis: >
      d/dz z^(m + 3)*sqrt(1 - 1/z^2) = ((m + 3)*z^(m + 2) - (m + 2)*z^m)/sqrt(1 - 1/z^2),
      and its twins
    reference: derived
    examples: [asec(x)^2/x^2, acsc(x)^2/x^3, asech(x)^2/x^2, acsch(a*x)^2/x^2]
