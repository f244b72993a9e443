format: 1
title: Exponents and angles in a standard form
description: These rules prepare trigonometric and hyperbolic functions too, for a later chapter.
rules:
  - id: argument.power-of-polynomial
    variants: sine
    pattern: Int(P*S(a + b*Q^n), x)
    optional: [a, b]
    let:
      r: simplify(P/derivative(Q))
    conditions:
      - n > 1 and degree(Q) > 1 and degree(P) == degree(Q) - 1
      - free(r)
    result: r*Subst(Int(S(a + b*t^n), t), t, Q)
    derivation: substitution of a polynomial
    basis: t = Q gives dt = Q'*dx
    reference: derived
    examples: [(1 + 2*x)*cos((x + x^2)^2)]

  - id: argument.shift
    form: Int(f(x, sin(a + b*(c + d*x)^n)), x)
    identity: >
      Int(f(x, sin(a + b*(c + d*x)^n)), x) == Subst(Int(f((t - c)/d, sin(a + b*t^n)), t), t, c +
      d*x)/d
    where: >
      any exponential, trigonometric or hyperbolic function may stand for the sine, and any function
      of $c + d*x$ for its argument.
    pattern: Int(u, x)
    let:
      z: argument_base(u)
    conditions:
      - has_waves(u)
      - not linear_arguments(u)
    result: Subst(Int(shifted_to(u, z), x), x, z)/slope(z)
    decisive: true
    derivation: linear substitution
    basis: f(z)*dx = f(t)*dt/d, with t = z = c + d*x
    reference: derived
    examples: [x*exp((1 + x)^3), (g + h*x)*tan(c + d*sqrt(e + f*x))]

  - id: argument.standard-form
    form: Int(f(x, sin(R(x))), x)
    identity: (a + b*x)/(c + d*x) == b/d + (a*d - b*c)/(d*(c + d*x))
    where: >
      $R$ is rational. It is written as a constant plus a multiple of a power of a linear term, as
      here, or else multiplied out. Any exponential, trigonometric or hyperbolic function may stand
      for the sine.
    pattern: Int(u, x)
    conditions:
      - has_waves(u)
      - not linear_arguments(u)
    result: Int(changed(with_standard_arguments(u), u), x)
    decisive: true
    derivation: rewriting an exponent or an angle
    basis: a rational function equals its partial fractions
    reference: derived
    examples: [exp(x*(1 + x)), sin(x/(1 + x)), exp(x^3 + 3*x^2 + 3*x)]

  - id: argument.centre
    form: Int((b + 2*c*x)^m*f(a + b*x + c*x^2), x)
    identity: >
      Int((b + 2*c*x)^m*f(a + b*x + c*x^2), x) == Subst(Int(t^m*f(a - b^2/(4*c) + t^2/(4*c)), t), t,
      b + 2*c*x)/(2*c)
    where: $f$ is made of exponential, trigonometric or hyperbolic functions.
    pattern: Int((d + e*x)^m*u, x)
    optional: [e]
    let:
      f: with_standard_arguments(shifted_to(u, d + e*x))
    conditions:
      - has_waves(u)
      - not linear_arguments(u)
      - not natural(m) and polynomial_arguments(u)
      - same(argument_exponent(f), 2)
    result: Subst(Int(x^m*f, x), x, d + e*x)/e
    decisive: true
    derivation: completing the square
    basis: a + b*x + c*x^2 = a - b^2/(4*c) + c*(d + e*x)^2/e^2 if b*e = 2*c*d
    reference: derived
    examples: [exp(x^2 + x)/(1 + 2*x), sin(x^2 + 2*x)/(1 + x)]

  - id: argument.logarithmic-derivative
    form: Int(f(v)*v'/v, x)
    identity: Int(f(v)*v'/v, x) == Subst(Int(f(t)/t, t), t, v)
    where: >
      $v$ is a product of roots, and $f$ is made of exponential, trigonometric or hyperbolic
      functions.
    pattern: Int(R*u, x)
    let:
      v: argument_part(u)
      k: simplify(R/log_derivative(v))
    conditions:
      - has_waves(u)
      - not linear_arguments(u)
      - algebraic(v) and not rational_function(v)
      - not free(x*log_derivative(v)) and free(k)
    result: k*Subst(Int(in_terms_of_argument(u)/x, x), x, v)
    decisive: true
    derivation: substitution
    basis: f(v)*v'*dx/v = f(t)*dt/t, with t = v
    reference: derived
    examples: [exp(sqrt(1 - x)/sqrt(1 + x))/(1 - x^2)]

  - id: exponential.of-logarithm
    pattern: Int(u*F^(w + b*log(v)), x)
    optional: [b, u, w]
    result: Int(u*F^w*v^(b*log(F)), x)
    derivation: the definition of a power
    basis: F^(b*log(v)) = v^(b*log(F))
    reference: derived
    examples: [x*2^(1 + log(x))]
