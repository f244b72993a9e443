format: 1
title: Dirac's delta and its derivatives
rules:
  - id: impulse.sifting
    pattern: Int(u*DiracDelta(a + b*x), x)
    optional: [u, a, b]
    conditions:
      - at(denominator(u), -a/b) != 0
    result: at(u, -a/b)*Heaviside(x + a/b)/Abs(b)
    decisive: true
    derivation: the sifting property
    basis: f(x)*DiracDelta(b*(x - r)) = f(r)*DiracDelta(x - r)/Abs(b)
    reference: derived
    examples: [DiracDelta(x - 1), cos(x)*DiracDelta(1 - 2*x)]

  - id: impulse.derivative
    pattern: Int(u*DiracDelta(v, n), x)
    optional: [u]
    conditions:
      - natural(n) and not free(v)
    let:
      w: u/derivative(v)
      lower: if(n == 1, DiracDelta(v), DiracDelta(v, n - 1))
    result: w*lower - Int(derivative(w)*lower, x)
    decisive: true
    derivation: integration by parts
    step: Integrate by parts, with u = {w} and v = {lower}
    basis: d/dx DiracDelta(v, n - 1) = DiracDelta(v, n)*v'
    reference: derived
    examples:
      - DiracDelta(x, 2)
      - x*DiracDelta(1 - x, 1)
      - DiracDelta(x^2 - 1, 1)

  - id: impulse.quadratic
    pattern: Int(u*DiracDelta(a + b*x + c*x^2), x)
    optional: [u, b, c]
    may_vanish: [a, b]
    let:
      d: b^2 - 4*a*c
      r: (-b + root(d, 2))/(2*c)
      s: (-b - root(d, 2))/(2*c)
    conditions:
      - d > 0 or d < 0
    result: if(d < 0, 0, (Int(u*DiracDelta(x - r), x) + Int(u*DiracDelta(x - s), x))/sqrt(d))
    derivation: an impulse at each simple zero
    basis: DiracDelta(g(x)) is the sum of DiracDelta(x - r)/Abs(g'(r)) over the real zeros r of g
    reference: derived
    examples: [x^2*DiracDelta(x^2 - 2), DiracDelta(x^2 + x + 1)]

  # If the factors have a zero in common, the sifting does not apply, and the rule leads nowhere.
  - id: impulse.product
    pattern: Int(u*DiracDelta(v*w), x)
    optional: [u]
    result: >
      if(free(v), 0, Int(u*DiracDelta(v)/Abs(w), x)) + if(free(w), 0, Int(u*DiracDelta(w)/Abs(v), x))
    conditions:
      - polynomial(v*w) and not free(v*w)
    derivation: an impulse for each factor
    basis: DiracDelta(v*w) = DiracDelta(v)/Abs(w) + DiracDelta(w)/Abs(v)
    reference: derived
    examples: [exp(x)*DiracDelta(x*(x - 1)*(x - 3))]

  - id: impulse.polynomial
    pattern: Int(u*DiracDelta(P), x)
    optional: [u]
    conditions:
      - not free(P) and not same(factor(P), P)
    result: Int(u*DiracDelta(factor(P)), x)
    derivation: factoring
    basis: the zeros of a product are those of its factors
    reference: derived
    examples: [DiracDelta(x^3 - x), DiracDelta(x^2 - a^2)]

  # A substitution may bring in a factor that is constant only in pieces, and its jumps would count.
  - id: impulse.elsewhere
    pattern: Int(u*DiracDelta(v), x)
    optional: [u]
    conditions:
      - not free(v)
    gives_up: the impulse must first be split at the zeros of its argument
    basis: DiracDelta(g(x)) is the sum of DiracDelta(x - r)/Abs(g'(r)) over the real zeros r of g
    reference: derived
    examples: [DiracDelta(x - cos(x))]

  - id: impulse.derivative-beside-undefined
    form: Int(f(x)*DiracDelta(g(x), n), x)
    identity: Int(w*v', x) == w*v - Int(w'*v, x)
    where: $f$ holds undefined functions, $w == f(x)/g'(x)$, and $v$ is the impulse of one order less.
    pattern: Int(u*DiracDelta(v, n), x)
    conditions:
      - natural(n) and not free(v)
    let:
      w: u/derivative(v)
      lower: if(n == 1, DiracDelta(v), DiracDelta(v, n - 1))
    result: w*lower - Int(total_derivative(w)*lower, x)
    derivation: integration by parts
    step: Integrate by parts, with u = {w} and v = {lower}
    basis: d/dx DiracDelta(v, n - 1) = DiracDelta(v, n)*v'
    reference: derived
    examples: ["f(x)*DiracDelta(x - 1, 1)"]
