format: 1
title: Functions of a tangent, and of b*cos(z) + c*sin(z)
chapters:
  - tangent/wave.yaml
  - tangent/secant-factor.yaml
