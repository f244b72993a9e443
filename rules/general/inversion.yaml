format: 1
title: Substitutions that can be solved for x
rules:
  - id: substitution.linear
    form: Int(f(x, a + b*x), x)
    identity: Int(f(x, a + b*x), x) == Subst(Int(f((t - a)/b, t), t), t, a + b*x)/b
    where: $f$ is rational in its first argument.
    pattern: Int(u, x)
    let:
      z: linear_argument(u)
    result: Subst(Int(in_terms_of_linear(u, z), x), x, z)/slope(z)
    decisive: true
    derivation: linear substitution
    basis: f(z)*dx = f(t)*dt/b, with t = z = a + b*x
    reference: derived
    examples: [x*LambertW(x + 1)]

  - id: substitution.two-roots
    form: Int(f(x, (a + b*x)^(1/n)/(c + d*x)^(1/n)), x)
    identity: >
      Int(f(x, (a + b*x)^(1/n)/(c + d*x)^(1/n)), x) == Subst(Int(f(g(t), t)*g'(t), t), t, (a +
      b*x)^(1/n)/(c + d*x)^(1/n))
    where: $f$ is rational, and $g(t) == (c*t^n - a)/(b - d*t^n)$.
    pattern: Int(u, x)
    let:
      f, t, g: rationalise_two_roots(u)
    conditions:
      - algebraic(u)
    result: Subst(Int(f*simplify(derivative(g)), x), x, t)
    derivation: rationalising substitution
    basis: t = (a + b*x)^(1/n)/(c + d*x)^(1/n) makes x a rational function of t
    reference: derived
    examples: [(1 + x)^(1/3)/((1 + x)^(1/3) + 2*(x - 1)^(1/3))]

  - id: substitution.root
    form: Int(f(x, ((a + b*x)/(c + d*x))^(1/n)), x)
    identity: >
      Int(f(x, ((a + b*x)/(c + d*x))^(1/n)), x) == Subst(Int(f(g(t), t)*g'(t), t), t, ((a + b*x)/(c
      + d*x))^(1/n))
    where: $g(t) == (c*t^n - a)/(b - d*t^n)$, and $d$ may be $0$.
    pattern: Int(u, x)
    let:
      f, t, g: rationalise_root(u)
    conditions:
      - not has_linear_wave(u)
    result: Subst(Int(f*simplify(derivative(g)), x), x, t)
    decisive: true
    derivation: rationalising substitution
    basis: a root t of (a + b*x)/(c + d*x) makes x a rational function of t
    reference: derived
    examples: ["log(x + sqrt(x + 1))/x"]

  - id: substitution.sine
    form: Int(log(f(x))/sqrt(a + b*x^2), x)
    identity: Int(log(f(x))/sqrt(1 - r^2*x^2), x) == Subst(Int(log(f(sin(t)/r)), t), t, asin(r*x))/r
    where: $r == sqrt(-b/a)$. If that is imaginary, the hyperbolic sine takes the place of the sine.
    pattern: Int(v/sqrt(a + b*x^2), x)
    optional: [b]
    let:
      t: if(looks_negative(b/a), asin(root(-b/a, 2)*x), asinh(root(b/a, 2)*x))
      k, f, g: in_terms_of_inverse(v/sqrt(a + b*x^2), t)
      w: Subst(Int(trig_product(f*derivative(g)), x), x, t)
    conditions:
      - has(v, log)
      - logarithmic(v) and not (a > 0 and free(simplify(x*short_derivative(v))))
    result: k*cancel_inverses(w)
    derivation: trigonometric substitution
    basis: with x = sin(t), sqrt(1 - x^2) = cos(t)
    reference: derived
    examples: [log(2 + x)/sqrt(a - x^2)]
