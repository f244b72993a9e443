format: 1
title: Trinomials in a sine, a + b*sin(z)^n + c*sin(z)^(2*n)
description: >
  A power of the trinomial, alone or beside a power of a sine, cosine, tangent or cotangent, or beside
  A + B*sin(z). A perfect square becomes a binomial. Any other trinomial is made algebraic by a
  substitution, or split into partial fractions. The files follow the sections of Rubi 4.1.9.

definitions:
  z: d + e*x
  trinomial(y): a + b*y^n + c*y^(2*n)
  # Where b^2 = 4*a*c, the trinomial is a constant times the square of this.
  side: numerator(b/(2*c)) + denominator(b/(2*c))*S(z)^n
  # 1/S(z)^2 where U(z) is t, and 1/C(z)^2 where T(z) is t.
  csc2(t): j*(t^2 - k)
  sec2(t): j*(1 - k*t^2)

variants:
  # T = S/C and U = C/S. The derivative of S is s*C, and C^2 == j + k*S^2.
  sine-and-quotients:
    - {S: sin, C: cos, T: tan, U: cot, s: 1, j: 1, k: -1}
    - {S: cos, C: sin, T: cot, U: tan, s: -1, j: 1, k: -1}
    - {S: sinh, C: cosh, T: tanh, U: coth, s: 1, j: 1, k: 1}
    - {S: cosh, C: sinh, T: coth, U: tanh, s: 1, j: -1, k: 1}

chapters:
  - sine-trinomial/alone.yaml
  - sine-trinomial/times-sine.yaml
  - sine-trinomial/times-cosine.yaml
  - sine-trinomial/times-tangent.yaml
  - sine-trinomial/times-cotangent.yaml
  - sine-trinomial/times-linear.yaml
