format: 1
title: A rational function of a sine, times powers of others
rules:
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
    reference:
      - Rubi 4.1.1.3 A§1.1
      - Rubi 4.1.1.3 A§1.3.1
      - Rubi 4.1.1.3 A§1.3.2
      - Rubi 4.1.1.3 A§1.3.3
      - Rubi 4.1.1.3 A§1.3.4
      - Rubi 4.1.1.3 A§1.4.1.1.1
      - Rubi 4.1.1.3 A§1.4.1.1.2
      - Rubi 4.1.1.3 A§1.4.1.2
      - Rubi 4.1.1.3 A§1.4.1.3.1
      - Rubi 4.1.1.3 A§1.4.1.3.2
      - Rubi 4.1.1.3 A§1.4.1.4.1
      - Rubi 4.1.1.3 A§1.4.1.4.2
      - Rubi 4.1.1.3 A§1.4.1.5
      - Rubi 4.1.1.3 A§2.2
      - Rubi 4.1.1.3 A§2.3.1
      - Rubi 4.1.1.3 A§2.3.2.1
      - Rubi 4.1.1.3 A§2.3.2.2
      - Rubi 4.1.1.3 A§2.3.3
      - Rubi 4.1.1.3 A§2.4.1
      - Rubi 4.1.1.3 A§2.4.2
      - Rubi 4.1.1.3 A§2.5
      - Rubi 4.1.1.3 B§1
      - Rubi 4.1.9 §1.1.1
      - Rubi 4.1.9 §2.1.1
      - Rubi 4.1.9 §3.2.1.1
      - Rubi 4.1.9 §4.2.1.1
      - Rubi 4.1.9 §5.2.1.1
      - Rubi 4.1.9 §6.1.1
      - Rubi 4.1.9 §6.2.2
      - Rubi 2 sine-degenerate §e
      - Rubi 2 sine-degenerate §h
      - Rubi 2 sine-degenerate §u10
    examples: [sin(x)^2*sqrt(b*cos(x)), tan(x)^2/(a + a*sin(x)), (a + b*cos(x))^(5/2)]
