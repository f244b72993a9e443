format: 1
title: Orthogonal, Bernoulli and Euler polynomials
description: The formulas hold for any degree. A polynomial whose degree is a number is written out.
rules:
  - id: polynomial.written-out
    form: Int(f(x)*p(n, x), x)
    identity: Int(f(x)*p(n, x), x) == Int(f(x)*q(x), x)
    where: the named polynomial is written out as $p(n, x) == q(x)$, its degree being a number.
    pattern: Int(u, x)
    conditions:
      - >
        has(u, legendre, chebyshevt, chebyshevu, gegenbauer, jacobi, laguerre, assoc_laguerre,
        hermite, hermite_prob, bernoulli, euler)
    result: Int(with_polynomials_written_out(u), x)
    derivation: the coefficients of the polynomial
    basis: the table of functions gives each as a finite sum
    reference: derived
    examples: ["x*legendre(3, x)", "exp(-x)*laguerre(2, x)^2"]

  - id: polynomial.legendre
    pattern: Int(legendre(n, a + b*x), x)
    optional: [a, b]
    let:
      z: a + b*x
    conditions:
      - 2*n + 1 != 0
    result: (legendre(n + 1, z) - legendre(n - 1, z))/(b*(2*n + 1))
    derivation: a derivative of the polynomials
    basis: (P_(n + 1) - P_(n - 1))' = (2*n + 1)*P_n
    reference: derived
    examples: ["legendre(n, x)"]

  - id: polynomial.chebyshev-first
    pattern: Int(chebyshevt(n, a + b*x), x)
    optional: [a, b]
    let:
      z: a + b*x
    conditions:
      - n^2 - 1 != 0
    result: (chebyshevt(n + 1, z)/(n + 1) - chebyshevt(n - 1, z)/(n - 1))/(2*b)
    derivation: a derivative of the polynomials
    basis: T_n' = n*U_(n - 1), and 2*T_n = U_n - U_(n - 2)
    reference: derived
    examples: ["chebyshevt(n, x)"]

  - id: polynomial.chebyshev-second
    pattern: Int(chebyshevu(n, a + b*x), x)
    optional: [a, b]
    conditions:
      - n + 1 != 0
    result: chebyshevt(n + 1, a + b*x)/(b*(n + 1))
    derivation: a derivative of the polynomials
    basis: T_(n + 1)' = (n + 1)*U_n
    reference: derived
    examples: ["chebyshevu(n, x)"]

  - id: polynomial.gegenbauer
    pattern: Int(gegenbauer(n, p, a + b*x), x)
    optional: [a, b]
    let:
      z: a + b*x
    conditions:
      - n + p != 0
    result: (gegenbauer(n + 1, p, z) - gegenbauer(n - 1, p, z))/(2*b*(n + p))
    derivation: a derivative of the polynomials
    basis: (C_(n + 1) - C_(n - 1))' = 2*(n + p)*C_n
    reference: derived
    examples: ["gegenbauer(n, p, x)"]

  - id: polynomial.jacobi
    pattern: Int(jacobi(n, p, q, a + b*x), x)
    optional: [a, b]
    conditions:
      - n + p + q != 0
    result: 2*jacobi(n + 1, p - 1, q - 1, a + b*x)/(b*(n + p + q))
    derivation: a derivative of the polynomials
    basis: differentiation lowers the degree by 1 and raises both parameters by 1
    reference: derived
    examples: ["jacobi(n, p, q, x)"]

  - id: polynomial.laguerre
    pattern: Int(laguerre(n, a + b*x), x)
    optional: [a, b]
    let:
      z: a + b*x
    result: (laguerre(n, z) - laguerre(n + 1, z))/b
    derivation: a derivative of the polynomials
    basis: (L_n - L_(n + 1))' = L_n
    reference: derived
    examples: ["laguerre(n, x)"]

  - id: polynomial.generalised-laguerre
    pattern: Int(assoc_laguerre(n, p, a + b*x), x)
    optional: [a, b]
    result: -assoc_laguerre(n + 1, p - 1, a + b*x)/b
    derivation: a derivative of the polynomials
    basis: differentiation lowers the degree by 1 and raises the parameter by 1
    reference: derived
    examples: ["assoc_laguerre(n, p, x)"]

  - id: polynomial.hermite
    pattern: Int(hermite(n, a + b*x), x)
    optional: [a, b]
    conditions:
      - n + 1 != 0
    result: hermite(n + 1, a + b*x)/(2*b*(n + 1))
    derivation: a derivative of the polynomials
    basis: H_(n + 1)' = 2*(n + 1)*H_n
    reference: derived
    examples: ["hermite(n, x)"]

  - id: polynomial.appell-sequence
    variants: [{S: bernoulli}, {S: euler}, {S: hermite_prob}]
    pattern: Int(S(n, a + b*x), x)
    optional: [a, b]
    conditions:
      - n + 1 != 0
    result: S(n + 1, a + b*x)/(b*(n + 1))
    derivation: a derivative of the polynomials
    basis: S(n + 1, z)' = (n + 1)*S(n, z)
    reference: derived
    examples: ["bernoulli(n, x)", "euler(n, 2*x)"]

  - id: polynomial.associated-legendre
    pattern: Int(u*assoc_legendre(n, m, v)^p, x)
    optional: [u, p]
    let:
      c: (-1/2)^m*factorial(2*m)/factorial(m)
    conditions:
      - natural(m + 1) and natural(p) and not n < m
    result: c^p*Int(u*(1 - v^2)^(m*p/2)*gegenbauer(n - m, m + 1/2, v)^p, x)
    derivation: the associated function as a Gegenbauer polynomial
    basis: P_n^m is (-1)^m*(1 - z^2)^(m/2) times derivative m of P_n
    reference: derived
    examples: ["assoc_legendre(2, 1, x)", "assoc_legendre(3, 2, x)^2"]

  - id: polynomial.chebyshev-product
    pattern: Int(u*chebyshevt(n, v)*chebyshevt(p, v), x)
    optional: [u]
    result: (Int(u*chebyshevt(n + p, v), x) + Int(u*chebyshevt(n - p, v), x))/2
    derivation: a product as a sum
    basis: 2*T_n*T_p = T_(n + p) + T_(n - p)
    reference: derived
    examples: ["chebyshevt(n, x)*chebyshevt(p, x)/sqrt(1 - x^2)"]

  - id: polynomial.chebyshev-square
    pattern: Int(u*chebyshevt(n, v)^2, x)
    optional: [u]
    result: (Int(u*chebyshevt(2*n, v), x) + Int(u, x))/2
    derivation: a product as a sum
    basis: 2*T_n^2 = T_(2*n) + 1
    reference: derived
    examples: ["chebyshevt(n, x)^2/sqrt(1 - x^2)"]

  - id: polynomial.by-parts
    form: Int(P(x)*p(n, x), x)
    identity: Int(P*V', x) == P*V - Int(P'*V, x)
    where: $P$ is a polynomial, and $V$ is the integral of a named polynomial of any degree.
    variants:
      - {S(z): "legendre(n, z)"}
      - {S(z): "chebyshevt(n, z)"}
      - {S(z): "chebyshevu(n, z)"}
      - {S(z): "gegenbauer(n, p, z)"}
      - {S(z): "jacobi(n, p, q, z)"}
      - {S(z): "laguerre(n, z)"}
      - {S(z): "assoc_laguerre(n, p, z)"}
      - {S(z): "hermite(n, z)"}
      - {S(z): "hermite_prob(n, z)"}
      - {S(z): "bernoulli(n, z)"}
      - {S(z): "euler(n, z)"}
    pattern: Int(P*S(a + b*x), x)
    optional: [a, b]
    let:
      V: Int(S(a + b*x), x)
    conditions:
      - not free(P)
    result: P*V - sum_over_terms(Int(derivative(P)*t, x), t, expand(V))
    derivation: integration by parts
    step: Integrate by parts, with u = {P} and dv = {S(a + b*x)} dx, so v = {V}
    basis: P*V' = (P*V)' - P'*V
    reference: derived
    examples: ["x*legendre(n, x)", "x^2*bernoulli(n, x)"]
