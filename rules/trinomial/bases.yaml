format: 1
title: Powers whose bases have repeated or common factors
rules:
  # Splitting the base would give the same up to a constant, but one that jumps at the double root.
  - id: bases.perfect-square
    pattern: Int((a + b*x + c*x^2)^p, x)
    optional: [b, c]
    conditions:
      - not integer(p) and b^2 == 4*a*c
      - 2*p != -1
    result: (b + 2*c*x)*(a + b*x + c*x^2)^p/(2*c*(2*p + 1))
    derivation: power rule
    basis: the quadratic is (b + 2*c*x)^2/(4*c)
    reference: derived
    examples: [sqrt(1 - 2*x + x^2)]

  - id: bases.square-in-denominator
    pattern: Int(u*(a + b*x + c*x^2)^p, x)
    optional: [u, b, c]
    conditions:
      - algebraic(u)
      - natural(-p) and b^2 == 4*a*c
    result: Int(u*factor(a + b*x + c*x^2)^p, x)
    derivation: factoring a perfect square
    basis: the quadratic is (b + 2*c*x)^2/(4*c)
    reference: derived
    examples: [x^3/(1 + 2*x + x^2)]

  - id: bases.common-power
    pattern: Int(R*(a*x^j + b*x^k + c*x^n)^p, x)
    optional: [R, a, b, c, j]
    conditions:
      - natural(-p) and 0 < j < k < n
    result: Int(R*x^(j*p)*(a + b*x^(k - j) + c*x^(n - j))^p, x)
    derivation: taking out the common power of x
    basis: a*x^j + b*x^k + c*x^n = x^j*(a + b*x^(k - j) + c*x^(n - j))
    reference: derived
    examples: [(1 + x^5)/(x^3 - 3*x^2 - 10*x)]

  - id: bases.conjugate
    pattern: Int((g*x)^m*(d + e*x)^n*(a + c*x^2)^p, x)
    optional: [c, e, g, m, n]
    conditions:
      - integer(n) and not integer(m, 2*p) and not integer(p)
      - c*d^2 + a*e^2 == 0
    result: >
      if(n > 0, Int(distribute(collect((d + e*x)^n), (g*x)^m*(a + c*x^2)^p), x),
      (a/d^2)^(-n)*Int(distribute(collect((d - e*x)^(-n)), (g*x)^m*(a + c*x^2)^(p + n)), x))
    derivation: multiplying by the conjugate
    basis: a + c*x^2 = a/d^2*(d + e*x)*(d - e*x)
    reference: derived
    examples: [(1 - x^2)^p/(x*(1 + x))]

  - id: bases.join
    form: Int(x^m*(d + e*x)^p*Q(x)^p, x)
    identity: Int(x^m*(d + e*x)^p*Q(x)^p, x) == K*Int(x^m*((d + e*x)*Q(x))^p, x)
    where: >
      $(d + e*x)*Q(x)$ multiplies out to a binomial, and $K == (d + e*x)^p*Q(x)^p/((d +
      e*x)*Q(x))^p$ is piecewise constant.
    pattern: Int(x^m*(d + e*x)^p*Q^p, x)
    optional: [e, m]
    may_vanish: [m]
    let:
      S: collect((d + e*x)*Q)
      f: fractional_part(p)
    conditions:
      - not integer(p)
      - 1 < degree(Q) < spacing(S)
    result: (d + e*x)^f*Q^f/S^f*Int(x^m*S^p, x)
    derivation: joining two radicands into a binomial
    basis: f^p*g^p/(f*g)^p is constant wherever it is smooth
    reference: derived
    examples: [(1 + x)^p*(1 - x + x^2)^p]

  - id: bases.join-conjugates
    pattern: Int((d + e*x)^m*(f + g*x)^m*(a + c*x^2)^p, x)
    optional: [c, e, g]
    conditions:
      - d*g + e*f == 0
      - not integer(m) and not integer(p)
    result: >
      (d + e*x)^m*(f + g*x)^m/(d*f + e*g*x^2)^m*Int((d*f + e*g*x^2)^m*(a + c*x^2)^p, x)
    derivation: joining two radicands into a binomial
    basis: f^p*g^p/(f*g)^p is constant wherever it is smooth
    reference: derived
    examples: [(1 + x)^m*(1 - x)^m*(1 + x^2)^p]

  - id: bases.split
    form: Int(f(x)*(P(x)^n*Q(x))^p, x)
    identity: Int(f(x)*(P(x)^n*Q(x))^p, x) == K*Int(f(x)*P(x)^(n*p)*Q(x)^p, x)
    where: >
      $f$ is algebraic, a base has a repeated factor, a denominator or a factor in common with
      another, and $K == (P(x)^n*Q(x))^p/(P(x)^(n*p)*Q(x)^p)$ is piecewise constant.
    pattern: Int(u, x)
    let:
      k, h: split_powers(u)
    conditions:
      - algebraic(u)
    result: k*Int(h, x)
    derivation: factoring the bases
    basis: (f*g)^p/(f^p*g^p) and (f^n)^p/f^(n*p) are constant wherever they are smooth
    reference: derived
    examples: [x*sqrt(1 + 2*x + x^2), x/sqrt((1 - x)*(3 + x))]
