format: 1
title: Any function of one inverse function
rules:
  - id: inverse.substitution
    form: Int(f(x, sqrt(1 - x^2), asin(x)), x)
    identity: >
      Int(f(x, sqrt(1 - x^2), asin(x)), x) == Subst(Int(f(sin(t), cos(t), t)*cos(t), t), t, asin(x))
    where: >
      any inverse trigonometric or hyperbolic function may stand for the inverse sine, with the root
      that belongs to it. Its argument may be linear or a quotient of linear terms.
    pattern: Int(u, x)
    let:
      t: innermost(u, asin, acos, atan, acot, asec, acsc, asinh, acosh, atanh, acoth, asech, acsch)
      k, f, g: in_terms_of_inverse(u, t)
      w: Subst(Int(trig_product(f*derivative(g)), x), x, t)
    conditions:
      - has_inverse(u)
    result: k*cancel_inverses(w)
    derivation: substitution of the inverse function
    basis: with t = asin(x), x = sin(t) and sqrt(1 - x^2) = cos(t); likewise for the others
    reference: derived
    examples: [x*asin(x)^n, exp(acos(x)), asinh(x)/(1 + x)]

  - id: inverse.half-angle
    variants:
      - {T: asin, j: 1, W(t): cos(t/2) - c*sin(t/2)}
      - {T: asinh, j: -1, W(t): cosh(t/2) + c*sinh(t/2)}
      - {T: acos, j: 1, W(t): (1 + c)*sin(t/2) + (1 - c)*cos(t/2)}
      - {T: acosh, j: 1, W(t): (1 + c)*sinh(t/2) + (1 - c)*cosh(t/2)}
    pattern: Int((a + b*T(c + d*x^2))^p, x)
    optional: [a, b, d]
    let:
      t: T(c + d*x^2)
    conditions:
      - c^2 == j
    result: x/W(t)*Subst(Int((a + b*x)^p*derivative(W(x)), x), x, t)
    derivation: substitution of the inverse function
    basis: d*x^2 = sin(t) - c is a constant times W(t)^2, so x/W(t) is piecewise constant
    reference: derived
    examples:
      - 1/asin(1 - x^2)
      - 1/asinh(I + x^2)
      - 1/acos(x^2 - 1)
      - 1/acosh(1 + x^2)
