format: 1
title: A simple fraction times powers
description: >
  Reduction leaves fractions over irreducible polynomials. These rules split them further.
definitions:
  # The finite ones of the rule's product of powers h.
  branch_points: degree(denominator(log_derivative(h)))
  # Linear factors of an even denominator would only be joined again.
  takes_linear_poles: >
    (branch_points < 3 or (rational_function(h^2) and branch_points < 5))
    and not (same(at(u, -x), u) and degree(denominator(r)) == 2)
rules:
  - id: poles.even-and-odd
    form: Int(R(x)*h(x^2), x)
    identity: >
      Int(R(x)*h(x^2), x) == Int((R(x) + R(-x))/2*h(x^2), x) + Int((R(x) - R(-x))/2*h(x^2), x)
    where: $R$ is rational, and $h$ is a product of powers.
    pattern: Int(u, x)
    let:
      r, h: split_rational(u)
      f, g: even_and_odd(r)
    conditions:
      - algebraic(u)
      - not same(h, 1) and same(at(h, -x), h)
      - not same(f, 0) and not same(g, 0)
      - not (rational_function(h^2) and branch_points == 2)
    result: Int(f*h, x) + Int(g*h, x)
    derivation: even and odd parts
    basis: the odd part is x times a function of x^2
    reference: derived
    examples: [1/((1 + x)*sqrt(2 + x^2 + x^4))]

  - id: poles.raise-degree
    pattern: Int(x^m*(c + d*x^j)^k*(a + b*x^n)^p, x)
    optional: [b, d, j, m]
    may_vanish: [m]
    let:
      M: c^(n/j) - (-d)^(n/j)*x^n
      N, remainder: divide(M, c + d*x^j)
    conditions:
      - integer(j, k, n/j) and k < 0 < j < n
      - not integer(p) and not rational(m, p)
    result: Int(distribute(collect(N^(-k)), x^m*M^k*(a + b*x^n)^p), x)
    derivation: multiplying by the conjugates
    basis: c + d*t divides c^m - (-d*t)^m
    reference: derived
    examples: [(1 + x^4)^p/(2 + x^2)]

  - id: poles.split-in-radicals
    form: Int(P*h/(A^2 - r^2*B^2), x)
    identity: P/(A^2 - r^2*B^2) == (f + g/r)/(2*(A - r*B)) + (f - g/r)/(2*(A + r*B))
    where: >
      $h$ is a product of powers, $P == f*A + g*B$ with polynomials, and the constant $r$ is a
      square root.
    pattern: Int(u, x)
    let:
      r, h: split_rational(u)
      N, M: simple_fraction(r)
      s, A, B, k: difference_of_squares(M)
      q: root(k, 2)
      f, g: bezout(s*N, A, B)
    conditions:
      - algebraic(u)
      - not same(h, 1) and not root_in_sum(h)
      - takes_linear_poles or degree(M) > 2
      - k != 0
    result: >
      Int(collect(f + g/q)*h/collect(A - q*B), x)/2 + Int(collect(f - g/q)*h/collect(A + q*B), x)/2
    derivation: partial fractions
    basis: (f*A + g*B)/(A^2 - q^2*B^2) = (f + g/q)/(2*(A - q*B)) + (f - g/q)/(2*(A + q*B))
    reference: derived
    examples: [1/((d + e*x + f*x^2)*sqrt(a + b*x + c*x^2))]

  - id: poles.linear-fractions
    form: Int(P(x)/Q(x)*h(x), x)
    identity: Int(P(x)/Q(x)*h(x), x) == Sum(P(r)/Q'(r)*Int(h(x)/(x - r), x), r)
    where: >
      $h$ is a product of powers, $P/Q$ is a proper fraction, and $r$ runs over the zeros of $Q$,
      which are simple.
    pattern: Int(u, x)
    let:
      r, h: split_rational(u)
      s: linear_fractions(r)
    conditions:
      - algebraic(u)
      - not same(h, 1) and not root_in_sum(h)
      - takes_linear_poles
      - is_sum(s)
    result: Int(distribute(s, h), x)
    derivation: partial fractions
    basis: a fraction with simple poles is the sum of its residues over linear factors
    reference: derived
    examples: [1/((2 + x^3)*sqrt(1 + x + x^2))]
