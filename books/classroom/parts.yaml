format: 1
title: Integration by parts
description: >
  u is a logarithm or an inverse function if there is one, and otherwise a polynomial. An exponential
  times a sine comes back to itself.
rules:
  - id: classroom.parts-logarithm
    form: Int(u*v', x)
    identity: Int(u*v', x) == u*v - Int(v*u', x)
    where: $u$ is a logarithm or an inverse function, or a power of one.
    pattern: Int(w, x)
    let:
      dv, u: split_primitives(w)
      du: short_form(derivative(u))
      v: Int(dv, x)
    conditions:
      - has_logarithm(w)
      - not has_logarithm(dv) and not has_logarithm(v)
    result: u*v - Int(short_form(v*du), x)
    step: Integrate by parts, with u = {u} and dv = {dv} dx, so that du = {du} dx and v = {v}
    derivation: integration by parts
    basis: the product rule
    reference: derived
    examples: [log(x), x*atan(x), x*log(x)^2]

  - id: classroom.parts-polynomial
    form: Int(u*v', x)
    identity: Int(u*v', x) == u*v - Int(v*u', x)
    where: $u$ is a polynomial, and $v'$ is made of exponential and trigonometric functions.
    pattern: Int(P*w, x)
    let:
      du: simplify(derivative(P))
      v: Int(w, x)
    conditions:
      - has_waves(w) and only_in_arguments(w) and linear_arguments(w) and small(degree(P))
    result: P*v - Int(if(is_sum(v), sum_over_terms(du*t, t, v), du*v), x)
    step: Integrate by parts, with u = {P} and dv = {w} dx, so that du = {du} dx and v = {v}
    derivation: integration by parts
    basis: the product rule
    reference: derived
    examples: [x*sin(x), x^2*exp(x), x*sec(x)^2]

  - id: classroom.parts-twice
    variants:
      - {S: sin, C: cos, j: 1}
      - {S: cos, C: sin, j: -1}
    pattern: Int(F^(a + b*x)*S(c + d*x), x)
    optional: [a, b, c, d]
    let:
      w: F^(a + b*x)
      k: b*log(F)
      z: c + d*x
    conditions:
      - k != 0 and k^2 + d^2 != 0
    result: w*(k*S(z) - j*d*C(z))/(k^2 + d^2)
    step: >
      Integrate by parts, with u = {S(z)} and dv = {w} dx, so that du = {j*d*C(z)} dx and v = {w/k}.
      This gives {w*S(z)/k - j*d/k*Int(w*C(z), x)}. Do so again, with
      u = {C(z)} and the same dv, to get
      {w*S(z)/k - j*d*w*C(z)/k^2 - d^2/k^2*Int(w*S(z), x)}.
      The integral that we want has come back, so solve for it
    derivation: integration by parts twice, coming back to the start
    basis: the product rule
    reference: derived
    examples: [exp(x)*sin(x), exp(-3*x)*cos(4*x)]
