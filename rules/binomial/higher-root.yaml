format: 1
title: Other roots of a + b*x^n with an elliptic integral
rules:
  - id: higher-root.fourth-root-of-quadratic
    pattern: Int((a + b*x^2)^p, x)
    optional: [b]
    let:
      r: root(if(looks_positive(b), b/a, -b/a), 2)
      phi: if(looks_positive(b), atan(r*x), asin(r*x))/2
      K: 2*scaled(a + b*x^2, a, p)/r
    conditions:
      - one_of(p, -1/4, -3/4)
      - looks_positive(a)
    result: >
      if(p == -3/4, K*elliptic_f(phi, 2),
      if(looks_positive(b), 2*x*(a + b*x^2)^p - K*elliptic_e(phi, 2), K*elliptic_e(phi, 2)))
    derivation: trigonometric substitution
    basis: cos(2*phi) = 1 - 2*sin(phi)^2
    reference: derived
    examples: [1/(1 + x^2)^(1/4), 1/(a - b*x^2)^(3/4)]

  - id: higher-root.of-quadratic
    form: Int(R(x^2)*(a + b*x^2)^(j/k), x)
    identity: >
      Int(R(x^2)*(a + b*x^2)^(j/k), x) == k*sqrt(b*x^2)/(2*b*x)*Subst(Int(t^(j + k - 1)*R((t^k -
      a)/b)/sqrt(t^k - a), t), t, (a + b*x^2)^(1/k))
    where: >
      $R$ is rational, $j$ is an integer, and $k$ is $3$, $4$ or $6$. The new integral is elliptic.
    pattern: Int(R*(a + b*x^2)^p, x)
    optional: [R, b]
    let:
      k: denominator(p)
      sign: sign_of(b)
      f: simplify_bases(at(in_terms_of(R, x^2), (x^k - a)/b))
    conditions:
      - proper(p) and elliptic(p, 1/2) and not half_integer(p)
      - free(R) or (reduced(R) and same(k, 4))
    result: >
      k*sqrt(sign*b*x^2)/(2*b*x)
      *Subst(Int(x^(k*(p + 1) - 1)*f/sqrt(sign*x^k - sign*a), x), x, (a + b*x^2)^(1/k))
    derivation: substitution, with a piecewise constant factor
    basis: with t = (a + b*x^2)^(1/k), b*x^2 = t^k - a, and sqrt(b*x^2)/x has derivative 0
    reference: derived
    examples: [1/(1 + x^2)^(1/3), 1/((3 + x^2)*(1 + x^2)^(1/4))]

  - id: higher-root.turn-to-infinity
    pattern: Int(x^m*(a + b*x^n)^p, x)
    optional: [b, m]
    may_vanish: [m]
    let:
      s: (m + 1)/n
      z: 1 + a/(b*x^n)
    conditions:
      - natural(n) and proper(p) and 0 < s < 1 and elliptic(s, p) and not integer(s + p)
      - >
        denominator(s + p) < denominator(s)
        or (same(n, 4) and half_integer(p) and a < 0 and looks_positive(b))
    result: (a + b*x^n)^p/(x^(n*p)*z^p)*Int(x^(m + n*p)*z^p, x)
    derivation: piecewise constant factor
    basis: (a + b*x^n)^p/(x^(n*p)*(1 + a/(b*x^n))^p) has derivative 0
    reference: derived
    examples: [1/(1 + x^4)^(3/4), 1/sqrt(1 + x^6), 1/sqrt(x^4 - 1)]

  - id: higher-root.fourth-root-with-pole
    form: Int(x^m*R(x^4)*(a + b*x^4)^p, x)
    identity: >
      Int(x^m*R(x^4)*(a + b*x^4)^p, x) == K*Subst(Int(t^m*R(a*t^4/(1 - b*t^4))/(1 - b*t^4)^(j + 1),
      t), t, x/(a + b*x^4)^(1/4))
    where: >
      $R$ is rational, $p$ is $-1/4$ or $-3/4$, $j == p + (m + 1)/4$, and $K == (a + b*x^4)^j*(a/(a
      + b*x^4))^j$ is piecewise constant.
    pattern: Int(R*(a + b*x^4)^p, x)
    optional: [b]
    let:
      m: mod(-4*p + 1, 4)
      z: 1 - b*x^4
      j: p + (m + 1)/4
      f: at(in_terms_of(R/x^m, x^4), a*x^4/z)
    conditions:
      - one_of(p, -1/4, -3/4)
      - reduced(R) and not free(R)
    result: >
      (a + b*x^4)^j*(a/(a + b*x^4))^j*Subst(Int(x^m*factor(f)/z^(j + 1), x), x, x/(a + b*x^4)^(1/4))
    derivation: substitution, with a piecewise constant factor
    basis: with t = x/(a + b*x^4)^(1/4), 1 - b*t^4 = a/(a + b*x^4)
    reference: derived
    examples: [1/((2 + x^4)*(1 + x^4)^(3/4))]
