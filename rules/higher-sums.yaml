format: 1
title: Sums of higher functions
description: The terms of such a sum may need a series each, and yet have a closed form together.
rules:
  - id: recurrence.whole-sum
    form: Int(u + v, x)
    identity: Int(q', x) == q
    where: >
      $q$ is a fraction in the functions of the sum at two neighbouring orders, with undetermined
      coefficients.
    pattern: Int(u, x)
    let:
      q, s: solve_in_tower(in_basic_orders(u))
      by_terms: sum_over_terms(Int(t, x), t, u)
    conditions:
      - has_higher_function(u)
      - is_sum(u) and same(s, 0)
      - has(by_terms, hyper)
    result: q
    derivation: undetermined coefficients, with the recurrences
    basis: the derivatives of two neighbouring orders are combinations of the same two
    reference: derived
    examples: ["n*besselj(n, x)/x - besselj(n + 1, x)"]
