format: 1
title: Steps and impulses
description: >
  The arguments are real. Each antiderivative of a step is continuous, so its constant is chosen to
  vanish where the step is. A `Piecewise`, and a step that no rule here takes, is cut at its
  breakpoints, and the book integrates each formula in it.
chapters:
  - piecewise/impulse.yaml
  - piecewise/bracket.yaml
  - piecewise/step.yaml
  - piecewise/floor.yaml
  - piecewise/angle.yaml
