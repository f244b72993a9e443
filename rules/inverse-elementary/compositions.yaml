format: 1
title: Inverse functions composed with trigonometric functions and exponentials
rules:
  - id: inverse.cancel
    form: Int(f(x, sin(n*acos(u))), x)
    identity: sin(acos(u)) == sqrt(1 - u^2) and cos(atan(u)) == 1/sqrt(1 + u^2)
    where: >
      $n$ is an integer. The same goes for any trigonometric or hyperbolic function of an inverse
      one.
    pattern: Int(u, x)
    conditions:
      - has_inverse(u)
      - trigonometric(u)
    result: Int(changed(cancel_inverses(u), u), x)
    derivation: a right triangle
    basis: cos(asin(z)) = sqrt(1 - z^2), and likewise for the other pairs
    reference: derived
    examples: [x*tan(acos(x)), sin(2*atan(x))]

  - id: inverse.piecewise-linear-by-parts
    form: Int(x^m*atan(tan(a + b*x))^p, x)
    identity: Int(x^m*v^p, x) == (x^(m + 1)*v^p - b*p*Int(x^(m + 1)*v^(p - 1), x))/(m + 1)
    where: >
      $v == atan(tan(a + b*x))$, or any such pair whose derivative is a constant. If $m$ is the
      smaller positive integer, the identity is used backwards.
    pattern: Int(x^m*v^p, x)
    optional: [m, p]
    let:
      b: short_derivative(v)
    conditions:
      - has(v, atan, acot, atanh, acoth)
      - has(v, tan, cot, tanh, coth)
      - logarithmic(v) and free(b)
      - natural(p) and m != -1 or natural(m) and p != -1
    result: >
      if(natural(p) and not (natural(m) and m < p),
      (x^(m + 1)*v^p - b*p*Int(x^(m + 1)*v^(p - 1), x))/(m + 1),
      (x^m*v^(p + 1) - m*Int(x^(m - 1)*v^(p + 1), x))/(b*(p + 1)))
    derivation: integration by parts
    step: >
      Integrate by parts, with u = {if(natural(p) and not (natural(m) and m < p), v^p, x^m)} and dv
      = {if(natural(p) and not (natural(m) and m < p), x^m, v^p)} dx
    basis: v is linear wherever it is smooth
    reference: derived
    examples: [x^2*atanh(tanh(x)), x*sqrt(atan(tan(x)))]

  - id: inverse.piecewise-linear
    form: Int(f(x, atan(tan(a + b*x))), x)
    identity: Int(f(x, atan(tan(a + b*x))), x) == Int(f(x, K + b*x), x)
    where: >
      $K == atan(tan(a + b*x)) - b*x$ is piecewise constant, and is treated as a parameter. The same
      goes for the cotangent and the hyperbolic functions.
    pattern: Int(u, x)
    let:
      v: innermost(u, atan, acot, atanh, acoth)
      b: short_derivative(v)
      c: new_constant(u)
      w: Int(replace(u, v, c + b*x), x)
    conditions:
      - has(u, atan, acot, atanh, acoth)
      - has(u, tan, cot, tanh, coth)
      - free(b)
    result: replace(replace(w, c + b*x, v), c, v - b*x)
    derivation: a piecewise constant term
    basis: if v' = b, then v - b*x is piecewise constant
    reference: derived
    examples: [x/atanh(tanh(x))]

  - id: inverse-tangent.of-exponential
    form: Int(P(x)*atanh(c*exp(r*x)), x)
    identity: atanh(z) == (log(1 + z) - log(1 - z))/2
    where: $P$ is a polynomial. The other inverse tangents and cotangents have such a form too.
    variants: inverse-tangent
    pattern: Int(P*T(v), x)
    optional: [P]
    conditions:
      - has(v, exp)
      - exponential(v) and free(growth_rate(v))
    result: j*(Int(P*log(1 + Z(v)), x) - Int(P*log(1 - Z(v)), x))/2
    derivation: logarithmic form
    basis: atanh(z) = (log(1 + z) - log(1 - z))/2
    reference: derived
    examples: [x*atanh(exp(x)), x*acoth(exp(x)), x*atan(exp(x)), x*acot(exp(x))]
