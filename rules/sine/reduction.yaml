format: 1
title: A rational function of a sine, times powers of others
rules:
  - id: sine-powers.no-closed-form
    form: Int(cos(z)^l*sin(z)^n*(a + b*sin(z))^m, x)
    identity: >
      Int(cos(z)^l*sin(z)^n*(a + b*sin(z))^m, x) == Subst(Int((1 - t^2)^((l - 1)/2)*t^n*(a + b*t)^m,
      t), t, sin(z))/f
    where: >
      $z == e + f*x$, up to a piecewise constant factor. With infinity the new integrand has five
      singular points or more, and Appell's function has only four.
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
    reference: derived
    examples: [sin(x)^n*cos(x)^p*(a + b*sin(x))^m]

  - id: sine-powers.reduce
    form: Int(R(sin(z))*cos(z)^p*(a + b*sin(z))^m*(c + d*sin(z))^n, x)
    identity: Int(R(t)*h, x) == q(t)*cos(z)*h/f + Int(s(t)*h, x)
    where: >
      $z == e + f*x$, $t == sin(z)$, $R$ is rational, and $h$ is the product of any number of such
      powers. Undetermined coefficients find the rational $q$ that leaves the simplest $s(t) == R(t)
      - (1 - t^2)*q'(t) + q(t)*(t - cos(z)*h'/(f*h))$. A cosine, a secant, a cosecant or a
      hyperbolic function may stand for the sine.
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
    step: Reduce the powers of {t}, by undetermined coefficients
    basis: >
      d/dz q(t)*D*h = D^2*h*(q'(t) + q(t)*L(t)), where D = dt/dz and L is the logarithmic
      derivative of D*h with respect to t
    reference: derived
    examples: [sin(x)^2*sqrt(b*cos(x)), cos(x)^2/(a + b*sin(x))^2, cos(x)*(a + b*cos(x))^(5/2)]
