format: 1
title: Functions of a sine or a secant
chapters: []
