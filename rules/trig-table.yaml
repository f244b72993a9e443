format: 1
title: A table of trigonometric and hyperbolic integrals
description: >
  The six functions and their hyperbolic twins, their powers, and products of those. A whole power
  of a function is also a power of its reciprocal, so 1/cos(z)^3 is found under sec(z)^n.

definitions:
  z: c + d*x

variants:
  # The derivative of S(z) is g*C(z), and C(z)^2 == j + k*S(z)^2.
  sine-and-cosine:
    - {S: sin, C: cos, g: 1, j: 1, k: -1}
    - {S: cos, C: sin, g: -1, j: 1, k: -1}
    - {S: sinh, C: cosh, g: 1, j: 1, k: 1}
    - {S: cosh, C: sinh, g: 1, j: -1, k: 1}
  # The derivative of T(z) is g*K(z)^2, and K(z)^2 == j + k*T(z)^2. T is S/C, and K is 1/C.
  tangent-and-secant:
    - {T: tan, K: sec, S: sin, C: cos, g: 1, j: 1, k: 1}
    - {T: cot, K: csc, S: cos, C: sin, g: -1, j: 1, k: 1}
    - {T: tanh, K: sech, S: sinh, C: cosh, g: 1, j: 1, k: -1}
    - {T: coth, K: csch, S: cosh, C: sinh, g: -1, j: -1, k: 1}

chapters:
  - trig-table/functions.yaml
  - trig-table/powers.yaml
  - trig-table/sine-times-cosine.yaml
  - trig-table/tangent-times-secant.yaml
  - trig-table/sum-with-secant.yaml
  - trig-table/times-power.yaml
