format: 1
title: Other trigonometric and hyperbolic functions of linear arguments
definitions:
  trigonometric(u): has(u, sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch)
chapters:
  - trig/multiple-angles.yaml
  - trig/rewriting.yaml
  - trig/last-substitutions.yaml
