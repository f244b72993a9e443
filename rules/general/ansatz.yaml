format: 1
title: Undetermined coefficients
rules:
  - id: ansatz.undetermined-coefficients
    form: Int(u, x)
    identity: Int(q' + f(w)*w', x) == q + Subst(Int(f(t), t), t, w)
    where: >
      $q$ is a fraction in the functions that $u$ is made of, with undetermined coefficients. There
      may be several terms $f(w)*w'$, in which $f(t)$ is simple, like $1/t$, $1/(1 + t^2)$,
      $exp(t)/t$ or $exp(t^2)$.
    pattern: Int(u, x)
    let:
      q, s: solve_in_tower(u)
    conditions:
      - not rational_function(u)
      # Reduction and the pseudo-elliptic chapter have looked for all that this could find.
      - not high_root(u) and not reduced_high_roots(u)
    result: q + sum_over_terms(substituted(outer(t), inner(t)), t, s)
    derivation: the method of Risch and Norman
    basis: by Liouville's theorem, an elementary integral is made of the integrand's parts and of logarithms
    reference: derived
    examples:
      - x^x*(1 + x + x*log(x))
      - 8*x^2*sec(4*x^2)^2 + tan(4*x^2) + 1/sqrt(1 - x^2)
