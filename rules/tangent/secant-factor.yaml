format: 1
title: A function of a tangent times a power of a secant
rules:
  - id: tangent.reduce
    form: Int(R(tan(z))*sec(z)^m*(a + b*tan(z))^n, x)
    identity: Int(R(t)*h, x) == q(t)*h/d + Int(s(t)*h, x)
    where: >
      $z == c + d*x$, $t == tan(z)$, $R$ is rational, and $h$ is the product of the powers.
      Undetermined coefficients find the rational $q$ that leaves the simplest $s(t) == R(t) - (1 +
      t^2)*q'(t) - q(t)*h'/(d*h)$. Likewise for the cotangent and the hyperbolic functions.
    pattern: Int(u, x)
    let:
      t: tangent_in(u)
      r, h: split_tangent(u)
      rate: in_terms_of_trig(derivative(t), t)
      q, s: solve_first_order(in_terms_of_trig(r, t), in_terms_of_trig(log_derivative(h), t), rate)
      rest: replace(at(s, t), 1 + t^2, trig_simplify(1 + t^2))
    conditions:
      - trigonometric(u)
      - rational_exponents(u) and has_tangent_binomial(u)
      - not same(q, 0)
    result: distribute(at(q, t), h) + Int(distribute(rest, h), x)
    derivation: undetermined coefficients
    basis: d/dz q(t)*h = ((1 + t^2)*q'(t) + q(t)*h'/h)*h, where t = tan(z) and h'/h is rational in t
    reference: derived
    examples: [sec(x)^3/(a + b*tan(x))^2, sqrt(sec(x))*(a + I*a*tan(x))^2]

  - id: tangent.conjugate
    form: Int(sin(z)^m*cos(z)^p/(a + b*tan(z))^n, x)
    identity: 1/(a + b*tan(z))^n == (a - b*tan(z))^n/(a^2 - b^2*tan(z)^2)^n
    where: >
      $z == c + d*x$, $n$ is a positive integer, and the numerator is multiplied out. Likewise for
      the cotangent and the hyperbolic functions.
    variants:
      - {T: tan}
      - {T: cot}
      - {T: tanh}
      - {T: coth}
    pattern: Int(u*(a + b*T(c + d*x))^n, x)
    optional: [b, c, d]
    let:
      t: T(c + d*x)
      y, f: trig_root_variable(u*(a + b*t)^n)
    conditions:
      - integer(n) and n < 0
      - trig_monomial(u) and not trig_rational(u)
      # Without a root of 1 + t^2, the substitution of t is shorter.
      - not integer(power_in(f, 1 + x^2), power_in(f, 1 - x^2))
      - not a^2 + b^2 == 0 and not (a^2 == b^2 and has(t, tanh, coth))
    result: Int(distribute(expand((a - b*t)^(-n)), u*(a^2 - b^2*t^2)^n), x)
    derivation: multiplying by the conjugate, which leaves terms that are even or odd
    basis: 1/(a + b*t) = (a - b*t)/(a^2 - b^2*t^2)
    reference: derived
    examples: [sqrt(sec(x))/(a + b*tan(x))]
