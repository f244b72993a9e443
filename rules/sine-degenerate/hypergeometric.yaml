format: 1
title: sin(z)^m*(a + b*sin(z))^n for other exponents, where a^2 = b^2
description: >
  With t = b*sin(z)/a the integrand is a product of powers of t, 1 + t and 1 - t. Beside a cosecant,
  thirds and quarters are left to methods that find elliptic integrals.
rules:
  - id: sine-degenerate.any-power
    variants:
      - {S: sin, C(z): cos(z), k: 1}
      - {S: cos, C(z): -sin(z), k: 1}
      - {S: csc, C(z): cos(z), k: -1}
      - {S: sec, C(z): -sin(z), k: -1}
    pattern: Int(S(z)^((1 - k)/2)*(a + b*S(z))^n, x)
    optional: [b, c, d]
    conditions:
      - not (integer(2*n) or (k == -1 and rational(n)))
      - a^2 == b^2
    result: >
      -2^(n + 1/2)*b*C(z)*S(z)^((1 - k)/2)*W^(n - 1)*(1 + s*S(z))^(1/2 - n)
      *hyp2f1(1/2, 1/2 - n, 3/2, (1 - s*S(z))/2)/d
    derivation: Euler's integral for the hypergeometric function
    basis: t = 1 - sin(z) gives (1 + sin(z))^n*dz = -(2 - t)^(n - 1/2)*dt/sqrt(t), up to a sign
    reference: derived
    examples: [(a + a*sin(x))^n, (1 - cos(x))^(1/3), sec(x)*(1 + sec(x))^n]

  - id: sine-degenerate.any-power-times-root
    variants:
      - {S: sin, C(z): cos(z), k: 1}
      - {S: cos, C(z): -sin(z), k: 1}
      - {S: csc, C(z): cos(z), k: -1}
      - {S: sec, C(z): -sin(z), k: -1}
    pattern: Int((e*S(z))^m*sqrt(a + b*S(z)), x)
    optional: [b, c, d, e]
    conditions:
      - not (integer(4*m) or (k == -1 and rational(m)))
      - a^2 == b^2 and looks_positive(s*e)
    result: -2*b*C(z)*U^m*hyp2f1(1/2, -p, 3/2, 1 - s*S(z))/(d*(s*S(z))^p*sqrt(W))
    derivation: Euler's integral for the hypergeometric function
    basis: t = 1 - sin(z) gives sin(z)^m*sqrt(1 + sin(z))*dz = -(1 - t)^m*dt/sqrt(t), up to a sign
    reference: derived
    examples: [sin(x)^m*sqrt(1 + sin(x)), (e*sec(x))^m*sqrt(a + a*sec(x))]

  - id: sine-degenerate.any-powers
    variants:
      - {S: sin, C(z): cos(z)}
      - {S: cos, C(z): -sin(z)}
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, m]
    conditions:
      - not (integer(4*m, 4*n) or natural(m) or integer(n) or natural(n + 1/2) or integer(m + n))
      - a^2 == b^2 and looks_positive(s*e)
    result: >
      -2^(n + 1/2)*b*C(z)*U^m*W^(n - 1)*(1 + s*S(z))^(1/2 - n)
      *appellf1(1/2, -m, 1/2 - n, 3/2, 1 - s*S(z), (1 - s*S(z))/2)/(d*(s*S(z))^m)
    derivation: Euler's integral for Appell's function
    basis: t = 1 - sin(z) leaves -(1 - t)^m*(2 - t)^(n - 1/2)*dt/sqrt(t), up to a sign
    reference: derived
    examples: [sin(x)^m*(1 + sin(x))^n, (1 + cos(x))^(1/3)/cos(x)]
