format: 1
title: Exponentials
chapters:
  - exponential/linear.yaml
  - exponential/arguments.yaml
  - exponential/power-exponent.yaml
  - exponential/polylogarithm.yaml
  - exponential/function-of-exponential.yaml
