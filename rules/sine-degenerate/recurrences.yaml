format: 1
title: The general recurrences for sin(z)^m*(a + b*sin(z))^n, where a^2 = b^2
description: >
  Rules 1 to 6, one for each region of the exponents. Each leaves a factor A + B*sin(z), which the
  rules of the next page carry along.
rules:
  - id: sine-degenerate.raise-sum-lower-sine-twice
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, m]
    conditions:
      - m > 1 and n <= -1 and reducible
      - a^2 == b^2
    result: >
      -e*C(z)*U^(m - 1)*W^n/(d*(2*n + 1))
      + e^2/(a*(2*n + 1))*Int(U^(m - 2)*W^(n + 1)*(p - 1 - s*(p - n - 1)*S(z)), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p - 1)*(1 + t)^n
      = t^(p - 2)*(1 + t)^n*(p - 1 + n*t - (p + n)*t^2)
    reference: Rubi 2 sine-degenerate §1a
    examples: [sin(x)^3/(1 + sin(x))^2, sec(x)^(5/2)/(a + a*sec(x))]

  - id: sine-degenerate.raise-sum-lower-fraction
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e]
    conditions:
      - 0 < m < 1 and n <= -1 and reducible
      - a^2 == b^2
    result: >
      s*C(z)*U^m*W^n/(d*(2*n + 1))
      + e/(b*(2*n + 1))*Int(U^(m - 1)*W^(n + 1)*(-p + s*(p + n + 1)*S(z)), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^p*(1 + t)^n
      = t^(p - 1)*(1 + t)^n*(p + n*t - (p + n + 1)*t^2)
    reference: Rubi 2 sine-degenerate §1b
    examples: [sqrt(sin(x))/(a + a*sin(x)), sqrt(csc(x))/(1 - csc(x))]

  - id: sine-degenerate.lower-sine-twice
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e]
    conditions:
      - p > 1 and not (n <= -1 or n > 0) and reducible
      - a^2 == b^2
      - p + n != 0
    result: -e*C(z)*U^(m - 1)*W^n/(d*(p + n)) + e^2/(p + n)*Int(U^(m - 2)*W^n*(p - 1 + s*n*S(z)), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p - 1)*(1 + t)^n
      = t^(p - 2)*(1 + t)^n*(p - 1 + n*t - (p + n)*t^2)
    reference: Rubi 2 sine-degenerate §2
    examples: [sin(x)^3/sqrt(1 + sin(x)), cos(x)^2*(a + a*cos(x))^n]

  - id: sine-degenerate.lower-sum-twice
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, m]
    conditions:
      - n > 1 and not m < -1 and reducible
      - a^2 == b^2
      - p + n != 0
    result: >
      -b^2*C(z)*U^(m + 1)*W^(n - 2)/(d*e*(p + n))
      + a^2/(p + n)*Int(U^m*W^(n - 2)*(2*p + n + 1 + s*(2*p + 3*n - 2)*S(z)), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p + 1)*(1 + t)^(n - 2)
      = t^p*(1 + t)^(n - 2)*(p + 1 + (n - 2)*t - (p + n)*t^2)
    reference: Rubi 2 sine-degenerate §3a
    examples: [sin(x)^3*(1 + sin(x))^(3/2), sec(x)^m*(a + a*sec(x))^2]

  - id: sine-degenerate.lower-both
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, m]
    conditions:
      - 0 < n < 1 and natural(p)
      - a^2 == b^2
    result: >
      -b*C(z)*U^m*W^(n - 1)/(d*(p + n))
      + b*e/(p + n)*Int(U^(m - 1)*W^(n - 1)*(p + s*(p + 2*n - 1)*S(z)), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^p*(1 + t)^(n - 1)
      = t^(p - 1)*(1 + t)^(n - 1)*(p + (n - 1)*t - (p + n)*t^2)
    reference: Rubi 2 sine-degenerate §3b
    examples: [sin(x)^3*(1 + sin(x))^(2/3)]

  - id: sine-degenerate.lower-sum-twice-raise-sine
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, m]
    conditions:
      - p < -1 and n > 1 and reducible
      - a^2 == b^2
    result: >
      a^2*C(z)*U^(m + 1)*W^(n - 2)/(d*e*(p + 1))
      + a*b/(e*(p + 1))*Int(U^(m + 1)*W^(n - 2)*(2*p - n + 4 + s*(2*p + n + 1)*S(z)), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p + 1)*(1 + t)^(n - 2)
      = t^p*(1 + t)^(n - 2)*(p + 1 + (n - 2)*t - (p + n)*t^2)
    reference: Rubi 2 sine-degenerate §4a
    examples: [(1 + sin(x))^(3/2)/sin(x)^2, cos(x)^2*(a + a*sec(x))^(5/2)]

  # Unless m + n is whole, this would only turn one Appell function into several.
  - id: sine-degenerate.lower-fraction-raise-sine
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, m]
    conditions:
      - p < -1 and 0 < n < 1 and integer(m + n)
      - a^2 == b^2
    result: >
      a*C(z)*U^(m + 1)*W^(n - 1)/(d*e*(p + 1))
      + b/(e*(p + 1))*Int(U^(m + 1)*W^(n - 1)*(p - n + 2 + s*(p + n + 1)*S(z)), x)
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p + 1)*(1 + t)^(n - 1)
      = t^p*(1 + t)^(n - 1)*(p + 1 + (n - 1)*t - (p + n + 1)*t^2)
    reference: Rubi 2 sine-degenerate §4b
    examples: [(1 + sin(x))^(1/3)/sin(x)^(10/3)]

  - id: sine-degenerate.raise-sine-alone
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, m]
    conditions:
      - p < -1 and -1 < n < 0 and reducible
      - a^2 == b^2
    result: >
      C(z)*U^(m + 1)*W^n/(d*e*(p + 1))
      + Int(U^(m + 1)*W^n*(-s*n + (p + n + 2)*S(z)), x)/(e*(p + 1))
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p + 1)*(1 + t)^n
      = t^p*(1 + t)^n*(p + 1 + n*t - (p + n + 2)*t^2)
    reference: Rubi 2 sine-degenerate §5
    examples: [1/(sin(x)^2*sqrt(1 + sin(x))), sin(x)/sqrt(1 + csc(x))]

  - id: sine-degenerate.raise-sum-alone
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^n, x)
    optional: [b, c, d, e, m]
    conditions:
      - n <= -1 and not m >= 0 and reducible
      - a^2 == b^2
    result: >
      -C(z)*U^(m + 1)*W^n/(d*e*(2*n + 1))
      + Int(U^m*W^(n + 1)*(p + 2*n + 2 - s*(p + n + 2)*S(z)), x)/(a*(2*n + 1))
    derivation: a reduction formula
    basis: >
      with t = sin(z), d/dz cos(z)*t^(p + 1)*(1 + t)^n
      = t^p*(1 + t)^n*(p + 1 + n*t - (p + n + 2)*t^2)
    reference: Rubi 2 sine-degenerate §6
    examples: [1/(sin(x)*(1 + sin(x))^2), cos(x)^m/(a + a*cos(x))]
