format: 1
title: Gaussians
rules:
  - id: gaussian.error-function
    pattern: Int(F^(a + b*x + c*x^2), x)
    optional: [a, b, c]
    may_vanish: [b]
    let:
      k: c*log(F)
      r: root(if(looks_positive(k), k, -k), 2)
      z: simplify(r*(b + 2*c*x)/(2*c))
    result: sqrt(pi)*F^(a - b^2/(4*c))*if(looks_positive(k), erfi(z), erf(z))/(2*r)
    derivation: the error function
    step: >
      Complete the square, as {c*(x + changed(b, 0)/(2*c))^2 + a - b^2/(4*c)}, for the error
      function
    basis: d/dz erf(z) = 2*exp(-z^2)/sqrt(pi), and d/dz erfi(z) = 2*exp(z^2)/sqrt(pi)
    reference: derived
    examples: [exp(-x^2), F^(a + b*x + c*x^2)]

  - id: gaussian.with-reciprocal-square
    pattern: Int(F^(a + b/x^2 + c*x^2), x)
    optional: [a, b, c]
    let:
      B: root(-b*log(F), 2)
      C: root(-c*log(F), 2)
    result: sqrt(pi)*F^a*(exp(2*B*C)*erf(C*x + B/x) + exp(-2*B*C)*erf(C*x - B/x))/(4*C)
    derivation: completing the square in two ways
    basis: C^2*x^2 + B^2/x^2 = (C*x + B/x)^2 - 2*B*C = (C*x - B/x)^2 + 2*B*C
    reference: derived
    examples: [exp(-x^2 - 1/x^2)]
