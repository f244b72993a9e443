format: 1
title: The unit step, and the greater and the lesser of two
rules:
  - id: step.power
    pattern: Int((a + b*x)^n*Heaviside(a + b*x), x)
    optional: [a, b, n]
    may_vanish: [n]
    conditions:
      - n > -1
    result: (a + b*x)^(n + 1)*Heaviside(a + b*x)/(b*(n + 1))
    derivation: the power rule
    basis: z^(n + 1) vanishes at the step, so the step is a constant factor
    reference: derived
    examples: [Heaviside(x - 1), (2 - x)*Heaviside(2 - x)]

  - id: step.times-any
    form: Int(f(x)*Heaviside(a + b*x), x)
    identity: Int(V'(x)*Heaviside(a + b*x), x) == (V(x) - V(-a/b))*Heaviside(a + b*x)
    where: $V(x)$ is an integral of $f(x)$.
    pattern: Int(u*Heaviside(a + b*x), x)
    optional: [a, b]
    let:
      V: Int(u, x)
    result: (V - finite_at(V, -a/b))*Heaviside(a + b*x)
    decisive: true
    derivation: integration from the step
    basis: the step is constant on either side of -a/b, and its factor vanishes there
    reference: derived
    examples: [exp(-x)*Heaviside(x - 1), Heaviside(x - a)*Heaviside(b - x)]

  - id: step.within-function
    form: Int(f(x, Heaviside(z)), x)
    identity: Int(f(x, Heaviside(z)), x) == Int(f(x, 0), x) + Int((f(x, 1) - f(x, 0))*Heaviside(z), x)
    where: $z$ is linear in $x$.
    pattern: Int(u, x)
    conditions:
      - has(u, Heaviside)
    let:
      h: linear_call(u, Heaviside)
      off: replace(u, h, 0)
    result: Int(off, x) + Int((replace(u, h, 1) - off)*h, x)
    derivation: the two values of a step
    basis: f(h) = f(0) + (f(1) - f(0))*h, if h is 0 or 1
    reference: derived
    examples: [x*(Heaviside(x) - Heaviside(x - 1)), exp(x*Heaviside(x))]

  - id: step.greater
    variants:
      - {M: Max, k: 1}
      - {M: Min, k: -1}
    pattern: Int(u*M(v, w), x)
    optional: [u]
    conditions:
      - polynomial(v - w) and degree(v - w) == 1
    let:
      z: if(free(v), w - v, v - w)
    result: Int(u*if(free(v), v, w), x) + Int(u*z*Heaviside(k*z), x)
    derivation: the greater of two is one of them, and beyond their crossing the other
    basis: Max(v, w) = w + (v - w)*Heaviside(v - w), and Min(v, w) = w + (v - w)*Heaviside(w - v)
    reference: derived
    examples:
      - Max(x, 1)
      - exp(x)*Min(a, 2*x)
