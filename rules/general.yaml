format: 1
title: Rules of last resort
description: >
  Methods that do not depend on the family of the integrand. Every integral that the book cannot
  do passes through them, so each must make progress or fail at once.
chapters:
  - general/product-rule.yaml
  - general/substitution.yaml
  - general/logarithm-poles.yaml
  - general/inversion.yaml
  - general/nested-powers.yaml
  - general/declared.yaml
  - general/parts.yaml
  - general/expansion.yaml
  - general/ansatz.yaml
  - general/centring.yaml
  - general/definitions.yaml
