format: 1
title: Any function of one logarithm, and the simplest integrals by parts
kinds:
  expression_in: [f]
rules:
  - id: log.power-rule
    form: Int(v^p*v', x)
    identity: Int(v^p*v', x) == v^(p + 1)/(p + 1) and Int(v'/v, x) == log(v)
    where: >
      $v$ is a logarithm or an inverse function, or linear in such. Its derivative may be written
      with other roots.
    pattern: Int(u*v^p, x)
    optional: [p]
    let:
      g: u/short_derivative(v)
      k: as_constant(fewest_roots(g))
    conditions:
      - has_logarithm(v)
      - logarithmic(v)
      - algebraic(u)
      - free(k)
      - p == -1 or p != -1
    result: k*root_ratio(g)*if(p == -1, log(v), v^(p + 1)/(p + 1))
    derivation: substitution
    step: Use the power rule, with {v} as the variable
    basis: v^p*v'*dx = t^p*dt, with t = v
    reference: derived
    examples: [log(1 + x + x^2)*(1 + 2*x)/(1 + x + x^2), asin(x)^2/sqrt(d - d*x^2)]

  - id: polylog.elementary
    pattern: Int(u*polylog(n, v)^p, x)
    optional: [u, p]
    conditions:
      - one_of(n, 0, 1)
    result: Int(u*if(n == 1, -log(1 - v), v/(1 - v))^p, x)
    decisive: true
    derivation: an elementary polylogarithm
    basis: polylog(1, z) = -log(1 - z) and polylog(0, z) = z/(1 - z)
    reference: derived
    examples: ["polylog(1, x)"]

  - id: log.parts-linear-power
    form: Int((d + e*x)^m*w, x)
    identity: >
      Int((d + e*x)^m*w, x) == ((d + e*x)^(m + 1)*w - Int((d + e*x)^(m + 1)*w', x))/(e*(m + 1))
    where: $w$ is a product of logarithms, inverse functions or named integrals such as $erf$.
    pattern: Int((d + e*x)^m*u, x)
    optional: [d, e, m]
    let:
      v, w: split_primitives(u)
      V: vanishing_at_poles((d + e*x)^(m + 1)/(e*(m + 1)), w)
    conditions:
      - has_primitive(u)
      - same(v, 1)
      - m != -1
    result: V*w - remainder_by_parts(V, w)
    derivation: integration by parts
    step: Integrate by parts, with u = {w} and dv = {(d + e*x)^m} dx, so v = {V}
    basis: v*w = (V*w)' - V*w', where V' = v
    reference: derived
    examples: [(1 + x)^2*asin(x), erf(x)/x^2]

  - id: log.parts-alone
    form: Int(f(a + b*x), x)
    identity: Int(f(a + b*x), x) == (a + b*x)*f(a + b*x)/b - Int((a + b*x)*f'(a + b*x), x)
    where: $f$ is a product of logarithms, inverse functions or named integrals such as $erf$.
    variants: primitive
    pattern: Int(u*(w + b*L(v))^n, x)
    optional: [u, w, b, n]
    let:
      g, W: split_primitives(u*(w + b*L(v))^n)
      z: linear_argument(W)
    conditions:
      - has_primitive(L(v)) and natural(n)
      - same(g, 1)
    result: z*W/slope(z) - remainder_by_parts(z/slope(z), W)
    derivation: integration by parts
    step: Integrate by parts, with u = {W} and dv = {1} dx, so v = {z/slope(z)}
    basis: w = (z*w)'/b - z*w'/b, where z = a + b*x
    reference: derived
    examples:
      - log(1 + x)*log(2 + 2*x)
      - polylog(2, 2 + 2*x)*log(1 + x)
      - lowergamma(1/2, 2 + 2*x)*log(1 + x)
      - uppergamma(1/2, 2 + 2*x)*log(1 + x)

  - id: log.substitution
    form: Int(v^(k - 1)*v'*f(log(v)), x)
    identity: Int(v^(k - 1)*v'*f(log(v)), x) == Subst(Int(exp(k*t)*f(t), t), t, log(v))
    where: >
      $v$ is algebraic. The factor before $f$ need only have this form up to a piecewise constant.
    pattern: Int(u*f(log(v)), x)
    optional: [u]
    let:
      t: log(v)
      r, g: split_by_function(u*f(t), t)
      rate: short_derivative(t)
      w: simplify(r/rate)
      k: as_constant(log_derivative(w)/rate)
      factor_outside: w/v^k
    conditions:
      - not has(v, log) and algebraic(r)
      - free(k)
      - same(k, 0) or not polynomial(g) or not polynomial(w)
    result: simplify(factor_outside)*Subst(Int(exp(k*x)*g, x), x, t)
    decisive: true
    derivation: substitution of the logarithm
    basis: if w'/w = k*v'/v, then w/v^k is piecewise constant, and v^k = exp(k*t) for t = log(v)
    reference: derived
    examples: [x*log(x)/(1 + log(x))^2, (e*x)^m*sqrt(a + b*log(c*x^n))]

  - id: log.expand-in-argument
    form: Int(R(x)*f(log(v)), x)
    identity: Int(R(x)*f(log(v)), x) == Sum(A_k*Int(v^k*v'*f(log(v)), x), k)
    where: >
      $v$ is linear or a quotient of linear terms, and the rational function is written as $R(x) ==
      Sum(A_k*v^k*v', k)$ with integers $k$.
    pattern: Int(R*f(log(v)), x)
    optional: [R]
    let:
      k, p, q: pole_pair(short_derivative(log(v)))
      rate: factor(derivative(p/q))
      s: factor(in_terms_of_linear(R/rate, p/q))
      powers: collect(numerator(s))
    conditions:
      - not has(v, log)
      - not (polynomial(f(x)) and same(q, 1))
      - free(denominator(s)/x^degree(denominator(s)))
      - is_sum(powers)
    result: sum_over_terms(Int(at(g/denominator(s), p/q)*rate*f(log(v)), x), g, powers)
    decisive: true
    derivation: expansion in powers of the argument
    basis: a quotient m of linear terms makes r*dx a rational function of m times dm
    reference: derived
    examples: [x/log(1 + x), log(x/(1 + x))/(x^2*(1 + x)^2)]
