format: 1
title: Rational functions of a sine
rules:
  - id: trig-reduction.sine
    variants: sine
    pattern: Int(u, x)
    let:
      z: trig_argument(u)
      q, s: solve_first_order(in_terms_of_trig(u, S(z)), k*x, j + k*x^2)
    conditions:
      - not same(q, 0)
    result: C(z)*at(q, S(z))/slope(z) + Int(at(s, S(z)), x)
    derivation: undetermined coefficients
    basis: d/dz C*q(S) = (j + k*S^2)*q'(S) + k*S*q(S)
    reference: derived
    examples: [sin(x)^4, tan(x)^2/(a + a*sin(x))]
