format: 1
title: A simple fraction over sqrt(a + b*x + c*x^2)
description: The integrals that are left when a rational function times this root has been reduced.
definitions:
  T: a + b*x + c*x^2
  D: simplify(b^2 - 4*a*c)
  # Inverting z changes arc by a constant. It makes atanh real for large z, and atan(1/z) shorter.
  real_arc(k, z, large): >
    arc(k, if((looks_positive(k) and large) or (looks_negative(k) and free(z*sqrt(T))), k/z, z))
rules:
  - id: quadratic-root.inverse-sine
    pattern: Int(1/sqrt(a + b*x + c*x^2), x)
    optional: [a, b, c]
    may_vanish: [b]
    conditions:
      - c*D < 0
    result: >
      if(c < 0, -asin((b + 2*c*x)/sqrt(D))/sqrt(-c), asinh((b + 2*c*x)/sqrt(-D))/sqrt(c))
    derivation: completing the square
    basis: d/dz asin(z) = 1/sqrt(1 - z^2), and d/dz asinh(z) = 1/sqrt(1 + z^2)
    reference: derived
    examples: [1/sqrt(1 + x - x^2), 1/sqrt(1 + x + x^2)]

  - id: quadratic-root.reciprocal
    pattern: Int(1/sqrt(a + b*x + c*x^2), x)
    optional: [a, b, c]
    may_vanish: [b]
    conditions:
      - D != 0
    result: real_arc(c, (b + 2*c*x)/(2*sqrt(T)), D > 0)
    derivation: substitution
    step: A standard integral, in terms of {(b + 2*c*x)/(2*sqrt(T))}
    basis: with T the quadratic and t = T'/(2*sqrt(T)), dx/sqrt(T) = dt/(c - t^2)
    reference: derived
    examples: [1/sqrt(a + b*x + c*x^2), 1/sqrt(x^2 + x - 1)]

  - id: quadratic-root.linear-pole
    pattern: Int(1/((d + e*x)*sqrt(a + b*x + c*x^2)), x)
    optional: [a, b, c, d, e]
    may_vanish: [b]
    let:
      k: simplify(c*d^2 - b*d*e + a*e^2)
    conditions:
      - k != 0
      - not D == 0
    result: -real_arc(k, (2*a*e - b*d + (b*e - 2*c*d)*x)/(2*sqrt(T)), D > 0)
    derivation: substitution
    step: A standard integral, in terms of {(2*a*e - b*d + (b*e - 2*c*d)*x)/(2*sqrt(T))}
    basis: with t = (2*e*T - (d + e*x)*T')/(2*sqrt(T)), dx/((d + e*x)*sqrt(T)) = -dt/(k - t^2)
    reference: derived
    examples: [1/(x*sqrt(1 + x + x^2)), 1/((d + e*x)*sqrt(a + b*x + c*x^2))]

  - id: quadratic-root.quadratic-pole
    form: Int((g + h*x)/((d + e*x + f*x^2)*sqrt(a + b*x + c*x^2)), x)
    identity: >
      Int((g + h*x)/((j*T + k*L^2)*sqrt(T)), x) == 2/(b^2 - 4*a*c)*Subst(Int(1/(j + k*t^2), t), t,
      L/sqrt(T))
    where: >
      $T == a + b*x + c*x^2$ and $L == 2*a*h - b*g + (b*h - 2*c*g)*x$. The other quadratic must be
      $j*T + k*L^2$ for some constants $j$ and $k$.
    pattern: Int(P/((d + e*x + f*x^2)*sqrt(a + b*x + c*x^2)), x)
    optional: [P, a, b, c, e, f]
    may_vanish: [b, e]
    let:
      g: coefficient(P, 0)
      h: coefficient(P, 1)
      L: factor(2*a*h - b*g + (b*h - 2*c*g)*x)
      j, k: combination(d + e*x + f*x^2, T, L^2)
    conditions:
      - degree(P) < 2
      - not D == 0
      - not same(j, 0) and not same(k, 0)
    result: -2*real_arc(simplify(-j/k), L/sqrt(T), free(L))/(D*k)
    derivation: substitution
    step: A standard integral, in terms of {L/sqrt(T)}
    basis: >
      if the denominator is j*T + k*L^2 and t = L/sqrt(T), it is T*(j + k*t^2), and
      dt = (b^2 - 4*a*c)*P*dx/(2*T^(3/2))
    reference: derived
    examples: [1/((4 + 2*x + x^2)*sqrt(5 + 2*x + x^2))]

  # Real roots of the denominator are left to partial fractions, which give shorter answers.
  - id: quadratic-root.split-numerator
    pattern: Int(P/((d + e*x + f*x^2)*sqrt(a + b*x + c*x^2)), x)
    optional: [P, a, b, c, e, f]
    may_vanish: [b, e]
    let:
      l: simplify(c*e - b*f)
      m: simplify(c*d - a*f)
      resultant: simplify(m^2 - (b*d - a*e)*l)
      q: root(resultant, 2)
      M: if(l == 0, 1, simplify(m + q) + l*x)
      N: if(l == 0, b + 2*c*x, simplify(m - q) + l*x)
      g: coefficient(P, 0)
      h: coefficient(P, 1)
      j: simplify(if(l == 0, g - b*h/(2*c), (g*l - h*(m - q))/(2*q*l)))
      k: simplify(if(l == 0, h/(2*c), (h*(m + q) - g*l)/(2*q*l)))
    conditions:
      - degree(P) < 2
      - irreducible(d + e*x + f*x^2)
      - not resultant == 0
      - l == 0 or looks_negative(e^2 - 4*d*f) or rational(q)
      - not same(j, 0) and not same(k, 0)
    result: >
      j*Int(M/((d + e*x + f*x^2)*sqrt(T)), x) + k*Int(N/((d + e*x + f*x^2)*sqrt(T)), x)
    derivation: splitting the numerator
    basis: M^2 and N^2 are the two squares among the combinations of the two quadratics
    reference: derived
    examples: [1/((1 + x^2)*sqrt(1 + x + x^2))]
