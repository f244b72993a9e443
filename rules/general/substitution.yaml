format: 1
title: Substitutions whose derivative is a factor of the integrand
rules:
  - id: substitution.factor-denominator
    pattern: Int(u*v^n, x)
    optional: [u]
    let:
      w: factor(v)
    conditions:
      - natural(-n) and is_sum(v) and not algebraic(v)
      - not same(power_in(w, x), 0)
    result: Int(u*w^n, x)
    derivation: a common factor
    basis: x*f + x*g = x*(f + g)
    reference: derived
    examples: [1/(x + x*log(x)^2)]

  - id: substitution.power
    pattern: Int(u, x)
    let:
      k: common_exponent(x*u)
    conditions:
      - not same(k, 1)
      - not (fraction(k) and has_linear_wave(u))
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

  - id: substitution.quotient
    pattern: Int(u*v^n, x)
    let:
      f, t: split_homogeneous(with_prime_bases(u), with_prime_bases(v), n)
    conditions:
      - natural(-n) and is_sum(v) and not algebraic(v)
    result: Subst(Int(f, x), x, t)
    derivation: substitution of a quotient
    basis: (f'*g - f*g')/(f^2 + g^2) = t'/(1 + t^2), with t = f/g
    reference: derived
    examples: [(x*cos(x) - sin(x))/(x^2 + sin(x)^2), 6^x/(9^x - 4^x)]
