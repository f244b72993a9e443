format: 1
title: Algebraic functions in general
definitions:
  # An antiderivative of 1/(k - z^2) with respect to z. It is real for small z.
  arc(k, z): >
    if(looks_positive(k), atanh(z/root(k, 2))/root(k, 2), -atan(z/root(-k, 2))/root(-k, 2))
chapters:
  - algebraic/appell.yaml
  - algebraic/reduction.yaml
  - algebraic/linear-root.yaml
  - algebraic/poles.yaml
  - algebraic/radicand.yaml
  - algebraic/inner-root.yaml
