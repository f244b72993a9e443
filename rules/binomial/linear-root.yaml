format: 1
title: A rational function times a root of a + b*x
rules:
  - id: linear-root.over-linear
    pattern: Int((a + b*x)^m/(c + d*x), x)
    optional: [a, b, c, d]
    let:
      k: denominator(m)
    conditions:
      - proper(m) and rational(m)
    result: k/b*Subst(Int(t^(k*(m + 1) - 1)/simplify(c + d*(t^k - a)/b), t), t, (a + b*x)^(1/k))
    derivation: rationalising substitution
    basis: with t = (a + b*x)^(1/k), x = (t^k - a)/b
    reference: derived
    examples: [1/(x*sqrt(1 + x)), 1/((2 + x)*(1 + x)^(1/3))]

  - id: linear-root.rationalise
    form: Int(R(x)*(a + b*x)^(j/k), x)
    identity: >
      Int(R(x)*(a + b*x)^(j/k), x) == k/b*Subst(Int(t^(j + k - 1)*R((t^k - a)/b), t), t, (a +
      b*x)^(1/k))
    where: $R$ is rational with simple poles, and $j$ and $k$ are integers with $-k < j < 0$.
    pattern: Int(R*(a + b*x)^m, x)
    optional: [a, b]
    let:
      k: denominator(m)
      f: simplify_bases(at(R, (x^k - a)/b))
    conditions:
      - proper(m) and rational(m)
      - reduced(R)
    result: k/b*Subst(Int(x^(k*(m + 1) - 1)*f, x), x, (a + b*x)^(1/k))
    derivation: rationalising substitution
    basis: with t = (a + b*x)^(1/k), x = (t^k - a)/b
    reference: derived
    examples: [1/((2 + x^2)*sqrt(1 + x))]
