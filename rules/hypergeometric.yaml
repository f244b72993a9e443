format: 1
title: Last resorts for products of powers
description: >
  These rules break up what nothing else took, until the pieces are products of two or three powers.
  The Gauss and Appell functions for those are in the binomial chapter.
chapters:
  - hypergeometric/splitting.yaml
