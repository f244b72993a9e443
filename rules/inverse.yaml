format: 1
title: Inverse trigonometric and inverse hyperbolic functions
description: Their natural powers are first reduced by parts, in the chapter on logarithms.
chapters:
  - inverse/substitution.yaml
  - inverse/hypergeometric.yaml
