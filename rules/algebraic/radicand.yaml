format: 1
title: Roots of cubics and quartics
description: A change of variable or a factor brings the radicand to a form with known integrals.
kinds:
  polynomial: [W]
rules:
  - id: radicand.polynomial-argument
    form: Int(f(Q(x))*Q'(x), x)
    identity: Int(f(Q(x))*Q'(x), x) == Subst(Int(f(t), t), t, Q(x))
    where: $Q$ is a polynomial, and $f$ is algebraic.
    pattern: Int(u*Q^p, x)
    optional: [u]
    let:
      f: as_function_of(factor(u/derivative(Q)), Q)
    conditions:
      - algebraic(u)
      - degree(Q) > 1
    result: Subst(Int(f*x^p, x), x, Q)
    derivation: substitution
    basis: f(Q)*Q'*dx = f(t)*dt, with t = Q
    reference: derived
    examples: [(1 + 3*x^2)/((1 + x + x^3)^(1/3)*(2 + x + x^3))]

  - id: radicand.shift
    form: Int(R(x)*Q((x - s)^n)^p, x)
    identity: Int(R(x)*Q((x - s)^n)^p, x) == Subst(Int(R(t + s)*Q(t^n)^p, t), t, x - s)
    where: >
      $R$ is rational, $Q$ is a polynomial, $n > 1$, and $s$ is the mean of the zeros of the
      radicand.
    pattern: Int(u*Q^p, x)
    optional: [u]
    let:
      s: centre(Q)
      S: collect(at(Q, x + s))
    conditions:
      - rational_function(u)
      - not integer(p) and (degree(Q) > 2 or (degree(Q) == 2 and odd(4*p)))
      - not s == 0
      - spacing(S) > 1
    result: Subst(Int(factor(at(u, x + s))*S^p, x), x, x - s)
    decisive: true
    derivation: substitution
    basis: about the mean of its roots, the radicand is a polynomial in a power of x
    reference: derived
    examples: [1/sqrt(4 + 6*x + 7*x^2 + 4*x^3 + x^4)]

  - id: radicand.make-even
    form: Int(R(x)/sqrt(Q(x)), x)
    identity: Q((r + s*t)/(1 + t))*(1 + t)^4 == A + B*t^2 + C*t^4
    where: >
      $R$ is rational and $Q$ is a quartic. The constants $r$ and $s$ are chosen so that the odd
      powers of the new variable $t$ cancel.
    pattern: Int(u*Q^p, x)
    optional: [u]
    let:
      t: even_variable(Q)
      g: invert(t)
      M: denominator(g)
      S: collect(at(Q, g)*M^4)
    conditions:
      - rational_function(u)
      - half_integer(p) and degree(Q) == 4 and spacing(Q) == 1
      - polynomial(S)
    result: >
      sqrt(Q)*factor(at(M, t))^2/sqrt(factor(at(S, t)))
      *Subst(Int(factor(at(u, g)*derivative(g)*M^(-4*p))*S^p, x), x, t)
    derivation: substitution
    basis: a quotient of linear terms as the variable makes a product of two quadratics even
    reference: derived
    examples: [1/sqrt(1 + 4*x + 4*x^2 + 4*x^4)]

  - id: radicand.linear-root
    pattern: Int(R*(d + e*x)^m*Q^p, x)
    optional: [R, d, e]
    conditions:
      - half_integer(m, p) and degree(Q) == 2
    let:
      S: collect(at(Q, (x^2 - d)/e))
    result: 2/e*Subst(Int(factor(at(R, (x^2 - d)/e))*x^(2*m + 1)*S^p, x), x, sqrt(d + e*x))
    decisive: true
    derivation: rationalising substitution
    basis: with t = sqrt(d + e*x), the quadratic is biquadratic in t
    reference: derived
    examples: [1/(sqrt(1 + x)*sqrt(1 + x + x^2))]

  - id: radicand.linear-factor
    form: Int(f(x)*((a + b*x)*Q(x))^p, x)
    identity: Int(f(x)*((a + b*x)*Q(x))^p, x) == K*Int(f(x)*(a + b*x)^p*Q(x)^p, x)
    where: >
      $f$ is algebraic, the radicand is a polynomial of degree $2$ to $4$, and $K == ((a +
      b*x)*Q(x))^p/((a + b*x)^p*Q(x)^p)$ is piecewise constant.
    pattern: Int(u*Q^p, x)
    optional: [u]
    let:
      L: linear_factor(Q)
      M, remainder: divide(Q, L)
      f: fractional_part(p)
    conditions:
      - algebraic(u)
      - not integer(p) and not root_in_sum(u)
      - degree(Q) == 2 or (half_integer(p) and 2 < degree(Q) < 5)
      - degree(Q) > 2 or not (half_integer(p) and rational_function(u))
    result: Q^f/(L^f*M^f)*Int(u*L^p*M^p, x)
    derivation: factoring the radicand
    basis: (L*M)^p/(L^p*M^p) is constant wherever it is smooth
    reference: derived
    examples: [1/sqrt(2 + 3*x + 2*x^2 + x^3)]

  - id: radicand.real-quadratic-factor
    form: Int(R(x)/sqrt((a + b*x + c*x^2)*Q(x)), x)
    identity: a + b*x + c*x^2 == (b + q + 2*c*x)*(b - q + 2*c*x)/(4*c)
    where: >
      $R$ is rational, $Q$ is a quadratic, and $q == sqrt(b^2 - 4*a*c)$ is real. Up to a piecewise
      constant factor, each linear factor gets a root of its own.
    pattern: Int(u*Q^p, x)
    optional: [u]
    let:
      S: quadratic_factor(Q)
      b: coefficient(S, 1)
      c: coefficient(S, 2)
      q: root(b^2 - 4*coefficient(S, 0)*c, 2)
      L: b + q + 2*c*x
      M: b - q + 2*c*x
      N, remainder: divide(Q, 4*c*S)
      r, h: split_rational(u*Q^p)
      y: sqrt(L)*if(free(N), sqrt(collect(N*M)), sqrt(M)*sqrt(N))
    conditions:
      - algebraic(u)
      - half_integer(p) and rational_function(h^2)
      - degree(denominator(log_derivative(h))) == 4
      - rational_function(u) or degree(quadratic_radicand(u)) == 2
    result: sqrt(Q)/y*Int(u*y^(2*p), x)
    derivation: factoring the radicand
    basis: a root of a product is the product of the roots, times a piecewise constant
    reference: derived
    examples: [1/(sqrt(1 + x + x^2)*sqrt(1 + x - x^2))]

  - id: radicand.join-quadratics
    form: Int(R(x)/(sqrt(P(x))*sqrt(Q(x))), x)
    identity: Int(R(x)/(sqrt(P(x))*sqrt(Q(x))), x) == K*Int(R(x)/sqrt(P(x)*Q(x)), x)
    where: >
      $R$ is rational, $P$ and $Q$ are irreducible quadratics, and $K ==
      sqrt(P(x)*Q(x))/(sqrt(P(x))*sqrt(Q(x)))$ is piecewise constant.
    pattern: Int(R*Q^p*W^q, x)
    optional: [R]
    let:
      S: collect(Q*W)
    conditions:
      - half_integer(p, q) and degree(Q) == 2 and degree(W) == 2
      - spacing(S) == 1 and irreducible(Q) and irreducible(W)
    result: sqrt(S)/(sqrt(Q)*sqrt(W))*Int(R*Q^(p + 1/2)*W^(q + 1/2)/sqrt(S), x)
    derivation: joining the radicands
    basis: a root of a product is the product of the roots, times a piecewise constant
    reference: derived
    examples: [1/(sqrt(1 + x + x^2)*sqrt(2 + x^2))]

  - id: radicand.reciprocal
    form: Int(R(x)/(sqrt(d + e*x)*sqrt(Q(x))), x)
    identity: Int(f(x), x) == -Subst(Int(f((1/t - d)/e)/t^2, t), t, 1/(d + e*x))/e
    where: >
      $R$ is rational, $Q$ is a cubic, and $f$ is the whole integrand. Only the root of a cubic in
      $t$ is left.
    pattern: Int(u*(d + e*x)^m*Q^p, x)
    optional: [u, d, e]
    let:
      k, h: split_powers(in_terms_of_linear(u*(d + e*x)^m*Q^p, 1/(d + e*x))/x^2)
      r, g: split_rational(u*Q^p)
    conditions:
      - algebraic(u)
      - half_integer(m, p) and degree(Q) > 1
      - rational_function(g^2) and degree(denominator(log_derivative(g))) == 3
    result: -at(k, 1/(d + e*x))*Subst(Int(h, x), x, 1/(d + e*x))/e
    derivation: substitution
    basis: >
      t = 1/(d + e*x) sends a root of the quartic under the roots to infinity, and leaves a cubic
    reference: derived
    examples: [1/(sqrt(1 + x)*sqrt(2 + x)*sqrt(1 + x - x^2))]
