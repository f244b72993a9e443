format: 1
title: Hypergeometric functions
description: A and B are the lists of upper and lower parameters.
rules:
  - id: hyper.shift-parameters
    form: Int(x^(n - 1)*hyper(A, B, a*x^n), x)
    identity: Int(hyper(A, B, z), z) == prod(B - 1)/prod(A - 1)*hyper(A - 1, B - 1, z)
    where: $A$ and $B$ are lists of parameters. Each is lowered by 1, and none is 1.
    pattern: Int(x^m*hyper(A, B, a*x^n), x)
    optional: [a, m, n]
    may_vanish: [m]
    let:
      above: product_over(each_plus(A, -1))
      below: product_over(each_plus(B, -1))
    conditions:
      - m == n - 1
      - above != 0 and below != 0 and n != 0
    result: below/(a*n*above)*hyper(each_plus(A, -1), each_plus(B, -1), a*x^n)
    derivation: the derivative of the hypergeometric function
    basis: differentiation raises each parameter by 1
    reference: derived
    examples: ["hyper((a, b), (c,), x)"]

  - id: hyper.power
    form: Int(x^m*hyper(A, B, a*x^n), x)
    identity: Int(x^m*hyper(A, B, a*x^n), x) == x^(m + 1)*hyper([A, s], [B, s + 1], a*x^n)/(m + 1)
    where: $A$ and $B$ are lists of parameters, and $s == (m + 1)/n$ is none of 0, -1, -2 and so on.
    pattern: Int(x^m*hyper(A, B, a*x^n), x)
    optional: [a, m, n]
    may_vanish: [m]
    let:
      s: simplify((m + 1)/n)
    conditions:
      - not natural(1 - s)
      - m != -1 and n != 0
    result: x^(m + 1)*hyper_with(A, B, [s], [s + 1], a*x^n)/(m + 1)
    derivation: the power series, term by term
    basis: dividing term k by k + s adds s above and s + 1 below
    reference: derived
    examples: ["x^m*hyper((a,), (b,), c*x^2)", "hyper((1, 1/3), (5/2,), x)"]

  - id: hyper.over-argument
    form: Int(hyper(A, B, a*x^n)/x, x)
    identity: Int(hyper(A, B, z)/z, z) == log(z) + prod(A)/prod(B)*z*hyper([A + 1, 1, 1], [B + 1, 2, 2], z)
    where: $A$ and $B$ are lists of parameters, and $z$ is the argument.
    pattern: Int(hyper(A, B, a*x^n)/x, x)
    optional: [a, n]
    let:
      z: a*x^n
    conditions:
      - product_over(B) != 0 and n != 0
    result: >
      log(x) + product_over(A)*z/(n*product_over(B))
      *hyper_with(each_plus(A, 1), each_plus(B, 1), [1, 1], [2, 2], z)
    derivation: the power series, term by term
    basis: the first term gives the logarithm, and the others are divided by their index
    reference: derived
    examples: ["hyper((a, b), (c,), x)/x"]

  - id: hyper.raise-power
    form: Int(x^m*hyper(A, B, a*x^n), x)
    identity: Int(u*v', x) == u*v - Int(u'*v, x)
    where: $u$ is the hypergeometric function, and $(m + 1)/n$ is a negative integer.
    pattern: Int(x^m*hyper(A, B, a*x^n), x)
    optional: [a, m, n]
    may_vanish: [m]
    conditions:
      - natural(-(m + 1)/n)
      - product_over(B) != 0
    result: >
      x^(m + 1)*hyper(A, B, a*x^n)/(m + 1) - a*n*product_over(A)/((m + 1)*product_over(B))
      *Int(x^(m + n)*hyper(each_plus(A, 1), each_plus(B, 1), a*x^n), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {hyper(A, B, a*x^n)} and dv = {x^m} dx
    basis: differentiation raises each parameter by 1
    reference: derived
    examples: ["hyper((a,), (b,), x)/x^2"]

  - id: hyper.kummer
    pattern: Int(x^m*exp(c*x^n)*hyper([p], [q], a*x^n), x)
    optional: [a, c, m, n]
    may_vanish: [m]
    conditions:
      - c == -a and not natural(1 - q)
    result: Int(x^m*hyper([q - p], [q], -a*x^n), x)
    derivation: Kummer's transformation
    basis: exp(-z)*hyper([p], [q], z) = hyper([q - p], [q], -z)
    reference: derived
    examples: ["exp(-x)*hyper((p,), (q,), x)"]

  - id: hyper.euler
    pattern: Int(x^m*(1 + c*x^n)^r*hyper([p, q], [s], a*x^n), x)
    optional: [a, c, m, n, r]
    may_vanish: [m]
    conditions:
      - c == -a and r == p + q - s and not natural(1 - s)
    result: Int(x^m*hyper([s - p, s - q], [s], a*x^n), x)
    derivation: Euler's transformation
    basis: (1 - z)^(p + q - s)*hyp2f1(p, q, s, z) = hyp2f1(s - p, s - q, s, z)
    reference: derived
    examples: ["(1 - x)^(p + q - s)*hyp2f1(p, q, s, x)"]
