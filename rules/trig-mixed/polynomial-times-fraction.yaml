format: 1
title: A polynomial times a trigonometric fraction
description: >
  Integration by parts lowers the repeated factors of the denominator.
  What is left has simple poles, and as a function of an exponential it leads to polylogarithms.
rules:
  - id: polynomial-times-fraction.in-sine
    form: Int(P(x)*R(sin(z), cos(z)), x)
    identity: Int(P*(w' + s), x) == P*w - Int(P'*w, x) + Int(P*s, x)
    where: >
      $z == c + d*x$, and $P$ is a polynomial. The rational $R$ is written as $w' + s$, where $s$ is
      a sum of fractions with simple poles in the sine or in the cosine. Likewise for the hyperbolic
      functions.
    variants:
      - {S: sin, W: cos, g: 1, j: 1, k: -1}
      - {S: cos, W: sin, g: -1, j: 1, k: -1}
      - {S: sinh, W: cosh, g: 1, j: 1, k: 1}
      - {S: cosh, W: sinh, g: 1, j: -1, k: 1}
    pattern: Int(P*u, x)
    let:
      z: trig_argument(u)
      d: slope(z)
      even, odd: split_by_parity(u, S(z))
      q, r: solve_first_order(even, k*x, j + k*x^2)
      p, s: solve_first_order(odd, 0)
      w: g*(distribute(W(z), at(q, S(z))) + at(p, S(z)))
      rest: at(r, S(z)) + distribute(W(z), at(s, S(z)))
    conditions:
      - trigonometric(u)
      - same(pole_variable(u), S(z))
      - not same(w, 0) or is_sum(rest)
    result: P*w/d - Int(derivative(P)*w, x)/d + sum_over_terms(Int(P*t, x), t, rest)
    derivation: partial fractions in the sine or the cosine
    step: >
      Split off the derivative of v = {changed(w/d, 0)}, and integrate that by parts, with u = {P}
    basis: a rational function of sin(z) and cos(z) is a derivative w' plus fractions with simple poles
    reference: derived
    examples: [x*sec(x)*tan(x)^2, x^2/(1 + sin(x)), x*cosh(x)^3/(a + b*sinh(x))]

  - id: polynomial-times-fraction.in-tangent
    form: Int(P(x)*R(tan(z)), x)
    identity: >
      Int(P(x)*R(tan(z)), x) == P(x)*q(tan(z))/d - Int(P'(x)*q(tan(z)), x)/d + Int(P(x)*s(tan(z)),
      x)
    where: >
      $z == c + d*x$, $P$ is a polynomial, and the rational $q$ is chosen so that $s(t) == R(t) - (1
      + t^2)*q'(t)$ has only simple poles. Likewise for the hyperbolic tangent.
    variants:
      - {T: tan, k: 1}
      - {T: tanh, k: -1}
    pattern: Int(P*u, x)
    let:
      z: trig_argument(u)
      d: slope(z)
      q, s: solve_first_order(in_terms_of_trig(u, T(z)), 0, 1 + k*x^2)
      w: at(q, T(z))
      rest: at(partial_fractions(s), T(z))
    conditions:
      - trigonometric(u)
      - same(pole_variable(u), T(z))
      - not same(w, 0) or is_sum(rest)
    result: P*w/d - Int(derivative(P)*w, x)/d + sum_over_terms(Int(P*t, x), t, rest)
    derivation: partial fractions in the tangent
    step: >
      Split off the derivative of v = {changed(w/d, 0)}, and integrate that by parts, with u = {P}
    basis: d/dz q(tan(z)) = (1 + tan(z)^2)*q'(tan(z)), and its twin
    reference: derived
    examples: [x*sin(x)^2*sec(x)^4, x/(2 + tanh(x))^2]
