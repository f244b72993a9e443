format: 1
title: Rational functions
description: Divide, split into partial fractions, and complete the square.
rules:
  - id: classroom.long-division
    form: Int(P/Q, x)
    identity: (q*Q + r)/Q == q + r/Q
    where: $P$ and $Q$ are polynomials, and the remainder $r$ has a lower degree than $Q$.
    pattern: Int(R, x)
    let:
      q, r: divide(numerator(R), denominator(R))
    conditions:
      - not polynomial(R) and net_degree(R) >= 0
    result: Int(q + simplify(r/denominator(R)), x)
    step: >
      The fraction is improper, so divide {expand(numerator(R))} by {expand(denominator(R))}.
      The quotient is {q} and the remainder is {r}
    derivation: long division
    basis: P = q*Q + r
    reference: derived
    examples: [(x^3 + x)/(x - 1)]

  - id: classroom.partial-fractions
    form: Int(P/(v*w), x)
    identity: (p*w + q*v)/(v*w) == p/v + q/w
    where: each power of each factor of the denominator gets a fraction of its own.
    pattern: Int(R, x)
    let:
      v: partial_fractions(R)
    conditions:
      - not polynomial(R) and is_sum(v)
    result: Int(v, x)
    step: Factor the denominator as {denominator(R)}, and split into partial fractions
    derivation: partial fractions
    basis: a proper fraction is a sum of fractions over the powers of the factors of its denominator
    reference: derived
    examples: [1/(x^2 - 1), (x + 2)/(x*(x^2 + 1))]

  - id: classroom.difference-of-squares
    form: Int(1/(x^2 - r^2), x)
    identity: Int(1/(x^2 - r^2), x) == log((x - r)/(x + r))/(2*r)
    where: the logarithm is of the absolute value if $r$ is real.
    pattern: Int(1/(a + b*x^2), x)
    optional: [b]
    let:
      r: root(-a/b, 2)
    conditions:
      - looks_negative(a/b)
    result: if(takes_real_values(r), log(Abs((x - r)/(x + r))), log((x - r)/(x + r)))/(2*b*r)
    step: >
      The denominator is {b*(x - r)*(x + r)}. The partial fractions are
      {1/(2*b*r*(x - r))} and {-1/(2*b*r*(x + r))}, and each gives a logarithm
    derivation: partial fractions, with irrational roots
    basis: 2*r/(x^2 - r^2) = 1/(x - r) - 1/(x + r)
    reference: derived
    examples: [1/(x^2 - 2)]

  - id: classroom.split-numerator
    pattern: Int((A + B*x)*(a + b*x^2)^n, x)
    optional: [B, b]
    conditions:
      - n < 0
    result: B*Int(x*(a + b*x^2)^n, x) + A*Int((a + b*x^2)^n, x)
    step: Split the numerator {A + B*x} into its two terms
    derivation: splitting a fraction
    basis: the distributive law
    reference: derived
    examples: [(x + 1)/(x^2 + 4)]

  - id: classroom.complete-square
    pattern: Int(P*(a + b*x + c*x^2)^n, x)
    optional: [P, b, c]
    let:
      h: simplify(b/(2*c))
      k: simplify(a - c*h^2)
    conditions:
      - natural(-n) and k != 0
    result: Subst(Int(expand(at(P, u - h))*(c*u^2 + k)^n, u), u, x + h)
    step: >
      Complete the square, {a + b*x + c*x^2} = {c*(x + h)^2 + k}, and substitute {u} = {x + h},
      so that d{u} = dx
    derivation: completing the square
    basis: a + b*x + c*x^2 = c*(x + h)^2 + k
    reference: derived
    examples: [1/(x^2 + 2*x + 2), x/(x^2 + x + 1)]

  - id: classroom.irrational-factors
    form: Int(P/(v*w), x)
    identity: (p*w + q*v)/(v*w) == p/v + q/w
    where: >
      the denominator is $a + b*x^3$ or $a + b*x^2 + c*x^4$, and its real factors $v$ and $w$ have
      roots in their coefficients.
    pattern: Int(P/Q, x)
    optional: [P]
    let:
      c, v, w: real_factors(Q)
      q, p: bezout(P/c, v, w)
    conditions:
      - degree(P) < degree(Q)
    result: Int(simplify(p)/v + simplify(q)/w, x)
    step: The denominator is {c*v*w}. Split the integrand into partial fractions
    derivation: partial fractions, with irrational factors
    basis: x^4 + r^2 = (x^2 + r)^2 - 2*r*x^2, which is a difference of squares
    reference: derived
    examples: [1/(x^4 + 1), 1/(x^3 + 2)]
