format: 1
title: A function of a sine times a half-integer power of a + b*sin(z)^2
definitions:
  z: c + d*x
  Z: a + b*S(z)^2
variants:
  # Z == start + rise*sin(z)^2, and likewise with sinh.
  circular:
    - {S: sin, start: a, rise: b}
    - {S: cos, start: a + b, rise: -b}
  hyperbolic:
    - {S: sinh, start: a}
    - {S: cosh, start: a + b}
rules:
  - id: sine-squared.elliptic
    variants: circular
    pattern: Int(Z^n, x)
    optional: [b, c, d]
    let:
      # Measured from where Z is positive, the answer is real.
      top: if(start < 0, start + rise, start)
      phi: if(start < 0, z - pi/2, z)
      m: if(start < 0, rise, -rise)/top
    conditions:
      - n^2 == 1/4
      - start != 0 and start + rise != 0
    result: Z^n/(d*(Z/top)^n)*if(n > 0, elliptic_e(phi, m), elliptic_f(phi, m))
    derivation: the definition of the elliptic integrals, and a piecewise constant factor
    basis: d/dz E(z, m) = sqrt(1 - m*sin(z)^2), and d/dz F(z, m) is its reciprocal
    reference: derived
    examples: [sqrt(a + b*sin(x)^2), 1/sqrt(1 + cos(x)^2)]

  - id: sine-squared.elliptic-third-kind
    variants:
      - {S: sin, phi: c + d*x}
      - {S: cos, phi: c + d*x - pi/2}
    pattern: Int(1/((g + h*S(z)^2)*sqrt(Z)), x)
    optional: [b, c, d, h]
    conditions:
      - a + b != 0 and g + h != 0 and a*h != b*g
    result: sqrt(Z/a)*elliptic_pi(-h/g, phi, -b/a)/(d*g*sqrt(Z))
    derivation: the definition of the elliptic integral, and a piecewise constant factor
    basis: d/dz Pi(n, z, m) = 1/((1 - n*sin(z)^2)*sqrt(1 - m*sin(z)^2))
    reference: derived
    examples: [1/((2 + sin(x)^2)*sqrt(1 + sin(x)^2))]

  - id: sine-squared.hyperbolic-elliptic
    variants: hyperbolic
    pattern: Int(Z^n, x)
    optional: [b, c, d]
    let:
      phi: atan(sinh(z))
      m: 1 - b/start
      scale: sqrt(Z)*sech(z)/sqrt(Z*sech(z)^2/start)
    conditions:
      - n^2 == 1/4
      - start != 0 and start != b
    result: >
      if(n > 0, sqrt(Z)*tanh(z) + scale*(elliptic_f(phi, m) - elliptic_e(phi, m)),
      scale*elliptic_f(phi, m)/start)/d
    derivation: substitution of the Gudermannian, and a piecewise constant factor
    basis: with v = atan(sinh(z)), sin(v)^2 = tanh(z)^2 and dv = sech(z)*dz
    reference: derived
    examples: [sqrt(a + b*sinh(x)^2), 1/sqrt(1 + cosh(x)^2)]

  - id: sine-squared.square-over-root
    variants: sine
    pattern: Int(S(z)^2/sqrt(Z), x)
    optional: [b, c, d]
    conditions:
      - not a*k == b*j
    result: Int(sqrt(Z), x)/b - a*Int(1/sqrt(Z), x)/b
    derivation: algebraic expansion
    basis: y^2 = ((a + b*y^2) - a)/b
    reference: derived
    examples: [sin(x)^2/sqrt(2 + sin(x)^2)]

  - id: sine-squared.reduce
    form: Int(R(sin(z))/sqrt(a + b*sin(z)^2), x)
    identity: Int(R(t)/y, x) == cos(z)*q(t)/(d*y) + Int(s(t)/y, x)
    where: >
      $z == c + d*x$, $t == sin(z)$ and $y == sqrt(a + b*t^2)$. Undetermined coefficients find the
      rational $q$ that leaves the simplest $s(t) == R(t) - (1 - t^2)*q'(t) + t*q(t)*(1 + b*(1 -
      t^2)/(a + b*t^2))$. Likewise for the cosine and the hyperbolic functions.
    variants: sine
    pattern: Int(u*Z^n, x)
    optional: [u, b, c, d]
    let:
      square: j + k*x^2
      base: a + b*x^2
      r: in_terms_of_trig(u, S(z))*base^(n + 1/2)
      q, s: solve_first_order(r, k*x - b*x*square/base, square)
    conditions:
      - half_integer(n) and trig_rational(u)
      - a*k != b*j
      - not same(q, 0) or is_sum(s)
    result: >
      C(z)*at(merge_powers(distribute(q, 1/sqrt(base))), S(z))/d
      + Int(distribute(at(s, S(z)), 1/sqrt(Z)), x)
    derivation: undetermined coefficients
    basis: d/dz C*q(S) = (j + k*S^2)*q'(S) + k*S*q(S), where C = S' and C^2 = j + k*S^2
    reference: derived
    examples: [tan(x)^2*sqrt(a + b*sin(x)^2), (a + b*sinh(x)^2)^(3/2)]
