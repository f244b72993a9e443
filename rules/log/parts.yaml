format: 1
title: A logarithm, an inverse function or a named integral, times a rational function and powers
rules:
  - id: log.reduction
    form: Int(R*h*w, x)
    identity: Int(R*h*w, x) == q*h*w - Int(q*h*w', x) + Int(s*h*w, x)
    where: >
      $w$ is a product of logarithms, inverse functions or named integrals, $R$ is rational, and $h$
      is a product of powers and exponentials. Undetermined coefficients find the rational $q$ that
      leaves the simplest $s == R - q' - q*h'/h$.
    variants: primitive
    pattern: Int(u*(w + b*L(v))^n, x)
    optional: [u, w, b, n]
    let:
      g, W: split_primitives(u*(w + b*L(v))^n)
      r, h: split_rational(g)
      q, s: solve_first_order(r, log_derivative(h))
      V: vanishing_at_poles(merge_powers(distribute(q, h)), W)
    conditions:
      - has_primitive(L(v)) and natural(n)
      - not same(q, 0)
    result: V*W - remainder_by_parts(V, W) + Int(merge_powers(simplify(s)*h)*W, x)
    derivation: integration by parts
    step: Integrate by parts, with u = {W} and dv = {merge_powers(simplify(r - s)*h)} dx, so v = {V}
    basis: if r*h = (q*h)' + s*h, then r*h*w = (q*h*w)' - q*h*w' + s*h*w
    reference: derived
    examples: [(1 + x^2)*log(x), asin(x)/(1 - x^2)^(3/2), atan(x)/(1 + x^2)^2, x*exp(-x^2)*erf(x)]
