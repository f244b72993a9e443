format: 1
title: Linearity
rules:
  - id: linearity.constant
    form: Int(a, x)
    identity: Int(a, x) == a*x
    where: $a$ does not depend on $x$.
    pattern: Int(a, x)
    result: a*x
    derivation: linearity, for a constant
    step: Integrate the constant {a}
    basis: d/dx a*x = a
    reference: derived
    examples: ["3", a*b]

  - id: linearity.constant-factor
    form: Int(a*f(x), x)
    identity: Int(a*f(x), x) == a*Int(f(x), x)
    where: $a$ does not depend on $x$.
    pattern: Int(a*u, x)
    result: a*Int(u, x)
    partial: true
    decisive: true
    derivation: linearity, for a constant factor
    step: Take out the constant factor {a}
    basis: d/dx a*f(x) = a*f'(x)
    reference: derived
    examples: [3*x, a*sin(x)]

  - id: linearity.sum
    form: Int(f(x) + g(x), x)
    identity: Int(f(x) + g(x), x) == Int(f(x), x) + Int(g(x), x)
    pattern: Int(u, x)
    conditions:
      - is_sum(u)
    result: sum_over_terms(Int(t, x), t, u)
    partial: true
    derivation: linearity, term by term
    step: Integrate term by term
    basis: d/dx (f(x) + g(x)) = f'(x) + g'(x)
    reference: derived
    examples: [1 + x + x^2]
