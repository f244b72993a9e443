format: 1
title: Polynomials
kinds:
  polynomial: [S]
rules:
  - id: polynomial.derivative-of-product
    form: Int(P*Q^n, x)
    identity: Int(P*Q^n, x) == q*Q^(n + 1)
    where: >
      $P$ and $Q$ are polynomials, and undetermined coefficients find a polynomial $q$ with $P ==
      q'*Q + (n + 1)*q*Q'$.
    pattern: Int(P*Q^n, x)
    let:
      q: polynomial_solution(P, (n + 1)*derivative(Q), Q)
    conditions:
      - degree(P) + 1 >= degree(Q) > 1
      - not n == -1 and polynomial(q)
    result: q*Q^(n + 1)
    derivation: undetermined coefficients
    basis: (q*Q^(n + 1))' = (q'*Q + (n + 1)*q*Q')*Q^n
    reference: derived
    examples: [(1 + 3*x^2)*(1 + x + x^3)^7]

  - id: polynomial.derivative-of-two-powers
    form: Int(P*Q^n*S^m, x)
    identity: Int(P*Q^n*S^m, x) == q*Q^(n + 1)*S^(m + 1)
    where: >
      $P$, $Q$ and $S$ are polynomials, and undetermined coefficients find a polynomial $q$ with $P
      == q'*Q*S + q*((n + 1)*Q'*S + (m + 1)*Q*S')$.
    pattern: Int(P*Q^n*S^m, x)
    optional: [m]
    let:
      q: polynomial_solution(P, (n + 1)*derivative(Q)*S + (m + 1)*Q*derivative(S), Q*S)
    conditions:
      - degree(P) + 1 >= degree(Q) + degree(S)
      - degree(Q) + degree(S) > 2 or (m > 2 and n > 2)
      - not n == -1 and not m == -1 and polynomial(q)
    result: q*Q^(n + 1)*S^(m + 1)
    derivation: undetermined coefficients
    basis: the derivative of q*Q^(n + 1)*S^(m + 1) is a polynomial times Q^n*S^m
    reference: derived
    examples: [(1 + x^2)^2*(5*x^2 + 6*x - 1)/(1 + x)^2]

  - id: polynomial.distribute-derivative
    form: Int(Q'*(a + b*Q^n), x)
    identity: Int(Q'*(a + b*Q^n), x) == a*Int(Q', x) + b*Int(Q'*Q^n, x)
    where: $Q$ is a polynomial.
    pattern: Int(P*(a + b*Q^n), x)
    optional: [b]
    conditions:
      - degree(Q) > 1 and free(factor(P/derivative(Q)))
    result: a*Int(P, x) + b*Int(P*Q^n, x)
    derivation: algebraic expansion
    basis: P*Q^n is a multiple of the derivative of Q^(n + 1)
    reference: derived
    examples: [(1 + 2*x)*(1 + (x + x^2)^5)]

  - id: polynomial.expand
    form: Int(P(x), x)
    identity: P(x) == Sum(A_k*(x - r)^k, k)
    where: $P$ is a polynomial, and $r$ is $0$, or a repeated zero of $P$ if that is shorter.
    pattern: Int(P, x)
    result: Int(expansion(P), x)
    derivation: algebraic expansion
    step: Multiply out the polynomial
    basis: a polynomial is a sum of powers of x, or of any linear function
    reference: derived
    examples: [x*(1 + x + x^2)^2]
