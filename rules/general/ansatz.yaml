format: 1
title: Sums whose terms are integrable only together
rules:
  - id: ansatz.undetermined-coefficients
    form: Int(u, x)
    identity: Int(u, x) == q + Int(s, x)
    where: >
      $q$ is a combination of products of the parts of $u$, with undetermined coefficients. They are
      chosen so that $s == u - q'$ vanishes, or has only terms like $v'/v$, $exp(v)*v'/v$ and
      $v'/log(v)$.
    pattern: Int(u, x)
    let:
      q, s: solve_by_ansatz(u)
    conditions:
      - not rational_function(u)
    result: q + sum_over_terms(Int(t, x), t, s)
    derivation: undetermined coefficients
    basis: if u = q' + s, then u has the antiderivative q plus that of s
    reference: derived
    examples: [x^x*(1 + x + x*log(x))]
