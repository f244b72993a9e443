format: 1
title: Special functions
chapters: []
