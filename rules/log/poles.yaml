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
    basis: 1 - g(z)/g(x) is a multiple of f/g, where z is the zero of f
    reference: derived
    examples: [atanh(x)^2/(1 + x)]

  - id: log-pole.other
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
    basis: if m = c*(d + e*x)/g is 1 at the zero of f, then 1 - m is a multiple of f/g
    reference: derived
    examples: [log(1 + x)/(3 + x), atan(x)^2/(2 + x)]

  - id: log-pole.subtract-derivative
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
    examples: [x*atanh(x)/(1 - x^2)]

  - id: log-pole.partial-fractions
    pattern: Int(u, x)
    let:
      r, w: split_primitives(u)
      s: partial_fractions(r)
    conditions:
      - has_primitive(u)
      - rational_function(r)
      - is_sum(s)
      - not has(u, asin, acos, asec, acsc, asinh, acosh, asech, acsch)
    result: sum_over_terms(Int(t*w, x), t, s)
    derivation: partial fractions
    basis: a rational function is the sum of its partial fractions
    reference: derived
    examples: [log(x)/((1 + x)*(2 + x))]
