format: 1
title: Products
description: Parseval's formula and power series join two entries of the tables.

rules:
  - id: definite.partial-fractions
    pattern: Int(R*u, x, a, b)
    let:
      v: partial_fractions(R)
    conditions: [not polynomial(R), is_sum(v)]
    result: Int(distribute(v, u), x, a, b)
    form: Int(R*u, x, a, b)
    identity: Int(R*u, x, a, b) == Sum(Int(r*u, x, a, b), r)
    where: The sum is over the partial fractions $r$ of $R$.
    derivation: partial fractions
    basis: a rational function is a sum of partial fractions
    reference: derived
    examples:
      - Int(sin(x)/(x*(1 + x^2)), x, 0, oo)

  - id: definite.parts
    pattern: Int(u, x, a, b)
    let:
      v, w: split_primitives(u)
      V: Int(v, x)
    conditions:
      - not free(w)
      - size(v) < 16
      - not has_primitive(v)
      - not has_primitive(V)
      - not has(V, hyper)
    result: between(V*w, a, b) - Int(V*short_derivative(w), x, a, b)
    form: Int(V'*w, x, a, b)
    identity: Int(V'*w, x, a, b) == Subst(V*w, x, b) - Subst(V*w, x, a) - Int(V*w', x, a, b)
    where: $w$ is a logarithm, an inverse function or an integral such as $erf$.
    derivation: integration by parts
    step: Integrate by parts, with u = {w} and dv = {v} dx, so v = {V}
    basis: the product rule
    reference: derived
    examples:
      - Int(exp(-x)*fresnels(x), x, 0, oo)

  - id: definite.termwise
    pattern: Int(x^m*u*v, x, 0, b)
    variants:
      - {b: oo}
      - {b: 1}
    optional: [m, v]
    may_vanish: [m]
    let:
      t: mellin_name(u*v)
      w: Series(u, x)
      F: Int(x^(t - 1)*v, x, 0, b)
    result: termwise(w, F, t, s)
    form: Int(x^m*u*v, x, 0, b)
    identity: Int(Sum(c(k)*x^k, k)*v, x, 0, b) == Sum(c(k)*Int(x^k*v, x, 0, b), k)
    where: >
      $u$ is a hypergeometric series, and the tables have the moments of $v$ in gamma functions.
    derivation: integrate the power series term by term
    basis: a series of integrals that converges absolutely is the integral of the series
    reference: derived
    examples:
      - Int(exp(-x^2)*sin(x), x, 0, oo)
      - Int(cos(x)/sqrt(1 - x^2), x, 0, 1)

  - id: definite.termwise.pair
    pattern: Int(x^m*u*v*w, x, 0, b)
    variants:
      - {b: oo}
      - {b: 1}
    optional: [m]
    may_vanish: [m]
    let:
      t: mellin_name(u*v*w)
      z: Series(u*v, x)
      F: Int(x^(t - 1)*w, x, 0, b)
    conditions:
      - has(u, besselj, besseli)
      - has(v, besselj, besseli)
    result: termwise(z, F, t, s)
    form: Int(x^m*u*v*w, x, 0, b)
    identity: Int(Sum(c(k)*x^k, k)*w, x, 0, b) == Sum(c(k)*Int(x^k*w, x, 0, b), k)
    where: $u*v$ is a product of two Bessel functions, and so one hypergeometric series.
    derivation: integrate the power series term by term
    basis: a series of integrals that converges absolutely is the integral of the series
    reference: derived
    examples:
      - Int(exp(-x)*besselj(0, x)*besselj(1, x), x, 0, oo)
      - Int(besselj(0, x)*besselj(1, x)*sqrt(1 - x^2), x, 0, 1)

  - id: definite.termwise.two-rates
    pattern: Int(x^m*u*exp(c*x^k - a*x^n), x, 0, oo)
    optional: [c, k, m, n, u]
    may_vanish: [m]
    let:
      t: mellin_name(u*m)
      w: Series(exp(c*x^k), x)
      F: Int(x^(t - 1)*u*exp(-a*x^n), x, 0, oo)
    conditions: [0 < k < n, a > 0]
    result: termwise(w, F, t, s)
    form: Int(x^m*exp(c*x - a*x^2), x, 0, oo)
    identity: >
      Int(x^m*exp(c*x - a*x^2), x, 0, oo) == Sum(c^k*Int(x^(m + k)*exp(-a*x^2), x, 0,
      oo)/factorial(k), k)
    where: Likewise for other powers of $x$ in the exponent.
    derivation: integrate the power series term by term
    basis: a series of integrals that converges absolutely is the integral of the series
    reference: derived
    examples:
      - Int(sqrt(x)*exp(x - x^2), x, 0, oo)

  - id: definite.convolution
    pattern: Int(x^m*u*v, x, 0, b)
    variants:
      - {b: oo}
      - {b: 1}
    optional: [m]
    may_vanish: [m]
    let:
      t: mellin_name(u*v)
      F: Int(x^(t - 1)*u, x, 0, oo)
      G: Int(x^(m - t)*v, x, 0, b)
    result: barnes_integral(F*G, t)
    form: Int(x^m*u*v, x, 0, oo)
    identity: Int(x^m*u*v, x, 0, oo) == Int(F(t)*G(m + 1 - t), t, c - I*oo, c + I*oo)/(2*pi*I)
    where: >
      $F$ and $G$ are the Mellin transforms of $u$ and $v$. The residues of their product are
      summed.
    derivation: Parseval's formula for the Mellin transform
    basis: put the inverse Mellin transform of F for u, and exchange the integrations
    reference: derived
    examples:
      - Int(sin(2*x)*besselj(0, x), x, 0, oo)
      - Int(exp(-x)*erf(x)/sqrt(x), x, 0, oo)
      - Int(besselk(0, x)/sqrt(1 - x^2), x, 0, 1)

  - id: definite.convolution.two-rates
    pattern: Int(x^m*u*exp(-c*x^k - a*x^n), x, 0, oo)
    optional: [k, m, n, u]
    may_vanish: [m]
    let:
      t: mellin_name(u*m)
      F: Int(x^(t - 1)*exp(-c*x^k), x, 0, oo)
      G: Int(x^(m - t)*u*exp(-a*x^n), x, 0, oo)
    result: barnes_integral(F*G, t)
    form: Int(x^m*exp(v + w), x, 0, oo)
    identity: >
      Int(x^m*exp(v + w), x, 0, oo) == Int(F(t)*G(m + 1 - t), t, c - I*oo, c + I*oo)/(2*pi*I)
    where: $F$ and $G$ are the Mellin transforms of $exp(v)$ and $exp(w)$.
    derivation: Parseval's formula for the Mellin transform
    basis: put the inverse Mellin transform of F for exp(v), and exchange the integrations
    reference: derived
    examples:
      - Int(x^(1/3)*exp(-x^2 - 1/x), x, 0, oo)

  - id: definite.logarithm.apart
    pattern: Int(u*log(v)^n, x, a, b)
    optional: [n, u]
    let:
      w: plain_on(log(factor(v)), a, b)
    conditions: [count(n), is_sum(w)]
    result: Int(u*w^n, x, a, b)
    form: Int(u*log(v*w), x, a, b)
    identity: Int(u*log(v*w), x, a, b) == Int(u*(log(v) + log(w)), x, a, b)
    where: $v$ and $w$ are positive.
    derivation: take the logarithm apart
    basis: log(v*w) = log(v) + log(w) for positive v and w
    reference: derived
    examples:
      - Int(log(4 + 4*x)*besselk(0, x), x, 0, oo)
