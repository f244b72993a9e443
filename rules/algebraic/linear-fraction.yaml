format: 1
title: Functions of x and one root of (a + b*x)/(c + d*x)
rules:
  - id: linear-fraction.rationalise
    form: Int(f(x, ((a + b*x)/(c + d*x))^(1/k)), x)
    identity: >
      Int(f(x, ((a + b*x)/(c + d*x))^(1/k)), x) == Subst(Int(f(g(t), t)*g'(t), t), t, ((a + b*x)/(c
      + d*x))^(1/k))
    where: $f$ is algebraic, and $g(t) == (c*t^k - a)/(b - d*t^k)$.
    pattern: Int(u, x)
    let:
      f, t, g: rationalise_root(u)
      h: f*factor(derivative(g))
    conditions:
      - algebraic(u)
      - radicand_count(u) == 1 and not is_sum(u)
      - root_in_sum(u) or rational_function(f)
    result: Subst(Int(if(rational_function(h), simplify(h), h), x), x, t)
    decisive: true
    derivation: rationalising substitution
    basis: a root t of (a + b*x)/(c + d*x) makes x a rational function of t
    reference: derived
    examples: [sqrt((1 + x)/(1 - x)), sqrt(x + sqrt(1 + x))]
