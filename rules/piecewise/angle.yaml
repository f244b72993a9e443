format: 1
title: The angle of a point, atan2
description: The angle jumps by a whole turn where its first argument passes 0 and its second is negative.
rules:
  - id: angle.constant-height
    pattern: Int(atan2(c, a + b*x), x)
    optional: [a, b]
    let:
      z: a + b*x
    result: (z*atan2(c, z) + c*log(c^2 + z^2)/2)/b
    derivation: integration by parts
    step: Integrate by parts, with u = {atan2(c, z)} and dv = dx
    basis: d/dz atan2(c, z) = -c/(c^2 + z^2)
    reference: derived
    examples:
      - atan2(y, x)

  - id: angle.constant-width
    pattern: Int(atan2(a + b*x, c), x)
    optional: [a, b]
    let:
      z: a + b*x
    result: (z*atan2(z, c) - c*log(c^2 + z^2)/2)/b
    derivation: integration by parts
    step: Integrate by parts, with u = {atan2(z, c)} and dv = dx
    basis: d/dz atan2(z, c) = c/(c^2 + z^2), and the factor z vanishes where the angle may jump
    reference: derived
    examples:
      - atan2(x, -1)

  - id: angle.by-parts
    form: Int(f(x)*atan2(v, w), x)
    identity: Int(V'*atan2(v, w), x) == V*atan2(v, w) - Int(V*(w*v' - v*w')/(v^2 + w^2), x)
    where: $v$ is constant or linear, and $V$ is an integral of $f(x)$ that vanishes where $v$ does.
    pattern: Int(u*atan2(v, w), x)
    optional: [u]
    conditions:
      - not free(atan2(v, w)) and polynomial(v) and degree(v) <= 1
    let:
      U: Int(u, x)
      V: if(free(v), U, U - finite_at(U, zero_of(v)))
    result: V*atan2(v, w) - Int(simplify(V*(w*derivative(v) - v*derivative(w))/(v^2 + w^2)), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {atan2(v, w)} and dv = {u} dx, so v = {V}
    basis: d/dx atan2(v, w) = (w*v' - v*w')/(v^2 + w^2)
    reference: derived
    examples:
      - x*atan2(x - 1, x - 2)
