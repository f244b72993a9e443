format: 1
title: Bessel, Airy and other higher functions
description: These are the closed forms. A later chapter takes what has none here.
chapters:
  - higher-functions/bessel.yaml
  - higher-functions/airy.yaml
  - higher-functions/polynomials.yaml
  - higher-functions/orthogonality.yaml
  - higher-functions/complete-elliptic.yaml
  - higher-functions/zeta.yaml
  - higher-functions/hyper.yaml
