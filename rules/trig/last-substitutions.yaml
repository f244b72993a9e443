format: 1
title: Substitutions that turn any product of powers into an algebraic function
rules:
  - id: trig-substitution.with-root
    form: Int(f(sin(z)), x)
    identity: Int(f(sin(z)), x) == K/d*Subst(Int(f(t)/sqrt(1 - t^2), t), t, sin(z))
    where: >
      $z == c + d*x$, and $K == sqrt(1 - sin(z)^2)/cos(z)$ is piecewise constant. Any trigonometric
      or hyperbolic function may be the variable.
    pattern: Int(u, x)
    let:
      t, f: trig_root_variable(u)
    conditions:
      - trigonometric(u)
      - not trig_rational(u)
      # Anything else would need a hypergeometric function of three or more variables.
      - rational_exponents(f) or few_branch_points(f)
    result: u/(at(f, t)*derivative(t))*Subst(Int(f, x), x, t)
    derivation: substitution, and a piecewise constant factor
    basis: d/dz cos(z)/sqrt(1 - sin(z)^2) = 0, and d/dz sec(z)/sqrt(1 + tan(z)^2) = 0
    reference: derived
    examples: [sec(x)*(a + b*tan(x))^n, (a + b*sin(x)^2)^p]

  - id: trig-substitution.half-angle
    form: Int(f(sin(z), cos(z)), x)
    identity: >
      Int(f(sin(z), cos(z)), x) == 2/d*Subst(Int(f(2*t/(1 + t^2), (1 - t^2)/(1 + t^2))/(1 + t^2),
      t), t, tan(z/2))
    where: >
      $z == c + d*x$, and $f$ is algebraic. This is the Weierstrass substitution, and its jumps are
      then removed. Likewise for the hyperbolic functions.
    variants:
      - {T: tan, k: 1, family(u): "has(u, sin, cos, tan, cot, sec, csc)"}
      - {T: tanh, k: -1, family(u): "has(u, sinh, cosh, tanh, coth, sech, csch)"}
    pattern: Int(u, x)
    let:
      z: angle(u)
      t: T(scaled_angle(z, 1/2))
      square: 1 + k*x^2
      f: plain_bases(with_sine_and_cosine(u, 2*x/square, (1 - k*x^2)/square)/square)
      g: separate_powers(f)
    conditions:
      - family(u)
      - same(trig_of(tan, u), T(z))
      - algebraic(f) and rational_exponents(f)
    result: 2*at(f/g, t)*without_jumps(Subst(Int(g, x), x, t), t)/slope(z)
    derivation: substitution of the tangent of the half angle
    basis: with t = tan(z/2), sin(z) = 2*t/(1 + t^2), cos(z) = (1 - t^2)/(1 + t^2), dz = 2*dt/(1 + t^2)
    reference: derived
    examples: [1/(a + b*cos(x) + c*sin(x)), 1/(1 + cosh(x) + 2*sinh(x))]
