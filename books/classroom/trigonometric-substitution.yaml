format: 1
title: Trigonometric substitution
description: >
  The new variable is an angle of a right triangle, of which one side is the root. atan2(s, c) is the
  angle whose sine is s and whose cosine is c.
rules:
  - id: classroom.substitute-sine
    form: Int(f(x, sqrt(r^2 - k^2*x^2)), x)
    identity: sqrt(r^2 - k^2*(r*sin(theta)/k)^2)^2 == (r*cos(theta))^2
    where: $x == r*sin(theta)/k$, and the root is $r*cos(theta)$.
    pattern: Int(w, x)
    let:
      v: quadratic_base(w)
      r: root(coefficient(v, 0), 2)
      k: root(-coefficient(v, 2), 2)
      h: trig_form(with_root(w, v, r*cos(x), r*sin(x)/k)*r*cos(x)/k)
    conditions:
      - not rational_function(w) and coefficient(v, 1) == 0
      - looks_positive(coefficient(v, 0)) and takes_real_values(k)
    result: Subst(Int(at(h, theta), theta), theta, atan2(k*x/r, sqrt(v)/r))
    step: >
      Substitute {x} = {r*sin(theta)/k}, so that dx = {r*cos(theta)/k} d{theta} and
      {sqrt(v)} = {r*cos(theta)}
    derivation: trigonometric substitution of the sine
    basis: 1 - sin(theta)^2 = cos(theta)^2
    reference: derived
    examples: [sqrt(1 - x^2), x^2/sqrt(9 - 4*x^2)]

  - id: classroom.substitute-tangent
    form: Int(f(x, sqrt(r^2 + k^2*x^2)), x)
    identity: sqrt(r^2 + k^2*(r*tan(theta)/k)^2)^2 == (r*sec(theta))^2
    where: $x == r*tan(theta)/k$, and the root is $r*sec(theta)$.
    pattern: Int(w, x)
    let:
      v: quadratic_base(w)
      r: root(coefficient(v, 0), 2)
      k: root(coefficient(v, 2), 2)
      h: trig_form(with_root(w, v, r*sec(x), r*tan(x)/k)*r*sec(x)^2/k)
    conditions:
      - coefficient(v, 1) == 0 and takes_real_values(r) and takes_real_values(k)
    result: Subst(Int(at(h, theta), theta), theta, atan2(k*x/sqrt(v), r/sqrt(v)))
    step: >
      Substitute {x} = {r*tan(theta)/k}, so that dx = {r*sec(theta)^2/k} d{theta} and
      {sqrt(v)} = {r*sec(theta)}
    derivation: trigonometric substitution of the tangent
    basis: 1 + tan(theta)^2 = sec(theta)^2
    reference: derived
    examples: [1/(x^2*sqrt(x^2 + 4)), 1/(x^2 + 1)^2]

  # The angle is in the third quadrant for a negative x, where asec(x) would make its tangent negative.
  - id: classroom.substitute-secant
    form: Int(f(x, sqrt(k^2*x^2 - r^2)), x)
    identity: sqrt(k^2*(r*sec(theta)/k)^2 - r^2)^2 == (r*tan(theta))^2
    where: $x == r*sec(theta)/k$, and the root is $r*tan(theta)$.
    pattern: Int(w, x)
    let:
      v: quadratic_base(w)
      r: root(-coefficient(v, 0), 2)
      k: root(coefficient(v, 2), 2)
      h: trig_form(with_root(w, v, r*tan(x), r*sec(x)/k)*r*sec(x)*tan(x)/k)
    conditions:
      - not rational_function(w) and coefficient(v, 1) == 0
      - takes_real_values(r) and takes_real_values(k) and r != 0
    result: Subst(Int(at(h, theta), theta), theta, atan2(sqrt(v)/(k*x), r/(k*x)))
    step: >
      Substitute {x} = {r*sec(theta)/k}, so that dx = {r*sec(theta)*tan(theta)/k} d{theta}.
      Take {theta} in a quadrant in which {sqrt(v)} = {r*tan(theta)}
    derivation: trigonometric substitution of the secant
    basis: sec(theta)^2 - 1 = tan(theta)^2
    reference: derived
    examples: [sqrt(x^2 - 9)/x]

  - id: classroom.complete-square-under-root
    form: Int(f(x, sqrt(a + b*x + c*x^2)), x)
    identity: a + b*x + c*x^2 == c*(x + b/(2*c))^2 + a - b^2/(4*c)
    pattern: Int(w, x)
    let:
      v: quadratic_radicand(w)
      c: coefficient(v, 2)
      h: simplify(coefficient(v, 1)/(2*c))
      k: simplify(coefficient(v, 0) - c*h^2)
    conditions:
      - not h == 0 and k != 0
    result: Subst(Int(with_root(w, v, sqrt(c*u^2 + k), u - h), u), u, x + h)
    step: >
      Complete the square, {v} = {c*(x + h)^2 + k}, and substitute {u} = {x + h}, so that d{u} = dx
    derivation: completing the square
    basis: a + b*x + c*x^2 = c*(x + h)^2 + k
    reference: derived
    examples: [1/sqrt(x^2 + 4*x + 8), sqrt(2*x - x^2)]
