format: 1
title: Recurrences for sin(z)^m*(a + b*sin(z))^n that leave the same form, where a^2 = b^2
description: >
  Rules 7 to 14. They hold on the lines n = 1/2, p + n = -2, p + n = -1 and p = 0, where a
  recurrence leaves no linear factor.
rules:
  - id: sine-degenerate.root-one-term
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*sqrt(a + b*S(z)), x)
    optional: [b, c, d, e]
    conditions:
      - p == -3/2
      - a^2 == b^2
    result: -2*a*C(z)*U^(m + 1)/(d*e*sqrt(W))
    derivation: a table integral
    basis: d/dz cos(z)/(sqrt(sin(z))*sqrt(1 + sin(z))) = -sqrt(1 + sin(z))/(2*sin(z)^(3/2))
    reference: Rubi 2 sine-degenerate §9a
    examples: [sqrt(1 + sin(x))/sin(x)^(3/2), sqrt(a + a*sec(x))/sqrt(sec(x))]

  - id: sine-degenerate.root-raise-sine
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*sqrt(a + b*S(z)), x)
    optional: [b, c, d, e]
    conditions:
      - p < -1 and integer(2*m)
      - a^2 == b^2
    result: >
      a*C(z)*U^(m + 1)/(d*e*(p + 1)*sqrt(W))
      + s*(2*p + 3)/(2*e*(p + 1))*Int(U^(m + 1)*sqrt(W), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p + 1)/sqrt(1 + t) = t^p*sqrt(1 + t)*(p + 1 - (p + 3/2)*t)
    reference: Rubi 2 sine-degenerate §9b
    examples: [sqrt(a + a*sin(x))/sin(x)^2, sin(x)*sqrt(1 + csc(x))]

  - id: sine-degenerate.root-lower-sine
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*sqrt(a + b*S(z)), x)
    optional: [b, c, d, e]
    conditions:
      - p > 0 and integer(2*m)
      - a^2 == b^2
    result: -2*b*C(z)*U^m/(d*(2*p + 1)*sqrt(W)) + 2*s*e*p/(2*p + 1)*Int(U^(m - 1)*sqrt(W), x)
    derivation: a reduction formula
    basis: with t = sin(z), d/dz cos(z)*t^p/sqrt(1 + t) = t^(p - 1)*sqrt(1 + t)*(p - (p + 1/2)*t)
    reference: Rubi 2 sine-degenerate §10
    examples: [sin(x)^3*sqrt(a + a*sin(x)), sec(x)^3*sqrt(1 + sec(x))]

  - id: sine-degenerate.total-minus-two-raise-sine
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, m]
    conditions:
      - p + n == -2 and n > -1 and not n == 2
      - a^2 == b^2
    result: -C(z)*U^(m + 1)*W^n/(d*e*(n + 1)) + s*n/(e*(n + 1))*Int(U^(m + 1)*W^n, x)
    derivation: a reduction formula
    basis: with t = sin(z), d/dz cos(z)*(1 + t)^n/t^(n + 1) = (1 + t)^n*(n*t - n - 1)/t^(n + 2)
    reference: Rubi 2 sine-degenerate §13
    examples: [(1 + sin(x))^(3/2)/sin(x)^(7/2)]

  - id: sine-degenerate.total-minus-two-raise-sum
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, m]
    conditions:
      - p + n == -2 and n < -1 and not p == 0
      - a^2 == b^2
    result: -C(z)*U^(m + 1)*W^n/(d*e*(2*n + 1)) + n/(a*(2*n + 1))*Int(U^m*W^(n + 1), x)
    derivation: a reduction formula
    basis: with t = sin(z), d/dz cos(z)*(1 + t)^n/t^(n + 1) = (1 + t)^n*(n*t - n - 1)/t^(n + 2)
    reference: Rubi 2 sine-degenerate §14
    examples: [1/(sqrt(sin(x))*(a + a*sin(x))^(3/2))]

  - id: sine-degenerate.total-minus-one-lower-sum
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, m]
    conditions:
      - p + n == -1 and n > 1 and integer(2*n) and not n == 2
      - a^2 == b^2
    result: -a*C(z)*U^(m + 1)*W^(n - 1)/(d*e*n) + b*(2*n - 1)/(e*n)*Int(U^(m + 1)*W^(n - 1), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*(1 + t)^(n - 1)/t^n = (1 + t)^(n - 1)*((n - 1)*t - n)/t^(n + 1)
    reference: Rubi 2 sine-degenerate §11
    examples: [(1 + sin(x))^(3/2)/sin(x)^(5/2)]

  - id: sine-degenerate.total-minus-one-raise-sum
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, m]
    conditions:
      - p + n == -1 and n < -1 and integer(2*n)
      - a^2 == b^2
    result: s*C(z)*U^m*W^n/(d*(2*n + 1)) + e*(n + 1)/(b*(2*n + 1))*Int(U^(m - 1)*W^(n + 1), x)
    derivation: a reduction formula
    basis: with t = sin(z), d/dz cos(z)*(1 + t)^n/t^(n + 1) = (1 + t)^n*(n*t - n - 1)/t^(n + 2)
    reference: Rubi 2 sine-degenerate §12
    examples: [sqrt(sin(x))/(a + a*sin(x))^(3/2)]

  - id: sine-degenerate.raise-power
    variants: sine-or-cosecant
    pattern: Int(S(z)^((1 - k)/2)*(a + b*S(z))^n, x)
    optional: [b, c, d]
    conditions:
      - n < -1 and integer(2*n)
      - a^2 == b^2
    result: >
      s*C(z)*S(z)^((1 - k)/2)*W^n/(d*(2*n + 1))
      + (n + 1)/(a*(2*n + 1))*Int(S(z)^((1 - k)/2)*W^(n + 1), x)
    derivation: a reduction formula
    basis: with t = sin(z), d/dz cos(z)*(1 + t)^n = (1 + t)^n*(n - (n + 1)*t)
    reference:
      - Rubi 2 sine-degenerate §7
      - G&R 2.555
    examples: [1/(a + a*cos(x))^(3/2), csc(x)/(1 - csc(x))^2]

  - id: sine-degenerate.lower-power
    variants: sine-or-cosecant
    pattern: Int(S(z)^((1 - k)/2)*(a + b*S(z))^n, x)
    optional: [b, c, d]
    conditions:
      - n > 1 and integer(2*n) and not n == 2
      - a^2 == b^2
    result: >
      -b*C(z)*S(z)^((1 - k)/2)*W^(n - 1)/(d*n)
      + a*(2*n - 1)/n*Int(S(z)^((1 - k)/2)*W^(n - 1), x)
    derivation: a reduction formula
    basis: with t = sin(z), d/dz cos(z)*(1 + t)^(n - 1) = (1 + t)^(n - 1)*(n - 1 - n*t)
    reference:
      - Rubi 2 sine-degenerate §8
      - G&R 2.555
    examples: [(1 + cos(x))^(5/2), sec(x)*(a + a*sec(x))^3]
