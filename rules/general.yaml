format: 1
title: Rules of last resort
chapters:
  - general/sums.yaml
