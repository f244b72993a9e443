format: 1
title: Rational functions, quadratics and trinomials
definitions:
  # An antiderivative of 1/(k - z^2) with respect to z. It is real for small z.
  arc(k, z): >
    if(looks_positive(k), atanh(z/root(k, 2))/root(k, 2), -atan(z/root(-k, 2))/root(-k, 2))
  # The same, but real for large z where the condition holds.
  real_arc(k, z, large): arc(k, if(large and looks_positive(k), k/z, z))
chapters:
  - trinomial/quadratic.yaml
  - trinomial/quadratic-root.yaml
  - trinomial/pseudo-elliptic.yaml
  - trinomial/elliptic-cubic.yaml
  - trinomial/elliptic-biquadratic.yaml
  - trinomial/substitution.yaml
  - trinomial/bases.yaml
  - trinomial/polynomial.yaml
  - trinomial/rational.yaml
  - trinomial/irreducible.yaml
