format: 1
title: A polynomial times powers, multiplied out
rules:
  - id: linear.expand-beside-monomial
    pattern: Int(P*x^m, x)
    conditions:
      - not integer(m)
    result: Int(distribute(collect(P), x^m), x)
    derivation: algebraic expansion
    basis: a polynomial is a sum of monomials
    reference: derived
    examples: [sqrt(x)*(1 + x)^2, x^m*(a + b*x^3)^2]

  - id: linear.collect-at-pole
    pattern: Int(P*(a + b*x)^m*(c + d*x)^n, x)
    optional: [P, a, b, c, d]
    let:
      j: -m - n - 2
      f: at(P, (c*x - a)/(b - d*x))*(b - d*x)^j/(b*c - a*d)^(j + 1)
    conditions:
      - integer(m, n)
      - m > 1 and 0 <= degree(P) <= j
      - 2*j < m
      - b*c != a*d
    result: Subst(Int(distribute(x^m, collect(f)), x), x, (a + b*x)/(c + d*x))
    derivation: linear fractional substitution
    basis: with t = (a + b*x)/(c + d*x), c + d*x = (b*c - a*d)/(b - d*t)
    reference: derived
    examples: [(1 + x)^7/x^9, (a + b*x)^5/(c + d*x)^8]

  - id: linear.polynomial-times-power
    pattern: Int(P*(a + b*x)^m, x)
    optional: [b]
    conditions:
      - not integer(m) or m > degree(P) + 2 and degree(P) < 3
    result: Subst(Int(distribute(collect(at(P, (t - a)/b)), t^m), t), t, a + b*x)/b
    derivation: linear substitution, and expansion
    basis: with t = a + b*x, the polynomial is a sum of powers of t
    reference: derived
    examples: [x*sqrt(1 + x), x^2*(a + b*x)^m, x*(1 + x)^10]

  - id: linear.expand-in-powers
    form: Int(P(x)*(a + b*x)^m, x)
    identity: Int(P(x)*(a + b*x)^m, x) == Subst(Int(P((t - a)/b)*t^m, t), t, a + b*x)/b
    where: $P$ is a polynomial. The new integrand is multiplied out in powers of $t$.
    pattern: Int(P*(a + b*x)^m, x)
    optional: [b]
    let:
      shifted: distribute(collect(at(P, (x - a)/b)), x^m)
    conditions:
      - integer(m) and (m < 0 or m >= maximum(highest_exponent(P), 3))
      - not (m == -1 and degree(P) == 1)
      - >
        m > degree(P) + 2
        or size(at(shifted, a + b*x)) < size(partial_fractions(P*(a + b*x)^m))
    result: Subst(Int(shifted, x), x, a + b*x)/b
    derivation: expansion in powers of the linear factor
    basis: a polynomial in x is a polynomial in a + b*x
    reference: derived
    examples: [x^3*(1 + x)^10]

  - id: binomial.expand-numerator
    pattern: Int(P*(a + b*x^n)^p/(c + d*x^n), x)
    optional: [b, d]
    conditions:
      - not integer(p) and not integer(2*p, 4/n)
      - 0 < degree(P) < n
    result: Int(distribute(collect(P), (a + b*x^n)^p/(c + d*x^n)), x)
    derivation: algebraic expansion
    basis: a polynomial is a sum of monomials
    reference: derived
    examples: [(1 + x)/((2 + x^3)*(1 + x^3)^(1/3))]
