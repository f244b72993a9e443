format: 1
title: A rational function times a root of a + b*x
rules:
  - id: linear-root.proportional
    pattern: Int(u*(a + b*x^k)^m*(c + d*x^k)^n, x)
    optional: [u, b, d, k, m]
    conditions:
      - algebraic(u)
      - integer(m) or not integer(n)
      - b*c == a*d
    result: >
      if(integer(m) or b/d > 0, simplify(b/d)^m, (a + b*x^k)^m/(c + d*x^k)^m)
      *Int(u*(c + d*x^k)^(m + n), x)
    derivation: piecewise constant factor
    basis: a power of a multiple of z, over that power of z, has derivative 0
    reference: derived
    examples: [sqrt(a + a*x)/sqrt(1 + x), (a + b*x)^m*(a*c + b*c*x)^n]

  - id: linear-root.rationalise
    pattern: Int(R*(a + b*x)^m, x)
    optional: [a, b]
    let:
      k: denominator(m)
      f: simplify_bases(at(R, (x^k - a)/b))
    conditions:
      - proper(m) and rational(m)
      - reduced(R)
    result: k/b*Subst(Int(x^(k*(m + 1) - 1)*f, x), x, (a + b*x)^(1/k))
    derivation: rationalising substitution
    basis: with t = (a + b*x)^(1/k), x = (t^k - a)/b
    reference: derived
    examples: [1/(x*sqrt(1 + x)), 1/((2 + x)*(1 + x)^(1/3))]
