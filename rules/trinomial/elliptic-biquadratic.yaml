format: 1
title: A simple fraction over sqrt(a + b*x^2 + c*x^4)
definitions:
  T: a + b*x^2 + c*x^4
  D: simplify(b^2 - 4*a*c)
  # The amplitude 2*atan(q*x) covers the whole real line, and suits a quartic without real roots.
  definite: D != 0 and looks_positive(c/a) and not D > 0
  q: root(c/a, 4)
  parameter: simplify(1/2 - b/(4*a*q^2))
  scale: (1 + q^2*x^2)*sqrt(T/(a*(1 + q^2*x^2)^2))/sqrt(T)
rules:
  - id: elliptic.biquadratic-first
    pattern: Int(1/sqrt(a + b*x^2 + c*x^4), x)
    optional: [b, c]
    conditions:
      - definite
    result: scale*elliptic_f(2*atan(q*x), parameter)/(2*q)
    derivation: reduction to Legendre's form
    basis: with q^4 = c/a and z = 2*atan(q*x), the quartic is a*(1 + q^2*x^2)^2*(1 - m*sin(z)^2)
    reference: derived
    examples: [1/sqrt(2 + x^2 + x^4)]

  - id: elliptic.biquadratic-second
    pattern: Int(x^2/sqrt(a + b*x^2 + c*x^4), x)
    optional: [b, c]
    conditions:
      - definite
    result: >
      x*sqrt(T)/(a*q^2*(1 + q^2*x^2)) - scale*elliptic_e(2*atan(q*x), parameter)/q^3
      + Int(1/sqrt(T), x)/q^2
    derivation: reduction to Legendre's form
    basis: with q^4 = c/a and z = 2*atan(q*x), the quartic is a*(1 + q^2*x^2)^2*(1 - m*sin(z)^2)
    reference: derived
    examples: [x^2/sqrt(2 + x^2 + x^4)]

  - id: elliptic.biquadratic-third
    pattern: Int(1/((d + e*x^2)*sqrt(a + b*x^2 + c*x^4)), x)
    optional: [b, c, e]
    let:
      k: simplify(b - c*d/e - a*e/d)
      n: simplify(-(q^2*d - e)^2/(4*q^2*d*e))
    conditions:
      - definite
      - k != 0
      - e == q^2*d or e != q^2*d
    result: >
      arc(k, k*x/sqrt(T))/(2*d) + if(e == q^2*d, Int(1/sqrt(T), x)/(2*d),
      (q^2*Int(1/sqrt(T), x) - (q^2*d + e)*scale*elliptic_pi(n, 2*atan(q*x), parameter)/(4*d*q))
      /(q^2*d - e))
    derivation: reduction to Legendre's form
    basis: with z = 2*atan(q*x), the part that is odd in cos(z) is elementary
    reference: derived
    examples: [1/((1 + x^2)*sqrt(2 + x^2 + x^4))]

  - id: elliptic.biquadratic-between-roots
    pattern: Int(x^m/sqrt(a + b*x^2 + c*x^4), x)
    optional: [b, c]
    may_vanish: [m]
    let:
      high: simplify(-(b + sqrt(D))/(2*c))
      gap: -sqrt(D)/c
      z: acos(x/sqrt(high))
      first: elliptic_f(z, simplify(high/gap))
    conditions:
      - one_of(m, 0, 2)
      - a < 0 < b and c < 0 and D > 0
    result: >
      -if(m == 0, first, simplify(high - gap)*first + gap*elliptic_e(z, simplify(high/gap)))/D^(1/4)
    derivation: reduction to Legendre's form
    basis: >
      with cos(z) the quotient of x and the greatest root, the quartic is a multiple of sin(z)^2*(1
      - m*sin(z)^2)
    reference: derived
    examples: [1/sqrt(-3 + 6*x^2 - 2*x^4), x^2/sqrt(-3 + 6*x^2 - 2*x^4)]

  - id: elliptic.biquadratic-factor
    pattern: Int(x^m*(d + e*x^2)^n/sqrt(a + b*x^2 + c*x^4), x)
    optional: [b, c, e]
    may_vanish: [m, n]
    let:
      r: root(D, 2)
      # Where the quartic is negative at 0, so is the factor that changes its sign.
      s: if(a < 0, -1, 1)
      h: sqrt(s + s*simplify((b + r)/(2*a))*x^2)*sqrt(1 + simplify((b - r)/(2*a))*x^2)
    conditions:
      - (one_of(m, 0, 2) and n == 0) or (m == 0 and n == -1)
      - D != 0
    result: if(a > 0 and c < 0 and D > 0, 1/sqrt(a), h/sqrt(T))*Int(x^m*(d + e*x^2)^n/h, x)
    derivation: factoring the radicand
    basis: a root of a product is the product of the roots, times a piecewise constant
    reference: derived
    examples: [1/sqrt(2 + 5*x^2 - 3*x^4)]
