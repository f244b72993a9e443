format: 1
title: Rationalising substitutions
description: A root or an exponential becomes the variable.
rules:
  - id: classroom.conjugate-roots
    pattern: Int(w/(a*sqrt(P) + b*sqrt(Q)), x)
    optional: [w, a, b]
    let:
      v: a*sqrt(P) - b*sqrt(Q)
    conditions:
      - not a^2*P == b^2*Q
    result: Int(distribute(w/expand(a^2*P - b^2*Q), v), x)
    step: Multiply above and below by the conjugate {v}
    derivation: rationalising a denominator
    basis: (p + q)*(p - q) = p^2 - q^2
    reference: derived
    examples: [1/(sqrt(x) + sqrt(x + 1))]

  - id: classroom.substitute-root
    form: Int(f(x, (a + b*x)^(1/n)), x)
    identity: Int(f(g(x))*g'(x), x) == Subst(Int(f(u), u), u, g(x))
    where: $g$ is a root of a linear function, or of a quotient of two.
    pattern: Int(w, x)
    let:
      h, g, y: rationalise_root(w)
      dy: simplify(derivative(y))
    result: Subst(Int(at(short_form(h*dy), u), u), u, g)
    step: Substitute {u} = {g}, so that {x} = {at(y, u)} and dx = {at(dy, u)} d{u}
    derivation: a rationalising substitution
    basis: u = (a + b*x)^(1/n) gives x = (u^n - a)/b
    reference: derived
    examples: [1/(1 + sqrt(x)), exp(sqrt(x)), 1/(sqrt(x) + x^(1/3))]

  - id: classroom.substitute-exponential
    form: Int(f(exp(k*x)), x)
    identity: Int(f(exp(k*x)), x) == Subst(Int(f(u)/u, u), u, exp(k*x))/k
    pattern: Int(w, x)
    let:
      h, g: function_of_exponential(w)
      k: growth_rate(g)
    conditions:
      - has(w, exp) and not trigonometric(w)
    result: Subst(Int(short_form(at(h, u)/u), u), u, g)/k
    step: Substitute {u} = {g}, so that d{u} = {k*g} dx and dx = {1/(k*u)} d{u}
    derivation: u-substitution of an exponential
    basis: u = exp(k*x) gives du = k*u*dx
    reference: derived
    examples: [1/(1 + exp(x)), sqrt(1 - exp(x))]
