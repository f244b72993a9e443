format: 1
title: Roots that are simpler functions times piecewise constants
rules:
  - id: waves.conjugate-roots
    variants:
      - {S: sin, W: cos, i: 1}
      - {S: cos, W: sin, i: 1}
      - {S: sinh, W: cosh, i: I}
      - {S: cosh, W: sinh, i: 1}
    pattern: Int(u*(a + b*S(v))^m*(c + d*S(v))^n, x)
    optional: [b, d]
    let:
      w: W(v)^(2*m)*(c + d*S(v))^(n - m)
    conditions:
      - not integer(m) and integer(n - m) and (n >= m > 0 or n <= m and n < 0)
      - b^2 == i^2*a^2 and b*c == -a*d
      - not trigonometric(u)
    result: (a + b*S(v))^m*(c + d*S(v))^n/w*Int(u*w, x)
    derivation: a piecewise constant factor
    basis: (1 + sin(z))*(1 - sin(z)) = cos(z)^2, and its twins
    reference: derived
    examples: [sqrt(1 - sin(x))*sqrt(1 + sin(x))/x]

  - id: waves.half-angle
    form: Int(f(x)*(a + a*cos(v))^p, x)
    identity: Int(f(x)*(a + a*cos(v))^p, x) == K*Int(f(x)*cos(v/2)^(2*p), x)
    where: >
      $K == (a + a*cos(v))^p/cos(v/2)^(2*p)$ is piecewise constant. Likewise with a minus sign, and
      for the sine and the hyperbolic functions.
    variants:
      - {S: sin, i: 1, W(z): sin(z/2 + simplify(b/a)*pi/4)}
      - {S: cos, i: 1, W(z): "if(a == b, cos(z/2), sin(z/2))"}
      - {S: sinh, i: I, W(z): cosh(z/2 + simplify(b/a)*pi/4)}
      - {S: cosh, i: 1, W(z): "if(a == b, cosh(z/2), sinh(z/2))"}
    pattern: Int(u*(a + b*S(v))^p, x)
    optional: [b, u]
    conditions:
      - not integer(p) and b^2 == i^2*a^2
      - not (only_in_arguments(u) and not has(u, exp) and free(derivative(v)))
    result: (a + b*S(v))^p/W(v)^(2*p)*Int(u*W(v)^(2*p), x)
    decisive: true
    derivation: the half-angle formula, with a piecewise constant factor
    basis: 1 + cos(z) = 2*cos(z/2)^2, and its twins
    reference: derived
    examples: [sqrt(1 + cos(x))/x, x/sqrt(a + a*sin(c + d*x)), sqrt(1 - cos(x^2))]

  - id: waves.square-in-disguise
    form: Int(f(x)*(a - a*sin(v)^2)^p, x)
    identity: 1 - sin(v)^2 == cos(v)^2 and 1 + tan(v)^2 == sec(v)^2
    where: >
      any form of these identities, or of their hyperbolic twins, may turn the base into a square.
    pattern: Int(u*(a + b*F(v)^2)^p, x)
    optional: [b]
    let:
      w: trig_simplify(a + b*F(v)^2)
    conditions:
      - trigonometric(F(v))
      - not integer(p) and a^2 == b^2 and not is_sum(expand(w))
    result: Int(u*w^p, x)
    derivation: the Pythagorean identity
    basis: 1 - sin(z)^2 = cos(z)^2, and its twins
    reference: derived
    examples: [sqrt(1 - sin(x)^2)/x]

  - id: waves.hidden-power
    form: Int(((c + d*x)^n)^p*f(x), x)
    identity: Int(((c + d*x)^n)^p*f(x), x) == K*Int((c + d*x)^(n*p)*f(x), x)
    where: >
      $f$ has an exponential, trigonometric or hyperbolic function, the base may be multiplied out,
      and $K == ((c + d*x)^n)^p/(c + d*x)^(n*p)$ is piecewise constant.
    pattern: Int(u*v^m, x)
    let:
      r, p: split_rational(beside_waves(u*v^m))
      L: simplify(1/log_derivative(p))
      w: numerator(x + coefficient(L, 0)/coefficient(L, 1))^simplify(1/coefficient(L, 1))
    conditions:
      - has_waves(u)
      - not integer(m) and algebraic(v) and algebraic(p)
      - degree(L) == 1 and size(w) < size(p)
    result: p/w*Int(u*v^m*w/p, x)
    derivation: a piecewise constant factor
    basis: if p'/p = m*d/(c + d*x), then p/(c + d*x)^m has derivative 0 wherever it is smooth
    reference: derived
    examples: [exp(x)*(1 + 2*x + x^2)^m, sin(x)*(x^3)^(1/2)]
