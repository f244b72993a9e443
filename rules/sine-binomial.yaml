format: 1
title: (a + b*sin(z))^n, where a^2 != b^2
description: >
  Two recurrences lead a whole n to -1, and half an odd n to -1/2 and 1/2, where the integrals are
  elementary and elliptic. Any other n gives Appell's function.
definitions:
  z: e + f*x
  W: a + b*S(z)
  # For the sine and the cosine, this is b^2 - a^2.
  D: j*b^2 + k*a^2
rules:
  # Beyond these bounds on n, the method of undetermined coefficients is much quicker.
  - id: sine-binomial.raise
    variants: sine
    pattern: Int((a + b*S(z))^n, x)
    optional: [b, e, f]
    conditions:
      - integer(2*n) and -8 < n < -1
      - D != 0
    result: >
      (b*C(z)*W^(n + 1)/f + k*a*(2*n + 3)*Int(W^(n + 1), x) - k*(n + 2)*Int(W^(n + 2), x))
      /((n + 1)*D)
    derivation: a reduction formula
    basis: >
      with W = a + b*sin(z),
      d/dz b*cos(z)*W^(n + 1) = (n + 1)*(b^2 - a^2)*W^n + a*(2*n + 3)*W^(n + 1) - (n + 2)*W^(n + 2)
    reference: derived
    examples: [1/(5 + 3*sin(x))^2, 1/(a + b*cos(x))^(3/2), 1/(a + b*sinh(x))^3]

  - id: sine-binomial.expand
    variants: sine
    pattern: Int((a + b*S(z))^n, x)
    optional: [b, e, f]
    conditions:
      - natural(n - 1) and n < 4
      - not D == 0
    result: Int(expand(W^n), x)
    derivation: algebraic expansion
    basis: the binomial theorem
    reference: derived
    examples: [(2 + sin(x))^2]

  - id: sine-binomial.lower
    variants: sine
    pattern: Int((a + b*S(z))^n, x)
    optional: [b, e, f]
    conditions:
      - integer(2*n) and 1 < n < 8
      - not D == 0
    result: >
      (k*b*C(z)*W^(n - 1)/f + a*(2*n - 1)*Int(W^(n - 1), x) - k*(n - 1)*D*Int(W^(n - 2), x))/n
    derivation: a reduction formula
    basis: >
      with W = a + b*sin(z),
      d/dz b*cos(z)*W^(n - 1) = (n - 1)*(b^2 - a^2)*W^(n - 2) + a*(2*n - 1)*W^(n - 1) - n*W^n
    reference: derived
    examples: [(a + b*sin(x))^(5/2), (2 + cosh(x))^4]

  # The series is taken about a point where the sum is positive, if its sign is known.
  - id: sine-binomial.appell
    variants:
      - {S: sin, C(z): cos(z)}
      - {S: cos, C(z): -sin(z)}
    pattern: Int((a + b*S(z))^n, x)
    optional: [b, e, f]
    conditions:
      - not integer(2*n)
      - a^2 != b^2
    let:
      s: if(a + b < 0 and a - b > 0, -1, 1)
      v: 1 - s*S(z)
    result: >
      -s*sqrt(2)*C(z)*W^n*appellf1(1/2, 1/2, -n, 3/2, v/2, s*b*v/(a + s*b))
      /(f*sqrt(1 + s*S(z))*(W/(a + s*b))^n)
    derivation: Euler's integral for Appell's function
    basis: d/dv sqrt(v)*F1(1/2, 1/2, -n, 3/2, v/2, k*v) = (1 - k*v)^n/sqrt(2*v*(2 - v))
    reference: derived
    examples: [(a + b*sin(x))^n, (3 - 4*cos(x))^(1/3)]
