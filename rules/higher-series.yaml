format: 1
title: Higher functions without a formula
description: A hypergeometric series is the last resort, after a search for a closed form.
chapters:
  - higher-series/recurrences.yaml
  - higher-series/series.yaml
