format: 1
title: Fractions over the root of a cubic or quartic whose poles give elementary terms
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
