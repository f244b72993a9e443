format: 1
title: A polynomial over a + b*x^n
definitions:
  smaller(y, z): if(size(z) < size(y), z, y)
  in_lowest_terms(y, z): free(y) or degree(denominator(y/z)) == degree(z)
  conjugate_pair(k, j, r, z): >
    2*sin_pi(j*k)*atan((z - r*cos_pi(k))/(r*sin_pi(k)))
    - cos_pi(j*k)*log(r^2 - 2*cos_pi(k)*r*z + z^2)
rules:
  - id: binomial.reciprocal-quadratic
    pattern: Int(1/(a + b*x^2), x)
    optional: [b]
    let:
      sign: sign_of(a)
      circular: sign*sign_of(b)
      r: root(sign*a, 2)
      s: root(sign*circular*b, 2)
    conditions:
      - a != 0
    result: sign*if(circular == 1, atan(s*x/r), atanh(s*x/r))/(r*s)
    derivation: a table integral
    basis: d/dz atan(z) = 1/(1 + z^2), and d/dz atanh(z) = 1/(1 - z^2)
    reference: derived
    examples: [1/(1 + x^2), 1/(a - b*x^2)]

  - id: binomial.reciprocal-cubic
    pattern: Int(x^m/(a + b*x^3), x)
    optional: [b, m]
    may_vanish: [m]
    let:
      r: root(a, 3)
      s: root(b, 3)
    conditions:
      - one_of(m, 0, 1)
      - a != 0
    result: >
      (atan((2*s*x - r)/(sqrt(3)*r))/sqrt(3)
      + (-1)^m*(log(r + s*x)/3 - log(r^2 - r*s*x + s^2*x^2)/6))/(r^(2 - m)*s^(m + 1))
    derivation: partial fractions
    basis: r^3 + z^3 = (r + z)*(r^2 - r*z + z^2)
    reference: derived
    examples: [1/(1 + x^3), x/(a - b*x^3)]

  - id: binomial.over-cubic
    form: Int((A + B*x + C*x^2)/(a + b*x^3), x)
    identity: >
      Int((A + B*x)/(r^3 + x^3), x) == (A + B*r)/(sqrt(3)*r^2)*atan((2*x - r)/(sqrt(3)*r)) + (A -
      B*r)/(6*r^2)*(2*log(r + x) - log(r^2 - r*x + x^2))
    where: $r$ is a cube root of $a/b$. The term in $C$ gives the logarithm of the denominator.
    pattern: Int(P/(a + b*x^3), x)
    optional: [P, b]
    let:
      A: coefficient(P, 0)
      B: coefficient(P, 1)
      r, s: cube_roots(a, b, P)
      k: b/s^3
      linear: log(r + s*x)
      quadratic: log(r^2 - r*s*x + s^2*x^2)
      first: (A*s - B*r)/(6*k*r^2*s^2)
      last: coefficient(P, 2)/(3*b)
    conditions:
      - degree(P) < 3 and in_lowest_terms(P, a + b*x^3)
      - a != 0
    result: >
      (A*s + B*r)/(sqrt(3)*k*r^2*s^2)*atan((2*s*x - r)/(sqrt(3)*r))
      + smaller(first*(2*linear - quadratic) + last*log(a + b*x^3),
      simplify(last + 2*first)*linear + simplify(last - first)*quadratic)
    derivation: partial fractions
    basis: r^3 + z^3 = (r + z)*(r^2 - r*z + z^2)
    reference: derived
    examples: [(1 + x + 2*x^2)/(2 + x^3), (c + d*x)/(a - b*x^3)]

  - id: binomial.over-quartic
    pattern: Int(P/(a + b*x^4), x)
    optional: [P, b]
    let:
      sign: sign_of(a)
      r: root(sign*a, 4)
      s: root(sign_of(b)*b, 4)
      total: (coefficient(P, 0)*s^2 + coefficient(P, 2)*r^2)/(2*sign*r^3*s^3)
      difference: (coefficient(P, 0)*s^2 - coefficient(P, 2)*r^2)/(2*sign*r^3*s^3)
    conditions:
      - degree(P) < 4 and in_lowest_terms(P, a + b*x^4)
      - a != 0
    result: >
      if(sign == -sign_of(b),
      total*atanh(s*x/r) + difference*atan(s*x/r),
      total/sqrt(2)*(atan(sqrt(2)*s*x/r + 1) + atan(sqrt(2)*s*x/r - 1))
      + difference/sqrt(2)*atanh(sqrt(2)*r*s*x/(r^2 + s^2*x^2)))
      + coefficient(P, 1)/2*Subst(Int(1/(a + b*x^2), x), x, x^2)
      + coefficient(P, 3)*log(a + b*x^4)/(4*b)
    derivation: partial fractions
    basis: >
      r^4 - z^4 = (r^2 - z^2)*(r^2 + z^2), and r^4 + z^4 = (r^2 + z^2)^2 - 2*r^2*z^2
    reference: derived
    examples: [1/(1 + x^4), (c + d*x)/(a - b*x^4)]

  - id: binomial.over-higher-power
    form: Int(x^m/(a + b*x^n), x)
    identity: Int(x^m/(a + b*x^n), x) == -Sum(w^(m + 1)*log(x - w), w)/(a*n)
    where: >
      $m$ and $n$ are integers with $0 <= m < n - 1$, and $w$ runs over the zeros of the
      denominator. Conjugate zeros are paired into a real logarithm and an inverse tangent.
    pattern: Int(x^m/(a + b*x^n), x)
    optional: [b, m]
    may_vanish: [m]
    let:
      outer: sign_of(a)
      sign: if(odd(n), 1, outer*sign_of(b))
      r: root(outer*a, n)
      s: root(outer*sign*b, n)
      real_roots: >
        if(odd(n), (-1)^m*log(r + s*x), if(sign == 1, 0, 2*atanh(s*x/r)))
    conditions:
      - integer(m, n) and 0 <= m < n - 1 and 4 < n <= 24
      - odd(n) or even(m)
      - a != 0
    result: >
      (r/s)^(m + 1)/(a*n)*(real_roots
      + sum_over_terms(conjugate_pair(degree(t)/n, m + 1, r, s*x), t, upper_roots(n, sign)))
    derivation: partial fractions over the roots of unity
    basis: z^m/(1 + z^n) and z^m/(1 - z^n) have the residue -w^(m + 1)/n at each pole w
    reference: derived
    examples: [1/(1 + x^5), x^2/(a - b*x^8), 1/(a + b*x^6)]
