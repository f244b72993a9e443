format: 1
title: Powers and products of trigonometric functions
variants:
  # S is the function that is saved, and k*S(z) is the derivative of the other one, C.
  saved:
    - {S: sin, C: cos, k: -1}
    - {S: cos, C: sin, k: 1}
  # k*S(z)^2 is the derivative of T(z), and k*S(z)*T(z) that of S(z).
  tangent:
    - {T: tan, S: sec, k: 1}
    - {T: cot, S: csc, k: -1}
rules:
  - id: classroom.tangent
    variants:
      - {T: tan, S: sin, C: cos, k: -1}
      - {T: cot, S: cos, C: sin, k: 1}
    pattern: Int(T(c + d*x), x)
    optional: [c, d]
    let:
      z: c + d*x
    result: k/d*Subst(Int(1/u, u), u, C(z))
    step: Write {T(z)} as {S(z)/C(z)}, and substitute {u} = {C(z)}, so that d{u} = {k*d*S(z)} dx
    derivation: u-substitution of the denominator
    basis: tan(z) = sin(z)/cos(z)
    reference: derived
    examples: [tan(x), cot(2*x)]

  - id: classroom.odd-power
    variants: saved
    pattern: Int(S(c + d*x)^m*C(c + d*x)^n, x)
    optional: [c, d, m, n]
    may_vanish: [n]
    let:
      z: c + d*x
    conditions:
      - odd(m) and m > 1 and small(m)
      - not (odd(n) and 0 < n < m)
    result: k/d*Subst(Int(expand((1 - u^2)^((m - 1)/2)*u^n), u), u, C(z))
    step: >
      The power of {S(z)} is odd, so save one factor and use {S(z)^2} = {1 - C(z)^2} on the rest.
      Substitute {u} = {C(z)}, so that d{u} = {k*d*S(z)} dx, and multiply out
    derivation: an odd power of the sine or the cosine
    basis: sin(z)^2 + cos(z)^2 = 1
    reference: derived
    examples: [sin(x)^3, sin(x)^2*cos(x)^5]

  - id: classroom.double-angle
    pattern: Int(sin(c + d*x)^n*cos(c + d*x)^n, x)
    optional: [c, d]
    let:
      z: c + d*x
    conditions:
      - integer(n)
    result: Int(sin(2*c + 2*d*x)^n, x)/2^n
    step: Use the double-angle identity {sin(z)*cos(z)} = {sin(2*c + 2*d*x)/2}
    derivation: the double-angle identity
    basis: sin(2*z) = 2*sin(z)*cos(z)
    reference: derived
    examples: [sin(x)^2*cos(x)^2]

  - id: classroom.even-power
    variants: saved
    pattern: Int(S(c + d*x)^n, x)
    optional: [c, d]
    let:
      w: (1 + k*cos(2*c + 2*d*x))/2
    conditions:
      - even(n) and n > 0 and small(n)
    result: Int(expand((2*w)^(n/2)), x)/2^(n/2)
    step: The power is even, so use the half-angle identity {S(c + d*x)^2} = {w}
    derivation: an even power of the sine or the cosine
    basis: cos(2*z) = 1 - 2*sin(z)^2 = 2*cos(z)^2 - 1
    reference: derived
    examples: [sin(x)^2, cos(x)^4]

  - id: classroom.even-powers
    pattern: Int(sin(c + d*x)^m*cos(c + d*x)^n, x)
    optional: [c, d]
    let:
      v: 1 - cos(2*c + 2*d*x)
      w: 1 + cos(2*c + 2*d*x)
    conditions:
      - even(m, n) and m > 0 and n > 0 and small(m + n)
    result: Int(expand(v^(m/2)*w^(n/2)), x)/2^((m + n)/2)
    step: >
      Both powers are even, so use the half-angle identities {sin(c + d*x)^2} = {v/2} and
      {cos(c + d*x)^2} = {w/2}, and multiply out
    derivation: even powers of the sine and the cosine
    basis: cos(2*z) = 1 - 2*sin(z)^2 = 2*cos(z)^2 - 1
    reference: derived
    examples: [sin(x)^4*cos(x)^2]

  - id: classroom.even-secant
    variants: tangent
    pattern: Int(T(c + d*x)^m*S(c + d*x)^n, x)
    optional: [c, d, m]
    may_vanish: [m]
    let:
      z: c + d*x
    conditions:
      - even(n) and n > 0 and small(n)
    result: k/d*Subst(Int(expand(u^m*(1 + u^2)^(n/2 - 1)), u), u, T(z))
    step: >
      The power of {S(z)} is even, so save {S(z)^2} and use {S(z)^2} = {1 + T(z)^2} on the rest.
      Substitute {u} = {T(z)}, so that d{u} = {k*d*S(z)^2} dx, and multiply out
    derivation: an even power of the secant or the cosecant
    basis: sec(z)^2 = 1 + tan(z)^2
    reference: derived
    examples: [sec(x)^4, cot(x)^4*csc(x)^4]

  - id: classroom.odd-tangent
    variants: tangent
    pattern: Int(T(c + d*x)^m*S(c + d*x)^n, x)
    optional: [c, d, n]
    let:
      z: c + d*x
    conditions:
      - odd(m) and m > 1 and small(m) and not n < 0
    result: k/d*Subst(Int(expand((u^2 - 1)^((m - 1)/2)*u^(n - 1)), u), u, S(z))
    step: >
      The power of {T(z)} is odd, so save {S(z)*T(z)} and use {T(z)^2} = {S(z)^2 - 1} on the rest.
      Substitute {u} = {S(z)}, so that d{u} = {k*d*S(z)*T(z)} dx, and multiply out
    derivation: an odd power of the tangent or the cotangent
    basis: tan(z)^2 = sec(z)^2 - 1
    reference: derived
    examples: [tan(x)^3*sec(x)^3]

  - id: classroom.tangent-power
    variants: tangent
    pattern: Int(T(c + d*x)^m, x)
    optional: [c, d]
    let:
      z: c + d*x
    conditions:
      - natural(m) and small(m)
    result: Int(T(z)^(m - 2)*S(z)^2, x) - Int(T(z)^(m - 2), x)
    step: Use the identity {T(z)^2} = {S(z)^2 - 1} once, and split the integral
    derivation: a power of the tangent or the cotangent
    basis: tan(z)^2 = sec(z)^2 - 1
    reference: derived
    examples: [tan(x)^2, cot(x)^5]

  - id: classroom.even-tangent
    variants: tangent
    pattern: Int(T(c + d*x)^m*S(c + d*x)^n, x)
    optional: [c, d, n]
    let:
      z: c + d*x
    conditions:
      - even(m) and m > 0 and small(m) and odd(n)
    result: Int(expand((S(z)^2 - 1)^(m/2)*S(z)^n), x)
    step: Use the identity {T(z)^2} = {S(z)^2 - 1}, to leave only powers of {S(z)}
    derivation: an even power of the tangent with an odd power of the secant
    basis: tan(z)^2 = sec(z)^2 - 1
    reference: derived
    examples: [tan(x)^2*sec(x)]

  - id: classroom.odd-secant
    variants: tangent
    pattern: Int(S(c + d*x)^n, x)
    optional: [c, d]
    let:
      z: c + d*x
      w: k*S(z)^(n - 2)*T(z)/d
    conditions:
      - odd(n) and n > 1 and small(n)
    result: w/(n - 1) + (n - 2)/(n - 1)*Int(S(z)^(n - 2), x)
    step: >
      Integrate by parts, with u = {S(z)^(n - 2)} and dv = {S(z)^2} dx, so that
      du = {k*d*(n - 2)*S(z)^(n - 2)*T(z)} dx and v = {k*T(z)/d}. This gives
      {w - (n - 2)*Int(S(z)^(n - 2)*T(z)^2, x)}. Since {T(z)^2} = {S(z)^2 - 1}, that is
      {w - (n - 2)*Int(S(z)^n, x) + (n - 2)*Int(S(z)^(n - 2), x)}.
      The integral that we want has come back, so solve for it
    derivation: integration by parts, coming back to the start
    basis: d/dz sec(z)^(n - 2)*tan(z) = (n - 1)*sec(z)^n - (n - 2)*sec(z)^(n - 2)
    reference: derived
    examples: [sec(x)^3, csc(x)^5]

  - id: classroom.product-to-sum
    form: Int(sin(a*x)*cos(b*x), x)
    identity: 2*sin(y)*cos(z) == sin(y - z) + sin(y + z)
    where: two sines and two cosines have such identities too, and other factors may stand beside them.
    variants:
      - {S: sin, C: cos, 'both(y, z)': (sin(y - z) + sin(y + z))/2}
      - {S: sin, C: sin, 'both(y, z)': (cos(y - z) - cos(y + z))/2}
      - {S: cos, C: cos, 'both(y, z)': (cos(y - z) + cos(y + z))/2}
    pattern: Int(w*S(a + b*x)*C(c + d*x), x)
    optional: [w, a, b, c, d]
    let:
      v: with_plain_angles(both(a + b*x, c + d*x))
    conditions:
      - polynomial(w) or wave_polynomial(w)
    result: Int(expand(w*v), x)
    step: Turn the product into a sum, by the identity {S(a + b*x)*C(c + d*x)} = {v}
    derivation: a product-to-sum identity
    basis: the addition formulas
    reference: derived
    examples: [sin(3*x)*cos(5*x), sin(x)*sin(2*x)*sin(3*x)]
