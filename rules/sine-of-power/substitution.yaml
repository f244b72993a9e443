format: 1
title: (e*x)^m*(a + b*sin(c + d*x^n))^p, by substitution
description: >
  With s = (m + 1)/n, a whole s leads to a linear angle, and half an odd s to a quadratic one.
definitions:
  s: simplify((m + 1)/n)
rules:
  - id: sine-of-power.linear-angle
    variants: sine
    pattern: Int(x^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, m, p]
    conditions:
      - integer(s)
      - p == 1 or s == 1 or integer(p) and s > 0
      - n != 0
    result: Subst(Int(t^(s - 1)*(a + b*S(c + d*t))^p, t), t, x^n)/n
    derivation: substitution of a power
    basis: with t = x^n, x^m*dx = t^((m + 1)/n - 1)*dt/n
    reference: Rubi 4.1.12 B§1.1.2
    examples: [x*cos(x^2), x/(2 + sin(x^2)), x^(2*n - 1)*sin(c + d*x^n)]

  - id: sine-of-power.scaled-linear-angle
    variants: sine
    pattern: Int((e*x)^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, p]
    conditions:
      - integer(s)
    result: (e*x)^m/x^m*Int(x^m*(a + b*S(c + d*x^n))^p, x)
    derivation: a piecewise constant factor
    basis: (e*x)^m/x^m has the derivative 0
    reference: Rubi 4.1.12 B§1.2
    examples: [(e*x)^(2*n - 1)*cos(c + d*x^n)]

  - id: sine-of-power.quadratic-angle
    variants: sine
    pattern: Int(x^m*S(a + b*x^n), x)
    optional: [a, b, m]
    conditions:
      - m == n/2 - 1
      - n != 0
    result: 2/n*Subst(Int(S(a + b*t^2), t), t, x^(n/2))
    derivation: substitution of a power
    basis: with t = x^(n/2), x^(n/2 - 1)*dx = 2*dt/n
    reference: Rubi 4.1.12 B§2.1.1.1
    examples: [x*cos(1 + x^4), x^(n/2 - 1)*sin(a + b*x^n)]

  - id: sine-of-power.root-of-factor
    variants: sine
    pattern: Int((e*x)^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, e]
    conditions:
      - fraction(m) and natural(n) and natural(p)
    let:
      g: denominator(m)
    result: g/e*Subst(Int(t^(g*(m + 1) - 1)*(a + b*S(c + d*t^(g*n)/e^n))^p, t), t, (e*x)^(1/g))
    derivation: substitution of a root
    basis: with t = (e*x)^(1/g), e*dx = g*t^(g - 1)*dt
    reference: Rubi 4.1.12 B§2.1.2.5
    examples: [sin(x^2)^2/sqrt(x)]

  - id: sine-of-power.reciprocal
    variants: sine
    pattern: Int(x^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, m, p]
    conditions:
      - natural(-n) and integer(m) and natural(p)
      - half_integer(s)
    result: -Subst(Int((a + b*S(c + d/t^n))^p/t^(m + 2), t), t, 1/x)
    derivation: substitution of a reciprocal
    basis: with t = 1/x, dx = -dt/t^2
    reference: Rubi 4.1.12 B§2.2.1.1
    examples: [x^2*sin(c + d/x^2)]

  - id: sine-of-power.reciprocal-root
    variants: sine
    pattern: Int((e*x)^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, e, p]
    conditions:
      - natural(-n) and fraction(m) and natural(p)
      - half_integer(s)
    let:
      g: denominator(m)
    result: -g/e*Subst(Int((a + b*S(c + d/(e^n*t^(g*n))))^p/t^(g*(m + 1) + 1), t), t, (e*x)^(-1/g))
    derivation: substitution of a reciprocal root
    basis: with t = (e*x)^(-1/g), e*dx = -g*dt/t^(g + 1)
    reference: Rubi 4.1.12 B§2.2.1.2
    examples: [sqrt(e*x)*sin(c + d/x)]

  - id: sine-of-power.reciprocal-beside-any-power
    variants: sine
    pattern: Int((e*x)^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, e, p]
    conditions:
      - natural(-n) and not rational(m) and natural(p)
    result: -(e*x)^m*(1/x)^m*Subst(Int((a + b*S(c + d/t^n))^p/t^(m + 2), t), t, 1/x)
    derivation: substitution of a reciprocal, and a piecewise constant factor
    basis: (e*x)^m*(1/x)^m has the derivative 0, and with t = 1/x, dx = -dt/t^2
    reference: Rubi 4.1.12 B§2.2.2
    examples: [x^m*sin(1/x^2)]

  - id: sine-of-power.root-of-angle
    variants: sine
    pattern: Int(x^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, m, p]
    conditions:
      - fraction(n) and natural(p)
      - integer(2*s)
    let:
      g: denominator(n)
    result: g*Subst(Int(t^(g*(m + 1) - 1)*(a + b*S(c + d*t^(g*n)))^p, t), t, x^(1/g))
    derivation: substitution of a root
    basis: with t = x^(1/g), dx = g*t^(g - 1)*dt
    reference: Rubi 4.1.12 B§3.1
    examples: [x^2*sin(c + d*x^(2/3))]

  - id: sine-of-power.scaled-root-of-angle
    variants: sine
    pattern: Int((e*x)^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, p]
    conditions:
      - fraction(n) and natural(p)
    result: (e*x)^m/x^m*Int(x^m*(a + b*S(c + d*x^n))^p, x)
    derivation: a piecewise constant factor
    basis: (e*x)^m/x^m has the derivative 0
    reference: Rubi 4.1.12 B§3.2
    examples: [(e*x)^m*sin(c + d*sqrt(x))]

  - id: sine-of-power.absorb-factor
    variants: sine
    pattern: Int(x^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, m, p]
    conditions:
      - not integer(n) and natural(p)
      - natural(1/s)
      - m != -1
    result: Subst(Int((a + b*S(c + d*t^(1/s)))^p, t), t, x^(m + 1))/(m + 1)
    derivation: substitution of a power
    basis: with t = x^(m + 1), x^m*dx = dt/(m + 1)
    reference: Rubi 4.1.12 B§4.1
    examples: [x^m*sin(x^(2*m + 2))^2]

  - id: sine-of-power.scaled-absorb-factor
    variants: sine
    pattern: Int((e*x)^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, p]
    conditions:
      - not integer(n) and natural(p)
      - natural(1/s)
    result: (e*x)^m/x^m*Int(x^m*(a + b*S(c + d*x^n))^p, x)
    derivation: a piecewise constant factor
    basis: (e*x)^m/x^m has the derivative 0
    reference: Rubi 4.1.12 B§4.2
    examples: [(e*x)^m*sin(c + d*x^(2*m + 2))]

  - id: sine-of-power.power-beside-quadratic-angle
    variants: sine
    pattern: Int((e*x)^m*S(c + d*x^n), x)
    optional: [c, d, e, m]
    conditions:
      - half_integer(s) and not n == 2
      - n != 0
    result: 2*(e*x)^m/(n*x^m)*Subst(Int(t^(2*s - 1)*S(c + d*t^2), t), t, x^(n/2))
    derivation: substitution of a power
    basis: with t = x^(n/2), x^m*dx = 2*t^(2*(m + 1)/n - 1)*dt/n
    reference: derived
    examples: [x^(3*n/2 - 1)*sin(x^n)]
