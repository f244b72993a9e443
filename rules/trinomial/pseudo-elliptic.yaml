format: 1
title: Fractions over a root of a cubic or quartic whose poles give elementary terms
rules:
  - id: pseudo-elliptic.osculating-square
    form: Int(R(x)/sqrt(Q(x)), x)
    identity: >
      Int((S'*Q - S*Q'/2)/((Q - k*S^2)*sqrt(Q)), x) == Subst(Int(1/(1 - k*t^2), t), t, S/sqrt(Q))
    where: >
      $Q$ is a cubic or a quartic, and a polynomial $S$ and a constant $k$ are sought for which $R$
      is a multiple of the rational factor on the left, plus a constant.
    pattern: Int(R/sqrt(Q), x)
    let:
      S, k, a, b: osculating_power(R, Q, 2)
    conditions:
      - 2 < degree(Q) < 5
      - k != 0
    result: a*arc(k, k*S/sqrt(Q)) + b*Int(1/sqrt(Q), x)
    derivation: substitution
    step: Split off a standard integral in terms of {S/sqrt(Q)}
    basis: with t = S/sqrt(Q), dt/(1 - k*t^2) = (S'*Q - S*Q'/2)*dx/((Q - k*S^2)*sqrt(Q))
    reference: derived
    examples: [1/((2 - x)*sqrt(1 + x^3))]

  - id: pseudo-elliptic.osculating-cube
    form: Int(R(x)/Q(x)^(1/3), x)
    identity: >
      Int((S'*Q - S*Q'/3)/((Q - k*S^3)*Q^(1/3)), x) == Subst(Int(1/(1 - k*t^3), t), t, S/Q^(1/3))
    where: >
      $Q$ is a quadratic or a cubic, and a polynomial $S$ and a constant $k$ are sought for which
      $R$ is a multiple of the rational factor on the left, plus a constant.
    pattern: Int(R/Q^(1/3), x)
    let:
      S, k, a, b: osculating_power(R, Q, 3)
      r: root(k, 3)
      y: Q^(1/3)
    conditions:
      - 1 < degree(Q) < 4
      - k != 0
    result: >
      a/r*(atan((1 + 2*r*S/y)/sqrt(3))/sqrt(3) - log(y - r*S)/2 + log(factor(Q - k*S^3))/6)
      + b*Int(1/y, x)
    derivation: substitution
    step: Split off a standard integral in terms of {S/y}
    basis: with t = S/Q^(1/3), dt/(1 - k*t^3) = (S'*Q - S*Q'/3)*dx/((Q - k*S^3)*Q^(1/3))
    reference: derived
    examples: [x/((1 + x)*(1 - x^3)^(1/3)), 1/((1 + x)*(2 + x^3)^(1/3))]
