format: 1
title: Powers of a + b*cos(z) + c*sin(z)
description: >
  With y = b*cos(z) + c*sin(z), the square of y' is c^2 - k*b^2 + k*y^2, where k is -1, and 1 for
  the hyperbolic twin. So y behaves like a sine.
variants:
  # y == b*sqrt(1 - k*c^2/b^2)*C(z + phase(c/b)), and C(z) == cos(unit*z).
  wave:
    - {S: sin, C: cos, k: -1, unit: 1, phase(y): -atan(y)}
    - {S: sinh, C: cosh, k: 1, unit: I, phase(y): atanh(y)}
definitions:
  z: d + e*x
  W: a + b*C(z) + c*S(z)
  rate: c*C(z) + k*b*S(z)
  j: c^2 - k*b^2
  # Half a turn makes the amplitude of a circular wave positive.
  turns: if(k < 0 and b < 0, 1, 0)
  amplitude: (-1)^turns*b*sqrt(1 - k*c^2/b^2)
  shifted: z + phase(c/b) + turns*pi
rules:
  - id: wave.exponential
    form: Int(f(a + b*cos(z) + I*b*sin(z)), x)
    identity: >
      Int(f(a + b*cos(z) + I*b*sin(z)), x) == Subst(Int(f(a + t)/t, t), t, b*cos(z) +
      I*b*sin(z))/(I*e)
    where: >
      $z == d + e*x$, and $f$ is a power, which a polynomial in the sine and the cosine may
      multiply. Likewise for $b*cosh(z) + b*sinh(z)$, and for either sign.
    variants: wave
    pattern: Int(u*W^n, x)
    optional: [u, a, b, c, d, e, n]
    let:
      f: with_sine_and_cosine(u*C(z), (x^2 - b^2)/(2*c*x), (x^2 + b^2)/(2*b*x))*2*b*x/(x^2 + b^2)
    conditions:
      - j == 0
      - wave_polynomial(u) and same(angle(u*C(z)), angle(W))
      - has(u*C(z), S, C) and (free(u) or not natural(n))
    result: b/(c*e)*Subst(Int(simplify(f/x)*(a + x)^n, x), x, W - a)
    derivation: substitution
    basis: if c^2 = k*b^2, then y = b*exp(c*z/b)
    reference: derived
    examples: [(cos(x) + I*sin(x))^n, 1/(a + b*cosh(x) + b*sinh(x))]

  - id: wave.reciprocal
    variants: wave
    pattern: Int(1/(b*C(z) + c*S(z)), x)
    optional: [b, c, d, e]
    conditions:
      - j != 0
    result: Subst(Int(1/(x^2 - j), x), x, rate)/e
    derivation: substitution
    basis: with t = y', dz/y = dt/(t^2 - c^2 + k*b^2)
    reference: derived
    examples: [1/(a*cos(x) + b*sin(x))]

  - id: wave.touching-reciprocal-root
    variants: wave
    pattern: Int(1/sqrt(W), x)
    optional: [b, c, d, e]
    conditions:
      - j + k*a^2 == 0
    result: 2*Subst(Int(1/(2*k*a + x^2), x), x, rate/sqrt(W))/e
    derivation: substitution
    basis: with t = y'/sqrt(a + y), t^2 = k*(y - a) and dt = k*sqrt(a + y)*dz/2
    reference: derived
    examples: [1/sqrt(5 + 4*cos(x) + 3*sin(x))]

  - id: wave.elliptic
    variants: wave
    pattern: Int(W^n, x)
    optional: [a, b, c, d, e]
    let:
      top: a + amplitude
      m: 2*amplitude/top
      half: unit*shifted/2
    conditions:
      - n^2 == 1/4
      - j != 0 and j + k*a^2 != 0
    result: 2*W^n/(unit*e*(W/top)^n)*if(n > 0, elliptic_e(half, m), elliptic_f(half, m))
    derivation: a shifted cosine, and a piecewise constant factor
    basis: a + r*cos(v) = (a + r)*(1 - 2*r/(a + r)*sin(v/2)^2)
    reference: derived
    examples: [sqrt(2*cos(x) + 3*sin(x)), 1/sqrt(a + b*cos(x) + c*sin(x))]

  - id: wave.reduce
    form: Int(P(sin(z), cos(z))*(a + b*cos(z) + c*sin(z))^n, x)
    identity: Int(f(y) + g(y)*y', x) == y'*q(y)/e^2 + Int(s(y), x) + Subst(Int(g(t), t), t, y)
    where: >
      $z == d + e*x$, $y == b*cos(z) + c*sin(z)$, and the polynomial $P$ is split to give the left
      side. Undetermined coefficients find the $q$ that leaves the simplest $s(t) == f(t) - (b^2 +
      c^2 - t^2)*q'(t) + t*q(t)$. Likewise for the hyperbolic functions.
    variants: wave
    pattern: Int(u*W^n, x)
    optional: [u, a, b, c, d, e, n]
    let:
      f, g: in_terms_of_wave(u, W)
      p: fractional_part(n)
      square: j + k*(x - a)^2
      q, s: solve_first_order(f*x^(n - p), k*(x - a) + p*square/x, square)
    conditions:
      - wave_polynomial(u) and rational(n)
      - j != 0
      - free(u) or not natural(n) or n > 1 and same(f, 0)
      - not (free(u) and same(q, 0))
    result: >
      rate*at(distribute(q, x^p), W)/e + Subst(Int(distribute(g, x^n), x), x, W)/e
      + Int(at(distribute(expand(s), x^p), W), x)
    derivation: undetermined coefficients
    basis: d/dz y'*q(y) = (c^2 - k*b^2 + k*y^2)*q'(y) + k*y*q(y)
    reference: derived
    examples: [(A + B*cos(x))/(a + b*cos(x) + c*sin(x))^2, (a*cosh(x) + b*sinh(x))^3]

  - id: wave.shift
    variants: wave
    pattern: Int(W^n, x)
    optional: [a, b, c, d, e]
    conditions:
      - not integer(2*n)
      - j != 0
    result: Subst(Int((a + amplitude*C(x))^n, x), x, shifted)/e
    derivation: a shifted cosine
    basis: b*cos(z) + c*sin(z) = b*sqrt(1 + c^2/b^2)*cos(z - atan(c/b))
    reference: derived
    examples: [(2*cos(x) + 3*sin(x))^n]
