format: 1
title: Algebraic functions with hypergeometric integrals
chapters: []
