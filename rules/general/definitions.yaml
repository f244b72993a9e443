format: 1
title: A function that stands for others
rules:
  - id: declared.by-formula
    form: Int(f(x)*g(x), x)
    identity: Int(f(x)*g(x), x) == Int(f(x)*h(x), x)
    where: the entry of $g$ gives it a formula, $g(x) == h(x)$.
    pattern: Int(u, x)
    conditions:
      - has_added_function(u)
    result: Int(by_definitions(u), x)
    derivation: the definition of the function
    basis: its entry has the formula
    reference: derived
    examples: [digamma(x)]
