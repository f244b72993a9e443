format: 1
title: Rational functions, quadratics and trinomials
chapters:
  - trinomial/rational.yaml
  - trinomial/quadratic.yaml
