format: 1
title: Functions of an exponential
kinds:
  expression_in: [f]
rules:
  - id: exponential.any-function
    pattern: Int(f(F^(a + b*x)), x)
    optional: [a, b]
    conditions:
      - looks_positive(b)
    result: Subst(Int(f(t)/t, t), t, F^(a + b*x))/(b*log(F))
    derivation: substitution of the exponential
    basis: t = exp(a + b*x) gives dt = b*t*dx
    reference: derived
    examples: [1/(1 + exp(x)), exp(x)*sqrt(9 - exp(2*x)), exp(x)*sech(exp(x))]

  - id: exponential.substitution
    form: Int(f(exp(a + r*x)), x)
    identity: Int(f(exp(a + r*x)), x) == Subst(Int(f(t)/t, t), t, exp(a + r*x))/r
    where: any constant may be the base, and the exponentials need only be powers of one.
    pattern: Int(u, x)
    let:
      g, t: function_of_exponential(u)
    conditions:
      - has(u, exp)
    result: Subst(Int(g/x, x), x, t)/growth_rate(t)
    decisive: true
    derivation: substitution
    basis: with t = exp(a + r*x), dx = dt/(r*t)
    reference: derived
    examples: [1/(exp(2*x) + exp(3*x)), 4^x/sqrt(a + b*2^x)]

  - id: exponential.substitution-with-power
    form: Int(exp(k*x)*f(exp(r*x)), x)
    identity: Int(exp(k*x)*f(exp(r*x)), x) == K/r*Subst(Int(t^(k/r - 1)*f(t), t), t, exp(r*x))
    where: $K == exp(k*x)/exp(r*x)^(k/r)$ is piecewise constant.
    pattern: Int(u*(b*F^v)^n, x)
    optional: [b, n]
    let:
      h, w: split_exponential(u*(b*F^v)^n)
      g, t: function_of_exponential(w)
      r: growth_rate(t)
      s: simplify(growth_rate(h)/r)
    result: h/t^s*Subst(Int(x^(s - 1)*g, x), x, t)/r
    derivation: substitution, with a piecewise constant factor
    basis: if h'/h = s*t'/t, then h/t^s has derivative 0 wherever it is smooth
    reference: derived
    examples: [F^x*(a + b*G^x)^n, exp(a*x)/(1 + exp(x))]

  - id: exponential.expand
    form: Int(f(x)*(u + v*exp(w))^n, x)
    identity: f(x)*(u + v*exp(w)) == f(x)*u + f(x)*v*exp(w)
    where: $n$ is a positive integer, and $u$, $v$ and $w$ are functions of $x$.
    pattern: Int(u*(v + w)^n, x)
    optional: [u, n]
    let:
      whole: u*(v + w)^n
    conditions:
      - has(v, exp) and natural(n)
      - not is_sum(whole) and not trigonometric(whole)
    result: Int(changed(expand_waves(whole), whole), x)
    derivation: algebraic expansion
    step: Multiply out
    basis: f*(g + h) = f*g + f*h
    reference: derived
    examples: [(x + exp(x))^2, (a + b*exp(x))^2/x]
