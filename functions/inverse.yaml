# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: Inverse trigonometric and hyperbolic functions
description: The branches are SymPy's principal ones, and the formulas hold on the cuts too.
functions:
  asin(z):
    title: Inverse sine
    reserved: true
    typed: [arcsin, ASIN]
    mathematica: ArcSin
    derivative: 1/sqrt(1 - z^2)
    primitive: true
    arb: asin(z)
    mpmath: asin(z)
    symmetries: {asin(-z): -asin(z), asin(I*z): I*asinh(z)}
    values: {asin(0): 0}
    compositions: {sin(asin(z)): z, cos(asin(z)): sqrt(1 - z^2)}
    bound: pi
    cuts: [1 - z, 1 + z]
    singular_form: -I*log(I*z + sqrt(1 - z^2))

  acos(z):
    title: Inverse cosine
    reserved: true
    typed: [arccos]
    mathematica: ArcCos
    derivative: -1/sqrt(1 - z^2)
    primitive: true
    arb: acos(z)
    mpmath: acos(z)
    values: {acos(1): 0}
    compositions: {sin(acos(z)): sqrt(1 - z^2), cos(acos(z)): z}
    bound: pi
    cuts: [1 - z, 1 + z]
    singular_form: pi/2 + I*log(I*z + sqrt(1 - z^2))

  atan(z):
    title: Inverse tangent
    reserved: true
    typed: [arctan, arctg, ATAN]
    mathematica: ArcTan
    derivative: 1/(1 + z^2)
    primitive: true
    arb: atan(z)
    mpmath: atan(z)
    symmetries: {atan(-z): -atan(z), atan(I*z): I*atanh(z)}
    values: {atan(0): 0}
    compositions: {sin(atan(z)): z/sqrt(1 + z^2), cos(atan(z)): 1/sqrt(1 + z^2)}
    on_reals: sign of z
    bound: pi
    cuts: [1 - I*z, 1 + I*z]
    singular_form: I*(log(1 - I*z) - log(1 + I*z))/2
    at_infinity:
      re(z) > 0: pi/2 - atan(1/z)
      re(z) < 0: -pi/2 - atan(1/z)

  acot(z):
    title: Inverse cotangent
    reserved: true
    typed: [arccot]
    mathematica: ArcCot
    formula: atan(1/z)
    derivative: -1/(1 + z^2)
    primitive: true
    arb: atan(1/z)
    mpmath: acot(z)
    symmetries: {acot(-z): -acot(z)}
    values: {acot(0): pi/2}
    compositions:
      sin(acot(z)): 1/(z*sqrt(1 + 1/z^2))
      cos(acot(z)): 1/sqrt(1 + 1/z^2)
    on_reals: real
    bound: pi
    cuts: [1 - I/z, 1 + I/z]
    breaks: [z]

  asec(z):
    title: Inverse secant
    reserved: true
    typed: [arcsec]
    mathematica: ArcSec
    formula: acos(1/z)
    derivative: 1/(z^2*sqrt(1 - 1/z^2))
    primitive: true
    arb: acos(1/z)
    mpmath: asec(z)
    values: {asec(1): 0}
    compositions: {sin(asec(z)): sqrt(1 - 1/z^2), cos(asec(z)): 1/z}
    bound: pi
    cuts: [1 - 1/z, 1 + 1/z]
    breaks: [z]

  acsc(z):
    title: Inverse cosecant
    reserved: true
    typed: [arccsc]
    mathematica: ArcCsc
    formula: asin(1/z)
    derivative: -1/(z^2*sqrt(1 - 1/z^2))
    primitive: true
    arb: asin(1/z)
    mpmath: acsc(z)
    symmetries: {acsc(-z): -acsc(z)}
    compositions: {sin(acsc(z)): 1/z, cos(acsc(z)): sqrt(1 - 1/z^2)}
    bound: pi
    cuts: [1 - 1/z, 1 + 1/z]
    breaks: [z]

  asinh(z):
    title: Inverse hyperbolic sine
    reserved: true
    typed: [arcsinh, arsinh]
    mathematica: ArcSinh
    derivative: 1/sqrt(1 + z^2)
    primitive: true
    arb: asinh(z)
    mpmath: asinh(z)
    symmetries: {asinh(-z): -asinh(z), asinh(I*z): I*asin(z)}
    values: {asinh(0): 0}
    compositions: {sinh(asinh(z)): z, cosh(asinh(z)): sqrt(1 + z^2)}
    on_reals: sign of z
    cuts: [1 - I*z, 1 + I*z]
    singular_form: log(z + sqrt(1 + z^2))

  acosh(z):
    title: Inverse hyperbolic cosine
    reserved: true
    typed: [arccosh, arcosh]
    mathematica: ArcCosh
    derivative: 1/(sqrt(z - 1)*sqrt(z + 1))
    primitive: true
    arb: acosh(z)
    mpmath: acosh(z)
    values: {acosh(1): 0}
    compositions: {sinh(acosh(z)): sqrt(z - 1)*sqrt(z + 1), cosh(acosh(z)): z}
    cuts: [z - 1, 1 + z]
    singular_form: log(z + sqrt(z + 1)*sqrt(z - 1))

  atanh(z):
    title: Inverse hyperbolic tangent
    reserved: true
    typed: [arctanh, artanh]
    mathematica: ArcTanh
    derivative: 1/(1 - z^2)
    primitive: true
    arb: atanh(z)
    mpmath: atanh(z)
    symmetries: {atanh(-z): -atanh(z), atanh(I*z): I*atan(z)}
    values: {atanh(0): 0}
    compositions: {sinh(atanh(z)): z/sqrt(1 - z^2), cosh(atanh(z)): 1/sqrt(1 - z^2)}
    cuts: [1 - z, 1 + z]
    singular_form: (log(1 + z) - log(1 - z))/2

  acoth(z):
    title: Inverse hyperbolic cotangent
    reserved: true
    typed: [arccoth, arcoth]
    mathematica: ArcCoth
    formula: atanh(1/z)
    derivative: 1/(1 - z^2)
    primitive: true
    arb: atanh(1/z)
    mpmath: acoth(z)
    symmetries: {acoth(-z): -acoth(z)}
    values: {acoth(0): I*pi/2}
    compositions:
      sinh(acoth(z)): 1/(z*sqrt(1 - 1/z^2))
      cosh(acoth(z)): 1/sqrt(1 - 1/z^2)
    cuts: [1 - 1/z, 1 + 1/z]
    breaks: [z]

  asech(z):
    title: Inverse hyperbolic secant
    reserved: true
    typed: [arcsech, arsech]
    mathematica: ArcSech
    formula: acosh(1/z)
    derivative: -1/(z^2*sqrt(1/z - 1)*sqrt(1/z + 1))
    primitive: true
    arb: acosh(1/z)
    mpmath: asech(z)
    values: {asech(1): 0}
    compositions: {sinh(asech(z)): sqrt(1/z - 1)*sqrt(1/z + 1), cosh(asech(z)): 1/z}
    cuts: [1/z - 1, 1 + 1/z]
    breaks: [z]

  acsch(z):
    title: Inverse hyperbolic cosecant
    reserved: true
    typed: [arccsch, arcsch]
    mathematica: ArcCsch
    formula: asinh(1/z)
    derivative: -1/(z^2*sqrt(1 + 1/z^2))
    primitive: true
    arb: asinh(1/z)
    mpmath: acsch(z)
    symmetries: {acsch(-z): -acsch(z)}
    compositions: {sinh(acsch(z)): 1/z, cosh(acsch(z)): sqrt(1 + 1/z^2)}
    cuts: [1 - I/z, 1 + I/z]
    breaks: [z]
