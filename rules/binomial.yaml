format: 1
title: Products of linear and binomial powers
description: >
  These rules normalise, substitute and finish. The exponents in between are moved by the reduction
  formulas on the last two pages, or else by the general method of the algebraic chapter.
definitions:
  # Either value must give a true rule: it only makes the roots of the result look real.
  sign_of(z): if(looks_positive(z), 1, -1)
  proper(m): -1 < m < 0
  # The rational factor of an integrand that the reduction rule would leave alone.
  reduced(R): simple_poles(R) and (net_degree(R) < 0 or free(R))
  # t^(m - 1)*(1 + t)^(n - 1) has an elementary integral (Chebyshev), or an elliptic one.
  chebyshev(m, n): rational(m, n) and (integer(m) or integer(n) or integer(m + n))
  elliptic(m, n): >
    (half_integer(m) or half_integer(n) or half_integer(m + n))
    and (integer(4*m, 4*n) or integer(6*m, 6*n))
  # The piecewise constant that turns (z/a)^p into z^p.
  scaled(z, a, p): if(a > 0 or integer(p), a^p, z^p/collect(z/a)^p)
  # An inverse tangent of z, circular or hyperbolic as the sign of k asks.
  arc(k, z): Subst(Int(1/(1 + k*x^2), x), x, z)
chapters:
  - binomial/linear-power.yaml
  - binomial/expansion.yaml
  - binomial/nested-power.yaml
  - binomial/related-bases.yaml
  - binomial/gauss.yaml
  - binomial/appell.yaml
  - binomial/power-substitution.yaml
  - binomial/improper.yaml
  - binomial/linear-root.yaml
  - binomial/two-linear-roots.yaml
  - binomial/three-linear-roots.yaml
  - binomial/reciprocal.yaml
  - binomial/binomial-root.yaml
  - binomial/cubic-root.yaml
  - binomial/quartic-root.yaml
  - binomial/higher-root.yaml
  - binomial/two-quadratic-roots.yaml
  - binomial/linear-recurrences.yaml
  - binomial/recurrences.yaml
