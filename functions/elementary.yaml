# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: Powers and logarithms
description: An exponential or a root is read as a power, and is differentiated and expanded as one.
functions:
  exp(z):
    title: Exponential
    reserved: true
    typed: [EXP]
    mathematica: Exp
    formula: E^z
    arb: exp(z)

  sqrt(z):
    title: Principal square root
    reserved: true
    typed: [SQRT]
    mathematica: Sqrt
    formula: z^(1/2)
    arb: sqrt(z)

  cbrt(z):
    title: Principal cube root
    reserved: true
    formula: z^(1/3)

  log(z):
    title: Natural logarithm
    reserved: true
    typed: [ln, Ln, LN]
    mathematica: Log
    derivative: 1/z
    primitive: true
    arb: log(z)
    mpmath: log(z)
    values: {log(0): infinite, log(1): 0, log(E): 1}
    compositions: {sinh(log(z)): (z - 1/z)/2, cosh(log(z)): (z + 1/z)/2}
    cuts: [z]

  log(z, b):
    title: Logarithm to the base b
    reserved: true
    mathematica: Log[b, z]
    formula: log(z)/log(b)
    cuts: [z, b]

  LambertW(z):
    title: Lambert's function, the inverse of w*exp(w)
    reserved: true
    mathematica: ProductLog
    derivative: LambertW(z)/(z*(1 + LambertW(z)))
    arb: lambertw(z)
    mpmath: lambertw(z)
    values: {LambertW(0): 0}
    cuts: [z + exp(-1)]
    at_zero: z*series((-k - 1)^k/factorial(k + 1), z)

  LambertW(z, k):
    title: Branch k of Lambert's function
    reserved: true
    mathematica: ProductLog[k, z]
    arb: lambertw(z, whole(k))
    mpmath: lambertw(z, whole(k))
    cuts: [z, z + exp(-1)]
