format: 1
title: Into the tables
description: Steps that are cheap and sure, so that they count as a part of the tables.

rules:
  - id: definite.even
    pattern: Int(u, x, -b, b)
    conditions:
      - b > 0
      - same(plain_on(at(u, -x), 0, b), plain_on(u, 0, b))
    result: 2*Int(u, x, 0, b)
    form: Int(f(x), x, -b, b)
    identity: Int(f(x), x, -b, b) == 2*Int(f(x), x, 0, b)
    where: $f$ is even.
    derivation: symmetry
    basis: x = -t maps one half onto the other
    reference: derived
    examples:
      - Int(exp(-x^4), x, -oo, oo)

  - id: definite.power-of-x
    pattern: Int(u, x, 0, b)
    variants:
      - {b: oo}
      - {b: 1}
    let:
      m, v: split_monomial(u)
      k: power_step(v)
    conditions: [not free(v), not k == 1, k > 0 or (b == oo and k < 0)]
    result: Int(x^(s/k - 1)*at(v, x^(1/k)), x, 0, b)/if(k > 0, k, -k)
    form: Int(x^m*f(x^k), x, 0, b)
    identity: Int(x^m*f(x^k), x, 0, b) == Int(t^((m + 1)/k - 1)*f(t), t, 0, b)/Abs(k)
    where: $b$ is 1 or $oo$.
    step: Substitute t = {x^k}, and write x for t
    derivation: substitute a power of x
    basis: t = x^k
    reference: derived
    examples:
      - Int(sin(x^2), x, 0, oo)
      - Int(exp(-1/x)/x^3, x, 0, oo)

  - id: definite.sum
    pattern: Int(u, x, a, b)
    let:
      v: expand(u)
    conditions: [is_sum(v)]
    result: sum_over_terms(Int(t, x, a, b), t, v)
    form: Int(u + v, x, a, b)
    identity: Int(u + v, x, a, b) == Int(u, x, a, b) + Int(v, x, a, b)
    where: Each of the two converges.
    derivation: integrate term by term
    basis: a sum is integrated term by term
    reference: derived
    examples:
      - Int((1 + x)^2*exp(-x), x, 0, oo)

  - id: definite.product-to-sum
    pattern: Int(u, x, a, b)
    let:
      v: product_to_sum(u)
    conditions:
      - circular(u)
      - not same(v, u)
    result: Int(v, x, a, b)
    form: Int(u*sin(v)*cos(w), x, a, b)
    identity: Int(u*sin(v)*cos(w), x, a, b) == Int(u*(sin(v + w) + sin(v - w))/2, x, a, b)
    where: Likewise for any product of sines and cosines.
    derivation: write the product as a sum
    basis: the addition theorems
    reference: derived
    examples:
      - Int(sin(2*x)*cos(x)/x, x, 0, oo)

  - id: definite.phases
    pattern: Int(u, x, a, b)
    let:
      v: without_phases(u)
    conditions:
      - not same(v, u)
    result: sum_over_terms(Int(t, x, a, b), t, expand(v))
    form: Int(u*exp(I*v), x, a, b)
    identity: Int(u*exp(I*v), x, a, b) == Int(u*cos(v), x, a, b) + I*Int(u*sin(v), x, a, b)
    where: Likewise $sin(v + w)$ and $cos(v + w)$ are taken apart.
    derivation: the addition theorems
    basis: Euler's formula and the addition theorems
    reference: derived
    examples:
      - Int(exp(I*x^2), x, 0, oo)
      - Int(sin(x + 1)/sqrt(x), x, 0, oo)

  - id: definite.hyperbolic-as-exponentials
    pattern: Int(u, x, 0, oo)
    let:
      v: exponential_fractions(u)
    conditions:
      - has(u, exp, sinh, cosh)
      - not same(v, u)
    result: Int(v, x, 0, oo)
    form: Int(u/cosh(x), x, 0, oo)
    identity: Int(u/cosh(x), x, 0, oo) == Int(2*u*exp(x)/(exp(2*x) + 1), x, 0, oo)
    where: >
      Likewise any rational function of an exponential becomes fractions over powers of binomials.
    derivation: write it in exponentials
    basis: the definitions of sinh and cosh, and partial fractions in exp(-x)
    reference: derived
    examples:
      - Int(x/cosh(x), x, 0, oo)
      - Int(x/(1 + exp(x) + exp(2*x)), x, 0, oo)

  # The rules before this one are the tables, and those after it the methods.
  - id: definite.antiderivative
    pattern: Int(u, x, a, b)
    result: by_antiderivative(u, a, b)
    form: Int(f'(x), x, a, b)
    identity: Int(f'(x), x, a, b) == f(b) - f(a)
    where: The book gives $f$. At an end it is a limit, and the interval is cut where it jumps.
    derivation: the fundamental theorem
    basis: the fundamental theorem of calculus
    reference: derived
    examples:
      - Int(x*sin(x)/(1 + cos(x)^2), x, 0, pi)
