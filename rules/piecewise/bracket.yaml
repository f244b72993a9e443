format: 1
title: Macaulay's brackets, the singularity functions of beam theory
description: >
  `SingularityFunction(x, a, n)` is `(x - a)^n` from `a` on, and 0 before it. For n = -1 it is an
  impulse at `a`, and for each lower n the derivative of the one before.
rules:
  - id: bracket.power
    pattern: Int(SingularityFunction(c + b*x, a, n), x)
    optional: [b, c]
    conditions:
      - n >= 0 or (integer(n) and n < 0)
    result: SingularityFunction(c + b*x, a, n + 1)/(b*if(n < 0, 1, n + 1))
    derivation: the power rule
    basis: d/dx SingularityFunction(x, a, n + 1) = (n + 1)*SingularityFunction(x, a, n), without the n + 1 for an impulse
    reference: derived
    examples:
      - SingularityFunction(x, 1, 2)
      - SingularityFunction(x, a, -2)

  - id: bracket.sifting
    pattern: Int(u*SingularityFunction(x, a, -1), x)
    conditions:
      - at(denominator(u), a) != 0
    result: at(u, a)*SingularityFunction(x, a, 0)
    decisive: true
    derivation: the sifting property
    basis: f(x)*DiracDelta(x - a) = f(a)*DiracDelta(x - a)
    reference: derived
    examples:
      - x*SingularityFunction(x, 2, -1)

  - id: bracket.impulse-by-parts
    pattern: Int(u*SingularityFunction(x, a, n), x)
    conditions:
      - integer(n) and n < -1
    let:
      v: SingularityFunction(x, a, n + 1)
    result: u*v - Int(derivative(u)*v, x)
    decisive: true
    derivation: integration by parts
    step: Integrate by parts, with u = {u} and v = {v}
    basis: d/dx SingularityFunction(x, a, n + 1) = SingularityFunction(x, a, n), for a negative n
    reference: derived
    examples:
      - x^2*SingularityFunction(x, 1, -2)

  - id: bracket.times-polynomial
    pattern: Int(P*SingularityFunction(x, a, n), x)
    conditions:
      - n >= 0
    let:
      Q, r: divide(P, x - a)
    result: r*Int(SingularityFunction(x, a, n), x) + Int(Q*SingularityFunction(x, a, n + 1), x)
    derivation: expansion about the breakpoint
    basis: (x - a)*SingularityFunction(x, a, n) = SingularityFunction(x, a, n + 1)
    reference: derived
    examples:
      - x^2*SingularityFunction(x, 3, 1)

  - id: bracket.times-any
    form: Int(f(x)*SingularityFunction(x, a, n), x)
    identity: Int(V'(x)*SingularityFunction(x, a, 0), x) == (V(x) - V(a))*SingularityFunction(x, a, 0)
    where: $V(x)$ is an integral of $f(x)*(x - a)^n$.
    pattern: Int(u*SingularityFunction(x, a, n), x)
    conditions:
      - n >= 0
    let:
      V: Int(u*(x - a)^n, x)
    result: (V - finite_at(V, a))*SingularityFunction(x, a, 0)
    derivation: integration from the breakpoint
    basis: the integrand is 0 before a, and u*(x - a)^n after it
    reference: derived
    examples:
      - exp(x)*SingularityFunction(x, 1, 1)
