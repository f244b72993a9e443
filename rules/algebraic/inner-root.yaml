format: 1
title: Roots inside sums
definitions:
  # If T is a square, Euler's t is constant on one side of its zero, and no substitution there.
  discriminant(T): coefficient(T, 1)^2 - 4*coefficient(T, 0)*coefficient(T, 2)
  # Euler's substitution t = d + e*x + f*sqrt(T), where e^2*x^2 - f^2*T is linear.
  euler(d, e, f): >
    factor(((x - d)^2 - f^2*coefficient(T, 0))/(2*e*(x - d) + f^2*coefficient(T, 1)))
  by_euler(d, e, f, g): >
    Subst(Int(parametrise(u, T, factor((x - d - e*g)/f), g)*factor(derivative(g)), x),
    x, d + e*x + f*sqrt(T))
rules:
  - id: inner-root.euler
    form: Int(f(x, d + e*x + sqrt(a + b*x + e^2*x^2)), x)
    identity: >
      Int(f(x, d + e*x + sqrt(a + b*x + e^2*x^2)), x) == Subst(Int(f(g(t), t)*g'(t), t), t, d + e*x
      + sqrt(a + b*x + e^2*x^2))
    where: $f$ is algebraic, the radicand is no square, and $g(t) == ((t - d)^2 - a)/(b + 2*e*(t - d))$.
    pattern: Int(u, x)
    let:
      T: quadratic_radicand(u)
      d, e, f: euler_sum(u, T)
      g: euler(d, e, f)
    conditions:
      - algebraic(u)
      - root_in_sum(u) and not is_sum(u)
      - discriminant(T) != 0
    result: by_euler(d, e, f, g)
    derivation: Euler's substitution
    basis: >
      t = d + e*x + f*sqrt(T) makes x rational in t, if the squares of x cancel in (t - d - e*x)^2 =
      f^2*T
    reference: derived
    examples: [sqrt(x + sqrt(1 + x^2))]

  - id: inner-root.conjugate
    form: Int(f(x)/(u + v*sqrt(w)), x)
    identity: 1/(u + v*sqrt(w)) == (u - v*sqrt(w))/(u^2 - v^2*w)
    where: $f$, $u$, $v$ and $w$ are algebraic. The integrand is then multiplied out.
    pattern: Int(u, x)
    conditions:
      - algebraic(u)
      - root_in_sum(u) and not is_sum(u)
    result: Int(expand_roots(u), x)
    derivation: rationalising the denominator
    basis: (f + g*sqrt(h))*(f - g*sqrt(h)) = f^2 - g^2*h
    reference: derived
    examples: [1/(sqrt(1 + x) + sqrt(1 - x))]

  - id: inner-root.even-function
    form: Int(f(sqrt(a + c*x^2)), x)
    identity: >
      Int(f(sqrt(a + c*x^2)), x) == sqrt(x^2)/(c*x)*Subst(Int(t*f(t)/sqrt((t^2 - a)/c), t), t,
      sqrt(a + c*x^2))
    where: $f$ is algebraic.
    pattern: Int(u, x)
    let:
      T: quadratic_radicand(u)
      s: (x^2 - coefficient(T, 0))/coefficient(T, 2)
      f: parametrise(u, T, x, sqrt(s))
    conditions:
      - algebraic(u)
      - root_in_sum(u) and not is_sum(u)
      - spacing(T) == 2 and same(at(u, -x), u)
    result: sqrt(x^2)/(x*coefficient(T, 2))*Subst(Int(f*x/sqrt(s), x), x, sqrt(T))
    derivation: substitution
    basis: with t = sqrt(a + c*x^2), x is sqrt((t^2 - a)/c) up to its sign
    reference: derived
    examples: [sqrt(1 + sqrt(1 - x^2))]

  - id: inner-root.euler-nested
    form: Int(f(x, sqrt(a + b*x + c*x^2)), x)
    identity: >
      Int(f(x, sqrt(a + b*x + c*x^2)), x) == Subst(Int(f(g(t), t - sqrt(c)*g(t))*g'(t), t), t,
      sqrt(c)*x + sqrt(a + b*x + c*x^2))
    where: $f$ is algebraic, the radicand is no square, and $g(t) == (t^2 - a)/(b + 2*sqrt(c)*t)$.
    pattern: Int(u, x)
    let:
      T: quadratic_radicand(u)
      e: root(coefficient(T, 2), 2)
      g: euler(0, e, 1)
    conditions:
      - algebraic(u)
      - root_in_sum(u) and not is_sum(u)
      - discriminant(T) != 0
    result: by_euler(0, e, 1, g)
    derivation: Euler's substitution
    basis: t = sqrt(c)*x + sqrt(a + b*x + c*x^2) makes x and the root rational in t
    reference: derived
    examples: [sqrt(1 + sqrt(2 + 2*x + x^2))]

  - id: inner-root.over-quartic-root
    pattern: Int(sqrt(c*x^2 + d*sqrt(a + b*x^4))/sqrt(a + b*x^4), x)
    optional: [b, c, d]
    conditions:
      - c^2 == b*d^2
    result: d*Subst(Int(1/(1 - 2*c*x^2), x), x, x/sqrt(c*x^2 + d*sqrt(a + b*x^4)))
    derivation: substitution
    basis: with t = x over the outer root, the differential is d*dt/(1 - 2*c*t^2)
    reference: derived
    examples: [sqrt(x^2 + sqrt(1 + x^4))/sqrt(1 + x^4)]

  - id: inner-root.over-binomial
    pattern: Int(1/((a + b*x^n)*sqrt(c*x^2 + d*(a + b*x^n)^p)), x)
    optional: [b, c, d]
    conditions:
      - n*p == 2
    result: Subst(Int(1/(1 - c*x^2), x), x, x/sqrt(c*x^2 + d*(a + b*x^n)^p))/a
    derivation: substitution
    basis: with t = x over the outer root, the differential is dt/(a*(1 - c*t^2))
    reference: derived
    examples: [1/((1 + x^4)*sqrt(sqrt(1 + x^4) - x^2))]

  - id: inner-root.quartic-euler
    form: Int(f(x^2, sqrt(a + b*x^4))*sqrt(c*x^2 + sqrt(a + b*x^4)), x)
    identity: >
      Int(f(x^2, y)*sqrt(c*x^2 + y), x) == Subst(Int(f(t^2/s, (a + c*t^2)/s)*(a + c*t^2)/s^2, t), t,
      x*sqrt(c*x^2 + y))
    where: >
      $f$ is rational, $b == c^2$, $y == sqrt(a + b*x^4)$ and $s == sqrt(a + 2*c*t^2)$. In the answer,
      $c*x^2 + y$ is put for $s$.
    pattern: Int(u*(c*x^2 + d*sqrt(a + b*x^4))^p, x)
    optional: [u, b, c, d]
    let:
      z: c*x^2 + d*sqrt(a + b*x^4)
      S: a*d^2 + 2*c*x^2
      y: (a*d^2 + c*x^2)/(d*sqrt(S))
      f: parametrise(u, a + b*x^4, y, x/S^(1/4))
    conditions:
      - half_integer(p) and c^2 == b*d^2
      - algebraic(u) and same(at(u, -x), u)
    result: d*at_point(Int(f*y*S^(p/2 - 3/4), x), x*sqrt(z), S, z)
    derivation: substitution
    step: Substitute t = {x*sqrt(z)}, for which {z} is the root of a quadratic
    basis: s = c*x^2 + d*sqrt(a + b*x^4) satisfies s^2 = a*d^2 + 2*c*x^2*s
    reference: derived
    examples: [x^2*sqrt(x^2 + sqrt(1 + x^4))]
