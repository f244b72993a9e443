format: 1
title: Functions of one trigonometric function
rules:
  - id: trig-substitution.sine
    variants: sine
    pattern: Int(u, x)
    let:
      z: trig_argument(u)
    result: Subst(Int(in_terms_of_trig(u/C(z), S(z)), x), x, S(z))/slope(z)
    derivation: substitution
    basis: f(S(z))*S'(z)*dz = f(t)*dt, with t = S(z)
    reference: derived
    examples: [cos(x)^3, sin(x), tan(x)/(a + b*sin(x))]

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
