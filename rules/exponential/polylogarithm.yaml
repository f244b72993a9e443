format: 1
title: A polynomial times a fraction, a logarithm or a polylogarithm of an exponential
description: In these rules w is an exponential with a linear exponent, such as F^(c + d*x).
rules:
  - id: exponential-polylog.of-exponential
    form: Int(P(x)*polylog(n, c*exp(r*x)), x)
    identity: >
      Int(P(x)*polylog(n, c*exp(r*x)), x) == P(x)*polylog(n + 1, c*exp(r*x))/r - Int(P'(x)*polylog(n
      + 1, c*exp(r*x)), x)/r
    where: $P$ is a polynomial.
    pattern: Int(P*polylog(n, w), x)
    optional: [P]
    let:
      r: growth_rate(w)
    result: P*polylog(n + 1, w)/r - Int(derivative(P)*polylog(n + 1, w), x)/r
    derivation: the next polylogarithm, by parts if a polynomial stands beside it
    step: Integrate by parts, with u = {changed(P, 1)} and dv = {polylog(n, w)} dx
    basis: d/dw polylog(n + 1, w) = polylog(n, w)/w
    reference: derived
    examples: ["x*polylog(2, -exp(x))", "polylog(n, e*F^(a + b*x))"]

  - id: exponential-polylog.from-logarithm
    form: Int(P(x)*log(a + b*exp(r*x)), x)
    identity: >
      Int(P(x)*log(a + b*exp(r*x)), x) == K*Int(P(x), x) - P(x)*polylog(2, z)/r +
      Int(P'(x)*polylog(2, z), x)/r
    where: >
      $P$ is a polynomial, $z == -b*exp(r*x)/a$, and $K == log(a + b*exp(r*x)) - log(1 - z)$ is
      piecewise constant.
    pattern: Int(P*log(a + b*w), x)
    optional: [P, b]
    let:
      r: growth_rate(w)
      z: simplify(-b/a)*w
    result: >
      -P*polylog(2, z)/r + Int(derivative(P)*polylog(2, z), x)/r
      + if(same(a, 1), 0, (log(a + b*w) - log(1 - z))*Int(P, x))
    derivation: the dilogarithm
    step: Integrate by parts, with u = {changed(P, 1)} and dv = {log(1 - z)} dx
    basis: d/dz polylog(2, z) = -log(1 - z)/z, and log(a + b*w) - log(1 + b*w/a) is piecewise constant
    reference: derived
    examples: [x*log(1 + exp(x)), log(a + b*F^(c + d*x))]

  # With a pole at x = 0 the polylogarithms are real on one side only. This makes it x > 0.
  - id: exponential-polylog.decaying-exponential
    form: Int(P(x)*R(exp(r*x)), x)
    identity: 1/(exp(r*x) - 1) == exp(-r*x)/(1 - exp(-r*x))
    where: >
      $P$ is a polynomial, $r > 0$, and the rational $R$ has a pole at $1$. It is written in
      $exp(-r*x)$, as here, so that the answer is real for positive $x$.
    pattern: Int(P*u, x)
    let:
      f, w: function_of_exponential(u)
    conditions:
      - has(u, exp)
      - rational_function(f) and growth_rate(w) > 0 and at(denominator(f), at(w, 0)) == 0
    result: Int(P*at(factor(at(f, 1/x)), 1/w), x)
    derivation: dividing through by the exponential
    basis: 1/(w - 1) = (1/w)/(1 - 1/w)
    reference: derived
    examples: [x^3/(exp(x) - 1)]

  - id: exponential-polylog.from-fraction
    form: Int(P(x)*exp(r*x)/(a + b*exp(r*x)), x)
    identity: >
      Int(P(x)*exp(r*x)/(a + b*exp(r*x)), x) == (P(x)*log(1 + b*exp(r*x)/a) - Int(P'(x)*log(1 +
      b*exp(r*x)/a), x))/(b*r)
    where: $P$ is a polynomial.
    pattern: Int(P*w/(a + b*w), x)
    optional: [b]
    let:
      r: growth_rate(w)
      L: log(1 + simplify(b/a)*w)
    result: P*L/(b*r) - Int(derivative(P)*L, x)/(b*r)
    derivation: integration by parts
    step: Integrate by parts, with u = {P} and dv = {w/(a + b*w)} dx
    basis: d/dw log(1 + b*w/a) = b/(a + b*w)
    reference: derived
    examples: [x*exp(x)/(1 + exp(x)), x^2*F^(c + d*x)/(a + b*F^(c + d*x))]

  - id: exponential-polylog.partial-fractions
    form: Int(P(x)*R(exp(r*x)), x)
    identity: >
      Int(P(x)*R(exp(r*x)), x) == P(x)*q(exp(r*x))/r - Int(P'(x)*q(exp(r*x)), x)/r +
      Int(P(x)*s(exp(r*x)), x)
    where: >
      $P$ is a polynomial, and the rational $q$ is chosen so that $s(t) == R(t) - t*q'(t)$ has only
      simple poles. Then $s$ is split into partial fractions.
    pattern: Int(P*u, x)
    let:
      f, w: function_of_exponential(u)
      r: growth_rate(w)
      q, s: solve_first_order(f, 0, x)
    conditions:
      - has(u, exp)
      - rational_function(f) and not exponential(u)
    result: >
      P*at(q, w)/r - Int(derivative(P)*at(q, w), x)/r
      + sum_over_terms(Int(P*at(x*t, w), x), t, linear_fractions(s/x))
    derivation: partial fractions in the exponential
    step: >
      Split into partial fractions, and integrate those with repeated factors by parts, with u = {P}
      and v = {changed(at(q, w)/r, 0)}
    basis: if f(w) = w*q'(w) + s(w) and w' = r*w, then f(w) = d/dx q(w)/r + s(w)
    reference: derived
    examples: [x/(a + b*exp(x))^2, x^2/(a + b*exp(x) + c*exp(2*x))]
