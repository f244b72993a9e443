format: 1
title: Trigonometric and hyperbolic substitutions
chapters:
  - trig-substitution/sine.yaml
