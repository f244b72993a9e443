format: 1
title: Exponentials
chapters:
  - exponential/linear.yaml
  - exponential/arguments.yaml
  - exponential/gaussian.yaml
  - exponential/power-exponent.yaml
  - exponential/times-sine.yaml
  - exponential/products.yaml
  - exponential/polylogarithm.yaml
  - exponential/function-of-exponential.yaml
