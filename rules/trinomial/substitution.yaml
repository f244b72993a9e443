format: 1
title: Substitutions that shorten a trinomial
rules:
  - id: trinomial.linear-argument
    form: Int(f(a + b*x), x)
    identity: Int(f(a + b*x), x) == Subst(Int(f(t), t), t, a + b*x)/b
    where: $f$ is algebraic, and holds a sum of powers of its argument.
    pattern: Int(u, x)
    let:
      z: inner_linear(u)
    conditions:
      - algebraic(u)
    result: Subst(Int(in_terms_of_linear(u, z), x), x, z)/slope(z)
    derivation: linear substitution
    basis: f(z)*dx = f(t)*dt/b, with t = z = a + b*x
    reference: derived
    examples: [x/(1 + (1 + x)^2 + (1 + x)^4)]

  - id: quadratic.argument
    form: Int((b + 2*c*x)^(2*k + 1)*f(a + b*x + c*x^2), x)
    identity: >
      Int((b + 2*c*x)^(2*k + 1)*f(a + b*x + c*x^2), x) == Subst(Int((b^2 - 4*a*c + 4*c*t)^k*f(t),
      t), t, a + b*x + c*x^2)
    where: $f$ is algebraic, and $k$ is a whole number.
    pattern: Int(u*(d + e*x)^m*(a + b*x + c*x^2)^p, x)
    optional: [u, a, b, c, e, m, p]
    conditions:
      - odd(m) and m > 0 and b*e == 2*c*d and not b^2 == 4*a*c
      - algebraic(u)
    let:
      T: a + b*x + c*x^2
    result: e/(2*c)*Subst(Int(as_function_of(u*(d + e*x)^(m - 1), T)*x^p, x), x, T)
    decisive: true
    derivation: substitution
    basis: d + e*x is a multiple of the derivative of the quadratic, and its square is linear in it
    reference: derived
    examples: [(1 + 2*x)^3*sqrt(1 + x + x^2)]

  - id: quadratic.centre-between-roots
    pattern: Int((a + b*x + c*x^2)^p, x)
    optional: [a, b, c]
    let:
      D: simplify(b^2 - 4*a*c)
    conditions:
      - not integer(2*p) and -1 < p < 0
      - D != 0
      - looks_positive(D) and not c > 0
    result: >
      (a + b*x + c*x^2)^p/(2*c*(simplify(-4*c/D)*(a + b*x + c*x^2))^p)
      *Subst(Int((1 - x^2/D)^p, x), x, b + 2*c*x)
    derivation: completing the square
    basis: -4*c*(a + b*x + c*x^2) = D - (b + 2*c*x)^2, where D is the discriminant
    reference: derived
    examples: [(b*x + c*x^2)^(-1/4)]

  - id: quadratic.centre
    form: Int(P(x)*(b + 2*c*x)^m*(a + b*x + c*x^2)^p, x)
    identity: >
      Int(P(x)*(b + 2*c*x)^m*(a + b*x + c*x^2)^p, x) == Subst(Int(P((t - b)/(2*c))*t^m*(a -
      b^2/(4*c) + t^2/(4*c))^p, t), t, b + 2*c*x)/(2*c)
    where: $P$ is a polynomial.
    pattern: Int(P*(d + e*x)^m*(a + b*x + c*x^2)^p, x)
    optional: [P, a, b, c, e, m, p]
    may_vanish: [m]
    conditions:
      - m == 0 or b*e == 2*c*d
      - not (integer(m, 2*p) and m >= 0) and not (m == 0 and rational(p) and not -1 < p < 0)
      - not b^2 == 4*a*c
    let:
      z: if(m == 0, b + 2*c*x, d + e*x)
      S: factor(a - b^2/(4*c)) + c*x^2/slope(z)^2
    result: Subst(Int(in_terms_of_linear(P, z)*x^m*S^p, x), x, z)/slope(z)
    derivation: completing the square
    basis: a + b*x + c*x^2 = a - b^2/(4*c) + (b + 2*c*x)^2/(4*c)
    reference: derived
    examples: [sqrt(1 + x + x^2)/(1 + 2*x)^2]
