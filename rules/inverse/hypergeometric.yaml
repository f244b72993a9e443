format: 1
title: Any power of x times an inverse sine and its derivative
rules:
  - id: inverse.power-over-root
    form: Int(x^m*asin(x)/sqrt(1 - x^2), x)
    identity: >
      Int(x^m*asin(x)/sqrt(1 - x^2), x) == x^(m + 1)/(m + 1)*(sqrt(1 - x^2)*asin(x)*hyp2f1(1, n, n +
      1/2, x^2) - x*hyper([1, n, n], [n + 1/2, n + 1], x^2)/(m + 2))
    where: >
      $n == m/2 + 1$, and $m$ is not an integer. Likewise for a multiple of $x$, the inverse cosine
      and the hyperbolic functions.
    pattern: Int((f*x)^m*v*w, x)
    optional: [f]
    let:
      rate: short_derivative(v)
      T: 1/rate^2
      d: coefficient(T, 0)
      z: -simplify(coefficient(T, 2)/d)*x^2
      k: as_constant(fewest_roots(w/rate))
      n: m/2 + 1
    conditions:
      - has(v, asin, acos, asinh, acosh)
      - not integer(m)
      - logarithmic(v) and algebraic(w)
      - degree(T) == 2 and coefficient(T, 1) == 0 and not d == 0
      - free(k)
    result: >
      (f*x)^(m + 1)/(f*(m + 1))*(w*(1 - z)*v*hyp2f1(1, n, n + 1/2, z)
      - k*root_ratio(w/rate)*x*hyper([1, n, n], [n + 1/2, n + 1], z)/(d*(m + 2)))
    derivation: integration by parts
    step: Integrate by parts, with u = {v} and dv = {(f*x)^m*w} dx
    basis: x^m/sqrt(1 - x^2) is the derivative of x^(m + 1)*sqrt(1 - x^2)*hyp2f1(1, n, n + 1/2, x^2)/(m + 1)
    reference: derived
    examples: [x^m*asin(x)/sqrt(1 - x^2), x^m*acosh(x)/(sqrt(x - 1)*sqrt(x + 1))]
