format: 1
title: Logarithms
chapters: []
