format: 1
title: Last resorts for products of powers
description: >
  These rules rewrite what nothing else took as a product of two or three powers.
  The Gauss and Appell functions for those are in the binomial chapter.
chapters:
  - hypergeometric/rewriting.yaml
