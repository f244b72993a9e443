format: 1
title: Bessel functions
description: >
  B and D stand for any of J, Y, I, K and the Hankel functions. The signs j and k are those in
  (z^n*B(n, z))' == j*z^n*B(n - 1, z) and (B(n, z)/z^n)' == k*B(n + 1, z)/z^n, and J and K are the
  same for D. What has no closed form is left to the chapter on series.
definitions:
  # A recurrence takes a step for each unit, and its answer grows with the square of their number.
  within_reach(r): -60 < r < 60
variants:
  bessel:
    - {B: besselj, j: 1, k: -1}
    - {B: bessely, j: 1, k: -1}
    - {B: besseli, j: 1, k: 1}
    - {B: besselk, j: -1, k: -1}
    - {B: hankel1, j: 1, k: -1}
    - {B: hankel2, j: 1, k: -1}
  # Two solutions of one equation.
  like-pair:
    - {B: besselj, D: besselj, j: 1, k: -1, J: 1, K: -1}
    - {B: besselj, D: bessely, j: 1, k: -1, J: 1, K: -1}
    - {B: bessely, D: bessely, j: 1, k: -1, J: 1, K: -1}
    - {B: besseli, D: besseli, j: 1, k: 1, J: 1, K: 1}
    - {B: besseli, D: besselk, j: 1, k: 1, J: -1, K: -1}
    - {B: besselk, D: besselk, j: -1, k: -1, J: -1, K: -1}
chapters:
  - bessel/power.yaml
  - bessel/exponential.yaml
  - bessel/products.yaml
  - bessel/special-orders.yaml
  - bessel/spherical.yaml
