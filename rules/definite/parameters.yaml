format: 1
title: Derivatives and limits in a parameter

rules:
  - id: definite.logarithm.as-derivative
    pattern: Int(u*log(v)^n, x, a, b)
    optional: [n, u]
    let:
      e: small_name(u*v)
      F: Int(u*v^e, x, a, b)
    conditions:
      - count(n)
      - not has(v, log)
      - positive_on(v, a, b)
    result: factorial(n)*taylor_coefficient(F, e, n)
    form: Int(u*log(v)^n, x, a, b)
    identity: Int(u*log(v)^n, x, a, b) == Subst(D(Int(u*v^e, x, a, b), e, n), e, 0)
    where: $D(F, e, n)$ is the derivative of order $n$ with respect to $e$.
    derivation: differentiate with respect to an exponent
    basis: the derivative of v^e with respect to e is v^e*log(v)
    reference: derived
    examples:
      - Int(exp(-x)*log(x)^2, x, 0, oo)
      - Int(log(sin(x)), x, 0, pi/2)

  - id: definite.continuation
    pattern: Int(u, x, 0, b)
    variants:
      - {b: oo}
      - {b: 1}
    let:
      e: free_name(u)
      F: Int(x^e*u, x, 0, b)
    result: finite_part(F, e, u, 0, b)
    form: Int(u, x, 0, b)
    identity: Int(u, x, 0, b) == Subst(Int(x^e*u, x, 0, b), e, 0)
    where: >
      Each term of $u$ is integrated for those $e$ for which it converges. Their poles at $e == 0$
      cancel.
    derivation: continue analytically in an exponent
    basis: the Mellin transform of a sum is the sum of the continued transforms of its terms
    reference: derived
    examples:
      - Int((exp(-x) - exp(-3*x))/x, x, 0, oo)
      - Int(sin(x)^3/x^3, x, 0, oo)

  - id: definite.power.as-derivative
    pattern: Int(x^n*u*S(c*x), x, a, b)
    variants: wave
    optional: [c, n]
    let:
      e: small_name(u*c)
      F: Int(u*S((c + e)*x - n*pi/2), x, a, b)
    conditions:
      - count(n)
      - hyperbolic(u) or has(u, exp)
    result: factorial(n)*taylor_coefficient(F, e, n)
    form: Int(x^n*u*sin(c*x), x, a, b)
    identity: Int(x^n*u*sin(c*x), x, a, b) == D(Int(u*sin(c*x - n*pi/2), x, a, b), c, n)
    where: $D(F, c, n)$ is the derivative of order $n$ with respect to $c$.
    derivation: differentiate with respect to a frequency
    basis: each derivative with respect to c brings a factor x and a quarter turn
    reference: derived
    examples:
      - Int(x*sin(x)/cosh(x), x, 0, oo)
      - Int(x*cos(x)/sinh(x), x, 0, oo)

  - id: definite.power.as-rate
    pattern: Int(x^n*u*exp(v), x, a, b)
    optional: [n, u]
    let:
      e: small_name(u*v)
      F: Int(u*exp(v + e*x), x, a, b)
    conditions: [count(n), polynomial(v), b == oo]
    result: factorial(n)*taylor_coefficient(F, e, n)
    form: Int(x^n*u, x, a, b)
    identity: Int(x^n*u, x, a, b) == Subst(D(Int(u*exp(e*x), x, a, b), e, n), e, 0)
    where: $D(F, e, n)$ is the derivative of order $n$ with respect to $e$.
    derivation: differentiate with respect to a rate
    basis: each derivative of exp(e*x) with respect to e brings a factor x
    reference: derived
    examples:
      - Int(x*exp(-x)*bessely(0, x), x, 0, oo)
