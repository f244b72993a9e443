format: 1
title: sin(a + b*x) times powers and rational functions
rules:
  - id: sine-times-power.lower-by-parts
    variants: sine
    pattern: Int((c + d*x)^m*S(a + b*x), x)
    optional: [a, b, c, d, m]
    conditions:
      - integer(2*m) and 0 < m < 100
    result: k*(c + d*x)^m*C(a + b*x)/b - k*d*m/b*Int((c + d*x)^(m - 1)*C(a + b*x), x)
    derivation: integration by parts
    step: >
      Integrate by parts, with u = {(c + d*x)^m} and dv = {S(a + b*x)} dx, so v = {k*C(a + b*x)/b}
    basis: d/dz cos(z) = -sin(z), and its twins
    reference: derived
    examples: [x*sin(x), sqrt(c + d*x)*cos(a + b*x)]

  - id: sine-times-polynomial.repeated-parts
    form: Int(P(x)*sin(a + b*x), x)
    identity: Int(P(x)*sin(a + b*x), x) == Q'(x)*sin(a + b*x)/b^2 - Q(x)*cos(a + b*x)/b
    where: >
      $P$ is a polynomial, and $Q$ is the finite sum of $P$, $-P''/b^2$, $P''''/b^4$ and so on, so
      that $P(x) == Q(x) + Q''(x)/b^2$. Likewise for the cosine and the hyperbolic functions.
    variants: sine
    pattern: Int(P*S(a + b*x), x)
    optional: [a, b]
    result: >
      k*C(a + b*x)*derivative_series(P, 0, k/b^2)/b
      - k*S(a + b*x)*derivative_series(derivative(P), 0, k/b^2)/b^2
    derivation: integration by parts, repeated until the polynomial is gone
    step: >
      Integrate by parts, with u = {P} and dv = {S(a + b*x)} dx, and again until the polynomial is
      gone
    basis: Q = P - P''/b^2 + P''''/b^4 - ... satisfies Q + Q''/b^2 = P
    reference: derived
    examples: [(x^5 - x)*sin(2*x), (1 + x + x^2)*cosh(a + b*x)]

  - id: sine-over-linear.sine-integral
    variants: sine-integral
    pattern: Int(S(a + b*x)/(c + d*x), x)
    optional: [a, b, c, d]
    let:
      phase: simplify(a - b*c/d)
      z: simplify(b*c/d) + b*x
    result: (S(phase)*CI(if(looks_positive(b), z, -z)) + C(phase)*SI(z))/d
    derivation: the sine and cosine integrals
    step: >
      Split the angle into {changed(phase, 0)} and {z} by the addition theorem, for the sine and
      cosine integrals
    basis: d/dz Si(z) = sin(z)/z and d/dz Ci(z) = cos(z)/z, and their twins
    reference: derived
    examples: [sin(x)/x, cosh(a + b*x)/(c + d*x)]

  - id: sine-times-power.raise-by-parts
    variants: sine
    pattern: Int((c + d*x)^m*S(a + b*x), x)
    optional: [a, b, c, d]
    conditions:
      - integer(2*m) and -100 < m < -1
    result: >
      (c + d*x)^(m + 1)*S(a + b*x)/(d*(m + 1))
      - b/(d*(m + 1))*Int((c + d*x)^(m + 1)*C(a + b*x), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {S(a + b*x)} and dv = {(c + d*x)^m} dx
    basis: d/dz z^(m + 1) = (m + 1)*z^m
    reference: derived
    examples: [sin(x)/x^2, cos(a + b*x)/(c + d*x)^(3/2)]

  - id: sine-over-root.substitution
    variants: sine
    pattern: Int(S(a + b*x)/sqrt(c + d*x), x)
    optional: [a, b, c, d]
    result: 2/d*Subst(Int(S(simplify(a - b*c/d) + b*x^2/d), x), x, sqrt(c + d*x))
    derivation: substitution
    basis: with t = sqrt(c + d*x), dx/t = 2*dt/d
    reference: derived
    examples: [sin(x)/sqrt(x), cosh(a + b*x)/sqrt(c + d*x)]

  - id: sine-times-rational.partial-fractions
    form: Int(R*sin(a + b*x), x)
    identity: >
      Int(R*sin(a + b*x), x) == q*sin(a + b*x) - b*Int(q*cos(a + b*x), x) + Int(s*sin(a + b*x), x)
    where: >
      $R$ is rational, and the rational $q$ is chosen so that $s == R - q'$ has only simple poles.
      Then $s$ is split into partial fractions. Likewise for the cosine and the hyperbolic
      functions.
    variants: sine
    pattern: Int(R*S(a + b*x), x)
    optional: [a, b]
    let:
      whole, rest: divide(numerator(R), denominator(R))
      q, s: solve_first_order(rest/denominator(R), 0)
    conditions:
      - degree(denominator(R)) < 100
      - not same(q, 0) or is_sum(whole + linear_fractions(s))
    result: >
      Int(whole*S(a + b*x), x) + q*S(a + b*x) - b*Int(q*C(a + b*x), x)
      + sum_over_terms(Int(t*S(a + b*x), x), t, linear_fractions(s))
    derivation: partial fractions
    step: >
      Split into partial fractions, and integrate those with repeated factors by parts, with u =
      {S(a + b*x)} and v = {changed(q, 0)}
    basis: R is a polynomial, plus a derivative q', plus fractions with simple poles
    reference: derived
    examples: [x*sin(x)/(1 + x), sin(c + d*x)/(a + b*x^2)^2]
