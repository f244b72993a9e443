format: 1
title: Integrals that are polylogarithms
rules:
  - id: polylog.raise-order
    form: Int(v^p*polylog(n, w)*w'/w, x)
    identity: >
      Int(v^p*polylog(n, w)*w'/w, x) == v^p*polylog(n + 1, w) - p*Int(v^(p - 1)*v'*polylog(n + 1,
      w), x)
    where: $v$ is a logarithm whose derivative is a multiple of $w'/w$, and $p$ is positive or $0$.
    pattern: Int(u*polylog(n, w)*v^p, x)
    optional: [p]
    may_vanish: [p]
    let:
      rate: log_derivative(w)
      k: as_constant(u/rate)
      j: as_constant(short_derivative(v)/rate)
    conditions:
      - same(p, 0) or (logarithmic(v) and p > 0)
      - free(k)
      - free(j)
    result: k*v^p*polylog(n + 1, w) - j*p*Int(u*v^(p - 1)*polylog(n + 1, w), x)
    derivation: the next polylogarithm, by parts if a logarithm stands beside it
    step: Integrate by parts, with u = {changed(v^p, 1)} and dv = {u*polylog(n, w)} dx
    basis: d/dx polylog(n + 1, w) = polylog(n, w)*w'/w
    reference: derived
    examples: ["polylog(2, x)/x", "log(x)*polylog(n, a*x)/x"]

  - id: polylog.from-logarithm
    form: Int(v^p*log(1 - w)*w'/w, x)
    identity: >
      Int(v^p*log(1 - w)*w'/w, x) == -v^p*polylog(2, w) + p*Int(v^(p - 1)*v'*polylog(2, w), x)
    where: $v$ is a logarithm whose derivative is a multiple of $w'/w$, and $p$ is a whole number.
    pattern: Int(u*log(w)*v^p, x)
    optional: [p]
    may_vanish: [p]
    let:
      z: simplify(1 - w)
      rate: log_derivative(z)
      k: as_constant(u/rate)
      j: as_constant(short_derivative(v)/rate)
    conditions:
      - same(p, 0) or (logarithmic(v) and natural(p))
      - free(k)
      - free(j)
    result: -k*v^p*polylog(2, z) + j*p*Int(u*v^(p - 1)*polylog(2, z), x)
    derivation: the dilogarithm, by parts if another logarithm stands beside it
    step: Integrate by parts, with u = {changed(v^p, 1)} and dv = {u*log(w)} dx
    basis: d/dx polylog(2, z) = -log(1 - z)*z'/z
    reference: derived
    examples: [log(x)/(1 - x), log(x)*log(1 - x)/x]

  - id: polylog.positive-constant
    pattern: Int(log(a + b*x^n)/x, x)
    optional: [b, n]
    conditions:
      - a > 0
    result: log(a)*log(x) - polylog(2, -b*x^n/a)/n
    derivation: the dilogarithm
    basis: log(a + z) = log(a) + log(1 + z/a) for a > 0
    reference: derived
    examples: [log(2 + x)/x]

  - id: polylog.inverse-tangent
    form: Int(atanh(v)*v'/v, x)
    identity: Int(atanh(v)*v'/v, x) == (polylog(2, v) - polylog(2, -v))/2
    where: $v$ is a function of $x$. Likewise for the other inverse tangents and cotangents.
    variants:
      - {T: atanh, Z(z): z, k: 1}
      - {T: acoth, Z(z): 1/z, k: -1}
      - {T: atan, Z(z): I*z, k: -I}
      - {T: acot, Z(z): I/z, k: I}
    pattern: Int(u*(a + b*T(v)), x)
    optional: [a, b]
    let:
      j: as_constant(u/log_derivative(v))
    conditions:
      - free(j)
    result: a*Int(u, x) + b*j*k*(polylog(2, Z(v)) - polylog(2, -Z(v)))/2
    derivation: the dilogarithm
    basis: atanh(z) = (log(1 + z) - log(1 - z))/2
    reference: derived
    examples: [atanh(x^2)/x, acoth(x^2)/x, atan(x^2)/x, acot(x^2)/x]

  - id: polylog.binomial
    form: Int(x^m*(a + b*log(c*x^n))^p/(d + e*x^r), x)
    identity: Int(w'*v^p, x) == w*v^p - b*n*p*Int(w*v^(p - 1)/x, x)
    where: >
      $v == a + b*log(c*x^n)$, and $p$ is a positive integer. If $m$ is $r - 1$, then $w$ is $log(1
      + e*x^r/d)/(e*r)$; if $m$ is $-1$, it is $-log(1 + d/(e*x^r))/(d*r)$.
    pattern: Int(x^m*v^p/(d + e*x^r), x)
    optional: [e, m, p, r]
    may_vanish: [m]
    let:
      k: as_constant(x*short_derivative(v))
      w: if(m == -1, -log(1 + d/(e*x^r))/(d*r), log(1 + e*x^r/d)/(e*r))
    conditions:
      - has(v, log)
      - m == r - 1 or m == -1
      - natural(p)
      - logarithmic(v)
      - free(k)
    result: w*v^p - k*p*Int(w*v^(p - 1)/x, x)
    derivation: integration by parts
    step: Integrate by parts, with u = {v^p} and dv = {x^m/(d + e*x^r)} dx, so v = {w}
    basis: the logarithm of 1 + c*x^n, over x, is the derivative of a dilogarithm
    reference: derived
    examples: [log(x)/(1 + x), log(x)^2/(x*(1 + x^3))]

  - id: polylog.dilogarithm-over-linear
    pattern: Int(polylog(2, a + b*x)/(d + e*x), x)
    optional: [a, b, d, e]
    let:
      w: log(if(b*d == e*(a - 1), 1 - a - b*x, d + e*x))/e
    result: w*polylog(2, a + b*x) + b*Int(w*log(1 - a - b*x)/(a + b*x), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {polylog(2, a + b*x)} and dv = {1/(d + e*x)} dx, so v = {w}
    basis: d/dz polylog(2, z) = -log(1 - z)/z
    reference: derived
    examples: ["polylog(2, x)/(1 - x)"]
