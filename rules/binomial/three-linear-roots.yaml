format: 1
title: A rational function times three or four powers of linear factors
rules:
  - id: three-linear.square-roots
    pattern: Int(R/(sqrt(a + b*x)*sqrt(c + d*x)*sqrt(e + f*x)), x)
    optional: [R, a, b, c, d, e, f]
    let:
      w: R/(sqrt(c + d*x)*sqrt(e + f*x))
    conditions:
      - reduced(R) or (polynomial(R) and degree(R) == 1)
      - same(best_origin(w/sqrt(a + b*x)), a + b*x)
    result: 2/b*Subst(Int(simplify_bases(at(w, (x^2 - a)/b)), x), x, sqrt(a + b*x))
    derivation: substitution
    basis: with t = sqrt(a + b*x), x = (t^2 - a)/b
    reference: derived
    examples: [1/(sqrt(1 - x)*sqrt(2 + x)*sqrt(3 + x))]

  - id: three-linear.quotient
    pattern: Int(R*(a + b*x)^m*(c + d*x)^n*(e + f*x)^p*(g + h*x)^q, x)
    optional: [R, a, b, c, d, e, f, g, h]
    may_vanish: [q]
    let:
      j: simplify(m + n + p + q)
      t: (a + b*x)/(c + d*x)
      D: b*c - a*d
      third: simplify((b*e - a*f)/D) + simplify((c*f - d*e)/D)*x
      fourth: simplify((b*g - a*h)/D) + simplify((c*h - d*g)/D)*x
      powers: x^m*third^p*fourth^q
      rest: factor(at(R, (c*x - a)/(b - d*x))*D^(j + 1)/(b - d*x)^(j + 2))
    conditions:
      - not (integer(m) or integer(n) or integer(p)) and (same(q, 0) or not integer(q))
      - integer(j)
      - >
        (same(q, 0) and j + net_degree(R) <= -2)
        or (m == n == p == q == -1/2 and simple_poles(R) and net_degree(R) <= 2)
      - same(best_origin((a + b*x)^m*(c + d*x)^n*(e + f*x)^p*(g + h*x)^q), a + b*x)
      - b*c != a*d
    result: >
      (a + b*x)^m*(c + d*x)^(n - j)*(e + f*x)^p*(g + h*x)^q/at(powers, t)
      *Subst(Int(rest*powers, x), x, t)
    derivation: linear fractional substitution, with a piecewise constant factor
    basis: t = (a + b*x)/(c + d*x) sends the zero of c + d*x to infinity, and its factor with it
    reference: derived
    examples:
      - (1 + x)^m*(2 + x)^n*(3 + x)^(-m - n - 2)
      - 1/(sqrt(x)*sqrt(1 - x)*sqrt(2 + x)*sqrt(3 + x))
