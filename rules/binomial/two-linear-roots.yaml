format: 1
title: A rational function times powers of a + b*x and c + d*x
rules:
  - id: two-linear.arccosh
    pattern: Int(1/(sqrt(a + b*x)*sqrt(c + d*x)), x)
    optional: [b, d]
    conditions:
      - a > 0 and a + c == 0 and b == d
    result: acosh(b*x/a)/b
    derivation: a derivative of the inverse hyperbolic cosine
    basis: d/dz acosh(z) = 1/(sqrt(z - 1)*sqrt(z + 1))
    reference: derived
    examples: [1/(sqrt(x - 1)*sqrt(x + 1))]

  - id: two-linear.root-of-one
    pattern: Int(1/(sqrt(a + b*x)*sqrt(c + d*x)), x)
    optional: [a, b, d]
    let:
      g: simplify(c - a*d/b)
    conditions:
      - g > 0
      - looks_positive(b) or looks_negative(d)
    result: 2/b*Subst(Int(1/sqrt(g + d*x^2/b), x), x, sqrt(a + b*x))
    derivation: substitution
    basis: with t = sqrt(a + b*x), c + d*x = c - a*d/b + d*t^2/b
    reference: derived
    examples: [1/(sqrt(1 + x)*sqrt(2 - x)), 1/(sqrt(1 + x)*sqrt(3 + 2*x))]

  - id: two-linear.square-roots
    pattern: Int(1/(sqrt(a + b*x)*sqrt(c + d*x)), x)
    optional: [a, b, c, d]
    conditions:
      - b*c != a*d
    result: 2*Subst(Int(1/(b - d*t^2), t), t, sqrt(a + b*x)/sqrt(c + d*x))
    derivation: rationalising substitution
    basis: with t = sqrt(a + b*x)/sqrt(c + d*x), x = (c*t^2 - a)/(b - d*t^2)
    reference: derived
    examples: [1/(sqrt(a + b*x)*sqrt(c + d*x))]

  - id: two-linear.square-roots-with-pole
    pattern: Int(1/((e + f*x)*sqrt(a + b*x)*sqrt(c + d*x)), x)
    optional: [a, b, c, d, e, f]
    conditions:
      - not (b*e == a*f or d*e == c*f)
      - b*c != a*d
    result: >
      2*Subst(Int(1/(simplify(b*e - a*f) - simplify(d*e - c*f)*t^2), t),
      t, sqrt(a + b*x)/sqrt(c + d*x))
    derivation: rationalising substitution
    basis: with t = sqrt(a + b*x)/sqrt(c + d*x), x = (c*t^2 - a)/(b - d*t^2)
    reference: derived
    examples: [1/(x*sqrt(a + b*x)*sqrt(c + d*x))]

  - id: two-linear.root-of-quotient
    form: Int(R(x)*(a + b*x)^m*(c + d*x)^n, x)
    identity: x == (c*t^k - a)/(b - d*t^k) and c + d*x == (b*c - a*d)/(b - d*t^k)
    where: >
      $R$ is rational, $m + n$ is $0$ or $-1$, and $k$ is the denominator of $m$. The integrand is
      rational in $t == (a + b*x)^(1/k)/(c + d*x)^(1/k)$.
    pattern: Int(R*(a + b*x)^m*(c + d*x)^n, x)
    optional: [R, a, b, c, d]
    let:
      k: denominator(m)
      # The two are equal. Where both factors are negative, the first is real only up to rounding,
      # which would then pick the side of a logarithm's cut.
      t: >
        if(b/d < 0 and c - a*d/b > 0,
        (a + b*x)^(1/k)/(c + d*x)^(1/k), (sqrt(a + b*x)/sqrt(c + d*x))^(2/k))
      f: at(R, (c*x - a)/(b - d*x))*(b*c - a*d)^(m + n + 1)/(b - d*x)^(m + n + 2)
    conditions:
      - fraction(m)
      - >
        (proper(m) and m + n == -1 and reduced(R))
        or (0 < m < 1 and m + n == 0 and simple_poles(R) and net_degree(R) == -2
        and not is_sum(partial_fractions(R)))
      - b*c != a*d
    result: k*Subst(Int(x^(k*(m + 1) - 1)*at(factor(f), x^k), x), x, t)
    derivation: rationalising substitution
    basis: with t = (a + b*x)^(1/k)/(c + d*x)^(1/k), x = (c*t^k - a)/(b - d*t^k)
    reference: derived
    examples:
      - 1/((1 + x^2)*sqrt(1 + x)*sqrt(2 + x))
      - 1/((1 + x)^(1/3)*(2 + x)^(2/3))

  - id: two-linear.power-of-quotient
    pattern: Int(R*(a + b*x)^m*(c + d*x)^n, x)
    optional: [a, b, c, d]
    let:
      j: simplify(m + n)
      t: (a + b*x)/(c + d*x)
      f: at(R, (c*x - a)/(b - d*x))*(b*c - a*d)^(j + 1)/(b - d*x)^(j + 2)
    conditions:
      - not rational(m) and integer(j)
      - not polynomial(R) and looks_positive(m - n)
      - b*c != a*d
    result: (a + b*x)^m/((c + d*x)^m*t^m)*Subst(Int(x^m*factor(f), x), x, t)
    derivation: linear fractional substitution, with a piecewise constant factor
    basis: with t = (a + b*x)/(c + d*x), c + d*x = (b*c - a*d)/(b - d*t)
    reference: derived
    examples: [(1 + x)^m/(x*(1 - x)^m)]

  - id: two-linear.equal-exponents
    form: Int(R(x)*(a + b*x)^m*(c + d*x)^m, x)
    identity: >
      Int(R(x)*(a + b*x)^m*(c + d*x)^m, x) == K*Subst(Int(R(t - h)*(a*c + b*d*(t^2 - h^2))^m, t), t,
      x + h)
    where: >
      $R$ is rational, $m$ is a number of thirds, quarters or sixths, $h == (b*c + a*d)/(2*b*d)$,
      and $K == (a + b*x)^m*(c + d*x)^m/((a + b*x)*(c + d*x))^m$ is piecewise constant.
    pattern: Int(R*(a + b*x)^m*(c + d*x)^m, x)
    optional: [R, b, d]
    let:
      h: simplify((b*c + a*d)/(2*b*d))
      z: simplify(a*c - b*d*h^2) + b*d*x^2
    conditions:
      - proper(m) and (integer(3*m) or integer(4*m) or integer(6*m)) and not half_integer(m)
      - reduced(R)
      - b*c != a*d
    result: >
      (a + b*x)^m*(c + d*x)^m/at(z, x + h)^m*Subst(Int(at(R, x - h)*z^m, x), x, x + h)
    derivation: completing the square, with a piecewise constant factor
    basis: y^m*z^m/(y*z)^m has derivative 0
    reference: derived
    examples: [1/((1 + x)^(1/4)*(2 + x)^(1/4))]

  - id: two-linear.beside-square-root
    form: Int(R(x)*(a + b*x)^(j/k)/sqrt(c + d*x), x)
    identity: >
      Int(R(x)*(a + b*x)^(j/k)/sqrt(c + d*x), x) == k/b*Subst(Int(t^(j + k - 1)*R((t^k -
      a)/b)/sqrt(c + d*(t^k - a)/b), t), t, (a + b*x)^(1/k))
    where: >
      $R$ is rational, $j$ is an integer, and $k$ is $3$, $4$ or $6$. The new integral is elliptic.
    pattern: Int(R*(a + b*x)^m/sqrt(c + d*x), x)
    optional: [R, a, b, c, d]
    let:
      k: denominator(m)
      f: simplify_bases(at(R/sqrt(c + d*x), (x^k - a)/b))
    conditions:
      - proper(m) and elliptic(m, 1/2) and not half_integer(m)
      - reduced(R)
    result: k/b*Subst(Int(x^(k*(m + 1) - 1)*f, x), x, (a + b*x)^(1/k))
    derivation: substitution
    basis: with t = (a + b*x)^(1/k), x = (t^k - a)/b
    reference: derived
    examples: [1/((1 + x)^(1/4)*sqrt(2 + x))]
