format: 1
title: Gaussians, x^m*F^(a + b*x^n), and products of exponentials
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
    derivation: completing the square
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

  - id: exponential-of-power.over-x
    pattern: Int(F^(a + b*x^n)/x, x)
    optional: [a, b]
    result: F^a*Ei(b*log(F)*x^n)/n
    derivation: the exponential integral
    basis: d/dz Ei(z) = exp(z)/z
    reference: derived
    examples: [exp(x^2)/x, F^(a + b*x^n)/x]

  # A whole or half s leads to Ei or erf, unless that takes so many steps that this is far shorter.
  - id: exponential-of-power.incomplete-gamma
    pattern: Int((e*x)^m*F^(a + b*x^n), x)
    optional: [a, b, e, m]
    may_vanish: [m]
    let:
      s: simplify((m + 1)/n)
      z: -b*log(F)*x^n
    conditions:
      - not integer(2*s) or s <= -4 or half_integer(s) and s > 5
    result: -F^a*(e*x)^(m + 1)*if(integer(s), expint(1 - s, z), uppergamma(s, z)/z^s)/(e*n)
    derivation: the incomplete gamma function
    basis: d/dz uppergamma(s, z) = -z^(s - 1)*exp(-z), and uppergamma(s, z) = z^s*expint(1 - s, z)
    reference: derived
    examples: [exp(x^3), x^m*F^(a + b*x^n), exp(-x^2)/x^11]

  - id: exponential.merge
    pattern: Int(F^v*G^w*u, x)
    optional: [u]
    conditions:
      - algebraic(u)
    result: Int(changed(merge_exponentials(F^v*G^w), F^v*G^w)*u, x)
    derivation: one base for the exponentials
    basis: F^v*G^w = exp(v*log(F) + w*log(G))
    reference: derived
    examples: [f^(x^2)*g^x]

  - id: exponential.nested-power
    pattern: Int(u*(a*F^v)^n, x)
    optional: [a, u]
    conditions:
      - not integer(n) and not contains(u, a*F^v)
    result: (a*F^v)^n/F^(n*v)*Int(u*F^(n*v), x)
    derivation: a piecewise constant factor
    basis: (a*F^v)^n/F^(n*v) has derivative 0 wherever it is smooth
    reference: derived
    examples: [sqrt(exp(x))/x]

  - id: exponential.reduction
    pattern: Int(u, x)
    let:
      r, h: split_rational(u)
      w, p: split_exponential(h)
      q, s: solve_first_order(r, log_derivative(h), 1, h)
    conditions:
      - has(u, exp)
      - algebraic(p) and not (free(r) and free(p))
      - not same(q, 0)
    result: q + Int(s, x)
    derivation: undetermined coefficients
    basis: if r = q' + q*h'/h + s, then r*h = (q*h)' + s*h
    reference: derived
    examples: [x^2*exp(x^2), x^3*exp(x^2)/(1 + x^2)^2]
