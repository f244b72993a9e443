format: 1
title: Logarithms
description: >
  The rules by parts serve every function whose derivative is simpler than itself: inverse functions
  and named integrals such as erf, as well as logarithms.
chapters:
  - log/powers.yaml
  - log/parts.yaml
  - log/polylogarithms.yaml
  - log/poles.yaml
