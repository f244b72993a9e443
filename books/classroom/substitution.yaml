format: 1
title: Simplifying, and substitution
description: First see whether the integrand simplifies, then look for a function beside its derivative.
rules:
  - id: classroom.simplify
    form: Int(f(x), x)
    identity: Int(a*f(x), x) == a*Int(f(x), x)
    where: the integrand is a multiple of $f$, which an identity or a cancellation makes much shorter.
    pattern: Int(w, x)
    let:
      v: plainly_simpler(w)
    result: Int(v, x)
    step: Simplify the integrand to {v}, by an identity or by cancelling
    derivation: simplification
    basis: sin(z)^2 + cos(z)^2 = 1, and common factors cancel
    reference: derived
    examples: [tan(x)*cos(x), (x^2 - 1)/(x + 1)]

  - id: classroom.substitute-binomial
    pattern: Int(x^m*(a + b*x^n)^p, x)
    optional: [b, m]
    may_vanish: [m]
    let:
      k: simplify((m + 1)/n - 1)
    conditions:
      - natural(k) and small(k) and not n == 1
      - not integer(p) or p > k or p < -1
    result: Subst(Int(expand(((u - a)/b)^k*u^p), u), u, a + b*x^n)/(b*n)
    step: >
      Substitute {u} = {a + b*x^n}, so that d{u} = {b*n*x^(n - 1)} dx and {x^n} = {(u - a)/b},
      and multiply out
    derivation: u-substitution of a binomial
    basis: u = a + b*x^n gives du = b*n*x^(n - 1)*dx
    reference: derived
    examples: [x^3*sqrt(4 + x^2)]

  - id: classroom.substitution
    form: Int(f(g(x))*g'(x), x)
    identity: Int(f(g(x))*g'(x), x) == Subst(Int(f(u), u), u, g(x))
    where: $g$ is the part of the integrand that leaves the simplest $f$.
    pattern: Int(w, x)
    let:
      h, g: inner_function(w)
    result: Subst(Int(at(h, u), u), u, g)
    step: Substitute {u} = {g}, so that d{u} = {simplify(derivative(g))} dx
    derivation: u-substitution
    basis: the chain rule
    reference: derived
    examples: [x*cos(x^2), x/sqrt(1 - x^2), log(x)/x]

  - id: classroom.multiply-out-powers
    form: Int((f(x) + g(x))*h(x), x)
    identity: (f(x) + g(x))*h(x) == f(x)*h(x) + g(x)*h(x)
    where: the terms that result are a few powers of $x$.
    pattern: Int(w, x)
    conditions:
      - few_powers(w)
    result: Int(expand(w), x)
    step: Multiply out, to get a sum of powers
    derivation: expansion
    basis: the distributive law
    reference: derived
    examples: [(1 + sqrt(x))*sqrt(x), (1 + x^2)^2]

  - id: classroom.substitute-linear
    pattern: Int(P*(a + b*x)^n, x)
    optional: [b]
    conditions:
      - not integer(n) or n > degree(P) or (n < -1 and degree(P) <= -n)
    result: Subst(Int(expand(at(P, (u - a)/b)*u^n), u), u, a + b*x)/b
    step: >
      Substitute {u} = {a + b*x}, so that {x} = {(u - a)/b} and d{u} = {b} dx, and multiply out
    derivation: u-substitution of a linear function
    basis: u = a + b*x gives du = b*dx
    reference: derived
    examples: [x*sqrt(1 + 2*x), x^2*(1 - x)^20]

  - id: classroom.substitute-power
    form: Int(x^(k - 1)*f(x^k), x)
    identity: Int(x^(k - 1)*f(x^k), x) == Subst(Int(f(u), u), u, x^k)/k
    where: $k$ is an integer, as large as it can be. A quotient of polynomials is divided first.
    pattern: Int(x^m*w, x)
    optional: [m]
    let:
      k: common_exponent(x^(m + 1)*w)
      h: in_terms_of(x^(m + 1 - k)*w, x^k)
    conditions:
      - natural(m) and k > 1 and integer(k)
      - not rational_function(w) or net_degree(x^m*w) < 0
    result: Subst(Int(at(h, u), u), u, x^k)/k
    step: Substitute {u} = {x^k}, so that d{u} = {k*x^(k - 1)} dx
    derivation: u-substitution of a power
    basis: u = x^k gives du = k*x^(k - 1)*dx
    reference: derived
    examples: [x/(1 + x^4)]

  - id: classroom.power-of-power
    pattern: Int(x^m*(c*x^k)^p, x)
    optional: [c, m]
    may_vanish: [m]
    conditions:
      - m + k*p != -1
    result: x^(m + 1)*(c*x^k)^p/(m + k*p + 1)
    step: On either side of 0 this is a constant times {x^(m + k*p)}, so use the power rule
    derivation: the power rule, for a power of a power
    basis: d/dx x^(m + 1)*(c*x^k)^p = (m + k*p + 1)*x^m*(c*x^k)^p
    reference: derived
    examples: [sqrt(x^3)]
