format: 1
title: Logarithms and inverse tangents over simple poles
description: >
  Here v is a logarithm or an inverse tangent with v' = k*(f'/f - g'/g), where f is linear and g is
  linear or 1. Each pole is integrated to a logarithm that vanishes where f does, and the next
  integral is then a polylogarithm of a multiple of f/g.
definitions:
  pole_at(f, r): at(denominator(r), zero_of(f)) == 0
rules:
  - id: log-pole.own
    form: Int(log((a + b*x)/(d + e*x))^p/(d + e*x), x)
    identity: Int(v^p/(d + e*x), x) == w*v^p - p*Int(w*v'*v^(p - 1), x)
    where: >
      $p$ is a positive integer, $v$ is this logarithm or an inverse tangent with the same poles,
      and $w == -log((b*d - a*e)/(b*(d + e*x)))/e$ vanishes at the other pole. The next integral is
      a polylogarithm.
    pattern: Int(v^p/(d + e*x), x)
    optional: [d, e, p]
    let:
      rate: short_derivative(v)
      k, f, g: pole_pair(rate)
      own: if(at(f, -d/e) == 0, f, g)
      w: -log(simplify(at(own, zero_of(f*g/own)))/own)/e
    conditions:
      - has_logarithm(v)
      - natural(p)
      - logarithmic(v)
      - not free(g)
      - at(f*g, -d/e) == 0
    result: w*v^p - p*Int(w*rate*v^(p - 1), x)
    decisive: true
    derivation: integration by parts
    step: Integrate by parts, with u = {v^p} and dv = {1/(d + e*x)} dx, so v = {w}
    basis: 1 - g(z)/g(x) is a multiple of f/g, where z is the zero of f
    reference: derived
    examples: [atanh(x)^2/(1 + x)]

  - id: log-pole.other
    form: Int(log((a + b*x)/(f + g*x))^p/(d + e*x), x)
    identity: Int(v^p/(d + e*x), x) == w*v^p - p*Int(w*v'*v^(p - 1), x) + g/e*Int(v^p/(f + g*x), x)
    where: >
      $p$ is a positive integer, $v$ is this logarithm or an inverse tangent, $g$ may be $0$, and $w
      == log((b*f - a*g)*(d + e*x)/((b*d - a*e)*(f + g*x)))/e$ vanishes where $a + b*x$ does.
    pattern: Int(v^p/(d + e*x), x)
    optional: [d, e, p]
    let:
      rate: short_derivative(v)
      k, f, g: pole_pair(rate)
      w: log(simplify(at(g/(d + e*x), zero_of(f)))*(d + e*x)/g)/e
    conditions:
      - has_logarithm(v)
      - natural(p)
      - logarithmic(v)
      - not at(f*g, -d/e) == 0
    result: w*v^p - p*Int(w*rate*v^(p - 1), x) + derivative(g)/e*Int(v^p/g, x)
    decisive: true
    derivation: integration by parts
    step: >
      Integrate by parts, with u = {v^p} and dv = {1/(d + e*x) - derivative(g)/(e*g)} dx, so v = {w}
    basis: if m = c*(d + e*x)/g is 1 at the zero of f, then 1 - m is a multiple of f/g
    reference: derived
    examples: [log(1 + x)/(3 + x), atan(x)^2/(2 + x)]

  - id: log-pole.subtract-derivative
    form: Int(R*v^p, x)
    identity: Int(R*v^p, x) == c*v^(p + 1)/(p + 1) + Int((R - c*v')*v^p, x)
    where: >
      $v$ is a logarithm of a quotient of linear terms, or an inverse tangent, and the rational $R$
      has both poles of $v'$. The constant $c$ cancels one of them, and the rest is split into
      partial fractions.
    pattern: Int(R*v^p, x)
    optional: [p]
    let:
      rate: short_derivative(v)
      k, f, g: pole_pair(rate)
      c: simplify(at(numerator(R)/derivative(denominator(R)), zero_of(f))/k)
    conditions:
      - has_logarithm(v)
      - natural(p)
      - logarithmic(v)
      - not free(g)
      - pole_at(f, R) and pole_at(g, R) and simple_poles(R)
    result: c*v^(p + 1)/(p + 1) + sum_over_terms(Int(t*v^p, x), t, linear_fractions(R - c*rate))
    decisive: true
    derivation: partial fractions
    basis: a multiple of v' cancels the pole of R at the zero of f
    reference: derived
    examples: [x*atanh(x)^2/(1 - x^2)]

  - id: log-pole.partial-fractions
    form: Int(R(x)*w, x)
    identity: Int(R(x)*w, x) == Sum(Int(R_k(x)*w, x), k)
    where: >
      the $R_k$ are the partial fractions of $R$, and $w$ is a product of logarithms, inverse
      tangents or named integrals.
    pattern: Int(R*w, x)
    let:
      g, W: split_primitives(w)
      s: partial_fractions(R)
    conditions:
      - has_primitive(w) and same(g, 1)
      - is_sum(s)
      - not has(w, asin, acos, asec, acsc, asinh, acosh, asech, acsch)
    result: sum_over_terms(Int(t*w, x), t, s)
    derivation: partial fractions
    basis: a rational function is the sum of its partial fractions
    reference: derived
    examples: [log(x)/((1 + x)*(2 + x))]
