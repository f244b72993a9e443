format: 1
title: Substitutions whose derivative is a factor of the integrand
rules:
  - id: substitution.factor-denominator
    form: Int(u/(x*v + x*w)^n, x)
    identity: x*v + x*w == x*(v + w)
    where: $n$ is a positive integer, and the sum is not algebraic.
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
    form: Int(f(x^k)/x, x)
    identity: Int(f(x^k)/x, x) == Subst(Int(f(t)/t, t), t, x^k)/k
    where: $k$ is as large as it can be. It may be a fraction.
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
    examples: [asin(x^2)^2/x^3]

  - id: substitution.derivative-divides
    form: Int(f(g(x))*g'(x), x)
    identity: Int(f(g(x))*g'(x), x) == Subst(Int(f(t), t), t, g(x))
    where: $g$ is any part of the integrand that is not linear.
    pattern: Int(u, x)
    let:
      f, v: split_chain(u)
    result: Subst(Int(f, x), x, v)
    derivation: substitution
    basis: f(v)*v'*dx = f(t)*dt, with t = v
    reference: derived
    examples: [(1 + cos(x))*sin(x + sin(x)), (1 + log(x))/(1 + x*log(x))]

  - id: substitution.quotient
    form: Int(f(v/w)*(v'*w - v*w')/w^2, x)
    identity: Int(f(v/w)*(v'*w - v*w')/w^2, x) == Subst(Int(f(t), t), t, v/w)
    where: powers of $v$ and $w$ are terms of a sum in the denominator.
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
