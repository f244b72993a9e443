format: 1
title: Other trigonometric and hyperbolic functions of linear arguments
chapters:
  - trig/different-angles.yaml
  - trig/multiple-angles.yaml
  - trig/rewriting.yaml
  - trig/last-substitutions.yaml
