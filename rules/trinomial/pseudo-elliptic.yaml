format: 1
title: Fractions over a root of a cubic or quartic whose poles give elementary terms
definitions:
  # An antiderivative of 3/(1 - z^3) with respect to z, at z = n/y.
  cubic_arc(n, y): sqrt(3)*atan((1 + 2*n/y)/sqrt(3)) - 3*log(y - n)/2 + log(factor(y^3 - n^3))/2
rules:
  - id: pseudo-elliptic.osculating-square
    pattern: Int(R/sqrt(Q), x)
    let:
      S, k, a, b: osculating_square(R, Q)
    conditions:
      - 2 < degree(Q) < 5
    result: a*arc(k, k*S/sqrt(Q)) + b*Int(1/sqrt(Q), x)
    derivation: substitution
    basis: with t = S/sqrt(Q), dt/(1 - k*t^2) = (S'*Q - S*Q'/2)*dx/((Q - k*S^2)*sqrt(Q))
    reference: derived
    examples: [(1 + x)/((2 - x)*sqrt(1 + x^3)), (1 - x^2)/((1 + x^2)*sqrt(1 + x^2 + x^4))]

  - id: pseudo-elliptic.cube-root-mirrored-pole
    pattern: Int(1/((c + d*x)*(a + b*x^3)^(1/3)), x)
    optional: [b, d]
    let:
      r: root(b/4, 3)
    conditions:
      - b*c^3 + a*d^3 == 0
    result: cubic_arc(r*(x - c/d), (a + b*x^3)^(1/3))/(4*r*c)
    derivation: substitution
    basis: with z = r*(x - c/d)/(a + b*x^3)^(1/3), the differential is a multiple of dz/(1 - z^3)
    reference: derived
    examples: [1/((1 + x)*(1 - x^3)^(1/3))]

  - id: pseudo-elliptic.cube-root-pole
    pattern: Int(1/((c + d*x)*(a + b*x^3)^(1/3)), x)
    optional: [b, d]
    let:
      r: root(b, 3)
      y: (a + b*x^3)^(1/3)
    conditions:
      - 2*b*c^3 == a*d^3
    result: Int(1/y, x)/(2*c) - cubic_arc(r*(x + 2*c/d), y)/(2*r*c)
    derivation: substitution
    basis: >
      with z = r*(x + 2*c/d)/(a + b*x^3)^(1/3), dz/(1 - z^3) is a multiple of the differential
      with the numerator c - d*x
    reference: derived
    examples: [1/((1 + x)*(2 + x^3)^(1/3))]
