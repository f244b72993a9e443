format: 1
title: (g*tan(z))^p*(a + b*sin(z))^m
description: >
  A power of a tangent or a cotangent beside a power of a + b*sin(z), and the twin in which the cosine
  and the cotangent take the places of the sine and the tangent. Where a^2 = b^2, the sum divides
  cos(z)^2, and the answers are simpler. The files follow the sections of Rubi 4.1.1.3.

definitions:
  z: e + f*x
  W: a + b*S(z)

variants:
  # T = S/C, U = 1/T and V = 1/C. The derivative of S is s*C.
  sine-and-tangent:
    - {S: sin, C: cos, T: tan, U: cot, V: sec, s: 1}
    - {S: cos, C: sin, T: cot, U: tan, V: csc, s: -1}

chapters:
  - tangent-sine/degenerate-whole.yaml
  - tangent-sine/degenerate-fractional.yaml
  - tangent-sine/general.yaml
  - tangent-sine/cotangent.yaml
  - tangent-sine/remainders.yaml
