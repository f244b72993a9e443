# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: Parts of a number, and steps
description: None of these is analytic, so a rule that has one is checked at real points only.
functions:
  Abs(z):
    title: Absolute value
    reserved: true
    analytic: false
    typed: [abs]
    mathematica: Abs
    arb: abs(z)
    mpmath: fabs(z)
    breaks: [z]

  sign(z):
    title: Sign, z/Abs(z)
    reserved: true
    analytic: false
    typed: [sgn]
    mathematica: Sign
    arb: sgn(z)
    mpmath: sign(z)
    values: {sign(0): 0}
    on_reals: sign of z
    breaks: [z]

  Heaviside(z):
    title: Unit step
    reserved: true
    analytic: false
    mathematica: HeavisideTheta
    arb: (sgn(z) + 1)/2
    mpmath: (sign(z) + 1)/2
    breaks: [z]

  floor(z):
    title: Floor
    reserved: true
    analytic: false
    mathematica: Floor
    arb: floor(z)
    mpmath: floor(z)
    on_reals: real
    breaks: [sin(pi*z)]

  ceiling(z):
    title: Ceiling
    reserved: true
    analytic: false
    typed: [ceil]
    mathematica: Ceiling
    arb: -floor(-z)
    mpmath: ceil(z)
    breaks: [sin(pi*z)]

  re(z):
    title: Real part
    reserved: true
    analytic: false
    mathematica: Re
    arb: real(z)
    mpmath: re(z)

  im(z):
    title: Imaginary part
    reserved: true
    analytic: false
    mathematica: Im
    arb: imag(z)
    mpmath: im(z)

  conjugate(z):
    title: Complex conjugate
    reserved: true
    analytic: false
    mathematica: Conjugate
    arb: conjugate(z)
    mpmath: conj(z)

  arg(z):
    title: Principal argument
    reserved: true
    analytic: false
    mathematica: Arg
    arb: arg(z)
    mpmath: arg(z)
    cuts: [z]

  atan2(y, x):
    title: Angle of the point (x, y)
    reserved: true
    analytic: false
    mathematica: ArcTan[x, y]
    orders: []
    arb: atan2(y, x)
    mpmath: atan2(y, x)
    breaks: [y]

  frac(z):
    title: Fractional part
    analytic: false
    formula: z - floor(z)
    on_reals: real

  Mod(z, p):
    title: Remainder, with the sign of p
    analytic: false
    mathematica: Mod
    orders: []
    formula: z - p*floor(z/p)

  Max(y, z):
    title: The greater of two
    analytic: false
    mathematica: Max
    orders: []
    formula: (y + z + Abs(y - z))/2

  Min(y, z):
    title: The lesser of two
    analytic: false
    mathematica: Min
    orders: []
    formula: (y + z - Abs(y - z))/2

  # The values of an impulse are those away from its place.
  DiracDelta(z):
    title: Unit impulse
    analytic: false
    mathematica: DiracDelta
    arb: 0/z

  DiracDelta(z, n):
    title: Derivative of order n of the unit impulse
    analytic: false
    orders: [n]
    arb: 0/z

  SingularityFunction(z, a, n):
    title: Macaulay's bracket, (z - a)^n beyond a; for a negative n, an impulse of order -n - 1
    analytic: false
    orders: [n]
    arb: (sgn(n + 1/2) + 1)/2*(sgn(z - a) + 1)/2*(z - a)^n
