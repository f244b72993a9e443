format: 1
title: Trigonometric and hyperbolic substitutions
chapters:
  - trig-substitution/nested-powers.yaml
  - trig-substitution/function-of-one.yaml
  - trig-substitution/sine.yaml
  - trig-substitution/tangent.yaml
  - trig-substitution/sine-squared.yaml
