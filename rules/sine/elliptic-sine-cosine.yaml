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
    form: Int(sin(z)^m*cos(z)^m, x)
    identity: Int(sin(z)^m*cos(z)^m, x) == K*Int(sin(2*z)^m, x)
    where: >
      $z == e + f*x$, $m$ is $1/2$ or $-1/2$, and $K == sin(z)^m*cos(z)^m/sin(2*z)^m$ is piecewise
      constant.
    pattern: Int(u*(a*F(v))^p, x)
    optional: [a]
    let:
      whole: u*(a*F(v))^p
      m, n: sine_and_cosine_exponents(whole)
      branches, poles, order: singularities(whole)
      y: simplify(2*angle(whole))
    conditions:
      - circular(F(v)) and half_integer(p)
      - not trig_rational(whole)
      - order == 4
      - m == n
      - m == 1/2 or m == -1/2
    result: whole/sin(y)^m*Int(sin(y)^m, x)
    derivation: the double angle, and a piecewise constant factor
    basis: sin(2*z) = 2*sin(z)*cos(z)
    reference: derived
    examples: [sqrt(sin(x))*sqrt(cos(x)), sec(x)/sqrt(tan(x))]

  - id: sine-cosine-roots.quotient
    form: Int(sqrt(tan(z))/(a + b*cos(z)), x)
    identity: >
      Int(sqrt(tan(z))/(a + b*cos(z)), x) == 2*sqrt(2)*(elliptic_pi(k, theta, -1) - elliptic_pi(-k,
      theta, -1))/(f*k*(a + b))
    where: >
      $z == e + f*x$, $k == sqrt((b - a)/(b + a))$ and $theta == asin(sqrt(tan(z/2)))$, up to a
      piecewise constant factor. Likewise with the sine and the cosine exchanged.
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
    reference: derived
    examples: [sqrt(tan(x))/(a + b*cos(x)), 1/(sqrt(g*tan(x))*(a + b*sin(x)))]

  - id: sine-cosine-roots.reciprocal
    form: Int(1/(sqrt(sin(z))*sqrt(cos(z))*(a + b*cos(z))), x)
    identity: >
      Int(1/(sqrt(sin(z))*sqrt(cos(z))*(a + b*cos(z))), x) == 2*sqrt(2)*((a + b)*elliptic_f(theta,
      -1) - b*(elliptic_pi(k, theta, -1) + elliptic_pi(-k, theta, -1)))/(f*(a^2 - b^2))
    where: >
      $z == e + f*x$, $k == sqrt((b - a)/(b + a))$ and $theta == asin(sqrt(tan(z/2)))$, up to a
      piecewise constant factor. Likewise with the sine and the cosine exchanged.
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
    reference: derived
    examples: [sqrt(g*tan(x))/(a + b*sin(x))]
