format: 1
title: Functions of a tangent
chapters: []
