format: 1
title: Products and powers of exponentials, and their reduction
rules:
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
