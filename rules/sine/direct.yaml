format: 1
title: Powers that need no reduction
rules:
  - id: sine-powers.cancelling-roots
    form: Int(R(sin(z), cos(z))*sqrt(a + a*sin(z))*sqrt(c - c*sin(z)), x)
    identity: >
      Int(R(sin(z), cos(z))*sqrt(a + a*sin(z))*sqrt(c - c*sin(z)), x) == K*Int(R(sin(z),
      cos(z))*cos(z), x)
    where: >
      $z == e + f*x$, $R$ is rational, and $K == sqrt(a + a*sin(z))*sqrt(c - c*sin(z))/cos(z)$ is
      piecewise constant. The same goes for any roots whose product is rational up to such a factor,
      as the root of a square is.
    pattern: Int(u, x)
    let:
      branches, poles, order: singularities(u)
      K, v: merge_trig_roots(u)
    conditions:
      - trigonometric(u)
      - not trig_rational(u)
      - branches <= 2 and monomial_powers(u)
      - trig_rational(v)
    result: K*Int(v, x)
    derivation: a piecewise constant factor
    basis: d/dz sqrt(1 + sin(z))*sqrt(1 - sin(z))/cos(z) = 0, and likewise for other roots
    reference: derived
    examples: [sqrt(a + a*sin(x))/sqrt(c - c*sin(x)), sqrt(cos(x))*sqrt(b*cos(x))]

  # Cube roots beside 1 + sec(z) lead to the square root of a cubic, and so to elliptic integrals.
  - id: sine-powers.secant-cube-roots
    form: Int(sec(z)^n*(a + a*sec(z))^m, x)
    identity: >
      Int(sec(z)^n*(a + a*sec(z))^m, x) == K/f*Subst(Int(t^(n - 1)*(1 + t)^(m - 1/2)/sqrt(1 - t),
      t), t, sec(z))
    where: >
      $z == e + f*x$, $m$ or $n$ is a number of thirds, and $K == (a + a*sec(z))^m*sqrt(1 -
      sec(z))/(tan(z)*(1 + sec(z))^(m - 1/2))$ is piecewise constant. Likewise for the cosecant and
      the hyperbolic functions.
    pattern: Int(u*(a + b*F(v)^k)^m, x)
    optional: [u, b, k, m]
    let:
      whole: u*(a + b*F(v)^k)^m
      branches, poles, order: singularities(whole)
      t: main_trig(whole)
      g: powers_in(whole/trig_derivative(t), t)
    conditions:
      - trigonometric(F(v)) and rational(m)
      - has(whole, sec, csc, sech, csch)
      - not trig_rational(whole)
      - order == 6 and branches == 3 and poles == 0
      - has(t, sec, csc, sech, csch) and not monomial_powers(whole)
    result: merge_trig_powers(whole/(derivative(t)*at(g, t)))*Subst(Int(g, x), x, t)
    derivation: substitution of a secant or a cosecant, and a piecewise constant factor
    basis: d/dz tan(z)/(sqrt(1 - sec(z))*sqrt(1 + sec(z))) = 0
    reference: derived
    examples: [sec(x)*(a + a*sec(x))^(2/3), sqrt(1 + csc(x))/csc(x)^(1/3)]

  # Where an exponent is whole or all are quarters, the reduction leads to simpler functions.
  - id: sine-powers.hypergeometric
    form: Int(cos(z)^l*(a + b*sin(z))^j*(c + d*sin(z))^i, x)
    identity: >
      Int(v^p*(1 - v)^m*(1 - k*v)^n*v', x) == v^(p + 1)*appellf1(p + 1, -m, -n, p + 2, v, k*v)/(p +
      1)
    where: >
      $z == e + f*x$, and $v$ is the quotient of linear functions of the sine, or of its square,
      that gives the integrand this form up to a piecewise constant factor. If $n$ is $0$, the
      function is that of Gauss.
    pattern: Int(u, x)
    let:
      v, w, p, m, n: euler_form(u)
      branches, poles, order: singularities(u)
      beyond: -2 - p - m - n
    conditions:
      - trigonometric(u)
      - not trig_rational(u)
      - not order == 2
      - not integer(4*p, 4*m, 4*n)
      - not (natural(m) or natural(n) or natural(beyond))
      - not (n == 0 and rational(p, m) and (integer(m) or integer(beyond)))
      - n == 0 or not (integer(m, n) or integer(m, beyond) or integer(n, beyond))
      - n == 0 or contains(v, main_sine(u)^2) or not monomial_powers(u)
    result: leading_term*series
    derivation: Euler's integral for the hypergeometric functions of Gauss and Appell
    basis: d/dv v^(p + 1)*F1(p + 1, -m, -n, p + 2, v, k*v) = (p + 1)*v^p*(1 - v)^m*(1 - k*v)^n
    reference: derived
    examples: [sin(x)^m*cos(x)^n, sec(x)^m*(1 + sec(x))^n, sec(x)*(a + b*sec(x))^(1/3)]
