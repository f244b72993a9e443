format: 1
title: Trigonometric and hyperbolic substitutions
definitions:
  trigonometric(u): has(u, sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch)
chapters:
  - trig-substitution/table.yaml
  - trig-substitution/nested-powers.yaml
  - trig-substitution/sine.yaml
  - trig-substitution/tangent.yaml
  - trig-substitution/sine-squared.yaml
