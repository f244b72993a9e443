format: 1
title: Products and powers of exponentials, and their reduction
rules:
  - id: exponential.merge
    form: Int(f(x)*a^v*b^w, x)
    identity: a^v*b^w == exp(v*log(a) + w*log(b))
    where: $f$ is algebraic, and $v$ and $w$ are functions of $x$.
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
    form: Int(f(x)*(a*b^v)^n, x)
    identity: Int(f(x)*(a*b^v)^n, x) == K*Int(f(x)*b^(n*v), x)
    where: $v$ is a function of $x$, and $K == (a*b^v)^n/b^(n*v)$ is piecewise constant.
    pattern: Int(u*(a*F^v)^n, x)
    optional: [a, u]
    conditions:
      - not integer(n) and not contains(u, a*F^v)
    result: (a*F^v)^n/F^(n*v)*Int(u*F^(n*v), x)
    derivation: a piecewise constant factor
    basis: (a*F^v)^n/F^(n*v) has derivative 0 wherever it is smooth
    reference: derived
    examples: [sqrt(exp(x))/x]

  - id: exponential.quadratic-times-derivative
    pattern: Int((d + e*x)*F^(a + b*x + c*x^2), x)
    optional: [a, b, c, e]
    conditions:
      - b*e == 2*c*d
    result: e/(2*c)*Subst(Int(F^t, t), t, a + b*x + c*x^2)
    derivation: substitution of the exponent
    basis: t = a + b*x + c*x^2 gives dt = (b + 2*c*x)*dx
    reference: derived
    examples: [(3 + 2*x)*exp(3*x + x^2)]

  - id: exponential.reduction
    form: Int(R(x)*P(x)^m*exp(Q(x)), x)
    identity: Int(R*h, x) == q*h + Int(s*h, x)
    where: >
      $R$ is rational, and $h$ is the exponential times any powers. Undetermined coefficients find
      the rational $q$ that leaves the simplest $s == R - q' - q*h'/h$.
    pattern: Int(u*(b*F^v)^n, x)
    optional: [u, b, n]
    let:
      r, h: split_rational(u*(b*F^v)^n)
      w, p: split_exponential(h)
      q, s: solve_first_order(r, log_derivative(h), 1, h)
    conditions:
      - algebraic(p) and not (free(r) and free(p))
      - not same(q, 0)
    result: q + Int(s, x)
    derivation: undetermined coefficients
    basis: if r = q' + q*h'/h + s, then r*h = (q*h)' + s*h
    reference: derived
    examples: [(1 + 2*x^2)*exp(x^2), x^3*exp(x^2)/(1 + x^2)^2]
