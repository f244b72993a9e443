format: 1
title: A shift that has been multiplied out
rules:
  - id: substitution.centre
    form: Int(f(x - s), x)
    identity: Int(f(x - s), x) == Subst(Int(f(t), t), t, x - s)
    where: $s$ is the mean of the roots of a polynomial in the integrand, and $f$ is shorter.
    pattern: Int(u, x)
    let:
      f, v: centred(u)
    conditions:
      - not rational_function(u)
    result: Subst(Int(f, x), x, v)
    derivation: completing the square
    basis: dx = dt, with t = x - s
    reference: derived
    examples: [1/acos(x^2 - 4*x + 3)]
