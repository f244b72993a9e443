format: 1
title: Trigonometric and hyperbolic functions with powers of x and exponentials

variants:
  # C(z) is the derivative of S(z), and k*S(z) that of C(z). SI and CI are the integrals of the family.
  sine-integral:
    - {S: sin, C(z): cos(z), k: -1, SI: Si, CI: Ci}
    - {S: cos, C(z): -sin(z), k: -1, SI: Si, CI: Ci}
    - {S: sinh, C(z): cosh(z), k: 1, SI: Shi, CI: Chi}
    - {S: cosh, C(z): sinh(z), k: 1, SI: Shi, CI: Chi}
  # T is S^g. S(z) is a multiple of exp(-i*z)*(1 + j*exp(2*i*z)), and C(z)^2 == l + k*S(z)^2.
  power-of-wave:
    - {T: sin, g: 1, S: sin, C(z): cos(z), i: I, j: -1, k: -1, l: 1}
    - {T: cos, g: 1, S: cos, C(z): -sin(z), i: I, j: 1, k: -1, l: 1}
    - {T: csc, g: -1, S: sin, C(z): cos(z), i: I, j: -1, k: -1, l: 1}
    - {T: sec, g: -1, S: cos, C(z): -sin(z), i: I, j: 1, k: -1, l: 1}
    - {T: sinh, g: 1, S: sinh, C(z): cosh(z), i: 1, j: -1, k: 1, l: 1}
    - {T: cosh, g: 1, S: cosh, C(z): sinh(z), i: 1, j: 1, k: 1, l: -1}
    - {T: csch, g: -1, S: sinh, C(z): cosh(z), i: 1, j: -1, k: 1, l: 1}
    - {T: sech, g: -1, S: cosh, C(z): sinh(z), i: 1, j: 1, k: 1, l: -1}

chapters:
  - trig-mixed/linear-argument.yaml
  - trig-mixed/quadratic-argument.yaml
  - trig-mixed/argument-substitution.yaml
  - trig-mixed/polynomial-times-fraction.yaml
  - trig-mixed/times-exponential.yaml
  - trig-mixed/piecewise-constants.yaml
  - trig-mixed/expansion.yaml
  - trig-mixed/no-closed-form.yaml
