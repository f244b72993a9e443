format: 1
title: A logarithm, an inverse function or a named integral, times anything integrable
definitions:
  beyond_parts(V): has(V, elliptic_e, elliptic_f, elliptic_pi, hyper, appellf1)
rules:
  - id: parts.differentiate-logarithm
    form: Int(f(x)*w, x)
    identity: Int(f(x)*w, x) == V*w - Int(V*w', x) + Int((f(x) - V')*w, x)
    where: >
      $w$ is a product of logarithms, inverse functions or named integrals, and $V$ is the integral
      of $f$ without the terms that bring in a new one.
    pattern: Int(u, x)
    let:
      v, w: split_primitives(u)
      whole: Int(v, x)
      V: terms_without_new_primitives(whole, v)
    conditions:
      - has_primitive(u)
      - not beyond_parts(whole) and not same(V, 0)
    result: V*w - remainder_by_parts(V, w) + Int(simplify(derivative(whole - V))*w, x)
    derivation: integration by parts
    step: >
      Integrate by parts, with u = {w} and dv = {if(same(whole, V), v, simplify(derivative(V)))} dx,
      so v = {V}
    basis: v*w = (V*w)' - V*w' + (v - V')*w
    reference: derived
    examples: [cos(x)*log(x)]

  - id: parts.exchange-logarithms
    form: Int(w*V', x)
    identity: Int(w*V', x) == V*w - Int(V*w', x)
    where: $w$ is a logarithm or an inverse function, and $V$ is the integral of the other factors.
    pattern: Int(u, x)
    let:
      v, w: split_primitives(u)
      V: Int(v, x)
    conditions:
      - has_primitive(u)
      - not rational_function(v)
      - logarithmic(w)
      - not beyond_parts(V)
    result: V*w - remainder_by_parts(V, w)
    derivation: integration by parts
    step: Integrate by parts, with u = {w} and dv = {v} dx, so v = {V}
    basis: v*w = (V*w)' - V*w', where V' = v
    reference: derived
    examples: [log(x)/sqrt(1 + x^2)]
