format: 1
title: Inverse trigonometric and hyperbolic functions
chapters: []
