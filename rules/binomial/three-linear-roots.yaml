format: 1
title: A rational function times three or four powers of linear factors
rules:
  - id: three-linear.square-roots
    form: Int(R(x)/(sqrt(a + b*x)*sqrt(c + d*x)*sqrt(e + f*x)), x)
    identity: Int(g(x)/sqrt(a + b*x), x) == 2/b*Subst(Int(g((t^2 - a)/b), t), t, sqrt(a + b*x))
    where: >
      $R$ is rational, and $g$ is the rest of the integrand. The other two roots become roots of
      quadratics.
    pattern: Int(R*(e + f*x)^p/(sqrt(a + b*x)*sqrt(c + d*x)), x)
    optional: [R, a, b, c, d, e, f]
    let:
      w: R*(e + f*x)^p/sqrt(c + d*x)
    conditions:
      - >
        (p == -1/2 and (reduced(R) or (polynomial(R) and degree(R) == 1)))
        or (p == 1/2 and free(R))
      - same(best_origin(w/sqrt(a + b*x)), a + b*x)
    result: 2/b*Subst(Int(simplify_bases(at(w, (x^2 - a)/b)), x), x, sqrt(a + b*x))
    derivation: substitution
    basis: with t = sqrt(a + b*x), x = (t^2 - a)/b
    reference: derived
    examples: [1/(sqrt(1 - x)*sqrt(2 + x)*sqrt(3 + x))]

  - id: three-linear.quotient
    form: Int(R(x)*(a + b*x)^m*(c + d*x)^n*(e + f*x)^p, x)
    identity: >
      x == (c*t - a)/(b - d*t) and (e + f*x)/(c + d*x) == (b*e - a*f + (c*f - d*e)*t)/(b*c - a*d)
    where: >
      $R$ is rational and $m + n + p$ is an integer. In $t == (a + b*x)/(c + d*x)$ only two of the
      three powers are left.
    pattern: Int(R*(a + b*x)^m*(c + d*x)^n*(e + f*x)^p, x)
    optional: [R, a, b, c, d, e, f]
    let:
      j: simplify(m + n + p)
      t: (a + b*x)/(c + d*x)
      D: b*c - a*d
      third: simplify((b*e - a*f)/D) + simplify((c*f - d*e)/D)*x
      powers: x^m*third^p
      rest: factor(at(R, (c*x - a)/(b - d*x))*D^(j + 1)/(b - d*x)^(j + 2))
    conditions:
      - not (integer(m) or integer(n) or integer(p))
      - integer(j)
      - j + net_degree(R) <= -2
      - same(best_origin((a + b*x)^m*(c + d*x)^n*(e + f*x)^p), a + b*x)
      - b*c != a*d
    result: >
      (a + b*x)^m*(c + d*x)^(n - j)*(e + f*x)^p/at(powers, t)
      *Subst(Int(rest*powers, x), x, t)
    derivation: linear fractional substitution, with a piecewise constant factor
    basis: t = (a + b*x)/(c + d*x) sends the zero of c + d*x to infinity, and its factor with it
    reference: derived
    examples: [(1 + x)^m*(2 + x)^n*(3 + x)^(-m - n - 2)]

  - id: four-linear.square-roots
    form: Int(R(x)/(sqrt(a + b*x)*sqrt(c + d*x)*sqrt(e + f*x)*sqrt(g + h*x)), x)
    identity: >
      x == (c*t^2 - a)/(b - d*t^2) and (e + f*x)/(c + d*x) == (b*e - a*f + (c*f - d*e)*t^2)/(b*c -
      a*d)
    where: $R$ is rational. In $t == sqrt(a + b*x)/sqrt(c + d*x)$ two roots of quadratics are left.
    pattern: Int(R*(c + d*x)^n*(e + f*x)^p/(sqrt(a + b*x)*sqrt(g + h*x)), x)
    optional: [R, a, b, c, d, e, f, g, h]
    let:
      j: n + p - 1
      t: sqrt(a + b*x)/sqrt(c + d*x)
      D: b*c - a*d
      third: simplify((b*e - a*f)/D) + simplify((c*f - d*e)/D)*x^2
      fourth: simplify((b*g - a*h)/D) + simplify((c*h - d*g)/D)*x^2
      powers: third^p/sqrt(fourth)
      rest: at(factor(at(R, (c*x - a)/(b - d*x))*D^(j + 1)/(b - d*x)^(j + 2)), x^2)
    conditions:
      - half_integer(n, p)
      - >
        (n == p == -1/2 and simple_poles(R) and net_degree(R) <= 2)
        or (free(R) and n == -3/2 and -1 < p < 1)
      - same(best_origin(if(n == p, 1/sqrt(c + d*x), 1)/(sqrt(a + b*x)*sqrt(g + h*x))), a + b*x)
      - b*c != a*d
    result: >
      2*(e + f*x)^p/((c + d*x)^(p - 1/2)*sqrt(g + h*x)*at(powers, t))
      *Subst(Int(rest*powers, x), x, t)
    derivation: substitution, with a piecewise constant factor
    basis: with t = sqrt(a + b*x)/sqrt(c + d*x), each factor over c + d*x is linear in t^2
    reference: derived
    examples:
      - 1/(sqrt(1 + x)*sqrt(4 - x)*sqrt(2 + x)*sqrt(3 + x))
      - sqrt(4 - x)/(sqrt(1 + x)*(2 + x)^(3/2)*sqrt(3 + x))
