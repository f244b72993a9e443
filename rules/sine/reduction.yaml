format: 1
title: A rational function of a sine, times powers of others
definitions:
  # u is a piecewise constant times v^p*(1 - v)^m*(1 - w)^n*dv/dx.
  leading_term: >
    merge_trig_powers(u*v/(derivative(v)*trig_simplify(1 - v)^m*trig_simplify(1 - w)^n))/(p + 1)
  series: >
    if(n == 0, hyp2f1(-m, p + 1, p + 2, trig_simplify(v)),
    appellf1(p + 1, -m, -n, p + 2, trig_simplify(v), trig_simplify(w)))
  beyond: -2 - p - m - n
  whole(n): integer(n) and n > 0
rules:
  - id: sine-powers.cancelling-roots
    pattern: Int(u, x)
    let:
      K, v: merge_trig_roots(u)
    conditions:
      - trigonometric(u)
      - trig_rational(v)
    result: K*Int(v, x)
    derivation: a piecewise constant factor
    basis: d/dz sqrt(1 + sin(z))*sqrt(1 - sin(z))/cos(z) = 0, and likewise for other roots
    reference: derived
    examples: [sqrt(a + a*sin(x))/sqrt(c - c*sin(x)), sqrt(cos(x))*sqrt(b*cos(x))]

  # Where an exponent is whole or all are quarters, the reduction leads to simpler functions.
  - id: sine-powers.hypergeometric
    pattern: Int(u, x)
    let:
      v, w, p, m, n: euler_form(u)
    conditions:
      - trigonometric(u)
      - not trig_rational(u)
      - not integer(4*p, 4*m, 4*n)
      - not (whole(m) or whole(n) or whole(beyond))
      - not (n == 0 and rational(p, m) and (integer(m) or integer(beyond)))
      - n == 0 or not (integer(m, n) or integer(m, beyond) or integer(n, beyond))
      - n == 0 or contains(v, main_sine(u)^2) or not monomial_powers(u)
    result: leading_term*series
    derivation: Euler's integral for the hypergeometric functions of Gauss and Appell
    basis: d/dv v^(p + 1)*F1(p + 1, -m, -n, p + 2, v, k*v) = (p + 1)*v^p*(1 - v)^m*(1 - k*v)^n
    reference: derived
    examples: [sin(x)^n, (a + a*sin(x))^n, (a + b*cos(x))^(1/3)]

  - id: sine-powers.no-closed-form
    pattern: Int(u, x)
    let:
      branches, poles, order: singularities(u)
      t: main_trig(u)
      r, h: split_trig_rational(u, t)
      D: trig_derivative(t)
      A: in_terms_of_trig(D^2, t)
      q, s: solve_first_order(r, A*log_derivative_in(D*h, t), A)
    conditions:
      - trigonometric(u)
      - not trig_rational(u)
      - branches > 4 or (branches == 4 and poles > 0 and not order == 2)
      - not monomial_powers(u)
      - not log_derivative_in(h, t) + at(log_derivative_in(h, t), -x) == 0
      - not same(s, 0)
    gives_up: no closed form is known
    basis: Appell's function has four singular points, and this integrand has more
    reference: Rubi 4.1.1.3 A§X
    examples: [(g*tan(x))^p*(a + b*sin(x))^m]

  - id: sine-powers.reduce
    pattern: Int(u, x)
    let:
      t: main_trig(u)
      r, h: split_trig_rational(u, t)
      D: trig_derivative(t)
      A: in_terms_of_trig(D^2, t)
      q, s: solve_first_order(r, A*log_derivative_in(D*h, t), A)
      rest: times_powers(s, h, t)
    conditions:
      - trigonometric(u)
      - not same(rest, u)
    result: times_powers(q, D*h, t)/slope(angle(u)) + Int(rest, x)
    derivation: undetermined coefficients
    basis: >
      d/dz q(t)*D*h = D^2*h*(q'(t) + q(t)*L(t)), where D = dt/dz and L is the logarithmic
      derivative of D*h with respect to t
    reference: derived
    examples: [sin(x)^4, tan(x)^2/(a + a*sin(x)), (a + b*cos(x))^(5/2)]

  - id: sine-powers.rationalise
    pattern: Int(u, x)
    let:
      v, g: rationalising_root(u)
    conditions:
      - trigonometric(u)
    result: Subst(Int(g, x), x, v)/slope(angle(u))
    derivation: substitution of a root
    basis: if v = cos(z)/sqrt(1 + sin(z)), then sin(z) = 1 - v^2; and likewise for other roots
    reference: derived
    examples: [1/sqrt(a + a*sin(x)), sqrt(a + a*sec(x)), sqrt(sin(x))/sqrt(cos(x))]

  - id: sine-powers.merge-roots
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
    examples: [sqrt(sec(x)), sqrt(a + b*sec(x))]

  - id: sine-powers.expand
    pattern: Int(u, x)
    conditions:
      - trigonometric(u)
    result: Int(in_powers_of_base(u), x)
    derivation: algebraic expansion
    basis: t = ((a + b*t) - a)/b
    reference: derived
    examples: [sin(x)/sqrt(a + b*sin(x)), sin(x)*(a + b*sin(x))^m]

  - id: sine-powers.conjugate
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

  - id: sine-powers.circular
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
    examples: [sqrt(cosh(x)), sqrt(a + b*sinh(x))]

  - id: sine-powers.hypergeometric-last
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
    examples: [(1 + sin(x))^(1/4), sqrt(cos(x))*sqrt(a + b*sin(x))]
