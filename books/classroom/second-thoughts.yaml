format: 1
title: Second thoughts
description: What is tried when the form of the integrand suggests nothing.
rules:
  - id: classroom.divide-first
    form: Int(P/Q*f(x), x)
    identity: (q*Q + r)/Q*f(x) == q*f(x) + r/Q*f(x)
    pattern: Int(R*w, x)
    let:
      q, r: divide(numerator(R), denominator(R))
    conditions:
      - has_sum_below(R) and net_degree(R) >= 0
    result: Int(q*w, x) + Int(simplify(r/denominator(R))*w, x)
    step: By long division, {R} = {q + simplify(r/denominator(R))}. Split the integral accordingly
    derivation: long division
    basis: P = q*Q + r
    reference: derived
    examples: [x^2*atan(x)/(1 + x^2)]

  - id: classroom.reduce-square
    pattern: Int((a + b*x^2)^n, x)
    optional: [b]
    let:
      w: a + b*x^2
    conditions:
      - integer(n) and n < -1 and small(n) and a != 0
    result: ((2*n + 3)*Int(w^(n + 1), x) - x*w^(n + 1))/(2*a*(n + 1))
    step: >
      Integrate {w^(n + 1)} by parts, with u = {w^(n + 1)} and dv = dx. Write {b*x^2} in what remains
      as the denominator less {a}, and solve for the integral that we want
    derivation: a reduction formula
    basis: d/dx x*w^(n + 1) = (2*n + 3)*w^(n + 1) - 2*a*(n + 1)*w^n, for w = a + b*x^2
    reference: derived
    examples: [1/(x^2 - 2)^2]

  - id: classroom.substitute-logarithm
    pattern: Int(x^m*f(log(x)), x)
    optional: [m]
    may_vanish: [m]
    result: Subst(Int(exp((m + 1)*u)*f(u), u), u, log(x))
    step: Substitute {u} = {log(x)}, so that {x} = {exp(u)} and dx = {exp(u)} d{u}
    derivation: u-substitution of a logarithm
    basis: u = log(x) gives dx = exp(u)*du
    reference: derived
    examples: [sin(log(x))]

  - id: classroom.substitute-any-power
    form: Int(f(x^k)/x, x)
    identity: Int(f(x^k)/x, x) == Subst(Int(f(u)/u, u), u, x^k)/k
    pattern: Int(w, x)
    let:
      k: common_exponent(x*w)
      h: in_terms_of(x*w, x^k)
    conditions:
      - not same(k, 1) and not fraction(k) and k != 0
    result: Subst(Int(at(h, u)/u, u), u, x^k)/k
    step: Substitute {u} = {x^k}, so that d{u} = {k*x^(k - 1)} dx
    derivation: u-substitution of a power
    basis: u = x^k gives du/u = k*dx/x
    reference: derived
    examples: [1/(x*sqrt(x^3 - 1))]

  - id: classroom.substitute-inner-linear
    form: Int(f(a + b*x), x)
    identity: Int(f(a + b*x), x) == Subst(Int(f(u), u), u, a + b*x)/b
    pattern: Int(w, x)
    let:
      g: linear_argument(w)
    conditions:
      - not algebraic(w)
    result: Subst(Int(at(in_terms_of_linear(w, g), u), u), u, g)/slope(g)
    step: Substitute {u} = {g}, so that d{u} = {slope(g)} dx
    derivation: u-substitution of a linear function
    basis: u = a + b*x gives du = b*dx
    reference: derived
    examples: [sin(log(x + 1))]

  - id: classroom.parts-reciprocal
    pattern: Int(w/(a + b*x)^2, x)
    optional: [a, b]
    let:
      du: factor(derivative(w))
      v: -1/(b*(a + b*x))
    conditions:
      - not algebraic(w) and not has_sum_below(factor(v*du)) and not same(a, 0)
    form: Int(u/(a + b*x)^2, x)
    identity: Int(u*v', x) == u*v - Int(v*u', x)
    where: $v'$ is $1/(a + b*x)^2$, and $a + b*x$ cancels from $v*u'$.
    result: w*v - Int(factor(v*du), x)
    step: >
      Integrate by parts, with u = {w} and dv = {1/(a + b*x)^2} dx, so that du = {du} dx and v = {v}
    derivation: integration by parts
    basis: the product rule
    reference: derived
    examples: [x*exp(x)/(1 + x)^2]

  - id: classroom.hyperbolic
    form: Int(f(sinh(x), cosh(x)), x)
    identity: sinh(x) == (exp(x) - exp(-x))/2
    where: $cosh(x) == (exp(x) + exp(-x))/2$ likewise.
    pattern: Int(w, x)
    conditions:
      - hyperbolic(w) and not circular(w)
    result: Int(expand(changed(to_exponentials(w), w)), x)
    step: Write the hyperbolic functions by their definitions, as exponentials
    derivation: the definitions of the hyperbolic functions
    basis: sinh(z) = (exp(z) - exp(-z))/2 and cosh(z) = (exp(z) + exp(-z))/2
    reference: derived
    examples: [sinh(x)^2]

  - id: classroom.powers-to-sums
    form: Int(exp(x)*sin(x)^m*cos(x)^n, x)
    identity: 2*sin(y)*cos(z) == sin(y - z) + sin(y + z)
    where: this and its twins are used until no product of sines and cosines is left.
    pattern: Int(w, x)
    conditions:
      - circular(w) and has(w, exp)
    result: Int(changed(product_to_sum(w), w), x)
    step: Use the half-angle and product identities to turn the sines and cosines into a sum
    derivation: product-to-sum identities
    basis: the addition formulas
    reference: derived
    examples: [exp(x)*sin(x)^2]
