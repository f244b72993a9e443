format: 1
title: What the reduction leaves
rules:
  - id: sine-powers.rationalise
    form: Int(R(sin(z))*sqrt(a + a*sin(z)), x)
    identity: >
      Int(R(sin(z))*sqrt(a + a*sin(z)), x) == -2*a/f*Subst(Int(R(1 - a*t^2), t), t, cos(z)/sqrt(a +
      a*sin(z)))
    where: >
      $z == e + f*x$, and $R$ is rational. Any integrand with just two branch points in a sine, a
      cosine or a tangent is made rational by such a root.
    pattern: Int(u, x)
    let:
      v, g: rationalising_root(u)
    conditions:
      - trigonometric(u)
    result: Subst(Int(g, x), x, v)/slope(angle(u))
    derivation: substitution of a root
    basis: if v = cos(z)/sqrt(1 + sin(z)), then sin(z) = 1 - v^2; and likewise for other roots
    reference: derived
    examples: [1/((2 + sin(x))*sqrt(a + a*sin(x))), sqrt(sin(x))/sqrt(cos(x))]

  - id: sine-powers.circular
    form: Int(f(sinh(z), cosh(z)), x)
    identity: sinh(z) == -I*sin(I*z) and cosh(z) == cos(I*z)
    where: $z == c + d*x$, and $f$ has roots that lead to elliptic integrals.
    pattern: Int(u, x)
    conditions:
      - hyperbolic(u)
      - not trig_rational(u)
      - has(main_sine(u), sinh, cosh)
    let:
      y: I*angle(u)
    result: Int(with_sine_and_cosine(u, -I*sin(y), cos(y)), x)
    derivation: hyperbolic functions as circular ones
    basis: sinh(z) = -I*sin(I*z) and cosh(z) = cos(I*z)
    reference: derived
    examples: [sqrt(sinh(x)), sqrt(a + b*sinh(x))]

  - id: sine-powers.merge-roots
    form: Int(f(x)*(a + b*sec(z))^m, x)
    identity: Int(f(x)*(a + b*sec(z))^m, x) == K*Int(f(x)*(b + a*cos(z))^m/cos(z)^m, x)
    where: >
      $z == c + d*x$, and $K == (a + b*sec(z))^m*cos(z)^m/(b + a*cos(z))^m$ is piecewise constant.
      In this way every root is brought to a base that is linear in one sine or cosine.
    pattern: Int(u, x)
    let:
      K, v: merge_trig_roots(u)
      branches, poles, order: singularities(u)
    conditions:
      - trigonometric(u)
      - order == 2 or monomial_powers(u)
    result: K*Int(v, x)
    derivation: a piecewise constant factor
    basis: d/dz sqrt(cos(z))*sqrt(sec(z)) = 0, and likewise for other roots
    reference: derived
    examples: [sqrt(a + b*sec(x))]

  - id: sine-powers.partial-fractions
    form: Int(R(sin(z))*h(x), x)
    identity: Int(R(sin(z))*h(x), x) == Sum(Int(R_k(sin(z))*h(x), x), k)
    where: >
      $z == c + d*x$, the $R_k$ are the partial fractions of $R$, and $h$ is a product of roots of
      trigonometric functions of $z$.
    pattern: Int(u, x)
    let:
      branches, poles, order: singularities(u)
      t: main_trig(u)
      r, h: split_trig_rational(u, t)
      v: times_powers(partial_fractions(r), h, t)
    conditions:
      - trigonometric(u)
      - order == 2 or order == 4
      - poles > 1 and is_sum(v)
    result: Int(v, x)
    derivation: partial fractions
    basis: 1/((1 - t)*(1 + t)) = (1/(1 - t) + 1/(1 + t))/2
    reference: derived
    examples: [sqrt(cos(x))/(3 + 5*sin(x))]

  - id: sine-powers.expand
    form: Int(P(sin(z))*(a + b*sin(z))^m*h(x), x)
    identity: >
      Int(P(sin(z))*(a + b*sin(z))^m*h(x), x) == Sum(A_k*Int((a + b*sin(z))^(m + k)*h(x), x), k)
    where: >
      $z == c + d*x$, the polynomial is written as $P(t) == Sum(A_k*(a + b*t)^k, k)$, and $h$ holds
      any other powers.
    pattern: Int(u*(a + b*F(v)^k)^m, x)
    optional: [b, k]
    conditions:
      - trigonometric(F(v)) and not integer(m)
    result: Int(in_powers_of_base(u*(a + b*F(v)^k)^m), x)
    derivation: algebraic expansion
    basis: t = ((a + b*t) - a)/b
    reference: derived
    examples: [sin(x)/sqrt(a + b*sin(x)), sin(x)*(a + b*sin(x))^m]

  - id: sine-powers.conjugate
    form: Int(sin(z)^m*cos(z)^n/(a + b*sin(z)), x)
    identity: 1/(a + b*sin(z)) == a/(a^2 - b^2*sin(z)^2) - b*sin(z)/(a^2 - b^2*sin(z)^2)
    where: >
      $z == e + f*x$, and $m$ and $n$ are not both integers. Likewise for the cosine and the
      hyperbolic functions.
    variants: sine
    pattern: Int(u/(a + b*S(z)), x)
    optional: [b, e, f]
    let:
      m, n: sine_and_cosine_exponents(u)
    conditions:
      - not integer(m, n)
      - not j*b^2 + k*a^2 == 0
    result: >
      a*Int(u/(a^2 - b^2*S(z)^2), x) - b*Int(merge_trig_powers(u*S(z))/(a^2 - b^2*S(z)^2), x)
    derivation: multiplying by the conjugate
    basis: 1/(a + b*t) = (a - b*t)/(a^2 - b^2*t^2)
    reference: derived
    examples: [sqrt(g*cos(x))/(a + b*sin(x)), sin(x)^n/(a + b*sin(x))]

  - id: sine-powers.hypergeometric-last
    form: Int(cos(z)^l*(a + b*sin(z))^j*(c + d*sin(z))^i, x)
    identity: >
      Int(v^p*(1 - v)^m*(1 - k*v)^n*v', x) == v^(p + 1)*appellf1(p + 1, -m, -n, p + 2, v, k*v)/(p +
      1)
    where: >
      $z == e + f*x$, nothing simpler was found, and $v$ is the quotient of linear functions of the
      sine, or of its square, that gives the integrand this form up to a piecewise constant factor.
    pattern: Int(u, x)
    let:
      v, w, p, m, n: euler_form(u)
    conditions:
      - trigonometric(u)
      - not trig_rational(u)
    result: leading_term*series
    derivation: Euler's integral for the hypergeometric functions of Gauss and Appell
    basis: d/dv v^(p + 1)*F1(p + 1, -m, -n, p + 2, v, k*v) = (p + 1)*v^p*(1 - v)^m*(1 - k*v)^n
    reference: derived
    examples: [sqrt(sin(x))*(1 + sin(x))^(1/4), sqrt(cos(x))*sqrt(a + b*sin(x))]
