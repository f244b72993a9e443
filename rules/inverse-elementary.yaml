format: 1
title: Inverse functions that hide a simpler integrand
description: These come before the chapters on exponentials and trigonometric functions.
variants:
  # n*T(v) == j*n*atanh(Z(v))
  inverse-tangent:
    - {T: atanh, Z(v): v, j: 1}
    - {T: acoth, Z(v): 1/v, j: 1}
    - {T: atan, Z(v): I*v, j: -I}
    - {T: acot, Z(v): I/v, j: -I}
chapters:
  - inverse-elementary/compositions.yaml
  - inverse-elementary/exponentials.yaml
