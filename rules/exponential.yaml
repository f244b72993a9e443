format: 1
title: Exponentials
chapters: []
