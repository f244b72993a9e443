# yaml-language-server: $schema=schema/rules.schema.json
format: 1
title: The integrule book
description: >
  The first rule in book order that matches and whose conditions hold is applied.
  What this page declares holds in every chapter and in every user's file.

operators:
  Int:
    description: An antiderivative of u with respect to x.
    arguments: [u, x]
    derivative: u

kinds:
  anything: [u, v, w]
  polynomial: [P, Q]
  rational: [R]
  function: [F, G, H]

definitions:
  natural(n): integer(n) and n > 0
  # A reduction formula takes a step for each unit of an exponent. Methods take the larger ones.
  small(n): rational(n) and -20 <= n <= 20
  # Each of these holds if u applies such a function to something that depends on x.
  circular(u): has(u, sin, cos, tan, cot, sec, csc)
  hyperbolic(u): has(u, sinh, cosh, tanh, coth, sech, csch)
  trigonometric(u): has(u, sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch)
  has_waves(u): has(u, exp, sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch)
  has_inverse(u): has(u, asin, acos, atan, acot, asec, acsc, asinh, acosh, atanh, acoth, asech, acsch)
  has_logarithm(v): >
    has(v, log, asin, acos, atan, acot, asec, acsc, asinh, acosh, atanh, acoth, asech, acsch)
  # A primitive is a function that differentiation makes simpler.
  has_primitive(v): >
    has(v, log, asin, acos, atan, acot, asec, acsc, asinh, acosh, atanh, acoth, asech, acsch,
    polylog, erf, erfc, erfi, fresnels, fresnelc, Si, Ci, Shi, Chi, Ei, li, uppergamma, lowergamma)
  has_higher_function(u): >
    has(u, besselj, bessely, besseli, besselk, hankel1, hankel2, airyai, airybi, airyaiprime,
    airybiprime, elliptic_k, elliptic_e, legendre, gegenbauer, laguerre, hermite)
  # The integral of V*w', with roots that cancel up to a piecewise constant taken out of it.
  remainder_by_parts(V, w): >
    sum_over_terms(root_ratio(t)*Int(fewest_roots(t), x), t, times_derivative(V, w))
  # The integral of f(w)*w', where f is written in x.
  substituted(f, w): if(same(f, 0), 0, if(same(w, x), Int(f, x), Subst(Int(f, x), x, w)))

variants:
  # C(z) is the derivative of S(z), and C(z)^2 == j + k*S(z)^2.
  sine:
    - {S: sin, C(z): cos(z), j: 1, k: -1}
    - {S: cos, C(z): -sin(z), j: 1, k: -1}
    - {S: sinh, C(z): cosh(z), j: 1, k: 1}
    - {S: cosh, C(z): sinh(z), j: -1, k: 1}
  # L(z) is a function that `has_primitive` may find, with z as its last argument.
  primitive:
    - {L(z): F(z)}
    - {L(z): "polylog(j, z)"}
    - {L(z): "uppergamma(j, z)"}
    - {L(z): "lowergamma(j, z)"}

# Special forms come before general methods. The files of rules/NAME.yaml are in rules/NAME/.
chapters:
  - rules/undefined.yaml
  - rules/towers.yaml
  - rules/higher-sums.yaml
  - rules/linearity.yaml
  - rules/pseudo-elliptic.yaml
  - rules/piecewise.yaml
  - rules/higher-functions.yaml
  - rules/binomial.yaml
  - rules/trinomial.yaml
  - rules/algebraic.yaml
  - rules/hypergeometric.yaml
  - rules/inverse-elementary.yaml
  - rules/sine-of-power.yaml
  - rules/exponential.yaml
  - rules/trig-table.yaml
  - rules/sine-trinomial.yaml
  - rules/tangent-sine.yaml
  - rules/sine-binomial.yaml
  - rules/sine-degenerate.yaml
  - rules/trig-substitution.yaml
  - rules/sine.yaml
  - rules/tangent.yaml
  - rules/trig.yaml
  - rules/power-times-log.yaml
  - rules/power-times-inverse.yaml
  - rules/substitution.yaml
  - rules/trig-mixed.yaml
  - rules/higher-series.yaml
  - rules/special.yaml
  - rules/log.yaml
  - rules/inverse.yaml
  - rules/general.yaml
  - rules/definite.yaml
