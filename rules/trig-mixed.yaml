format: 1
title: Trigonometric and hyperbolic functions with powers of x and exponentials

definitions:
  trigonometric(u): has(u, sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch)

variants:
  # C(z) is the derivative of S(z), and k*S(z) that of C(z). SI and CI are the integrals of the family.
  wave:
    - {S: sin, C(z): cos(z), k: -1, SI: Si, CI: Ci}
    - {S: cos, C(z): -sin(z), k: -1, SI: Si, CI: Ci}
    - {S: sinh, C(z): cosh(z), k: 1, SI: Shi, CI: Chi}
    - {S: cosh, C(z): sinh(z), k: 1, SI: Shi, CI: Chi}

chapters:
  - trig-mixed/linear-argument.yaml
  - trig-mixed/expansion.yaml
