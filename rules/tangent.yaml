format: 1
title: Functions of a tangent, and of b*cos(z) + c*sin(z)
definitions:
  trigonometric(u): has(u, sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch)
chapters:
  - tangent/wave.yaml
  - tangent/secant-factor.yaml
