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
    variants: primitive
    pattern: Int(u*(w + b*L(v))^n, x)
    optional: [u, w, b, n]
    let:
      g, W: split_primitives(u*(w + b*L(v))^n)
      whole: Int(g, x)
      V: terms_without_new_primitives(whole, g)
    conditions:
      - has_primitive(L(v)) and natural(n)
      - not beyond_parts(whole) and not same(V, 0)
    result: V*W - remainder_by_parts(V, W) + Int(simplify(derivative(whole - V))*W, x)
    derivation: integration by parts
    step: >
      Integrate by parts, with u = {W} and dv = {if(same(whole, V), g, simplify(derivative(V)))} dx,
      so v = {V}
    basis: v*w = (V*w)' - V*w' + (v - V')*w
    reference: derived
    examples: [cos(x)*log(x)]

  - id: parts.exchange-logarithms
    form: Int(w*V', x)
    identity: Int(w*V', x) == V*w - Int(V*w', x)
    where: $w$ is a logarithm or an inverse function, and $V$ is the integral of the other factors.
    pattern: Int(u*(w + b*F(v)), x)
    optional: [w, b]
    let:
      g, W: split_primitives(u*(w + b*F(v)))
      V: Int(g, x)
    conditions:
      - has_logarithm(F(v))
      - not rational_function(g)
      - logarithmic(W)
      - not beyond_parts(V)
    result: V*W - remainder_by_parts(V, W)
    derivation: integration by parts
    step: Integrate by parts, with u = {W} and dv = {g} dx, so v = {V}
    basis: v*w = (V*w)' - V*w', where V' = v
    reference: derived
    examples: [log(x)/sqrt(1 + x^2)]
