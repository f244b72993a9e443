format: 1
title: (d*sin(z))^n*(a + b*sin(z))^m*(A + B*sin(z)), where a^2 = b^2
description: >
  Recurrences that drive m towards -1/2 or 1/2, and n towards 0, or towards 1 for a secant. Each
  subtracts a multiple of one derivative. With t = sin(z) and s = b/a, which is 1 or -1, it is
  d/dz cos(z)*t^p*(a + b*t)^q = t^(p - 1)*(a + b*t)^q*(p + s*q*t - (p + q + 1)*t^2).
variants:
  # The derivative of S(z) is (-S(z))^i*W(z), and W(z)^2 == (-1)^i*(1 - S(z)^2).
  sine-or-secant:
    - {S: sin, W(z): cos(z), i: 0}
    - {S: cos, W(z): -sin(z), i: 0}
    - {S: csc, W(z): cot(z), i: 1}
    - {S: sec, W(z): -tan(z), i: 1}
definitions:
  s: simplify(b/a)
  p: n - i
  powers(l, q): (d*S(z))^(n + l)*(a + b*S(z))^q/d^l
  done(l, q): W(z)*powers(l - i, q)/f
  left(l, q, A, B): Int(powers(l, q)*(simplify(A) + simplify(B)*S(z)), x)
  # Low whole powers come out shorter by the general reduction.
  degenerate: >
    a^2 == b^2 and rational(m, n) and not (m == 1 or m == 2 or (m == -1 and natural(p)))
  # The linear factor is 1 where k, its exponent, is 0.
  A0: if(k == 0, 1, A)
  B0: k*B
rules:
  # The usual atanh(y) is complex on one side of the pole. Half of atanh(2*y/(1 + y^2)) is not.
  - id: sine-degenerate.root-over-linear
    variants: circular
    pattern: Int(sqrt(a + b*S(z))/(c + d*S(z)), x)
    optional: [b, c, d, e, f]
    conditions:
      - a > 0 and c^2 < d^2
      - a^2 == b^2
    let:
      q: root(d*(b*c + a*d), 2)
    result: -b*atanh(2*q*b*C(z)/((b*c + 2*a*d - b*d*S(z))*sqrt(a + b*S(z))))/(f*q)
    derivation: substitution of a root
    basis: if v = cos(z)/sqrt(1 + sin(z)), then sqrt(1 + sin(z))*dz = -2*dv and sin(z) = 1 - v^2
    reference:
      - Rubi 2 sine-degenerate §d1
      - Rubi 2 sine-degenerate §d2
      - Rubi 2 sine-degenerate §d3
    examples: [sqrt(1 + cos(x))/cos(x), sqrt(2 - 2*sin(x))/(1 + 3*sin(x))]

  - id: sine-degenerate.raise-sum-lower-sine
    variants: sine-or-secant
    pattern: Int((d*S(z))^n*(a + b*S(z))^m*(A + B*S(z))^k, x)
    optional: [b, d, e, f, k, n, A, B]
    may_vanish: [k, n]
    conditions:
      - m <= -1 and p >= 0
      - k == 0 or k == 1
      - degenerate
    let:
      c: (s*A0 - B0)/(2*m + 1)
    result: c*done(0, m) + left(-1, m + 1, -c*p, s*(B0 + c*(p + m + 1)))/a
    derivation: subtracting the derivative that cancels the pole where the sum vanishes
    basis: d/dz cos(z)*t^p*(1 + t)^m = t^(p - 1)*(1 + t)^m*(p + m*t - (p + m + 1)*t^2), t = sin(z)
    reference:
      - Rubi 2 sine-degenerate §i
      - Rubi 2 sine-degenerate §u1
      - Rubi 2 sine-degenerate §u4
      - Rubi 2 sine-degenerate §1a
      - Rubi 2 sine-degenerate §1b
      - Rubi 2 sine-degenerate §7
      - Rubi 2 sine-degenerate §12
      - G&R 2.555
    examples: [sin(x)^3/(1 + sin(x))^2, 1/(a + a*cos(x))^(3/2)]

  - id: sine-degenerate.raise-sum
    variants: sine-or-secant
    pattern: Int((d*S(z))^n*(a + b*S(z))^m*(A + B*S(z))^k, x)
    optional: [b, d, e, f, k, n, A, B]
    may_vanish: [k, n]
    conditions:
      - m <= -1 and p < 0
      - k == 0 or k == 1
      - degenerate
    let:
      c: (s*B0 - A0)/(2*m + 1)
    result: c*done(1, m) + left(0, m + 1, A0 - c*(p + 1), s*c*(p + m + 2))/a
    derivation: subtracting the derivative that cancels the pole where the sum vanishes
    basis: d/dz cos(z)*t^(p + 1)*(1 + t)^m = t^p*(1 + t)^m*(p + 1 + m*t - (p + m + 2)*t^2)
    reference:
      - Rubi 2 sine-degenerate §a2
      - Rubi 2 sine-degenerate §6
      - Rubi 2 sine-degenerate §14
      - Rubi 2 sine-degenerate §15
    examples: [1/(sin(x)*(1 + sin(x))^2), 1/(a + a*sec(x))^2]

  - id: sine-degenerate.lower-sum-raise-sine
    variants: sine-or-secant
    pattern: Int((d*S(z))^n*(a + b*S(z))^m*(A + B*S(z))^k, x)
    optional: [b, d, e, f, k, n, A, B]
    may_vanish: [k]
    conditions:
      - m > 0 and p < -1
      - k == 0 or k == 1
      - degenerate
    let:
      c: A0/(p + 1)
    result: >
      a*c*done(1, m - 1) + a*left(1, m - 1, s*A0 + B0 - s*c*(m - 1), s*B0 + c*(p + m + 1))
    derivation: subtracting the derivative that cancels the pole where the sine vanishes
    basis: d/dz cos(z)*t^(p + 1)*(1 + t)^q = t^p*(1 + t)^q*(p + 1 + q*t - (p + q + 2)*t^2)
    reference:
      - Rubi 2 sine-degenerate §u8
      - Rubi 2 sine-degenerate §4a
      - Rubi 2 sine-degenerate §9a
      - Rubi 2 sine-degenerate §9b
      - Rubi 2 sine-degenerate §11
      - Rubi 2 sine-degenerate §13
    examples: [(1 + sin(x))^(3/2)/sin(x)^2, sqrt(a + a*sec(x))/sqrt(sec(x))]

  - id: sine-degenerate.raise-sine
    variants: sine-or-secant
    pattern: Int((d*S(z))^n*(a + b*S(z))^m*(A + B*S(z))^k, x)
    optional: [b, d, e, f, k, n, A, B]
    may_vanish: [k]
    conditions:
      - -1 < m < 0 and p < -1
      - k == 0 or k == 1
      - degenerate
    let:
      c: A0/(p + 1)
    result: c*done(1, m) + left(1, m, B0 - s*c*m, c*(p + m + 2))
    derivation: subtracting the derivative that cancels the pole where the sine vanishes
    basis: d/dz cos(z)*t^(p + 1)*(1 + t)^m = t^p*(1 + t)^m*(p + 1 + m*t - (p + m + 2)*t^2)
    reference:
      - Rubi 2 sine-degenerate §u7
      - Rubi 2 sine-degenerate §5
      - Rubi 2 sine-degenerate §13
    examples: [1/(sin(x)^2*sqrt(1 + sin(x)))]

  - id: sine-degenerate.lower-both
    variants: sine-or-secant
    pattern: Int((d*S(z))^n*(a + b*S(z))^m, x)
    optional: [b, d, e, f, n]
    may_vanish: [n]
    conditions:
      - m > 0 and (p == 0 or (p > 0 and m < 1))
      - degenerate
    let:
      c: -b/(p + m)
    result: c*done(0, m - 1) + left(-1, m - 1, -c*p, a - s*c*(m - 1))
    derivation: subtracting the derivative that cancels the highest power of the sine
    basis: d/dz cos(z)*t^p*(1 + t)^q = t^(p - 1)*(1 + t)^q*(p + q*t - (p + q + 1)*t^2)
    reference:
      - Rubi 2 sine-degenerate §b1
      - Rubi 2 sine-degenerate §u2
      - Rubi 2 sine-degenerate §u5
      - Rubi 2 sine-degenerate §3b
      - Rubi 2 sine-degenerate §8
      - Rubi 2 sine-degenerate §10
      - G&R 2.555
    examples: [sqrt(a + a*sin(x)), (1 + cos(x))^(5/2), sec(x)^3*sqrt(1 + sec(x))]

  # Without a linear factor, one copy of the sum serves as that.
  - id: sine-degenerate.lower-sum
    variants: sine-or-secant
    pattern: Int((d*S(z))^n*(a + b*S(z))^m*(A + B*S(z))^k, x)
    optional: [b, d, e, f, k, n, A, B]
    may_vanish: [k, n]
    conditions:
      - m + k > 1 and m > 1/2 and p >= -1 and not p == 0
      - k == 0 or k == 1
      - degenerate
    let:
      q: m + k - 2
      A1: if(k == 0, a, A)
      B1: if(k == 0, b, B)
      c: -s*B1/(p + q + 2)
    result: a*c*done(1, q) + a*left(0, q, A1 - c*(p + 1), s*A1 + B1 - s*c*q)
    derivation: subtracting the derivative that cancels the highest power of the sine
    basis: d/dz cos(z)*t^(p + 1)*(1 + t)^q = t^p*(1 + t)^q*(p + 1 + q*t - (p + q + 2)*t^2)
    reference:
      - Rubi 2 sine-degenerate §3a
      - Rubi 2 sine-degenerate §16
    examples: [sin(x)^3*(1 + sin(x))^(3/2), (a + a*sec(x))^(5/2)]

  # Without a linear factor, one copy of the sine serves as that.
  - id: sine-degenerate.lower-sine
    variants: sine-or-secant
    pattern: Int((d*S(z))^n*(a + b*S(z))^m*(A + B*S(z))^k, x)
    optional: [b, d, e, f, k, n, A, B]
    may_vanish: [k, n]
    conditions:
      - -1 < m < 1 and p + k >= 1
      - k == 0 or k == 1
      - degenerate
    let:
      r: p + k - 1
      B1: if(k == 0, 1, B)
      c: -B1/(r + m + 1)
    result: c*done(k - 1, m) + left(k - 2, m, -c*r, k*A - s*c*m)
    derivation: subtracting the derivative that cancels the highest power of the sine
    basis: d/dz cos(z)*t^p*(1 + t)^m = t^(p - 1)*(1 + t)^m*(p + m*t - (p + m + 1)*t^2)
    reference:
      - Rubi 2 sine-degenerate §u5
      - Rubi 2 sine-degenerate §2
    examples: [sin(x)^3/sqrt(1 + sin(x)), (A + B*cos(x))*sqrt(a + a*cos(x))]
