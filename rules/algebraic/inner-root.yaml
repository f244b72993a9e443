format: 1
title: Roots inside sums, and roots of linear fractions
definitions:
  # Euler's substitution t = d + e*x + f*sqrt(T), where e^2*x^2 - f^2*T is linear.
  euler(d, e, f): >
    factor(((x - d)^2 - f^2*coefficient(T, 0))/(2*e*(x - d) + f^2*coefficient(T, 1)))
  by_euler(d, e, f, g): >
    Subst(Int(parametrise(u, T, factor((x - d - e*g)/f), g)*factor(derivative(g)), x),
    x, d + e*x + f*sqrt(T))
rules:
  - id: inner-root.euler
    pattern: Int(u, x)
    let:
      T: quadratic_radicand(u)
      d, e, f: euler_sum(u, T)
      g: euler(d, e, f)
    conditions:
      - algebraic(u)
      - root_in_sum(u)
    result: by_euler(d, e, f, g)
    derivation: Euler's substitution
    basis: t = d + e*x + f*sqrt(T) makes x rational in t, if the squares of x cancel in (t - d - e*x)^2 = f^2*T
    reference: derived
    examples: [sqrt(x + sqrt(1 + x^2))]

  - id: inner-root.one-linear-root
    pattern: Int(u, x)
    let:
      f, t, g: rationalise_root(u)
    conditions:
      - algebraic(u)
      - root_in_sum(u)
      - radicand_count(u) == 1
    result: Subst(Int(f*factor(derivative(g)), x), x, t)
    derivation: rationalising substitution
    basis: a root t of (a + b*x)/(c + d*x) makes x a rational function of t
    reference: derived
    examples: [1/(x + sqrt(1 + x)), sqrt(x + sqrt(1 + x))]

  - id: inner-root.conjugate
    pattern: Int(u, x)
    conditions:
      - algebraic(u)
      - root_in_sum(u)
    result: Int(expand_roots(u), x)
    derivation: rationalising the denominator
    basis: (f + g*sqrt(h))*(f - g*sqrt(h)) = f^2 - g^2*h
    reference: derived
    examples: [1/(sqrt(1 + x) + sqrt(1 - x))]

  - id: inner-root.euler-nested
    pattern: Int(u, x)
    let:
      T: quadratic_radicand(u)
      e: root(coefficient(T, 2), 2)
      g: euler(0, e, 1)
    conditions:
      - algebraic(u)
      - root_in_sum(u)
    result: by_euler(0, e, 1, g)
    derivation: Euler's substitution
    basis: t = sqrt(c)*x + sqrt(a + b*x + c*x^2) makes x and the root rational in t
    reference: derived
    examples: [sqrt(1 + sqrt(1 + x^2))]
