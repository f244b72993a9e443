format: 1
title: The angle of a point
rules:
  - id: angle-of-point.by-parts
    pattern: Int(x^m*atan2(a + b*x, c + d*x), x)
    optional: [a, b, c, d, m]
    may_vanish: [b, d, m]
    let:
      y: a + b*x
      z: c + d*x
    conditions:
      - m != -1
    result: x^(m + 1)*atan2(y, z)/(m + 1) - (b*c - a*d)/(m + 1)*Int(x^(m + 1)/(y^2 + z^2), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {atan2(y, z)} and dv = {x^m} dx
    basis: d atan2(y, z) = (z*dy - y*dz)/(y^2 + z^2)
    reference: derived
    examples: ["atan2(a, x)", "x*atan2(x, a)"]
