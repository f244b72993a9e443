format: 1
title: A rational function of x^2 times two or three square roots of quadratic binomials
description: >
  If either root has a real zero, the amplitude is an inverse sine that reaches pi/2 at the nearer
  one. Otherwise it is an inverse tangent.
definitions:
  Y: a + b*x^2
  Z: c + d*x^2
  # K and L are piecewise constants.
  K: scaled(Y, a, -1/2)*scaled(Z, c, -1/2)
  # After the substitution of a root, x can be imaginary. An inverse tangent then lies on a cut of
  # the elliptic integrals unless their parameter is negative, so otherwise it is an inverse sine.
  has_negative_parameter: b/a > d/c > 0
  s: sign_of(d)
  phi: if(has_negative_parameter, atan(root(d/c, 2)*x), asin(root(s*d, 2)*x/sqrt(s*c + s*d*x^2)))
  L: >
    if(has_negative_parameter, K/root(d/c, 2),
    sqrt(s*c + s*d*x^2)*sqrt(simplify(c/a)*Y/Z)/(root(s*d, 2)*sqrt(c/Z)*sqrt(Y)*sqrt(Z)))
rules:
  # Where a root is imaginary at x = 0, an amplitude that starts there would not be real.
  - id: two-quadratic.start-at-zero
    form: Int(R(x^2)/(sqrt(a + b*x^2)*sqrt(c + d*x^2)), x)
    identity: >
      Int(g(x^2)/sqrt(c + d*x^2), x) == sqrt(x^2)/(d*x)*Subst(Int(g((t^2 - c)/d)/sqrt((t^2 - c)/d),
      t), t, sqrt(c + d*x^2))
    where: >
      $R$ is rational, and $g$ is the rest of the integrand. It serves where a root is imaginary at
      the origin.
    pattern: Int(R*(a + b*x^2)^p/sqrt(c + d*x^2), x)
    optional: [R, b, d]
    let:
      g: simplify(a - b*c/d)
      f: simplify_bases(at(in_terms_of(R, x^2), (x^2 - c)/d))
    conditions:
      - one_of(p, -1/2, 1/2)
      - (a < 0 or c < 0) and c/d < 0 and g > 0
    result: >
      sqrt(x^2)/(d*x)
      *Subst(Int(f*(g + b*x^2/d)^p/sqrt(x^2/d - c/d), x), x, sqrt(c + d*x^2))
    derivation: substitution, with a piecewise constant factor
    basis: with t = sqrt(c + d*x^2), x^2 = (t^2 - c)/d, and sqrt(x^2)/x has derivative 0
    reference: derived
    examples: [1/(sqrt(x^2 - 1)*sqrt(4 - x^2)), 1/(sqrt(x^2 - 1)*sqrt(x^2 + 2))]

  - id: two-quadratic.quotient
    pattern: Int(sqrt(a + b*x^2)/sqrt(c + d*x^2), x)
    optional: [b, d]
    let:
      r: root(-d/c, 2)
    conditions:
      - looks_negative(d/c)
      - a != 0
    result: >
      scaled(a + b*x^2, a, 1/2)*scaled(c + d*x^2, c, -1/2)/r
      *elliptic_e(asin(r*x), simplify(b*c/(a*d)))
    derivation: Legendre's normal form
    basis: with z = sin(phi), dE = sqrt(1 - k*z^2)*dz/sqrt(1 - z^2)
    reference: derived
    examples: [sqrt(1 + x^2)/sqrt(1 - x^2), sqrt(1 - 4*x^2)/sqrt(1 - x^2)]

  - id: two-quadratic.sine-amplitude
    pattern: Int(P/(sqrt(a + b*x^2)*sqrt(c + d*x^2)), x)
    optional: [P, b, d]
    let:
      r: root(-d/c, 2)
      k: simplify(b*c/(a*d))
      B: coefficient(P, 2)
    conditions:
      - degree(P) <= 2 and coefficient(P, 1) == 0
      - looks_negative(d/c) and not b/a < d/c
      - b*c != a*d
    result: >
      K/r*(simplify(coefficient(P, 0) - B*a/b)*elliptic_f(asin(r*x), k)
      + B*a/b*elliptic_e(asin(r*x), k))
    derivation: Legendre's normal form
    basis: >
      with z = sin(phi), dF = dz/(sqrt(1 - z^2)*sqrt(1 - k*z^2)) and dE = (1 - k*z^2)*dF
    reference: derived
    examples: [1/(sqrt(1 - x^2)*sqrt(2 + x^2)), x^2/(sqrt(a - b*x^2)*sqrt(c + d*x^2))]

  - id: two-quadratic.sine-amplitude-pole
    pattern: Int(1/((e + f*x^2)*sqrt(a + b*x^2)*sqrt(c + d*x^2)), x)
    optional: [b, d, f]
    let:
      r: root(-d/c, 2)
    conditions:
      - looks_negative(d/c) and not b/a < d/c
      - not (b*e == a*f or d*e == c*f)
    result: K/(e*r)*elliptic_pi(simplify(c*f/(d*e)), asin(r*x), simplify(b*c/(a*d)))
    derivation: Legendre's normal form
    basis: with z = sin(phi), dPi = dz/((1 - n*z^2)*sqrt(1 - z^2)*sqrt(1 - k*z^2))
    reference: derived
    examples: [1/((3 + x^2)*sqrt(1 - x^2)*sqrt(2 + x^2))]

  - id: two-quadratic.tangent-amplitude
    pattern: Int(P/(sqrt(a + b*x^2)*sqrt(c + d*x^2)), x)
    optional: [P, b, d]
    let:
      k: simplify(1 - b*c/(a*d))
      B: coefficient(P, 2)
    conditions:
      - degree(P) <= 2 and coefficient(P, 1) == 0
      - looks_positive(d/c) and looks_positive(b/a) and not b/a < d/c
      - b*c != a*d
    result: >
      B*x*sqrt(a + b*x^2)/(b*sqrt(c + d*x^2))
      + L*(coefficient(P, 0)*elliptic_f(phi, k) - B*a/b*elliptic_e(phi, k))
    derivation: Legendre's normal form
    basis: with z = tan(phi), 1 - k*sin(phi)^2 = (1 + (1 - k)*z^2)/(1 + z^2)
    reference: derived
    examples: [1/(sqrt(1 + x^2)*sqrt(2 + x^2)), x^2/(sqrt(a + b*x^2)*sqrt(c + d*x^2))]

  - id: two-quadratic.tangent-amplitude-pole
    pattern: Int(1/((e + f*x^2)*sqrt(a + b*x^2)*sqrt(c + d*x^2)), x)
    optional: [b, d, f]
    let:
      k: simplify(1 - b*c/(a*d))
    conditions:
      - looks_positive(d/c) and looks_positive(b/a) and not b/a < d/c
      - d*e != c*f and not b*e == a*f
    result: >
      L/(d*e - c*f)*(d*elliptic_f(phi, k)
      - c*f/e*elliptic_pi(simplify(1 - c*f/(d*e)), phi, k))
    derivation: Legendre's normal form
    basis: with z = tan(phi), 1 - n*sin(phi)^2 = (1 + (1 - n)*z^2)/(1 + z^2)
    reference: derived
    examples: [1/((3 + x^2)*sqrt(1 + x^2)*sqrt(2 + x^2))]

  - id: three-quadratic.square-roots
    form: Int(R(x^2)/(sqrt(a + b*x^2)*sqrt(c + d*x^2)*sqrt(e + f*x^2)), x)
    identity: x^2 == a*t^2/(1 - b*t^2) and (c + d*x^2)/(a + b*x^2) == (c + (a*d - b*c)*t^2)/a
    where: $R$ is rational. In $t == x/sqrt(a + b*x^2)$ only two of the three roots are left.
    pattern: Int(R*(a + b*x^2)^m*(c + d*x^2)^n*(e + f*x^2)^p, x)
    optional: [R, b, d, f]
    let:
      t: x/sqrt(a + b*x^2)
      j: m + n + p + 3/2
      powers: (c/a + simplify(d - b*c/a)*x^2)^n*(e/a + simplify(f - b*e/a)*x^2)^p
      rest: at(factor(at(in_terms_of(R, x^2), a*x/(1 - b*x))*a^(j - 1)/(1 - b*x)^j), x^2)
    conditions:
      - half_integer(m, n, p)
      - (m == n == p == -1/2) or (m <= n and m <= p and j <= 0 and free(R))
      - simple_poles(R) and net_degree(R) <= 4
      - a != 0
    result: >
      (c + d*x^2)^n*(e + f*x^2)^p/((a + b*x^2)^(n + p)*at(powers, t))
      *Subst(Int(rest*powers, x), x, t)
    derivation: substitution, with a piecewise constant factor
    basis: with t = x/sqrt(a + b*x^2), each factor over a + b*x^2 is linear in t^2
    reference: derived
    examples: [1/(sqrt(1 + x^2)*sqrt(2 + x^2)*sqrt(3 + x^2))]
