format: 1
title: Any function of the table, or of a user's file
description: These need no rule for the function, only its entry.
rules:
  - id: declared.differentiate
    form: Int(w*V', x)
    identity: Int(w*V', x) == V*w - Int(V*w', x)
    where: $w$ has a function that differentiation removes, as it does a logarithm.
    pattern: Int(u, x)
    let:
      v, w: split_primitives(u)
      V: Int(v, x)
    conditions:
      - has_added_function(u)
    result: V*w - remainder_by_parts(V, w)
    derivation: integration by parts
    step: Integrate by parts, with u = {w} and dv = {v} dx, so v = {V}
    basis: v*w = (V*w)' - V*w', where V' = v
    reference: derived
    examples: [x*Li(x)]

  - id: declared.undetermined-coefficients
    form: Int(u, x)
    identity: Int(q', x) == q
    where: $q$ is a fraction in the functions that $u$ is made of, with undetermined coefficients.
    pattern: Int(u, x)
    let:
      q, s: solve_in_tower(in_basic_orders(u))
    conditions:
      - has_added_function(u)
      - same(s, 0)
    result: q
    derivation: undetermined coefficients
    basis: the entry of each function has its derivative
    reference: derived
    examples: ["x*chebyshevt(n, x)*chebyshevu(n - 1, x)"]
