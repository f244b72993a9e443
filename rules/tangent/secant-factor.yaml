format: 1
title: A function of a tangent times a power of a secant
rules:
  - id: tangent.reduce
    pattern: Int(u, x)
    let:
      t: tangent_in(u)
      r, h: split_tangent(u)
      rate: in_terms_of_trig(derivative(t), t)
      q, s: solve_first_order(in_terms_of_trig(r, t), in_terms_of_trig(log_derivative(h), t), rate)
    conditions:
      - trigonometric(u)
      - rational_exponents(u) and has_tangent_binomial(u)
      - not same(q, 0)
    result: distribute(at(q, t), h) + Int(distribute(at(s, t), h), x)
    derivation: undetermined coefficients
    basis: d/dz q(t)*h = ((1 + t^2)*q'(t) + q(t)*h'/h)*h, where t = tan(z) and h'/h is rational in t
    reference: derived
    examples: [sec(x)^3/(a + b*tan(x))^2, sqrt(sec(x))*(a + I*a*tan(x))^2]
