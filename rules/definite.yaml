format: 1
title: Definite integrals
description: >
  Int(u, x, a, b) is the integral from a to b. In these rules x and the parameters are real, and a
  comparison that is not proved becomes a proviso of the value. s is m + 1 throughout.

operators:
  Definite:
    description: The integral of u from a to b, which rules write as Int(u, x, a, b).
    arguments: [u, x, a, b]
    integral: u
    limits: [a, b]
  Series:
    description: u, for positive x, as a power of x times a hypergeometric series.
    arguments: [u, x]
    value: u
  Value:
    description: The constant u in plainer functions.
    arguments: [u]
    value: u

definitions:
  s: m + 1
  # A positive integer that is written out, and not too large for a step for each unit.
  count(n): natural(n) and rational(n) and n <= 40
  # Two degrees that are the same if d is 1, and otherwise differ.
  degrees(n, k, d): integer(n, k) and n >= 0 and k >= 0 and (d == 1 or n != k)
  gamma_pole(z): integer(z) and z <= 0
  reciprocal_gamma(z): if(gamma_pole(z), 0, 1/gamma(z))

variants:
  wave:
    - {S: sin}
    - {S: cos}

chapters:
  - definite/first-steps.yaml
  - definite/euler.yaml
  - definite/exponential.yaml
  - definite/zeta.yaml
  - definite/hyperbolic.yaml
  - definite/fourier.yaml
  - definite/periodic.yaml
  - definite/logarithms.yaml
  - definite/bessel.yaml
  - definite/special.yaml
  - definite/orthogonal.yaml
  - definite/polynomial-transforms.yaml
  - definite/kernels.yaml
  - definite/confluent.yaml
  - definite/bessel-products.yaml
  - definite/sonine.yaml
  - definite/into-tables.yaml
  - definite/symmetry.yaml
  - definite/parameters.yaml
  - definite/products.yaml
  - definite/maps.yaml
  - definite/series.yaml
  - definite/values.yaml
  - definite/hypergeometric.yaml
