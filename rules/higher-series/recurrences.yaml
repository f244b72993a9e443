format: 1
title: A search among neighbouring orders
rules:
  - id: spherical.by-definition
    form: Int(f(x)*g(x), x)
    identity: Int(f(x)*g(x), x) == Int(f(x)*h(x), x)
    where: $g$ is a spherical or a Hankel function, and $g(x) == h(x)$ gives it in Bessel functions.
    pattern: Int(u, x)
    conditions:
      - has(u, jn, yn, hn1, hn2, hankel1, hankel2)
    result: Int(by_definitions(u), x)
    derivation: the definition of the function
    basis: jn(n, z) = sqrt(pi/2)*besselj(n + 1/2, z)/sqrt(z), and so on
    reference: derived
    examples: ["x^2*jn(n, x)*yn(n, x)", "hankel1(0, x)"]

  - id: recurrence.undetermined-coefficients
    form: Int(u, x)
    identity: Int(q' + f(w)*w', x) == q + Subst(Int(f(t), t), t, w)
    where: >
      The recurrences bring each function of $u$ to two neighbouring orders. $q$ is a fraction in
      those, with undetermined coefficients, and $f(t)$ is simple, like $1/t$.
    pattern: Int(u, x)
    let:
      q, s: solve_in_tower(in_basic_orders(u))
    conditions:
      - has_higher_function(u)
    result: q + sum_over_terms(substituted(outer(t), inner(t)), t, s)
    derivation: undetermined coefficients, with the recurrences
    basis: the derivatives of two neighbouring orders are combinations of the same two
    reference: derived
    examples: ["besselj(0, x)^2/x^2", "sin(x)*besselj(0, x)", "x*airyai(x)^2"]
