format: 1
title: Functions of x^n
kinds:
  expression_in: [f]
rules:
  - id: power-substitution.derivative-of-product
    pattern: Int(x^m*(a + b*x^n)^p, x)
    optional: [b, m, n]
    may_vanish: [m]
    conditions:
      - not integer(p)
      - m + 1 + n*(p + 1) == 0
      - m != -1
      - a != 0
    result: x^(m + 1)*(a + b*x^n)^(p + 1)/(a*(m + 1))
    derivation: product rule, backwards
    basis: >
      d/dx x^(m + 1)*(a + b*x^n)^(p + 1)
      = x^m*(a + b*x^n)^p*(a*(m + 1) + b*(m + 1 + n*(p + 1))*x^n)
    reference: derived
    examples: [1/(1 + x^2)^(3/2), sqrt(a + b*x^4)/x^7]

  - id: power-substitution.clear-denominator
    pattern: Int(R*(a + b*x^n)^p, x)
    optional: [R, b, p]
    let:
      m: degree(numerator(R)) - degree(denominator(R))
    conditions:
      - integer(n, p) and n < 0
      # The next formula gives a shorter answer for these.
      - not (free(R/x^m) and natural((m + 1)/n) and (p > 0 or m + 1 == n))
    result: Int(R*x^(n*p)*(b + a*x^(-n))^p, x)
    derivation: algebraic simplification
    basis: a + b*x^n = x^n*(b + a*x^(-n))
    reference: derived
    examples: [x/(1 + 1/x^3)]

  - id: power-substitution.binomial
    pattern: Int(x^m*(a + b*x^n)^p, x)
    optional: [b, m, p]
    may_vanish: [m]
    let:
      s: simplify((m + 1)/n)
    conditions:
      - integer(s)
      - n != 0
    result: Subst(Int(t^(s - 1)*(a + b*t)^p, t), t, x^n)/n
    derivation: substitution of a power
    basis: t = x^n gives dt = n*x^(n - 1)*dx
    reference: derived
    examples: [x/sqrt(a^2 - x^2), x^3*sqrt(1 + x^2), 1/(1 + sqrt(x)), 1/(x*(a + b*x^n))]

  - id: power-substitution.any-function
    pattern: Int(x^m*f(x^n), x)
    optional: [m]
    may_vanish: [m]
    let:
      k: if(rational(m, n), gcd(m + 1, n), n)
      s: simplify((m + 1)/k)
    conditions:
      - algebraic(f(x))
      - (looks_positive(n) or fraction(n)) and integer(s) and not k == 1
      - k != 0
    result: Subst(Int(t^(s - 1)*f(t^(n/k)), t), t, x^k)/k
    derivation: substitution of a power
    basis: t = x^k gives dt = k*x^(k - 1)*dx
    reference: derived
    examples: [x/(10 + 2*x^2 + x^4), x^4/(16 + x^10), sqrt(x)/(1 + x)]

  - id: power-substitution.whole
    form: Int(f(x^k)/x, x)
    identity: Int(f(x^k)/x, x) == Subst(Int(f(t)/t, t), t, x^k)/k
    where: $f$ is algebraic, and $k$ is as large as it can be. It may be a fraction.
    pattern: Int(u, x)
    let:
      k: power_step(x*u)
    conditions:
      - algebraic(u)
      - not same(k, 1)
      - k != 0
    result: Subst(Int(in_terms_of(x*u, x^k)/x, x), x, x^k)/k
    derivation: substitution
    basis: with t = x^k, dx/x = dt/(k*t)
    reference: derived
    examples: [1/(sqrt(x) + x^(1/3))]

  - id: power-substitution.symbolic
    form: Int(x^m*f(x^k), x)
    identity: Int(x^m*f(x^k), x) == K/k*Subst(Int(t^(s - 1)*f(t), t), t, x^k)
    where: >
      $f$ is algebraic, $s == (m + 1)/k$ is not a rational number, and $K == x^(m + 1)/(x^k)^s$ is
      piecewise constant.
    pattern: Int(u, x)
    let:
      m, v: split_monomial(u)
      k: power_step(v)
      s: simplify((m + 1)/k)
    conditions:
      - algebraic(u) and not rational_function(u)
      - not rational(s)
      - not same(k, 1)
      - k != 0
    result: x^(m + 1)/(k*(x^k)^s)*Subst(Int(x^(s - 1)*in_terms_of(v, x^k), x), x, x^k)
    derivation: substitution, with a piecewise constant factor
    basis: with t = x^k, x^(m + 1)/t^((m + 1)/k) has derivative 0
    reference: derived
    examples: [(c + d*x^n)/(a + b*x^n), x^m*(3 + x^2)/(1 + x^2)^(5/2)]
