format: 1
title: Algebraic functions in general
chapters:
  - algebraic/reduction.yaml
