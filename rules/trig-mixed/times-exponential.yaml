format: 1
title: An exponential times trigonometric functions of a linear angle
description: In these rules w is an exponential with a linear exponent, such as F^(a + b*x).
rules:
  - id: exponential-times-hyperbolic.to-exponentials
    form: Int(P(x)*R(exp(r*x), sinh(z), cosh(z)), x)
    identity: sinh(z) == (exp(z) - exp(-z))/2 and cosh(z) == (exp(z) + exp(-z))/2
    where: $z == c + d*x$, $P$ is a polynomial, and $R$ is rational.
    pattern: Int(P*u, x)
    optional: [P]
    let:
      f, t: function_of_exponential(to_exponentials(u))
      v, w: split_trigonometric(u)
    conditions:
      - hyperbolic(u)
      - has(u, exp) and not circular(u)
      - rational_function(f) or trig_rational(v)
    result: Int(P*if(rational_function(f), at(factor(f), t), to_exponentials(u)), x)
    derivation: the definition of the hyperbolic functions
    basis: 2*sinh(z) = exp(z) - exp(-z), and 2*cosh(z) = exp(z) + exp(-z)
    reference: derived
    examples: [exp(x)*sinh(x), exp(x)*sech(2*x)]

  - id: exponential-times-sine.by-parts
    form: Int(P(x)*exp(r*x)*sin(z), x)
    identity: >
      Int(P(x)*exp(r*x)*sin(z), x) == exp(r*x)*((r*Q(x) + Q'(x))*sin(z) - d*Q(x)*cos(z))/(r^2 + d^2)
    where: >
      $z == c + d*x$, and $Q$ is the polynomial with $P(x) == Q(x) + (2*r*Q'(x) + Q''(x))/(r^2 +
      d^2)$. Likewise for the cosine and the hyperbolic functions.
    variants: sine
    pattern: Int(P*w*S(c + d*x), x)
    optional: [P, c, d]
    let:
      z: c + d*x
      r: growth_rate(w)
      D: simplify(r^2 - k*d^2)
      Q: derivative_series(P, -2*r/D, -1/D)
    conditions:
      - has(w, exp)
      - D != 0
    result: w*((r*Q + derivative(Q))*S(z) - d*Q*C(z))/D
    derivation: integration by parts, repeated until the integral comes back
    step: >
      Integrate by parts, with u = {P*S(z)} and dv = {w} dx, and again until the integral comes
      back; then solve for it
    basis: d/dx exp(r*x)*(r*sin(d*x) - d*cos(d*x)) = (r^2 + d^2)*exp(r*x)*sin(d*x), and its twins
    reference: derived
    examples: [x^3*exp(x)*sin(x), (1 + x)*F^(a + b*x)*cosh(c + d*x)]

  - id: sine-times-hyperbolic.by-parts
    variants:
      - {S: sin, C(z): cos(z)}
      - {S: cos, C(z): -sin(z)}
    pattern: Int(S(a + b*x)*F(c + d*x), x)
    optional: [a, b, c, d]
    let:
      w: F(c + d*x)
    conditions:
      - one_of(F, sinh, cosh)
      - b^2 != -d^2
    result: (S(a + b*x)*derivative(w) - b*C(a + b*x)*w)/(b^2 + d^2)
    derivation: integration by parts, twice, and solving for the integral
    step: >
      Integrate by parts, with u = {S(a + b*x)} and dv = {w} dx, then once more, and solve for the
      integral
    basis: (f*g' - f'*g)' = f*g'' - f''*g
    reference: derived
    examples: [sin(x)*cosh(2*x)]

  - id: sine-times-hyperbolic.to-exponentials
    form: Int(f(x, sin(v))*sinh(z), x)
    identity: sinh(z) == (exp(z) - exp(-z))/2 and cosh(z) == (exp(z) + exp(-z))/2
    where: $z == c + d*x$, and any trigonometric function may stand for the sine.
    variants:
      - {S: sinh}
      - {S: cosh}
    pattern: Int(u*S(c + d*x), x)
    optional: [c, d]
    conditions:
      - circular(u)
      - not hyperbolic(u)
    result: sum_over_terms(Int(t*u, x), t, expand(to_exponentials(S(c + d*x))))
    derivation: the definition of the hyperbolic functions
    basis: 2*sinh(z) = exp(z) - exp(-z), and 2*cosh(z) = exp(z) + exp(-z)
    reference: derived
    examples: [x*sin(x)*sinh(x)]

  # In exponentials one rate would be zero, and which one may depend on the sign of a parameter.
  - id: exponential-times-sine.resonant
    form: Int(P(x)*exp(r*x)*sin(z), x)
    identity: >
      Int(P(x)*exp(r*x)*sin(z), x) == exp(r*x)*(Q(x)*(sin(z) - d*cos(z)/r)/2 + M(x)*(sin(z) +
      d*cos(z)/r)/(4*r))
    where: >
      $z == c + d*x$ and $r^2 == -d^2$, and $Q$ and $M$ are polynomials with $Q'(x) == P(x)$ and
      $P(x) == M(x) + M'(x)/(2*r)$. Likewise for the cosine and the hyperbolic functions.
    variants: sine
    pattern: Int(P*w*S(c + d*x), x)
    optional: [P, c, d]
    let:
      z: c + d*x
      r: growth_rate(w)
      Q: Int(P, x)
      M: derivative_series(P, -1/(2*r))
    conditions:
      - has(w, exp)
      - r^2 == k*d^2 and not r == sqrt(k)*d and not r == -sqrt(k)*d
    result: w*Q*(S(z) - d*C(z)/r)/2 + w*M*(S(z) + d*C(z)/r)/(4*r)
    derivation: splitting into a constant and an exponential
    basis: if r^2 = -d^2, then exp(r*x)*(sin(d*x) - d*cos(d*x)/r) is constant, and its twins
    reference: derived
    examples: [exp(x/n)*sin(sqrt(-1/n^2)*x), exp(x/n)*sinh(sqrt(1/n^2)*x)]

  - id: exponential-times-power-of-sine.resonant
    form: Int(exp(r*x)*sin(z)^n, x)
    identity: >
      Int(exp(r*x)*sin(z)^n, x) == exp(r*x)*sin(z)^(n + 1)*((n + 2)*d*cos(z) - r*sin(z))/((n + 1)*(n
      + 2)*d^2)
    where: >
      $z == c + d*x$ and $r^2 == -(n + 2)^2*d^2$. Likewise for the cosine, their reciprocals and the
      hyperbolic functions.
    variants: power-of-wave
    pattern: Int(w*T(c + d*x)^p, x)
    optional: [c, d]
    let:
      z: c + d*x
      r: growth_rate(w)
      n: g*p
    conditions:
      - has(w, exp)
      - r^2 == k*(n + 2)^2*d^2 and not natural(n)
      - n != -1 and n != -2
    result: w*T(z)^(p + g)*((n + 2)*d*C(z) - r*S(z))/(l*(n + 1)*(n + 2)*d^2)
    derivation: integration by parts, twice, which leaves no integral
    step: >
      Integrate {w*T(z)^(p + 2*g)} by parts twice, with dv = {w} dx, and solve for this integral
    basis: d^2/dz^2 sin(z)^(n + 2) = (n + 1)*(n + 2)*sin(z)^n - (n + 2)^2*sin(z)^(n + 2), and its twins
    reference: derived
    examples: [exp(I*x)*sec(x)^3, exp((p - 2)*x)*sech(x)^p]

  - id: exponential-times-fraction.undetermined-coefficients
    form: Int(exp(r*x)*R(sin(z), cos(z)), x)
    identity: Int(exp(r*x)*f(tan(z/2)), x) == exp(r*x)*q(tan(z/2))
    where: >
      $z == c + d*x$, $f$ is the rational $R$ in the tangent of the half angle, and undetermined
      coefficients find a rational $q$ with $f(t) == r*q(t) + d*(1 + t^2)*q'(t)/2$. Likewise for the
      hyperbolic functions.
    variants:
      - {S: sin, C: cos, k: 1}
      - {S: sinh, C: cosh, k: -1}
    pattern: Int(u*(b*F^v)^n, x)
    optional: [b, n]
    let:
      w, g: split_exponential(u*(b*F^v)^n)
      z: angle(g)
      f: with_sine_and_cosine(g, 2*x/(1 + k*x^2), (1 - k*x^2)/(1 + k*x^2))
      q, s: solve_first_order(f, growth_rate(w), slope(z)*(1 + k*x^2)/2)
    conditions:
      - trigonometric(u)
      - same(trig_of(sin, g), S(z)) and not free(pole_variable(g))
      - free(simplify(s))
    result: w*trig_simplify(at(simplify(q + s/growth_rate(w)), S(z)/(1 + C(z))))
    derivation: undetermined coefficients in the tangent of the half angle
    basis: with t = tan(z/2), d/dz exp(r*z)*q(t) = exp(r*z)*(r*q(t) + (1 + t^2)*q'(t)/2), and its twin
    reference: derived
    examples: [exp(x)*(1 + sin(x))/(1 + cos(x)), exp(x)*sec(x)*(1 + tan(x))]

  # If both s and p are rational, an algebraic integral in the exponential may do better than 2F1.
  - id: exponential-times-power-of-sine.hypergeometric
    form: Int(exp(r*x)*sin(z)^n, x)
    identity: >
      Int(exp(r*x)*sin(z)^n, x) == exp(r*x)*sin(z)^n*hyp2f1(-n, s, s + 1, exp(2*I*z))/((r -
      I*n*d)*(1 - exp(2*I*z))^n)
    where: >
      $z == c + d*x$ and $s == (r - I*n*d)/(2*I*d)$. Likewise for the cosine, their reciprocals and
      the hyperbolic functions.
    variants: power-of-wave
    pattern: Int(w*T(c + d*x)^p, x)
    optional: [c, d, p]
    let:
      z: c + d*x
      n: g*p
      r: growth_rate(w) - i*n*d
      s: simplify(r/(2*i*d))
      t: exp(2*i*z)
    conditions:
      - has(w, exp)
      - not natural(n) and not rational(s, p) and not integer(s)
      - r != 0
    result: >
      w*hyp2f1(-n, s, s + 1, -j*t)/r
      *if(integer(n), (2*exp(i*z)*if(j == 1, 1, -i))^(-n), T(z)^p/(1 + j*t)^n)
    derivation: Euler's formula, and the binomial series term by term
    basis: sin(z)^n is exp(-I*n*z)*(1 - exp(2*I*z))^n times a piecewise constant, and its twins
    reference: derived
    examples: [exp(x)*sec(x), F^(a + b*x)*sinh(c + d*x)^n]

  - id: exponential-times-power-of-sine.to-exponentials
    form: Int(exp(r*x)*sin(z)^p, x)
    identity: Int(exp(r*x)*sin(z)^p, x) == K*Int(exp(r*x - I*p*z)*(1 - exp(2*I*z))^p, x)
    where: >
      $z == c + d*x$, and $K == sin(z)^p*exp(I*p*z)/(1 - exp(2*I*z))^p$ is piecewise constant.
      Likewise for the cosine, their reciprocals and the hyperbolic functions.
    variants: power-of-wave
    pattern: Int(w*T(c + d*x)^p, x)
    optional: [c, d]
    let:
      z: c + d*x
      v: exp(-i*g*p*z)*(1 + j*exp(2*i*z))^(g*p)
    conditions:
      - has(w, exp)
      - exponential(w) and not integer(p)
    result: T(z)^p/v*Int(w*v, x)
    derivation: Euler's formula, with a piecewise constant factor
    basis: sin(z)^n is exp(-I*n*z)*(1 - exp(2*I*z))^n times a piecewise constant, and its twins
    reference: derived
    examples: [exp(x)*sqrt(sinh(2*x))]
