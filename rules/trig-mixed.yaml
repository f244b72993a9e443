format: 1
title: Trigonometric and hyperbolic functions with powers of x and exponentials
chapters: []
