format: 1
title: Logarithms over poles that no substitution makes linear
rules:
  - id: log-pole.raise-power
    form: Int(v^p*v'*w, x)
    identity: Int(v^p*v'*w, x) == (v^(p + 1)*w - Int(v^(p + 1)*w', x))/(p + 1)
    where: $v$ and $w$ are logarithms or inverse functions, and $v'$ is rational.
    pattern: Int(R*v^p*u, x)
    optional: [p]
    let:
      k: as_constant(R/short_derivative(v))
      g, w: split_primitives(u)
      V: k*v^(p + 1)/(p + 1)
    conditions:
      - has_logarithm(v)
      - logarithmic(v)
      - p != -1
      - free(k)
      - same(g, 1)
      - logarithmic(w)
    result: V*w - remainder_by_parts(V, w)
    derivation: integration by parts
    step: Integrate by parts, with u = {w} and dv = {R*v^p} dx, so v = {V}
    basis: v^p*v' is the derivative of v^(p + 1)/(p + 1)
    reference: derived
    examples: [log(x)*log(c*(a + x)^n)/x]

  - id: log-pole.linear-factors
    form: Int(P(x)/Q(x)*w, x)
    identity: Int(P(x)/Q(x)*w, x) == Sum(P(r)/Q'(r)*Int(w/(x - r), x), r)
    where: >
      $w$ is a product of logarithms or inverse tangents, $P/Q$ is a proper fraction, and $r$ runs
      over the zeros of $Q$, real or complex.
    pattern: Int(R*w, x)
    let:
      g, W: split_primitives(w)
      s: linear_fractions(R)
    conditions:
      - has_logarithm(w) and same(g, 1)
      - is_sum(s)
      - not has(w, asin, acos, asec, acsc, asinh, acosh, asech, acsch)
    result: sum_over_terms(Int(t*w, x), t, s)
    decisive: true
    derivation: partial fractions over the complex numbers
    basis: a rational function with simple poles is a polynomial plus constants over linear terms
    reference: derived
    examples: [log(x)/(1 + x^2)]

  - id: log-pole.many-factors
    form: Int(v/(d + e*x), x)
    identity: Int(v/(d + e*x), x) == (v*log(d + e*x) - Int(v'*log(d + e*x), x))/e
    where: >
      $v$ is a logarithm or an inverse tangent, and the rational $v'$ is split into fractions with
      linear denominators.
    pattern: Int(v/(d + e*x), x)
    optional: [d, e]
    let:
      rate: short_derivative(v)
    conditions:
      - has_logarithm(v)
      - logarithmic(v)
      - rational_function(rate)
    result: >
      v*log(d + e*x)/e - sum_over_terms(Int(t*log(d + e*x), x), t, linear_fractions(rate))/e
    decisive: true
    derivation: integration by parts
    step: Integrate by parts, with u = {v} and dv = {1/(d + e*x)} dx, so v = {log(d + e*x)/e}
    basis: d/dx log(d + e*x) = e/(d + e*x)
    reference: derived
    examples: [log(1 + x^2)/(2 + x)]

  - id: log-pole.two-logarithms
    form: Int(log(a + b*x)*log(f + g*x)/(d + e*x), x)
    identity: v*w == (v^2 + w^2 - (v - w)^2)/2
    where: $v$ and $w$ are the two logarithms, so that $v - w$ is the logarithm of a quotient.
    pattern: Int(v*w/(d + e*x), x)
    optional: [d, e]
    let:
      j, f, one: pole_pair(short_derivative(v))
      k, g, other_one: pole_pair(short_derivative(w))
    conditions:
      - has(v, log)
      - logarithmic(v) and logarithmic(w)
      - same(one, 1) and same(other_one, 1)
      - not zero_of(f) == zero_of(g)
    result: >
      (k^2*Int(v^2/(d + e*x), x) + j^2*Int(w^2/(d + e*x), x) - Int((k*v - j*w)^2/(d + e*x), x))/(2*j*k)
    decisive: true
    derivation: a product as a difference of squares
    basis: 2*s*t = s^2 + t^2 - (s - t)^2, and k*v - j*w is the logarithm of a quotient
    reference: derived
    examples: [log(1 + x)*log(2 + x)/x]

  - id: log-pole.split-logarithm
    form: Int(R(x)*w*log(P(x)/Q(x)), x)
    identity: log(P(x)/Q(x)) == K + Sum(k_r*log(x - r), r)
    where: >
      $R$ is rational, $w$ is another logarithm, $r$ runs over the zeros and poles of $P/Q$ with the
      orders $k_r$, and $K$ is piecewise constant.
    pattern: Int(v^p*u, x)
    optional: [p]
    let:
      s: sum_of_logarithms(short_derivative(v))
      r, w: split_primitives(u*v^(p - 1))
    conditions:
      - has_logarithm(v)
      - logarithmic(v)
      - rational_function(r)
      - natural(p)
      - same(p, 1) and logarithmic(w) or same(p, 2) and same(w, v)
      - short_derivative(v) == derivative(s)
      - not same(s, v)
      - is_sum(s) or zero_of(1/short_derivative(v)) == zero_of(1/short_derivative(w))
    result: (v - s)*Int(r*w, x) + sum_over_terms(Int(t*r*w, x), t, s)
    decisive: true
    derivation: a piecewise constant term
    basis: logarithms with the same derivative differ by a piecewise constant
    reference: derived
    examples: [log(1 + x)*log(x*(2 + x))/(3 + x)]
