format: 1
title: Other trigonometric and hyperbolic functions of linear arguments
chapters: []
