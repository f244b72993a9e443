format: 1
title: A rational function times powers
rules:
  - id: reduction.powers
    pattern: Int(u, x)
    let:
      r, h: split_rational(u)
      q, s: solve_first_order(r, log_derivative(h))
    conditions:
      - algebraic(u)
      - not same(q, 0)
    result: merge_powers(distribute(q, h)) + Int(merge_powers(distribute(s, h)), x)
    derivation: undetermined coefficients
    basis: if r = q' + q*h'/h + s, then r*h = (q*h)' + s*h
    reference: derived
    examples: [x^2*sqrt(1 + x^2), 1/(1 + x^2)^2, (a + b*x)^m*(c + d*x)^(-m - 2)]
