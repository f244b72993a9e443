format: 1
title: The product rule read backwards
description: >
  If Int(N*v^p) is q*v^(p + 1), then N = q'*v + (p + 1)*q*v'. So q is N/((p + 1)*v') wherever v is 0.
rules:
  - id: product-rule.raise-power
    form: Int(u*v^p, x)
    identity: Int(u*v^p, x) == q*v^(p + 1) + Int(s*v^p, x)
    where: >
      $v$ is a logarithm or a sum with functions in it. A trial $q$ is made from $u/((p + 1)*v')$,
      and is kept if $s == u - q'*v - (p + 1)*q*v'$ vanishes or is simple.
    variants:
      - {chosen(f): "where_zero(f, v)"}
      - {chosen(f): f}
    pattern: Int(u, x)
    let:
      N, v, p: split_transcendental_power(u)
      q: chosen(factor(to_sine_and_cosine(N/((p + 1)*derivative(v)))))
      rest: factor(to_sine_and_cosine(N - derivative(q)*v - (p + 1)*q*derivative(v)))
    conditions:
      - not algebraic(u)
      - p != -1
      - same(rest, 0) or p == -2 and not is_sum(expand(denominator(rest/v^2)))
    result: q*v^(p + 1) + Int(factor(rest*v^p), x)
    derivation: integration by parts, on the power of a sum or a logarithm
    step: >
      Integrate by parts, with u = {q} and dv = {(p + 1)*v^p*derivative(v)} dx, so v = {v^(p + 1)}
    basis: (q*v^(p + 1))' = (q'*v + (p + 1)*q*v')*v^p
    reference: derived
    examples: [x^2/(x*cos(x) - sin(x))^2]
