format: 1
title: Inverse functions composed with trigonometric functions and exponentials
rules:
  - id: inverse.cancel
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
    basis: v is linear wherever it is smooth
    reference: derived
    examples: [x^2*atanh(tanh(x)), x*sqrt(atan(tan(x)))]

  - id: inverse.piecewise-linear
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
