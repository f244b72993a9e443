format: 1
title: x^m*(a + b*asec(c*x))^p, and likewise acsc, asech and acsch
description: Each of these is an inverse sine or cosine of 1/(c*x).
variants:
  # The derivative of T(z) is s/(z^2*W(1/z)). S undoes T, and C is its derivative.
  inverse-secant:
    - {T: asec, W(z): sqrt(1 - z^2), s: 1, S: sec, C(z): sec(z)*tan(z)}
    - {T: acsc, W(z): sqrt(1 - z^2), s: -1, S: csc, C(z): -csc(z)*cot(z)}
    - {T: asech, W(z): sqrt(z - 1)*sqrt(z + 1), s: -1, S: sech, C(z): -sech(z)*tanh(z)}
    - {T: acsch, W(z): sqrt(1 + z^2), s: -1, S: csch, C(z): -csch(z)*coth(z)}
rules:
  - id: inverse-secant.by-parts
    variants: inverse-secant
    pattern: Int(x^m*(a + b*T(c*x)), x)
    optional: [a, b, c, m]
    may_vanish: [m]
    conditions:
      - integer(m) and not m == -1
    result: x^(m + 1)*A/(m + 1) - s*b/(c*(m + 1))*Int(x^(m - 1)/W(1/(c*x)), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {A} and dv = {x^m} dx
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
