format: 1
title: A fraction over an irreducible polynomial of degree 3 or more
definitions:
  # The real or the imaginary part of N/x^2 at r*exp(I*t), as F is the cosine or the sine.
  part_at(F, t): >
    sum_over_terms(at(y, r)/r^2*F((degree(y) - 2)*t), y, N)
  root_pair(t): >
    part_at(sin, t)*log(x^2 - 2*r*cos(t)*x + r^2)
    + 2*part_at(cos, t)*atan((x - r*cos(t))/(r*sin(t)))
rules:
  - id: irreducible.even-and-odd
    form: Int(P(x)/Q(x^2), x)
    identity: Int((A(x^2) + x*B(x^2))/Q(x^2), x) == Int(A(x^2)/Q(x^2), x) + Int(x*B(x^2)/Q(x^2), x)
    where: >
      the denominator is irreducible, and the polynomial $P$ is split into its even and its odd
      terms.
    pattern: Int(R, x)
    let:
      N, M: simple_fraction(R)
      f, g: even_and_odd(N)
    conditions:
      - degree(M) > 2 and even(spacing(M))
      - not same(f, 0) and not same(g, 0)
    result: Int(f/M, x) + Int(g/M, x)
    derivation: even and odd parts
    basis: the odd part is x times a function of x^2
    reference: derived
    examples: [(1 + x)/(2 + x^2 + x^4)]

  - id: biquadratic.complex-zeros
    pattern: Int(P/(a + b*x^2 + c*x^4), x)
    optional: [P, b, c]
    let:
      A: coefficient(P, 0)
      B: coefficient(P, 2)
      q: root(a/c, 2)
      m: simplify(2*q - b/c)
      n: simplify(-2*q - b/c)
      r: root(m, 2)
    conditions:
      - degree(P) <= 2 and coefficient(P, 1) == 0
      - b^2 < 4*a*c
    result: >
      simplify(A/q - B)*arc(m, m*x/(q + x^2))/(2*c)
      - simplify(A/q + B)*(arc(n, 2*x + r) + arc(n, 2*x - r))/(2*c)
    derivation: partial fractions over two real quadratics
    basis: with q^2 = a/c and r^2 = 2*q - b/c, the denominator is c*((q + x^2)^2 - r^2*x^2)
    reference: derived
    examples: [1/(2 + x^2 + x^4)]

  - id: irreducible.biquadratic
    form: Int((A + B*x^2)/(a + b*x^2 + c*x^4), x)
    identity: a + b*x^2 + c*x^4 == c*(q + r*x + x^2)*(q - r*x + x^2)
    where: >
      $q == sqrt(a/c)$ and $r == sqrt(2*q - b/c)$. The partial fractions over these factors are
      integrated at once.
    pattern: Int(R, x)
    let:
      N, M: simple_fraction(R)
      a: coefficient(M, 0)
      b: coefficient(M, 2)
      c: coefficient(M, 4)
      q: root(a/c, 2)
      j, k: combination(N, q + x^2, q - x^2)
      m: simplify(2*q - b/c)
      r: root(m, 2)
      n: simplify(-2*q - b/c)
    conditions:
      - degree(M) == 4 and even(spacing(M))
      - complex_roots(b^2 - 4*a*c) or same(j, 0) or (same(k, 0) and looks_positive(m))
      - not m*n == 0
    result: k*arc(m, m*x/(q + x^2))/c - j*(arc(n, 2*x + r) + arc(n, 2*x - r))/c
    derivation: factoring into quadratics
    basis: with q^2 = a/c and r^2 = 2*q - b/c, the denominator is c*((q + x^2)^2 - r^2*x^2)
    reference: derived
    examples: [(1 - x^2)/(1 + b*x^2 + x^4)]

  - id: irreducible.quadratic-residues
    form: Int(P/Q, x)
    identity: Int(P/Q, x) == (m + r)*log(A + r*B) + (m - r)*log(A - r*B)
    where: >
      the polynomial $Q == A^2 - r^2*B^2$ is irreducible, and $P == m*Q' + 2*r^2*(A*B' - A'*B)$, so
      that the only residues are $m + r$ and $m - r$. For an imaginary $r$ the logarithms become
      inverse tangents without jumps.
    pattern: Int(R, x)
    let:
      N, M: simple_fraction(R)
      m, k, A, B: quadratic_residues(N, M)
      r: root(-k, 2)
      f, g: bezout(1, A, B)
      # atan(A/(r*B)) jumps at the roots of B. The angle of z does not, and leaves a lower degree.
      z: collect(A*g/r - r*B*f)
      h: 2*r*atan(z)
    conditions:
      - degree(M) > 2
    result: >
      m*log(M) + if(looks_positive(k), 2*k*arc(k, k*B/A),
      h + Int(factor(R - m*derivative(M)/M - derivative(h)), x))
    derivation: the methods of Rothstein, Trager and Rioboo
    basis: roots with the same residue share one logarithm
    reference: derived
    examples: [(6 - 3*x^2 + x^4)/(4 + 5*x^2 - 5*x^4 + x^6)]

  - id: irreducible.shift
    form: Int(P(x)/Q((x - s)^n), x)
    identity: Int(P(x)/Q((x - s)^n), x) == Subst(Int(P(t + s)/Q(t^n), t), t, x - s)
    where: >
      $P$ and $Q$ are polynomials, $n > 1$, and $s$ is the mean of the zeros of the denominator.
    pattern: Int(R, x)
    let:
      N, M: simple_fraction(R)
      s: centre(M)
      S: collect(at(M, x + s))
    conditions:
      - degree(M) > 2 and not s == 0
      - spacing(S) > 1
    result: Subst(Int(collect(at(N, x + s))/S, x), x, x - s)
    derivation: substitution
    basis: about the mean of its roots, the denominator is a polynomial in a power of x
    reference: derived
    examples: [1/(3 + 3*x + 3*x^2 + x^3)]

  - id: irreducible.sextic-by-angles
    form: Int(P(x)/(a + b*x^3 + c*x^6), x)
    identity: a + b*x^3 + c*x^6 == c*q(theta)*q(theta + 2*pi/3)*q(theta - 2*pi/3)
    where: >
      $b^2 < 4*a*c$, $r == (a/c)^(1/6)$, $theta == acos(-b/(2*c*r^3))/3$ and $q(t) == x^2 -
      2*r*x*cos(t) + r^2$. The partial fractions over these factors are integrated at once.
    pattern: Int(R, x)
    let:
      N, M: simple_fraction(R)
      a: coefficient(M, 0)
      b: coefficient(M, 3)
      c: coefficient(M, 6)
      r: (a/c)^(1/6)
      z: angle_with_cosine(-b/(2*c*r^3))
    conditions:
      - degree(M) == 6 and spacing(M) == 3
      - b^2 < 4*a*c
    result: >
      (root_pair(z/3) + root_pair((z + 2*pi)/3) + root_pair((z - 2*pi)/3))
      /(3*c*sqrt((4*a*c - b^2)/c^2))
    derivation: partial fractions over conjugate roots
    basis: the roots are r*exp(I*t) and their conjugates, where cos(3*t) = -b/(2*c*r^3)
    reference: derived
    examples: [1/(1 + x^3 + x^6)]

  - id: biquadratic.split
    pattern: Int(P/(a + b*x^2 + c*x^4), x)
    optional: [P, b, c]
    let:
      A: coefficient(P, 0)
      B: coefficient(P, 2)
      q: root(b^2 - 4*a*c, 2)
      k: simplify(2*c*A - b*B)/q
    conditions:
      - degree(P) <= 2 and coefficient(P, 1) == 0
      - b^2 != 4*a*c
    result: (B + k)*Int(1/(b - q + 2*c*x^2), x) + (B - k)*Int(1/(b + q + 2*c*x^2), x)
    derivation: partial fractions in the square of the variable
    basis: 4*c*(a + b*y + c*y^2) = (b - q + 2*c*y)*(b + q + 2*c*y), where q^2 = b^2 - 4*a*c
    reference: derived
    examples: [1/(a + b*x^2 + c*x^4), x^2/(1 + 3*x^2 + x^4)]

  - id: irreducible.split-in-radicals
    form: Int(P/(A^2 - r^2*B^2), x)
    identity: P/(A^2 - r^2*B^2) == (f + g/r)/(2*(A - r*B)) + (f - g/r)/(2*(A + r*B))
    where: $P == f*A + g*B$, all are polynomials, and the constant $r$ is a square root.
    pattern: Int(R, x)
    let:
      N, M: simple_fraction(R)
      s, A, B, k: difference_of_squares(M)
      r: root(k, 2)
      f, g: bezout(s*N, A, B)
    conditions:
      - degree(M) > 2
      - k != 0
    result: >
      Int(collect(f + g/r)/collect(A - r*B), x)/2 + Int(collect(f - g/r)/collect(A + r*B), x)/2
    derivation: partial fractions
    basis: (f*A + g*B)/(A^2 - r^2*B^2) = (f + g/r)/(2*(A - r*B)) + (f - g/r)/(2*(A + r*B))
    reference: derived
    examples: [1/(a + b*x^3 + c*x^6)]

  - id: irreducible.cubic
    form: Int(1/(a + b*x + c*x^3), x)
    identity: >
      1/(a + b*x + c*x^3) == (1/(x - r) - c*(x + 2*r)/(b + c*(r^2 + r*x + x^2)))/(b + 3*c*r^2)
    where: >
      $r$ is a zero of the cubic, by the formula of Cardano or of Viète, so $a == -b*r - c*r^3$.
    pattern: Int(R, x)
    let:
      N, M: simple_fraction(R)
      z: cubic_zero(M)
      # The name t stands for the zero while the fractions are worked out.
      t: root_name(R)
      S, remainder: divide(M, x - t)
      k: at(N/derivative(M), t)
      L, rest: divide(N - k*S, x - t)
      a: replace(coefficient(S, 0), t, z)
      b: replace(coefficient(S, 1), t, z)
      c: coefficient(M, 3)
      d: replace(coefficient(L, 0), t, z)
      e: replace(coefficient(L, 1), t, z)
    conditions:
      - degree(M) == 3 and free(N)
      # With a longer zero, the sum over the roots is easier to read.
      - size(z) < if(has_parameters(M), 100, 20)
    result: >
      replace(k, t, z)*log(x - z) + e*log(a + b*x + c*x^2)/(2*c)
      - (2*d - b*e/c)*arc(b^2 - 4*a*c, b + 2*c*x)
    derivation: partial fractions
    basis: a zero z of the cubic splits it into x - z and a quadratic
    reference: derived
    examples: [1/(1 - 3*x + x^3)]

  - id: irreducible.root-sum
    form: Int(P(x)/Q(x), x)
    identity: Int(P(x)/Q(x), x) == Sum(P(r)/Q'(r)*log(x - r), r)
    where: >
      $Q$ is an irreducible polynomial, $P$ is of lower degree, and $r$ runs over the zeros of $Q$.
    pattern: Int(R, x)
    let:
      N, M: simple_fraction(R)
      t: root_name(R)
    conditions:
      - degree(M) > 2
    result: RootSum(at(M, t), Lambda(t, at(simplify(N/derivative(M)), t)*log(x - t)), t)
    derivation: partial fractions over all the roots
    basis: N/M is the sum of N(t)/(M'(t)*(x - t)) over the roots t of M
    reference: derived
    examples: [1/(1 - x + x^5)]
