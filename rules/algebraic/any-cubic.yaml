format: 1
title: The square root of a cubic or a quartic that has no factors
description: >
  Let z be a real zero of the cubic Q, the outermost on the side where Q is positive, and w the
  distance from it. Then Q = C*w*(w^2 + b*w + A^2), and w = A*tan(phi/2)^2 gives Legendre's form.
definitions:
  # The cubic grows to the right or to the left.
  side: if(looks_positive(coefficient(Q, 3)), 1, -1)
  zero: side*greatest_zero(at(Q, side*x))
  leading: side*coefficient(Q, 3)
  reach(z): sqrt(collect(at(derivative(Q), z)/coefficient(Q, 3)))
  amplitude(w, A): 2*atan(sqrt(w/A))
  parameter(z, A): 1/2 - side*collect(3*z + coefficient(Q, 2)/coefficient(Q, 3))/(4*A)
  # Piecewise constant, and 1/sqrt(C*A) where w is positive.
  scale(w, A): sqrt(w/A)*(A + w)*sqrt(Q/(leading*w*(A + w)^2))/sqrt(Q)
rules:
  - id: any-cubic.first-and-second-kind
    form: Int((d + e*x)/sqrt(Q(x)), x)
    identity: >
      Int((d + e*w)/sqrt(w*(w^2 + b*w + A^2)), w) == ((d + e*A)*elliptic_f(phi, m) -
      2*e*A*elliptic_e(phi, m))/sqrt(A) + 2*e*sqrt(w*(w^2 + b*w + A^2))/(A + w)
    where: >
      $w$ is the distance from a zero of the cubic $Q$, $phi == 2*atan(sqrt(w/A))$ and $m == 1/2 -
      b/(4*A)$.
    pattern: Int(P/sqrt(Q), x)
    optional: [P]
    let:
      z: zero
      w: collect(side*(x - z))
      A: reach(z)
      e: coefficient(P, 1)
      phi: amplitude(w, A)
      m: parameter(z, A)
    conditions:
      - degree(Q) == 3 and degree(P) < 2 and irreducible(Q)
      - A != 0
    result: >
      scale(w, A)*((side*at(P, z) + e*A)*elliptic_f(phi, m) - 2*e*A*elliptic_e(phi, m))
      + 2*e*sqrt(Q)/(leading*(A + w))
    derivation: reduction to Legendre's form
    basis: with w = A*tan(phi/2)^2, w^2 + b*w + A^2 = (A + w)^2*(1 - m*sin(phi)^2)
    reference: derived
    examples: [1/sqrt(1 + x + x^3), x/sqrt(1 - 3*x - x^3)]

  - id: any-cubic.third-kind
    form: Int(1/((d + e*x)*sqrt(Q(x))), x)
    identity: 1/(D + e*w) == 1/M + (cos(phi) - (D + e*A)/M)/(2*D*(1 - n*sin(phi)^2))
    where: >
      $w == A*tan(phi/2)^2$ is the distance from a zero of the cubic $Q$, at which $d + e*x$ is
      $D$. $M == D - e*A$ and $n == -M^2/(4*D*e*A)$. The term with the cosine is elementary.
    pattern: Int(1/((d + e*x)*sqrt(Q)), x)
    optional: [d, e]
    let:
      z: zero
      w: collect(side*(x - z))
      A: reach(z)
      D: d + e*z
      M: D - side*e*A
      n: -M^2/(4*side*D*e*A)
      k: simplify(-at(Q, -d/e))
      phi: amplitude(w, A)
      m: parameter(z, A)
    conditions:
      - degree(Q) == 3 and irreducible(Q)
      - A != 0 and M != 0 and k != 0
    result: >
      side*scale(w, A)/M*(elliptic_f(phi, m) - (D + side*e*A)/(2*D)*elliptic_pi(n, phi, m))
      + Subst(Int(1/(1 + k*x^2), x), x, side*e*w/(D*sqrt(Q)))/e
    derivation: reduction to Legendre's form
    basis: with w = A*tan(phi/2)^2, the part that is odd in cos(phi) is elementary
    reference: derived
    examples: [1/((2 + x)*sqrt(1 + x^2 + x^3))]

  - id: any-cubic.from-quartic
    form: Int(P(x)/sqrt(a*x^4 + b*x^3 + c*x^2 + d*x + e), x)
    identity: >
      Int(P(x)/y, x) == 4*sqrt(a)*Subst(Int(P((w - B)/(2*A))/w, t), t, 2*sqrt(a)*y + 2*a*x^2 + b*x)
    where: >
      $y == sqrt(a*x^4 + b*x^3 + c*x^2 + d*x + e)$, $A == 4*a*(t + c) - b^2$, $B == 2*b*t + 4*a*d$,
      and $w == sqrt(B^2 - 4*A*(4*a*e - t^2))$ is the root of a cubic. If $a < 0 < e$, $1/x$ stands for $x$.
    pattern: Int(P/sqrt(Q), x)
    optional: [P]
    let:
      j: if(looks_negative(coefficient(Q, 4)) and coefficient(Q, 0) > 0, -1, 1)
      S: collect(at(Q, x^j)*x^(2 - 2*j))
      a: coefficient(S, 4)
      b: coefficient(S, 3)
      r: root(a, 2)
      t: 2*j*r*sqrt(Q)*x^(j - 1) + 2*a*x^(2*j) + b*x^j
      A: 4*a*(x + coefficient(S, 2)) - b^2
      B: 2*b*x + 4*a*coefficient(S, 1)
      W: collect((B^2 - 4*A*(4*a*coefficient(S, 0) - x^2))/(16*a))
      w: collect(at(A, t)*x^j/2 + at(B, t)/4)/r
      f, g: at_quadratic_root(at(P, x^j), -B/(2*A), 2/A, a*W)
    conditions:
      - degree(Q) == 4 and degree(P) < 3
      - irreducible(W)
    result: >
      sqrt(at(W, t))/w*Subst(Int(f/sqrt(W), x), x, t) + r*Subst(Int(g, x), x, t)
    derivation: substitution
    basis: x satisfies A*x^2 + B*x + 4*a*e - t^2 = 0, whose discriminant is a cubic in t
    reference: derived
    examples: [1/sqrt(1 + x + x^4), x/sqrt(1 + x - x^4)]

  - id: any-cubic.pole-to-infinity
    form: Int(1/((d + e*x)*sqrt(Q(x))), x)
    identity: >
      Int(1/((d + e*x)*sqrt(Q(x))), x) == -Subst(Int(t/sqrt(t^4*Q((1/t - d)/e)), t), t, 1/(d + e*x))/e
    where: $Q$ is a quartic, and so is the new radicand.
    pattern: Int(1/((d + e*x)*sqrt(Q)), x)
    optional: [d, e]
    let:
      S: collect(x^4*at(Q, (1/x - d)/e))
      z: 1/(d + e*x)
    conditions:
      - degree(Q) == 4 and degree(S) == 4
      # At a pole with long radicals, the answer would be too large to use.
      - size(S) < 70
    result: -sqrt(at(S, z))/(e*z^2*sqrt(Q))*Subst(Int(t/sqrt(at(S, t)), t), t, z)
    derivation: substitution
    basis: t = 1/(d + e*x) turns the quartic into another over t^4, and removes the pole
    reference: derived
    examples: [1/((2 + x)*sqrt(1 + x + x^4))]
