format: 1
title: sqrt(sin(z))*sqrt(cos(z)), in elliptic integrals
definitions:
  # The sign makes T positive where the sine and the cosine are.
  turn: if(has(S(z), sin), -1, 1)
  T: tan(turn*half(z))
  theta: asin(sqrt(T))
  Delta: sqrt(2*S(z)/(1 + S(z)))
  k: root(b - a, 2)/root(a + b, 2)
rules:
  - id: sine-cosine-roots.double-angle
    pattern: Int(u, x)
    let:
      m, n: sine_and_cosine_exponents(u)
      branches, poles, order: singularities(u)
      y: simplify(2*angle(u))
    conditions:
      - has(u, sin, cos, tan, cot, sec, csc)
      - not trig_rational(u)
      - order == 4
      - m == n
      - m == 1/2 or m == -1/2
    result: u/sin(y)^m*Int(sin(y)^m, x)
    derivation: the double angle, and a piecewise constant factor
    basis: sin(2*z) = 2*sin(z)*cos(z)
    reference: derived
    examples: [sqrt(sin(x))*sqrt(cos(x)), sec(x)/sqrt(tan(x))]

  - id: sine-cosine-roots.quotient
    variants: circular
    pattern: Int(u/(a + b*S(z)), x)
    optional: [b, e, f]
    let:
      m, n: sine_and_cosine_exponents(u)
    conditions:
      - m == turn/2 and n == -m
      - same(trig_of(sin, u), sin(z))
      - a^2 != b^2
    result: >
      2*turn*u*Delta*(elliptic_pi(k, theta, -1) - elliptic_pi(-k, theta, -1))
      /(f*(a + b)*k*sqrt(T))
    derivation: substitution of the root of the tangent of half the angle
    basis: >
      sqrt(tan(z))*dz/(a + b*cos(z)) = 4*sqrt(2)*v^2*dv/((a + b + (a - b)*v^4)*sqrt(1 - v^4))
      with v^2 = tan(z/2)
    reference:
      - Rubi 4.1.1.3 A§2.4.4
    examples: [sqrt(tan(x))/(a + b*cos(x)), 1/(sqrt(g*tan(x))*(a + b*sin(x)))]

  - id: sine-cosine-roots.reciprocal
    variants: circular
    pattern: Int(u/(a + b*S(z)), x)
    optional: [b, e, f]
    let:
      m, n: sine_and_cosine_exponents(u)
    conditions:
      - m == -1/2 and n == -1/2
      - same(trig_of(sin, u), sin(z))
      - a^2 != b^2
    result: >
      Int(u, x)/(a - b) - 2*turn*b*u*(1 + S(z))*sqrt(T)*Delta
      *(elliptic_pi(k, theta, -1) + elliptic_pi(-k, theta, -1))/(f*(a^2 - b^2))
    derivation: substitution of the root of the tangent of half the angle
    basis: 1/(a + b*t) = (1 - b*(1 + t)/(a + b*t))/(a - b)
    reference:
      - Rubi 4.1.1.3 A§2.4.3
    examples: [sqrt(g*tan(x))/(a + b*sin(x))]
