format: 1
title: Functions that stand for others
rules:
  - id: definition.substitute
    form: Int(f(x)*g(x), x)
    identity: Int(f(x)*g(x), x) == Int(f(x)*h(x), x)
    where: the table of functions defines $g$ by a formula, $g(x) == h(x)$.
    pattern: Int(u, x)
    conditions:
      - has(u, hankel1, hankel2, jn, yn, hn1, hn2, hermite_prob, digamma, trigamma, erfcinv, Li)
    result: Int(by_definitions(u), x)
    derivation: the definition of the function
    basis: the table of functions has the formula
    reference: derived
    examples: [digamma(x), "x^m*jn(n, x)"]
