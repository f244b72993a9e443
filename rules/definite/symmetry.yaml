format: 1
title: Symmetry and periodicity

rules:
  - id: definite.divergent
    pattern: Int(u, x, a, b)
    conditions:
      - diverges(u, a, b)
    gives_up: the integral diverges at one of its ends
    form: Int(u, x, a, b)
    identity: Int(1/x, x, 0, 1) == oo
    derivation: a divergent integral
    basis: near an end, the integrand is at least as large as 1/x is near 0
    reference: derived
    examples:
      - Int(exp(x)/x, x, 0, 1)

  - id: definite.power-of-x.apart
    pattern: Int(x^m*log(x)^n, x, 0, oo)
    optional: [m, n]
    may_vanish: [m, n]
    conditions: [continued(m)]
    result: Int(x^m*log(x)^n, x, 0, 1) + Int(x^m*log(x)^n, x, 1, oo)
    form: Int(x^m, x, 0, oo)
    identity: Int(x^m, x, 0, oo) == Int(x^m, x, 0, 1) + Int(x^m, x, 1, oo)
    where: Only within `definite.continuation`, where each part is continued in $m$ on its own.
    derivation: split the interval at 1
    basis: an integral is additive in its interval
    reference: derived
    examples:
      - Int((1 - cos(x))/x^(3/2), x, 0, oo)

  - id: definite.steps
    pattern: Int(u, x, a, b)
    let:
      c, v: first_stretch(u, a, b)
    conditions:
      - has_steps(u)
      - not same(v, u)
    result: Int(v, x, a, c) + Int(u, x, c, b)
    form: Int(u, x, a, b)
    identity: Int(u, x, a, b) == Int(v, x, a, c) + Int(u, x, c, b)
    where: $u == v$ up to its first step or corner $c$.
    derivation: split the interval at a step
    basis: an integral is additive in its interval
    reference: derived
    examples:
      - Int(Heaviside(1 - x)*besselj(0, x)/sqrt(1 - x^2), x, 0, oo)

  - id: definite.periods
    pattern: Int(u, x, a, b)
    let:
      p: period(u)
      n: simplify((b - a)/p)
    conditions:
      - -oo < a
      - b < oo
      - natural(n)
      - not (a == 0 and n == 1)
      - same(plain_on(at(u, x + p), -oo, oo), u)
    result: n*Int(u, x, 0, p)
    form: Int(f(x), x, a, a + n*p)
    identity: Int(f(x), x, a, a + n*p) == n*Int(f(x), x, 0, p)
    where: $f(x + p) == f(x)$.
    derivation: periodicity
    basis: every period gives the same integral
    reference: derived
    examples:
      - Int(exp(cos(x)), x, 1, 1 + 4*pi)

  - id: definite.periods.damped
    pattern: Int(u*exp(-a*x), x, 0, oo)
    let:
      p: period(u)
      v: expand(plain_on(at(u, x + p), -oo, oo) - u)
    conditions:
      - has(u, Abs, sign, floor)
      - a > 0
      - size(v) <= size(u)
    result: (Int(u*exp(-a*x), x, 0, p) + exp(-a*p)*Int(v*exp(-a*x), x, 0, oo))/(1 - exp(-a*p))
    form: Int(f(x)*exp(-a*x), x, 0, oo)
    identity: >
      Int(f(x)*exp(-a*x), x, 0, oo) == (Int(f(x)*exp(-a*x), x, 0, p) + exp(-a*p)*Int((f(x + p) -
      f(x))*exp(-a*x), x, 0, oo))/(1 - exp(-a*p))
    derivation: a geometric series of periods
    basis: split the interval at p, and move the second part back by p
    reference: derived
    examples:
      - Int(exp(-x)*Abs(sin(x)), x, 0, oo)
      - Int(exp(-x)*floor(x), x, 0, oo)

  - id: definite.lobachevsky
    pattern: Int(u*x^m, x, 0, oo)
    let:
      v: plain_on(u*sin(x)^m, -oo, oo)
    conditions:
      - m == -1 or m == -2
      - circular(u)
      - same(plain_on(at(v, x + pi), -oo, oo), v)
      - same(plain_on(at(v, -x), -oo, oo), v)
    result: Int(v, x, 0, pi/2)
    form: Int(f(x)*sin(x)/x, x, 0, oo)
    identity: Int(f(x)*sin(x)/x, x, 0, oo) == Int(f(x), x, 0, pi/2)
    where: $f$ is even and has the period $pi$. The same holds with $sin(x)^2/x^2$.
    derivation: Lobachevsky's formula
    basis: the sum of (-1)^k/(x + k*pi) over all integers k is 1/sin(x)
    reference: derived
    examples:
      - Int(sin(x)/(x*(1 + cos(x)^2)), x, 0, oo)

  - id: definite.periods.over-power
    pattern: Int(u*x^m, x, 0, oo)
    conditions:
      - m == -1 or m == -2
      - circular(u)
      - same(plain_on(at(u, x + 2*pi), -oo, oo), u)
      - same(plain_on((-1)^m*at(u, -x), -oo, oo), u)
      - converges(u*x^m, 0, pi)
    result: Int(u*if(m == -1, (1 + cos(x))/sin(x), 1/(1 - cos(x))), x, 0, pi)/2
    form: Int(f(x)/x, x, 0, oo)
    identity: Int(f(x)/x, x, 0, oo) == Int(f(x)*cot(x/2), x, 0, pi)/2
    where: >
      $f$ is odd and has the period $2*pi$. For an even $f$ over $x^2$, put $1/(1 - cos(x))$ for
      $cot(x/2)$.
    derivation: sum over the periods
    basis: the sum of 1/(x + 2*k*pi) over all integers k is cot(x/2)/2
    reference: derived
    examples:
      - Int(sin(x)/(x*(2 + cos(x))), x, 0, oo)

  - id: definite.periods.lorentzian
    pattern: Int(x^m*u/(c + d*x^2), x, 0, oo)
    optional: [d, m]
    may_vanish: [m]
    let:
      r: sqrt(c/d)
      k: if(m == 0, 1, -1)
    conditions:
      - m == 0 or m == 1
      - circular(u)
      - c > 0
      - d > 0
      - same(plain_on(at(u, x + 2*pi), -oo, oo), u)
      - same(plain_on(k*at(u, -x), -oo, oo), u)
      - converges(u, 0, pi)
    result: Int(u*if(m == 0, sinh(r)/r, sin(x))/(cosh(r) - cos(x)), x, 0, pi)/(2*d)
    form: Int(f(x)/(r^2 + x^2), x, 0, oo)
    identity: >
      Int(f(x)/(r^2 + x^2), x, 0, oo) == Int(f(x)*sinh(r)/(cosh(r) - cos(x)), x, 0, pi)/(2*r)
    where: >
      $f$ is even and has the period $2*pi$. For an odd $f$ with a factor $x$, put $sin(x)$ for
      $sinh(r)/r$.
    derivation: sum over the periods
    basis: the sum of 1/(r^2 + (x + 2*k*pi)^2) over all integers k is Poisson's kernel
    reference: derived
    examples:
      - Int(log(5 - 4*cos(x))/(1 + x^2), x, 0, oo)
      - Int(x*sin(x)/((1 + x^2)*(2 + cos(x))), x, 0, oo)

  - id: definite.reflection
    pattern: Int(u, x, a, b)
    let:
      c: if(b == oo, 0, a + b)
      v: plain_on(factor(u + plain_on(at(u, c - x), a, b)), a, b)
    conditions:
      - (-oo < a and b < oo) or (a == -b and b == oo)
      - simpler(v, u)
      - converges(u, a, b)
    result: Int(v, x, a, b)/2
    form: Int(f(x), x, a, b)
    identity: Int(f(x), x, a, b) == Int(f(x) + f(a + b - x), x, a, b)/2
    step: Add the integral to itself with {c - x} for x
    derivation: reflect the interval
    basis: x = a + b - t maps the interval onto itself
    reference: derived
    examples:
      - Int(x*sin(x)/(1 + cos(x)^2), x, 0, pi)
      - Int(exp(-x^2)/(1 + exp(x)), x, -oo, oo)

  - id: definite.inversion
    pattern: Int(u, x, 0, oo)
    let:
      v: plain_on(factor(u + plain_on(at(u, 1/x)/x^2, 0, oo)), 0, oo)
    conditions:
      - not has_waves(u)
      - simpler(v, u)
      - converges(u, 0, oo)
    result: Int(v, x, 0, oo)/2
    form: Int(f(x), x, 0, oo)
    identity: Int(f(x), x, 0, oo) == Int(f(x) + f(1/x)/x^2, x, 0, oo)/2
    derivation: invert the half line
    basis: x = 1/t maps the half line onto itself
    reference: derived
    examples:
      - Int(1/((1 + x^2)*(1 + x^pi)), x, 0, oo)

  - id: definite.inversion.logarithm
    pattern: Int(x^m*(a + x^n)^p*(b + x^n)^p*log(x), x, 0, oo)
    optional: [m, n]
    may_vanish: [m]
    conditions: [s == -n*p, not integer(p), a > 0, b > 0, n > 0, s > 0]
    result: log(a*b)*Int(x^m*(a + x^n)^p*(b + x^n)^p, x, 0, oo)/(2*n)
    derivation: invert the half line
    basis: x^n = a*b/t^n changes only the logarithm
    reference: derived
    examples:
      - Int(log(x)/(sqrt(1 + x^2)*sqrt(4 + x^2)), x, 0, oo)

  - id: definite.partial-fractions.cosine
    pattern: Int(u*S(n*x), x, 0, pi)
    variants: wave
    optional: [n]
    let:
      r: in_terms_of_trig(u, cos(x))
      v: partial_fractions(r)
    conditions: [rational_function(r), not polynomial(r), is_sum(v)]
    result: Int(distribute(at(v, cos(x)), S(n*x)), x, 0, pi)
    form: Int(R(cos(x))*cos(n*x), x, 0, pi)
    identity: Int(R(cos(x))*cos(n*x), x, 0, pi) == Sum(Int(r(cos(x))*cos(n*x), x, 0, pi), r)
    where: The sum is over the partial fractions $r$ of $R$.
    derivation: partial fractions in the cosine
    basis: a rational function is a sum of partial fractions
    reference: derived
    examples:
      - Int(cos(5*x)/((2 + cos(x))*(3 + cos(x))), x, 0, pi)

  - id: definite.fold.period
    pattern: Int(u, x, 0, b)
    variants:
      - {b: 2*pi}
      - {b: pi}
    conditions: [circular(u)]
    result: Int(u, x, 0, b/2) + Int(plain_on(at(u, b - x), 0, b/2), x, 0, b/2)
    form: Int(f(x), x, 0, b)
    identity: Int(f(x), x, 0, b) == Int(f(x), x, 0, b/2) + Int(f(b - x), x, 0, b/2)
    where: $b$ is $pi$ or $2*pi$.
    derivation: fold the interval in the middle
    basis: x = b - t in the second half
    reference: derived
    examples:
      - Int(exp(cos(x)), x, 0, 2*pi)
      - Int(sin(x)^(1/3)*cos(x)^2, x, 0, pi)

  - id: definite.fold.origin
    pattern: Int(u, x, -b, b)
    conditions: [b > 0]
    result: Int(u, x, 0, b) + Int(at(u, -x), x, 0, b)
    form: Int(f(x), x, -b, b)
    identity: Int(f(x), x, -b, b) == Int(f(x), x, 0, b) + Int(f(-x), x, 0, b)
    derivation: fold the interval at 0
    basis: x = -t in the first half
    reference: derived
    examples:
      - Int(x*exp(x - x^4), x, -oo, oo)
