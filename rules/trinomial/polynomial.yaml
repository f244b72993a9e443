format: 1
title: Polynomials
rules:
  - id: polynomial.derivative-of-product
    pattern: Int(P*Q^n, x)
    conditions:
      - degree(P) + 1 >= degree(Q) > 1
      - not n == -1
    result: polynomial_solution(P, (n + 1)*derivative(Q), Q)*Q^(n + 1)
    derivation: undetermined coefficients
    basis: (q*Q^(n + 1))' = (q'*Q + (n + 1)*q*Q')*Q^n
    reference: derived
    examples: [(1 + 2*x)*(1 + x + x^2)^7]

  - id: polynomial.expand
    pattern: Int(P, x)
    result: Int(expansion(P), x)
    derivation: algebraic expansion
    basis: a polynomial is a sum of powers of x, or of any linear function
    reference: derived
    examples: [x*(1 + x + x^2)^2]
