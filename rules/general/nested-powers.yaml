format: 1
title: Powers of products and of powers
kinds:
  expression_in: [f]
rules:
  - id: nested-power.spread
    form: Int(u*(v*w^n)^p, x)
    identity: Int(u*(v*w^n)^p, x) == K*Int(u*v^p*w^(n*p), x)
    where: >
      $u$, $v$ and $w$ are functions of $x$, and $K == (v*w^n)^p/(v^p*w^(n*p))$ is piecewise
      constant.
    pattern: Int(u*v^p, x)
    optional: [u]
    let:
      w: spread_power(v, p)
    conditions:
      - not integer(p)
    result: v^p/w*Int(u*w, x)
    derivation: a piecewise constant factor
    basis: (f*g^n)^p/(f^p*g^(n*p)) has derivative 0 wherever it is smooth
    reference: derived
    examples: [sqrt(x*log(x)^2)]

  - id: nested-power.substitute
    pattern: Int(x^m*f((c*x^n)^p), x)
    optional: [c, m, n]
    may_vanish: [m]
    let:
      s: simplify((m + 1)/(n*p))
      z: (c*x^n)^p
    conditions:
      - not integer(p) and not (same(c, 1) and same(n, 1))
      - n*p != 0
    result: x^(m + 1)/z^s*Subst(Int(t^(s - 1)*f(t), t), t, z)/(n*p)
    derivation: substitution of a power of a power
    basis: t = (c*x^n)^p gives dt/t = n*p*dx/x, and x^(m + 1)/t^s has derivative 0
    reference: derived
    examples: [exp(a*sqrt(x^2)), exp((x^n)^p), x*sin((c*x^3)^(1/3))]

  - id: nested-power.two-exponentials
    form: Int(f(x)*(a*exp(r*x) + b*exp(s*x))^p, x)
    identity: Int(f(x)*(a*exp(r*x) + b*exp(s*x))^p, x) == K*Int(f(x)*h, x)
    where: >
      $h == exp(p*r*x)*(a + b*exp((s - r)*x))^p$, and $K == (a*exp(r*x) + b*exp(s*x))^p/h$ is
      piecewise constant.
    pattern: Int(u*(a*v + b*w)^p, x)
    optional: [a, b, u]
    let:
      h: exp(p*growth_rate(v)*x)*(a + b*merge_exponentials(w/v))^p
    conditions:
      - has(v, exp)
      - exponential(v) and exponential(w)
      - not natural(p)
    result: (a*v + b*w)^p/h*Int(u*h, x)
    derivation: a piecewise constant factor
    basis: (a*v + b*w)^p and v^p*(a + b*w/v)^p have the same logarithmic derivative
    reference: derived
    examples: [(a^(k*x) + a^(l*x))^n]

  - id: nested-power.logarithmic-exponent
    form: Int(u*v^(w/log(v)), x)
    identity: v^(w/log(v)) == exp(w)
    where: $u$, $v$ and $w$ are functions of $x$.
    pattern: Int(u*v^w, x)
    optional: [u]
    let:
      z: simplify(w*log(v))
    conditions:
      - has(w, log)
      - not has(z, log)
    result: Int(u*exp(z), x)
    derivation: the definition of a power
    basis: v^w = exp(w*log(v))
    reference: derived
    examples: [x^(1/log(x))]
