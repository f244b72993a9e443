format: 1
title: Zeta functions, and the inverse error function
rules:
  - id: zeta.hurwitz
    pattern: Int(x^m*zeta(s, a + b*x), x)
    optional: [a, b, m]
    may_vanish: [m]
    conditions:
      - natural(m + 1)
      - not integer(s) or not 0 < s <= m + 2
      - s != 1
    result: >
      x^m*zeta(s - 1, a + b*x)/(b*(1 - s))
      + if(m == 0, 0, m/(b*(s - 1))*Int(x^(m - 1)*zeta(s - 1, a + b*x), x))
    derivation: a derivative of the Hurwitz zeta function
    step: Integrate by parts, with u = {changed(x^m, 1)} and dv = {zeta(s, a + b*x)} dx
    basis: zeta(s - 1, z)' = (1 - s)*zeta(s, z)
    reference: derived
    examples: ["zeta(s, x)", "x*zeta(s, a + b*x)"]

  - id: zeta.whole-order
    pattern: Int(u*zeta(s, v), x)
    optional: [u]
    conditions:
      - natural(s - 1)
    result: (-1)^s/factorial(s - 1)*Int(u*polygamma(s - 1, v), x)
    derivation: the zeta function as a derivative of loggamma
    basis: polygamma(n, z) = (-1)^(n + 1)*n!*zeta(n + 1, z)
    reference: derived
    examples: ["zeta(2, x)"]

  - id: zeta.lerch
    pattern: Int(x^m*lerchphi(b*x^n, s, a), x)
    optional: [b, m, n]
    may_vanish: [m]
    conditions:
      - m + 1 == a*n
      - n != 0
    result: x^(m + 1)*lerchphi(b*x^n, s + 1, a)/n
    derivation: the power series, term by term
    basis: the integral of z^(k + a - 1)/(k + a)^s is z^(k + a)/(k + a)^(s + 1)
    reference: derived
    examples: ["x^(a - 1)*lerchphi(x, s, a)"]

  - id: special.inverse-erf
    pattern: Int(erfinv(a + b*x), x)
    optional: [a, b]
    result: -exp(-erfinv(a + b*x)^2)/(b*sqrt(pi))
    derivation: substitution of the inverse function
    basis: with z = erf(t), dz = 2*exp(-t^2)*dt/sqrt(pi)
    reference: derived
    examples: [erfinv(x)]
