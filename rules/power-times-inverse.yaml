format: 1
title: A power of x times a power of an inverse trigonometric or hyperbolic function
description: >
  T is the inverse function. What these formulas leave goes to the methods of the chapters on
  logarithms and inverse functions.
definitions:
  A: a + b*T(c*x)
chapters:
  - power-times-inverse/sine.yaml
  - power-times-inverse/tangent.yaml
  - power-times-inverse/secant.yaml
