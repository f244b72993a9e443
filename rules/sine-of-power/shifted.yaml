format: 1
title: (g + h*x)^m*(a + b*sin(c + d*(e + f*x)^n))^p
definitions:
  y: e + f*x
  cofactor(t): t^(1/n - 1)*(simplify(f*g - e*h) + h*t^(1/n))^m
rules:
  - id: sine-of-power.shifted-root
    variants: sine
    pattern: Int((g + h*x)^m*(a + b*S(c + d*(e + f*x)^n))^p, x)
    optional: [a, b, c, d, e, f, g, h, m, p]
    conditions:
      - natural(p) and integer(m, 1/n)
      - not f*g == e*h
    result: >
      Subst(Int(distribute(if(m > 0, collect(cofactor(t)), factor(cofactor(t))),
      (a + b*S(c + d*t))^p), t), t, y^n)/(n*f^(m + 1))
    derivation: substitution of a power
    basis: with t = (e + f*x)^n, f*x = t^(1/n) - e
    reference: Rubi 4.1.12 C§1
    examples: [(g + h*x)*sin(c + d*sqrt(e + f*x)), sin(1/(1 + x))/x]

  - id: sine-of-power.shifted-polynomial
    variants: sine
    pattern: Int((g + h*x)^m*(a + b*S(c + d*(e + f*x)^n))^p, x)
    optional: [a, b, c, d, f, g, h, m, p]
    conditions:
      - natural(p) and natural(m)
      - not f*g == e*h
    result: >
      Subst(Int(distribute(expand((simplify(f*g - e*h) + h*t)^m), (a + b*S(c + d*t^n))^p), t), t, y)
      /f^(m + 1)
    derivation: linear substitution, and algebraic expansion
    basis: with t = e + f*x, f*(g + h*x) = f*g - e*h + h*t
    reference:
      - Rubi 4.1.12 C§2
      - Rubi 4.1.12 C§N
    examples: [x^2*cos((1 + x)^3), x*sin((1 + x + sqrt(2)*x)^2)]

  - id: sine-of-power.shifted-together
    variants: sine
    pattern: Int((g + h*x)^m*(a + b*S(c + d*(e + f*x)^n))^p, x)
    optional: [a, b, c, d, f, h, m, p]
    conditions:
      - natural(p)
      - f*g == e*h
    result: Subst(Int((simplify(h/f)*t)^m*(a + b*S(c + d*t^n))^p, t), t, y)/f
    derivation: linear substitution
    basis: with t = e + f*x and f*g = e*h, g + h*x = h*t/f
    reference: Rubi 4.1.12 C§3
    examples: [cos((1 + x)^2)/(2 + 2*x)]
