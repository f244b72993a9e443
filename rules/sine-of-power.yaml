format: 1
title: Sines of powers, (g + h*x)^m*(a + b*sin(c + d*(e + f*x)^n))^p
description: >
  Integration by parts moves the exponents, and a substitution makes the angle linear or quadratic,
  which gives elementary functions and the sine and Fresnel integrals. What is left becomes
  incomplete gamma functions. The files follow the four parts of Rubi 4.1.12. Its rules that only
  rewrite an angle are the work of the matcher, which sees c + d*x^2 in k*(1 + x^2): they are
  cited on the formulas that then apply.

variants:
  # C(z) is the derivative of S(z). SI and CI are the integrals of the family.
  sine-integral:
    - {S: sin, C(z): cos(z), SI: Si, CI: Ci}
    - {S: cos, C(z): -sin(z), SI: Si, CI: Ci}
    - {S: sinh, C(z): cosh(z), SI: Shi, CI: Chi}
    - {S: cosh, C(z): sinh(z), SI: Shi, CI: Chi}
  # S(z) == A*exp(i*z) + B*exp(-i*z).
  euler:
    - {S: sin, i: I, A: -I/2, B: I/2}
    - {S: cos, i: I, A: 1/2, B: 1/2}
    - {S: sinh, i: 1, A: 1/2, B: -1/2}
    - {S: cosh, i: 1, A: 1/2, B: 1/2}

chapters:
  - sine-of-power/alone.yaml
  - sine-of-power/by-parts.yaml
  - sine-of-power/substitution.yaml
  - sine-of-power/expansion.yaml
  - sine-of-power/shifted.yaml
  - sine-of-power/times-derivative.yaml
