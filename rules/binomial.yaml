format: 1
title: Products of linear and binomial powers
chapters:
  - binomial/linear-power.yaml
  - binomial/linear-root.yaml
