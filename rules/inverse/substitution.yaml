format: 1
title: Any function of one inverse function
rules:
  - id: inverse.piecewise-linear
    pattern: Int(u, x)
    let:
      v: innermost(u, atan, acot, atanh, acoth)
      b: short_derivative(v)
      c: new_constant(u)
      w: Int(replace(u, v, c + b*x), x)
    conditions:
      - has(u, atan, acot, atanh, acoth)
      - has(u, tan, cot, tanh, coth)
      - free(b)
    result: replace(replace(w, c + b*x, v), c, v - b*x)
    derivation: a piecewise constant term
    basis: if v' = b, then v - b*x is piecewise constant
    reference: derived
    examples: [x/atanh(tanh(x))]

  - id: inverse.substitution
    pattern: Int(u, x)
    let:
      t: innermost(u, asin, acos, atan, acot, asec, acsc, asinh, acosh, atanh, acoth, asech, acsch)
      k, f, g: in_terms_of_inverse(u, t)
      w: Subst(Int(trig_product(f*derivative(g)), x), x, t)
    conditions:
      - has(u, asin, acos, atan, acot, asec, acsc, asinh, acosh, atanh, acoth, asech, acsch)
    result: k*cancel_inverses(w)
    derivation: substitution of the inverse function
    basis: with t = asin(x), x = sin(t) and sqrt(1 - x^2) = cos(t); likewise for the others
    reference: derived
    examples: [x/asin(x), exp(acos(x)), asinh(x)/x]
