format: 1
title: Tangled integrands
description: >
  A long sum of nested functions is most often a derivative whose terms have no integrals of their
  own. No table holds it, and taking it apart only makes it harder, so it is tried whole and first.
  What is short, or can be done term by term, passes this page by.
rules:
  - id: tower.tangled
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
      - has_waves(u) or has_primitive(u) or root_in_divisor(u)
      - tangled(u) or root_in_divisor(u) or integrable_only_together(u)
    result: q + sum_over_terms(substituted(outer(t), inner(t)), t, s)
    derivation: the method of Risch and Norman
    basis: by Liouville's theorem, an elementary integral is made of the integrand's parts and of logarithms
    reference: derived
    examples:
      - (x + exp(x) - x*log(x) - x*exp(x)*log(x))/(x*(x + exp(x))^2)
      - log(log(x)) + 1/log(x)
