format: 1
title: Integrals that only look elliptic
description: >
  A root of a cubic or of a higher polynomial seldom has an elementary integral. Where it has, the
  parts of the integrand have none, so these rules see it whole, before any rule takes it apart.
definitions:
  # An inverse tangent of z, circular or hyperbolic as the sign of k asks.
  arc(k, z): Subst(Int(1/(1 + k*x^2), x), x, z)
chapters:
  - pseudo-elliptic/binomials.yaml
  - pseudo-elliptic/search.yaml
