format: 1
title: Algebraic functions in general
chapters:
  - algebraic/appell.yaml
  - algebraic/reduction.yaml
  - algebraic/linear-fraction.yaml
  - algebraic/poles.yaml
  - algebraic/radicand.yaml
  - algebraic/inner-root.yaml
  - algebraic/any-cubic.yaml
