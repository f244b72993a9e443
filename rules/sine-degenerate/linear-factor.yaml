format: 1
title: sin(z)^m*(a + b*sin(z))^n*(A + B*sin(z)), where a^2 = b^2
description: >
  The form that the general recurrences leave. These rules keep the last factor linear while they
  drive n towards 0 or 1/2 or -1/2, and p towards 0 or -1/2 or -1. There it is multiplied out.
rules:
  - id: sine-degenerate.linear-factor-alone
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(A + B*S(z)), x)
    optional: [c, d, e, m, B]
    result: A*Int(U^m, x) + B/e*Int(U^(m + 1), x)
    derivation: algebraic expansion
    basis: t^m*(A + B*t) = A*t^m + B*t^(m + 1)
    reference: derived
    examples: [cos(x)^3*(2 + cos(x)), sqrt(sec(x))*(A + B*sec(x))]

  - id: sine-degenerate.linear-factor-root-raise-sine
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*sqrt(a + b*S(z))*(A + B*S(z)), x)
    optional: [b, c, d, e, m, B]
    conditions:
      - p < -1
      - a^2 == b^2
    result: >
      a*A*C(z)*U^(m + 1)/(d*e*(p + 1)*sqrt(W))
      + (B + s*A*(2*p + 3)/(2*p + 2))/e*Int(U^(m + 1)*sqrt(W), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p + 1)/sqrt(1 + t) = t^p*sqrt(1 + t)*(p + 1 - (p + 3/2)*t)
    reference: derived
    examples: [(A + B*sin(x))*sqrt(1 + sin(x))/sin(x)^2]

  - id: sine-degenerate.linear-factor-root
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*sqrt(a + b*S(z))*(A + B*S(z)), x)
    optional: [b, c, d, e, m, B]
    may_vanish: [m]
    conditions:
      - a^2 == b^2
      - 2*p != -3
    result: >
      -2*b*B*C(z)*U^(m + 1)/(d*e*(2*p + 3)*sqrt(W))
      + (A + 2*s*B*(p + 1)/(2*p + 3))*Int(U^m*sqrt(W), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p + 1)/sqrt(1 + t) = t^p*sqrt(1 + t)*(p + 1 - (p + 3/2)*t)
    reference: derived
    examples: [(A + B*cos(x))*sqrt(a + a*cos(x))]

  - id: sine-degenerate.raise-sum-lower-sine
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n*(A + B*S(z)), x)
    optional: [b, c, d, e, m, B]
    may_vanish: [m]
    conditions:
      - n <= -1 and p >= 0 and reducible
      - a^2 == b^2
    let:
      q: (s*A - B)/(2*n + 1)
      A1: simplify(-q*p)
      B1: simplify(s*(B + q*(p + n + 1)))
    result: q*C(z)*U^m*W^n/d + e/a*Int(U^(m - 1)*W^(n + 1)*(A1 + B1*S(z)), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^p*(1 + t)^n
      = t^(p - 1)*(1 + t)^n*(p + n*t - (p + n + 1)*t^2)
    reference: derived
    examples: [sin(x)^3/(1 + sin(x))^2, (A + B*cos(x))/(a + a*cos(x))^(3/2)]

  - id: sine-degenerate.raise-sum
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n*(A + B*S(z)), x)
    optional: [b, c, d, e, m, B]
    may_vanish: [m]
    conditions:
      - n <= -1 and not p >= 0 and reducible
      - a^2 == b^2
    let:
      q: (s*B - A)/(2*n + 1)
      A1: simplify(A - q*(p + 1))
      B1: simplify(s*q*(p + n + 2))
    result: q*C(z)*U^(m + 1)*W^n/(d*e) + Int(U^m*W^(n + 1)*(A1 + B1*S(z)), x)/a
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p + 1)*(1 + t)^n
      = t^p*(1 + t)^n*(p + 1 + n*t - (p + n + 2)*t^2)
    reference: derived
    examples: [1/(sin(x)*(1 + sin(x))^2), 1/(a + a*sec(x))^2]

  - id: sine-degenerate.lower-sum-raise-sine
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n*(A + B*S(z)), x)
    optional: [b, c, d, e, m, n, B]
    may_vanish: [m]
    conditions:
      - n > 0 and p < -1 and (reducible or integer(m + n))
      - a^2 == b^2
    let:
      q: A/(p + 1)
      A1: simplify(s*A + B - s*q*(n - 1))
      B1: simplify(s*B + q*(p + n + 1))
    result: a*q*C(z)*U^(m + 1)*W^(n - 1)/(d*e) + a/e*Int(U^(m + 1)*W^(n - 1)*(A1 + B1*S(z)), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p + 1)*(1 + t)^(n - 1)
      = t^p*(1 + t)^(n - 1)*(p + 1 + (n - 1)*t - (p + n + 1)*t^2)
    reference: derived
    examples: [(A + B*sin(x))*(1 + sin(x))^(3/2)/sin(x)^2]

  - id: sine-degenerate.raise-sine
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n*(A + B*S(z)), x)
    optional: [b, c, d, e, m, B]
    may_vanish: [m]
    conditions:
      - -1 < n < 0 and p < -1 and (reducible or integer(m + n))
      - a^2 == b^2
    let:
      q: A/(p + 1)
      A1: simplify(B - s*q*n)
      B1: simplify(q*(p + n + 2))
    result: q*C(z)*U^(m + 1)*W^n/(d*e) + Int(U^(m + 1)*W^n*(A1 + B1*S(z)), x)/e
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p + 1)*(1 + t)^n
      = t^p*(1 + t)^n*(p + 1 + n*t - (p + n + 2)*t^2)
    reference: derived
    examples: [1/(sin(x)^3*sqrt(1 + sin(x)))]

  - id: sine-degenerate.lower-sum
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n*(A + B*S(z)), x)
    optional: [b, c, d, e, m, n, B]
    may_vanish: [m]
    conditions:
      - n > 1/2 and not (p < -1 or p == 0) and reducible
      - a^2 == b^2
      - p + n != -1
    let:
      q: -s*B/(p + n + 1)
      A1: simplify(A - q*(p + 1))
      B1: simplify(s*A + B - s*q*(n - 1))
    result: a*q*C(z)*U^(m + 1)*W^(n - 1)/(d*e) + a*Int(U^m*W^(n - 1)*(A1 + B1*S(z)), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p + 1)*(1 + t)^(n - 1)
      = t^p*(1 + t)^(n - 1)*(p + 1 + (n - 1)*t - (p + n + 1)*t^2)
    reference: derived
    examples: [sin(x)^3*(1 + sin(x))^(7/2)]

  - id: sine-degenerate.lower-sine
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n*(A + B*S(z)), x)
    optional: [b, c, d, e, m, n, B]
    may_vanish: [m]
    conditions:
      - not n <= -1 and (p == 0 or (p > 0 and reducible))
      - a^2 == b^2
      - p + n != -1
    let:
      q: -B/(p + n + 1)
      A1: simplify(-q*p)
      B1: simplify(A - s*q*n)
    result: q*C(z)*U^m*W^n/d + e*Int(U^(m - 1)*W^n*(A1 + B1*S(z)), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^p*(1 + t)^n
      = t^(p - 1)*(1 + t)^n*(p + n*t - (p + n + 1)*t^2)
    reference: derived
    examples: [sin(x)^3/sqrt(1 + sin(x)), (A + B*cos(x))*(a + a*cos(x))^n]

  - id: sine-degenerate.linear-factor-split
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n*(A + B*S(z)), x)
    optional: [b, c, d, e, m, B]
    may_vanish: [m]
    conditions:
      - n == -1/2 and not (p < -1 or p >= 0)
      - a^2 == b^2
    result: (A - s*B)*Int(U^m*W^n, x) + B/b*Int(U^m*W^(n + 1), x)
    derivation: algebraic expansion
    basis: A + B*t = A - a*B/b + B*(a + b*t)/b
    reference: derived
    examples: [(A + B*sin(x))/(sin(x)*sqrt(1 + sin(x)))]
