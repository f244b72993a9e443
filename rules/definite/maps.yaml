format: 1
title: Maps of the interval
description: >
  Substitutions that lead to (0, 1), (0, oo) or a part of a period. Each calls its new variable x.

rules:
  - id: definite.map.continued
    pattern: Int(u, x, a, b)
    conditions: [continued(u)]
    gives_up: a map of the interval would lose the power of x that is being continued
    form: Int(x^e*u, x, a, b)
    identity: Int(x^e*u, x, a, b) == Int(x^e*u, x, a, b)
    derivation: no map while continuing
    basis: the continuation needs a Mellin transform in the variable as it stands
    reference: derived
    examples:
      - Int((exp(-x^3) - exp(-sinh(x)))/x, x, 0, oo)

  - id: definite.map.frequency
    pattern: Int(u, x, a, b)
    let:
      k: frequency(u)
    conditions: [b < oo or only_in_arguments(u*x) or only_in_arguments(u*x^2), not k == 1, k > 0]
    result: Int(at(u, x/k), x, k*a, if(b == oo, oo, k*b))/k
    form: Int(f(k*x), x, a, b)
    identity: Int(f(k*x), x, a, b) == Int(f(t), t, k*a, k*b)/k
    step: Substitute t = {k*x}, and write x for t
    derivation: scale the variable
    basis: t = k*x
    reference: derived
    examples:
      - Int(exp(cos(2*pi*x)), x, 0, 1/2)

  - id: definite.map.unit-interval
    pattern: Int(u, x, a, b)
    conditions: [-oo < a, b < oo, not (a == 0 and b == 1), not circular(u) or not rational(b/pi)]
    result: (b - a)*Int(at(u, a + (b - a)*x), x, 0, 1)
    form: Int(f(x), x, a, b)
    identity: Int(f(x), x, a, b) == (b - a)*Int(f(a + (b - a)*t), t, 0, 1)
    step: Substitute {a + (b - a)*x} for x
    derivation: map the interval onto (0, 1)
    basis: x = a + (b - a)*t
    reference: derived
    examples:
      - Int(exp(x)/sqrt(2*x - x^2), x, 0, 2)

  - id: definite.map.shift
    pattern: Int(u, x, a, b)
    conditions:
      - -oo < a
      - not a == 0
      - b == oo or (circular(u) and rational(a/pi, b/pi))
    result: Int(at(u, x + a), x, 0, if(b == oo, oo, b - a))
    form: Int(f(x), x, a, b)
    identity: Int(f(x), x, a, b) == Int(f(t + a), t, 0, b - a)
    step: Substitute {x + a} for x
    derivation: shift the interval
    basis: x = t + a
    reference: derived
    examples:
      - Int((x - 1)^(1/3)*exp(-x)/x, x, 1, oo)

  - id: definite.map.mirror
    pattern: Int(u, x, -oo, b)
    conditions: [b < oo]
    result: Int(at(u, -x), x, -b, oo)
    form: Int(f(x), x, -oo, b)
    identity: Int(f(x), x, -oo, b) == Int(f(-t), t, -b, oo)
    derivation: mirror the interval
    basis: x = -t
    reference: derived
    examples:
      - Int(x/(exp(-x) - 1), x, -oo, 0)

  - id: definite.map.reciprocal
    pattern: Int(u, x, a, oo)
    conditions: [a > 0]
    result: a*Int(at(u, a/x)/x^2, x, 0, 1)
    form: Int(f(x), x, a, oo)
    identity: Int(f(x), x, a, oo) == a*Int(f(a/t)/t^2, t, 0, 1)
    derivation: substitute the reciprocal
    basis: x = a/t
    reference: derived
    examples:
      - Int(sqrt(log(x))/(1 + x^2), x, 1, oo)

  - id: definite.map.from-logarithm
    pattern: Int(u, x, 0, 1)
    conditions:
      - contains(u, log(x))
    result: Int(at(u, exp(-x))*exp(-x), x, 0, oo)
    form: Int(f(x), x, 0, 1)
    identity: Int(f(x), x, 0, 1) == Int(f(exp(-t))*exp(-t), t, 0, oo)
    derivation: substitute for the logarithm
    basis: x = exp(-t)
    reference: derived
    examples:
      - Int((x^2 - 1)/log(x), x, 0, 1)

  - id: definite.map.digamma
    pattern: Int(u*(1 - x^n)^p, x, 0, 1)
    optional: [n]
    conditions:
      - integer(p)
      - p < 0
      - not has(u, log)
      - algebraic(u)
    result: Int(at(u, exp(-x))*(1 - exp(-n*x))^p*exp(-x), x, 0, oo)
    form: Int(f(x)/(1 - x^n), x, 0, 1)
    identity: Int(f(x)/(1 - x^n), x, 0, 1) == Int(f(exp(-t))*exp(-t)/(1 - exp(-n*t)), t, 0, oo)
    derivation: substitute for the logarithm
    basis: x = exp(-t)
    reference: derived
    examples:
      - Int((1 - x^pi)^2/(1 - x), x, 0, 1)

  - id: definite.map.to-logarithm
    pattern: Int(u, x, a, oo)
    variants:
      - {a: 0, c: 1}
      - {a: -oo, c: oo}
    let:
      k: growth(u)
      v: plain_on(at(to_exponentials(u), -log(x)/k)/x, 0, c)
    conditions:
      - has(u, exp, sinh, cosh)
      - not circular(u)
      - k > 0
    result: Int(v, x, 0, c)/k
    form: Int(f(x), x, 0, oo)
    identity: Int(f(x), x, 0, oo) == Int(f(-log(t)/k)/t, t, 0, 1)/k
    where: Likewise the whole line becomes the half line.
    step: Substitute t = {exp(-k*x)}, and write x for t
    derivation: substitute an exponential
    basis: t = exp(-k*x)
    reference: derived
    examples:
      - Int(x/sqrt(exp(x) - 1), x, 0, oo)
      - Int(exp(x/3 - 2*cosh(x)), x, -oo, oo)

  - id: definite.map.quadrant
    pattern: Int(u, x, 0, b)
    variants:
      - {b: pi/2, c: 1, g: asin(x), h: 1/sqrt(1 - x^2)}
      - {b: pi/2, c: 1, g: acos(x), h: 1/sqrt(1 - x^2)}
      - {b: pi/2, c: oo, g: atan(x), h: 1/(1 + x^2)}
      - {b: pi/4, c: 1, g: atan(x), h: 1/(1 + x^2)}
    let:
      v: plain_on(h*at(u, g), 0, c)
    conditions: [circular(u), not circular(v) or not has_inverse(v)]
    result: Int(v, x, 0, c)
    form: Int(f(x), x, 0, pi/2)
    identity: Int(f(x), x, 0, pi/2) == Int(f(asin(t))/sqrt(1 - t^2), t, 0, 1)
    where: Likewise with $t == cos(x)$, or with $t == tan(x)$ up to $pi/4$ or $pi/2$.
    step: Substitute {g} for x
    derivation: substitute a function of the angle
    basis: t = sin(x), t = cos(x) or t = tan(x)
    reference: derived
    examples:
      - Int(cos(sin(x)), x, 0, pi/2)
      - Int(sqrt(log(cot(x))), x, 0, pi/4)

  - id: definite.map.angle
    pattern: Int(u, x, 0, b)
    variants:
      - {b: 1, c: pi/2, g: sin(x), h: cos(x), A: asin}
      - {b: 1, c: pi/2, g: cos(x), h: sin(x), A: acos}
      - {b: oo, c: pi/2, g: tan(x), h: sec(x)^2, A: atan}
    conditions:
      - has(u, A)
      - contains(u, A(x))
    result: Int(h*at(u, g), x, 0, c)
    form: Int(f(x), x, 0, 1)
    identity: Int(f(x), x, 0, 1) == Int(f(sin(t))*cos(t), t, 0, pi/2)
    where: Likewise with $x == cos(t)$, or with $x == tan(t)$ on the half line.
    step: Substitute {g} for x
    derivation: substitute an angle
    basis: x = sin(t), x = cos(t) or x = tan(t)
    reference: derived
    examples:
      - Int(cos(atan(x)/3)/(1 + x^2)^(5/4), x, 0, oo)
      - Int(cos(asin(x)/3)/(1 - x^2)^(1/4), x, 0, 1)
      - Int(cos(acos(x)/3)*sqrt(x)/sqrt(1 - x^2), x, 0, 1)

  - id: definite.map.area
    pattern: Int(u, x, 0, oo)
    variants:
      - {a: 0, g: asinh(x), h: 1/sqrt(1 + x^2)}
      - {a: 1, g: acosh(x), h: 1/sqrt(x^2 - 1)}
    let:
      v: plain_on(h*at(u, g), a, oo)
    conditions: [hyperbolic(u), not hyperbolic(v), not has_inverse(v)]
    result: Int(v, x, a, oo)
    form: Int(f(sinh(x)), x, 0, oo)
    identity: Int(f(sinh(x)), x, 0, oo) == Int(f(t)/sqrt(1 + t^2), t, 0, oo)
    where: Likewise with $t == cosh(x)$.
    derivation: substitute a hyperbolic function
    basis: t = sinh(x) or t = cosh(x)
    reference: derived
    examples:
      - Int(exp(-sinh(x)), x, 0, oo)
      - Int(exp(-cosh(x))*sqrt(sinh(x)), x, 0, oo)

  - id: definite.map.complement
    pattern: Int(u, x, 0, b)
    variants:
      - {b: 1}
      - {b: pi/2}
    conditions: [b == 1 or circular(u)]
    result: Int(at(u, b - x), x, 0, b)
    form: Int(f(x), x, 0, b)
    identity: Int(f(x), x, 0, b) == Int(f(b - t), t, 0, b)
    derivation: reflect the interval
    basis: x = b - t
    reference: derived
    examples:
      - Int(sqrt(sin(x))*cos((pi/2 - x)/3), x, 0, pi/2)

  - id: definite.map.unfold
    pattern: Int(u, x, 0, pi/2)
    conditions:
      - circular(u)
      - same(plain_on(at(u, pi - x), 0, pi/2), u)
    result: Int(u, x, 0, pi)/2
    form: Int(f(x), x, 0, pi/2)
    identity: Int(f(x), x, 0, pi/2) == Int(f(x), x, 0, pi)/2
    where: $f(pi - x) == f(x)$.
    derivation: unfold the quadrant
    basis: x = pi - t maps one half onto the other
    reference: derived
    examples:
      - Int(cos(sin(x))*cos(12*x), x, 0, pi/2)

  - id: definite.map.odds
    pattern: Int(u, x, 0, 1)
    conditions:
      - contains(u, 1 - x)
      - not has_waves(u)
    result: Int(at(u, x/(1 + x))/(1 + x)^2, x, 0, oo)
    form: Int(f(x), x, 0, 1)
    identity: Int(f(x), x, 0, 1) == Int(f(t/(1 + t))/(1 + t)^2, t, 0, oo)
    derivation: substitute the odds
    basis: t = x/(1 - x)
    reference: derived
    examples:
      - Int(x^(1/3)*(1 - x)^(1/15)/(1 - x + x^2)^(6/5), x, 0, 1)

  - id: definite.map.pole
    pattern: Int(u*(a + b*x^n)^p, x, 0, oo)
    optional: [b, n]
    let:
      c: (-a/b)^(1/n)
      v: u*(a + b*x^n)^p
    conditions: [integer(p), p < 0, a*b < 0, not has_waves(u)]
    result: c*(Int(at(v, c*x), x, 0, 1) + Int(at(v, c/x)/x^2, x, 0, 1))
    form: Int(f(x), x, 0, oo)
    identity: Int(f(x), x, 0, oo) == c*(Int(f(c*t), t, 0, 1) + Int(f(c/t)/t^2, t, 0, 1))
    where: $c$ is a zero of the denominator.
    derivation: fold the half line at a removable pole
    basis: x = c*t below c, and x = c/t above it
    reference: derived
    examples:
      - Int((x^(1/pi) - 1)^2/(x^(3/4)*(x - 1)), x, 0, oo)

  - id: definite.map.whole-line
    pattern: Int(u, x, 0, oo)
    let:
      v: plain_on(at(u, exp(x))*exp(x), -oo, oo)
    conditions:
      - contains(u, log(x))
      - not has(v, log)
    result: Int(v, x, -oo, oo)
    form: Int(f(x), x, 0, oo)
    identity: Int(f(x), x, 0, oo) == Int(f(exp(t))*exp(t), t, -oo, oo)
    derivation: substitute for the logarithm
    basis: x = exp(t)
    reference: derived
    examples:
      - Int(exp(-log(x)^2)*cos(log(x)), x, 0, oo)

  - id: definite.appell
    pattern: Int(x^m*(1 - x)^p*(a + b*x)^q*(c + d*x)^r, x, 0, 1)
    optional: [b, d, m, p, q, r]
    may_vanish: [m]
    conditions: [not integer(q), not integer(r), a > 0, a + b > 0, c > 0, c + d > 0, s > 0, p > -1]
    result: >
      a^q*c^r*gamma(s)*gamma(p + 1)*appellf1(s, -q, -r, s + p + 1, -b/a, -d/c)/gamma(s + p + 1)
    derivation: Picard's integral for Appell's function
    basis: the two binomial series give a beta integral for each term
    reference: derived
    examples:
      - Int(x^(1/3)*sqrt(1 - x)*(3 + x)^(1/5)*(4 + x)^(1/7), x, 0, 1)

  - id: definite.map.hyperbola
    pattern: Int(u, x, a, oo)
    let:
      r: sqrt(a^2 + x^2)
    conditions:
      - has(u, besselj, besseli, sin, cos)
      - contains(u, sqrt(x^2 - a^2))
      - a > 0
    result: Int(at(u, r)*x/r, x, 0, oo)
    form: Int(f(x), x, a, oo)
    identity: Int(f(x), x, a, oo) == Int(f(sqrt(a^2 + t^2))*t/sqrt(a^2 + t^2), t, 0, oo)
    step: Substitute t = {sqrt(x^2 - a^2)}, and write x for t
    derivation: substitute the root
    basis: t = sqrt(x^2 - a^2)
    reference: derived
    examples:
      - Int(exp(-2*x)*besselj(0, sqrt(x^2 - 1)), x, 1, oo)
