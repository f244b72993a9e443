format: 1
title: Products with a sum or a polynomial
rules:
  - id: expansion.cancel
    form: Int(u*w/(v*w), x)
    identity: u*w/(v*w) == u/v and sin(z)^2 + cos(z)^2 == 1
    where: the integrand is replaced if these make it shorter.
    pattern: Int(u, x)
    let:
      v: trig_simplify(simplify(u))
    conditions:
      # Reduction would only take such a sum apart again.
      - not reduced_high_roots(u)
      - size(v) < size(u)
    result: Int(v, x)
    derivation: simplification
    basis: common factors cancel, and sin^2 + cos^2 = 1
    reference: derived
    examples: [(x*log(x) + log(x)^2)/(x + log(x))]

  - id: expansion.multiply-out
    form: Int(u*(v + w), x)
    identity: u*(v + w) == u*v + u*w
    where: $u$, $v$ and $w$ are functions of $x$.
    pattern: Int(u*(v + w)^n, x)
    optional: [u, n]
    conditions:
      - natural(n)
    result: Int(changed(expand(u*(v + w)^n), u*(v + w)^n), x)
    derivation: algebraic expansion
    step: Multiply out
    basis: f*(g + h) = f*g + f*h
    reference: derived
    examples: ["x*(1 + expint(n, x))"]

  - id: expansion.within-power
    pattern: Int(u*Q^p, x)
    optional: [u]
    conditions:
      - not natural(p) and 1 < degree(Q) < 5
      - not same(collect(Q), Q)
    result: Int(u*collect(Q)^p, x)
    form: Int(f(x)*Q(x)^p, x)
    identity: (a + b*x)^2 == a^2 + 2*a*b*x + b^2*x^2
    where: the polynomial $Q$ is multiplied out, so that the rules for its degree can see it.
    derivation: algebraic expansion
    basis: f*(g + h) = f*g + f*h
    reference: derived
    examples: [1/(x^2 + (1 + x)^2)]

  - id: parts.differentiate-polynomial
    form: Int(P*w', x)
    identity: Int(P*w', x) == P*w - Int(P'*w, x)
    where: $P$ is a polynomial, and $w$ is the integral of the other factors.
    pattern: Int(P*u, x)
    let:
      w: Int(u, x)
    conditions:
      - not algebraic(u) and not has_logarithm(u)
      - degree(P) > 0
    result: P*w - Int(distribute(w, derivative(P)), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {P} and dv = {u} dx, so v = {w}
    basis: P*u = (P*w)' - P'*w, where w' = u
    reference: derived
    examples: ["x*polygamma(1, x)"]
