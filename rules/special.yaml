format: 1
title: Special functions
description: >
  Products with erf, Si, Ei, the incomplete gamma functions and the polylogarithm that are not found
  here are reduced by parts, in the chapter on logarithms.
chapters:
  - special/named-integrals.yaml
  - special/expint.yaml
  - special/gamma.yaml
  - special/lambert.yaml
