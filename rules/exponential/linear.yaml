format: 1
title: F^(a + b*x) times powers and rational functions
rules:
  - id: exponential.linear
    pattern: Int(F^(a + b*x), x)
    optional: [a, b]
    result: F^(a + b*x)/(b*log(F))
    derivation: exponential rule
    basis: d/dz F^z = log(F)*F^z
    reference: derived
    examples: [exp(x), 2^(3*x + 1)]

  - id: exponential.by-parts
    pattern: Int((c + d*x)^m*F^(a + b*x), x)
    optional: [a, b, c, d, m]
    let:
      r: b*log(F)
    conditions:
      - integer(2*m) and 0 < m < 10
    result: (c + d*x)^m*F^(a + b*x)/r - d*m/r*Int((c + d*x)^(m - 1)*F^(a + b*x), x)
    derivation: integration by parts
    step: >
      Integrate by parts, with u = {(c + d*x)^m} and dv = {F^(a + b*x)} dx, so v = {F^(a + b*x)/r}
    basis: d/dz F^z = log(F)*F^z
    reference: derived
    examples: [x*exp(x), sqrt(c + d*x)*F^(a + b*x)]

  - id: exponential.polynomial-by-parts
    pattern: Int(P*F^(a + b*x), x)
    optional: [a, b]
    let:
      r: b*log(F)
    conditions:
      - degree(P) < 4
    result: P*F^(a + b*x)/r - Int(collect(derivative(P))*F^(a + b*x), x)/r
    derivation: integration by parts
    step: Integrate by parts, with u = {P} and dv = {F^(a + b*x)} dx
    basis: d/dz F^z = log(F)*F^z
    reference: derived
    examples: [(1 + x + x^2)*exp(-x)]

  - id: exponential.product
    form: Int(F^(a*x)*G^(b*x), x)
    identity: Int(F^(a*x)*G^(b*x), x) == F^(a*x)*G^(b*x)/(a*log(F) + b*log(G))
    where: There may be any number of such factors.
    pattern: Int(F^(a + b*x)*w, x)
    optional: [a, b]
    let:
      r: growth_rate(F^(a + b*x)*w)
    conditions:
      - has(w, exp) and r != 0
    result: F^(a + b*x)*w/r
    derivation: a product of exponentials is an exponential
    basis: d/dx F^(a*x)*G^(b*x) = (a*log(F) + b*log(G))*F^(a*x)*G^(b*x)
    reference: derived
    examples: [2^x*3^x*exp(x)]

  - id: exponential.repeated-parts
    form: Int(P(x)*exp(r*x), x)
    identity: Int(P(x)*exp(r*x), x) == exp(r*x)*Q(x)/r
    where: >
      $P$ is a polynomial, and $Q$ is the finite sum of $P$, $-P'/r$, $P''/r^2$ and so on, so that
      $P(x) == Q(x) + Q'(x)/r$.
    pattern: Int(P*w, x)
    optional: [P]
    let:
      r: growth_rate(w)
    conditions:
      - has(w, exp)
      - r != 0
    result: w*derivative_series(P, -1/r)/r
    derivation: integration by parts, repeated until the polynomial is gone
    step: Integrate by parts, with u = {P} and dv = {w} dx, and again until the polynomial is gone
    basis: if w' = r*w and Q = P - P'/r + P''/r^2 - ..., then (Q*w)' = r*P*w
    reference: derived
    examples: [x^12*exp(2*x), (1 + x + x^4)*F^(a + b*x), x*a^x*b^x]

  - id: exponential.over-linear
    pattern: Int(F^(a + b*x)/(c + d*x), x)
    optional: [a, b, c, d]
    result: F^simplify(a - b*c/d)*Ei(b*log(F)*(c + d*x)/d)/d
    derivation: the exponential integral
    basis: d/dz Ei(z) = exp(z)/z
    reference: derived
    examples: [exp(x)/x, F^(a + b*x)/(c + d*x)]

  - id: exponential.over-root
    pattern: Int(F^(a + b*x)/sqrt(c + d*x), x)
    optional: [a, b, c, d]
    result: 2/d*Subst(Int(F^(simplify(a - b*c/d) + b*x^2/d), x), x, sqrt(c + d*x))
    derivation: substitution
    basis: with t = sqrt(c + d*x), dx/t = 2*dt/d
    reference: derived
    examples: [exp(-x)/sqrt(x), F^(a + b*x)/sqrt(c + d*x)]

  - id: exponential.raise-by-parts
    pattern: Int((c + d*x)^m*F^(a + b*x), x)
    optional: [a, b, c, d]
    conditions:
      - integer(2*m) and -12 < m < -1
    result: >
      (c + d*x)^(m + 1)*F^(a + b*x)/(d*(m + 1))
      - b*log(F)/(d*(m + 1))*Int((c + d*x)^(m + 1)*F^(a + b*x), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {F^(a + b*x)} and dv = {(c + d*x)^m} dx
    basis: d/dz z^(m + 1) = (m + 1)*z^m
    reference: derived
    examples: [exp(x)/x^2, F^(a + b*x)/(c + d*x)^(3/2)]

  - id: exponential.incomplete-gamma
    pattern: Int((c + d*x)^m*F^(a + b*x), x)
    optional: [a, b, c, d]
    let:
      r: b*log(F)
      z: -r*(c + d*x)/d
    result: >
      F^simplify(a - b*c/d)*if(integer(m),
      -(c + d*x)^(m + 1)*expint(-m, z)/d, (c + d*x)^m*uppergamma(m + 1, z)/(r*z^m))
    derivation: the incomplete gamma function
    basis: d/dz uppergamma(m + 1, z) = -z^m*exp(-z), and uppergamma(m + 1, z) = z^(m + 1)*expint(-m, z)
    reference: derived
    examples: [x^m*exp(-x), (c + d*x)^(1/3)*F^(a + b*x), exp(-x)/x^20]

  - id: exponential.partial-fractions
    form: Int(R*exp(r*x), x)
    identity: Int(R*exp(r*x), x) == q*exp(r*x) + Int(s*exp(r*x), x)
    where: >
      $R$ is rational, and the rational $q$ is chosen so that $s == R - q' - r*q$ has only simple
      poles. Then $s$ is split into partial fractions.
    pattern: Int(R*F^(a + b*x), x)
    optional: [a, b]
    let:
      q, s: solve_first_order(R, b*log(F))
    conditions:
      - not same(q, 0) or is_sum(linear_fractions(s))
    result: q*F^(a + b*x) + sum_over_terms(Int(t*F^(a + b*x), x), t, linear_fractions(s))
    derivation: undetermined coefficients, and partial fractions
    basis: if R = q' + b*log(F)*q + s, then R*F^(a + b*x) = (q*F^(a + b*x))' + s*F^(a + b*x)
    reference: derived
    examples: [x*exp(x)/(1 + x)^2, exp(a + b*x)/(c + d*x^2)]
