format: 1
title: A rational function times powers
rules:
  - id: reduction.powers
    form: Int(R(x)*P(x)^m*Q(x)^n, x)
    identity: Int(R*h, x) == q*h + Int(s*h, x)
    where: >
      $R$ is rational, and $h$ is the product of any number of powers of polynomials. Undetermined
      coefficients find the rational $q$ that leaves the simplest $s == R - q' - q*h'/h$.
    pattern: Int(u, x)
    let:
      r, h: split_rational(u)
      q, s: solve_first_order(r, log_derivative(h), 1, h)
      rest: merge_powers(s)
    conditions:
      - algebraic(u)
      - not same(h, 1) and not root_in_sum(h)
      - not same(q, 0) or is_sum(s) or size(rest) < size(u)
    result: merge_powers(q) + Int(joined_if_elementary(rest), x)
    derivation: undetermined coefficients
    basis: if r = q' + q*h'/h + s, then r*h = (q*h)' + s*h
    reference: derived
    examples: [x^5*sqrt(1 + x + x^2), x^2/(1 + x + x^2)^(3/2)]
