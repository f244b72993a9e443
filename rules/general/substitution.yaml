format: 1
title: Substitutions in any integrand
rules:
  - id: substitution.power
    pattern: Int(u, x)
    let:
      k: common_exponent(x*u)
    conditions:
      - not same(k, 1)
      - k != 0
    result: Subst(Int(in_terms_of(x*u, x^k)/x, x), x, x^k)/k
    decisive: true
    derivation: substitution of a power
    basis: f(x^k)*dx/x = f(t)*dt/(k*t), with t = x^k
    reference: derived
    examples: [x*asin(x^2)^n]

  - id: substitution.derivative-divides
    pattern: Int(u, x)
    let:
      f, v: split_chain(u)
    result: Subst(Int(f, x), x, v)
    derivation: substitution
    basis: f(v)*v'*dx = f(t)*dt, with t = v
    reference: derived
    examples: [(1 + cos(x))*sin(x + sin(x)), (1 + log(x))/(1 + x*log(x))]

  - id: substitution.root
    pattern: Int(u, x)
    let:
      f, t, g: rationalise_root(u)
    result: Subst(Int(f*simplify(derivative(g)), x), x, t)
    decisive: true
    derivation: rationalising substitution
    basis: a root t of (a + b*x)/(c + d*x) makes x a rational function of t
    reference: derived
    examples: [x*log(1 + sqrt(x + 1))^2]

  - id: substitution.linear
    pattern: Int(u, x)
    let:
      z: linear_argument(u)
    result: Subst(Int(in_terms_of_linear(u, z), x), x, z)/slope(z)
    decisive: true
    derivation: linear substitution
    basis: f(z)*dx = f(t)*dt/b, with t = z = a + b*x
    reference: derived
    examples: [x*LambertW(x + 1)]
