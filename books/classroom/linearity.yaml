format: 1
title: Constants and sums
rules:
  - id: classroom.constant
    form: Int(a, x)
    identity: Int(a, x) == a*x
    pattern: Int(a, x)
    result: a*x
    step: Integrate the constant {a}
    derivation: a constant
    basis: d/dx a*x = a
    reference: derived
    examples: ["3"]

  - id: classroom.constant-factor
    form: Int(a*f(x), x)
    identity: Int(a*f(x), x) == a*Int(f(x), x)
    pattern: Int(a*w, x)
    result: a*Int(w, x)
    partial: true
    decisive: true
    step: Take out the constant factor {a}
    derivation: the constant multiple rule
    basis: d/dx a*f(x) = a*f'(x)
    reference: derived
    examples: [3*x]

  - id: classroom.sum
    form: Int(f(x) + g(x), x)
    identity: Int(f(x) + g(x), x) == Int(f(x), x) + Int(g(x), x)
    pattern: Int(w, x)
    conditions:
      - is_sum(w)
    result: sum_over_terms(Int(t, x), t, w)
    partial: true
    step: Integrate term by term
    derivation: the sum rule
    basis: d/dx (f(x) + g(x)) = f'(x) + g'(x)
    reference: derived
    examples: [1 + x + x^2]
