format: 1
title: Rational functions, quadratics and trinomials
definitions:
  # An antiderivative of 1/(k - z^2) with respect to z. It is real for small z.
  # The `arc` of the binomial chapter is another: that of 1/(1 + k*z^2).
  arc(k, z): >
    if(looks_positive(k), atanh(z/root(k, 2))/root(k, 2), -atan(z/root(-k, 2))/root(-k, 2))
chapters:
  - trinomial/quadratic.yaml
  - trinomial/quadratic-root.yaml
  - trinomial/recurrences.yaml
  - trinomial/pseudo-elliptic.yaml
  - trinomial/elliptic-cubic.yaml
  - trinomial/elliptic-biquadratic.yaml
  - trinomial/substitution.yaml
  - trinomial/bases.yaml
  - trinomial/polynomial.yaml
  - trinomial/rational.yaml
  - trinomial/irreducible.yaml
