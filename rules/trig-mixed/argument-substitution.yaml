format: 1
title: Angles and exponents that are made of x^n or of a logarithm
rules:
  - id: argument.expand-cofactor
    form: Int(P(x)/x^m*f(sin(v)), x)
    identity: Int(P(x)/x^m*f(sin(v)), x) == Sum(A_k*Int(x^(k - m)*f(sin(v)), x), k)
    where: >
      $P$ is a polynomial with the coefficients $A_k$, and $v$ is not linear. Any exponential,
      trigonometric or hyperbolic function may stand for the sine.
    pattern: Int(R*u, x)
    let:
      terms: collect(numerator(R))
    conditions:
      - has_waves(u)
      - not same(argument_part(u), x)
      - not is_sum(expand(denominator(R))) and is_sum(terms)
    result: sum_over_terms(Int(t*u/denominator(R), x), t, terms)
    derivation: algebraic expansion
    basis: (f + g)*u = f*u + g*u
    reference: derived
    examples: [(1 + x)^2*sin(x^3)]

  - id: argument.power
    form: Int(x^m*f(c + d*x^n), x)
    identity: >
      Int(x^m*f(c + d*x^n), x) == g/n*Subst(Int(t^(g*(m + 1)/n - 1)*f(c + d*t^g), t), t, x^(n/g))
    where: >
      $f$ is made of exponential, trigonometric or hyperbolic functions, and $g$ is $1$ if $(m +
      1)/n$ is an integer, and $2$ if it is half of one.
    pattern: Int((e*x)^m*u, x)
    optional: [e, m]
    may_vanish: [m]
    let:
      n: argument_exponent(u)
      s: simplify((m + 1)/n)
      g: denominator(s)
      t: x^simplify(n/g)
    conditions:
      - has_waves(u)
      - not same(n, 1) and integer(2*s) and not same(t, x)
      - rational_function(beside_waves(u))
      - n != 0
    result: (e*x)^m/x^m*g/n*Subst(Int(x^(g*s - 1)*in_terms_of(u, t), x), x, t)
    derivation: substitution of a power
    basis: with t = x^(n/g), x^m*dx = g/n*t^(g*(m + 1)/n - 1)*dt, and (e*x)^m/x^m is piecewise constant
    reference: derived
    examples: [x^3*sin(x^2)*sin(2*x^2), (e*x)^(2*n - 1)*tan(c + d*x^n), exp(1/x^2)/x^2]

  - id: argument.logarithm
    form: Int(x^m*f(log(c*x^n)), x)
    identity: Int(x^m*f(log(c*x^n)), x) == K/n*Subst(Int(exp((m + 1)*t/n)*f(t), t), t, log(c*x^n))
    where: >
      $f$ is made of exponential, trigonometric or hyperbolic functions, and $K == x^(m +
      1)/(c*x^n)^((m + 1)/n)$ is piecewise constant.
    pattern: Int((e*x)^m*u, x)
    optional: [e, m]
    may_vanish: [m]
    let:
      L: argument_logarithm(u)
      n: simplify(x*derivative(L))
      s: simplify((m + 1)/n)
    conditions:
      - has_waves(u)
      - has(u, log) and free(n)
    result: x*(e*x)^m/(n*exp(s*L))*Subst(Int(exp(s*x)*in_terms_of(u, L), x), x, L)
    decisive: true
    derivation: substitution of a logarithm
    basis: with t = log(c*x^n), dx = x*dt/n, and x*(e*x)^m/exp((m + 1)*t/n) is piecewise constant
    reference: derived
    examples: [sin(log(x)), x^m*cos(a + b*log(c*x^n))^2, exp(log(x)^2)]
