# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: Trigonometric and hyperbolic functions
functions:
  sin(z):
    title: Sine
    reserved: true
    typed: [SIN]
    mathematica: Sin
    derivative: cos(z)
    arb: sin(z)
    mpmath: sin(z)
    symmetries: {sin(-z): -sin(z), sin(I*z): I*sinh(z), sin(z + pi/2): cos(z)}
    values: {sin(0): 0}
    on_reals: real
    bound: 1
    singular_form: (exp(I*z) - exp(-I*z))/(2*I)

  cos(z):
    title: Cosine
    reserved: true
    typed: [COS]
    mathematica: Cos
    derivative: -sin(z)
    arb: cos(z)
    mpmath: cos(z)
    symmetries: {cos(-z): cos(z), cos(I*z): cosh(z), cos(z + pi/2): -sin(z)}
    values: {cos(0): 1}
    on_reals: real
    bound: 1
    singular_form: (exp(I*z) + exp(-I*z))/2

  tan(z):
    title: Tangent
    reserved: true
    typed: [TAN, tg]
    mathematica: Tan
    formula: sin(z)/cos(z)
    derivative: sec(z)^2
    arb: tan(z)
    mpmath: tan(z)
    symmetries: {tan(-z): -tan(z), tan(I*z): I*tanh(z), tan(z + pi/2): -cot(z)}
    values: {tan(0): 0}
    on_reals: real
    breaks: [cos(z)]

  cot(z):
    title: Cotangent
    reserved: true
    typed: [COT, ctg]
    mathematica: Cot
    formula: cos(z)/sin(z)
    derivative: -csc(z)^2
    arb: cot(z)
    mpmath: cot(z)
    symmetries: {cot(-z): -cot(z), cot(I*z): -I*coth(z), cot(z + pi/2): -tan(z)}
    values: {cot(0): infinite}
    on_reals: real
    breaks: [sin(z)]

  sec(z):
    title: Secant
    reserved: true
    typed: [SEC]
    mathematica: Sec
    formula: 1/cos(z)
    derivative: sec(z)*tan(z)
    arb: sec(z)
    mpmath: sec(z)
    symmetries: {sec(-z): sec(z), sec(I*z): sech(z), sec(z + pi/2): -csc(z)}
    values: {sec(0): 1}
    on_reals: real
    breaks: [cos(z)]

  csc(z):
    title: Cosecant
    reserved: true
    typed: [CSC, cosec]
    mathematica: Csc
    formula: 1/sin(z)
    derivative: -csc(z)*cot(z)
    arb: csc(z)
    mpmath: csc(z)
    symmetries: {csc(-z): -csc(z), csc(I*z): -I*csch(z), csc(z + pi/2): sec(z)}
    values: {csc(0): infinite}
    on_reals: real
    breaks: [sin(z)]

  sinh(z):
    title: Hyperbolic sine
    reserved: true
    typed: [SINH]
    mathematica: Sinh
    derivative: cosh(z)
    arb: sinh(z)
    mpmath: sinh(z)
    symmetries: {sinh(-z): -sinh(z), sinh(I*z): I*sin(z)}
    values: {sinh(0): 0}
    on_reals: sign of z
    singular_form: (exp(z) - exp(-z))/2

  cosh(z):
    title: Hyperbolic cosine
    reserved: true
    typed: [COSH]
    mathematica: Cosh
    derivative: sinh(z)
    arb: cosh(z)
    mpmath: cosh(z)
    symmetries: {cosh(-z): cosh(z), cosh(I*z): cos(z)}
    values: {cosh(0): 1}
    on_reals: positive
    singular_form: (exp(z) + exp(-z))/2

  tanh(z):
    title: Hyperbolic tangent
    reserved: true
    typed: [TANH]
    mathematica: Tanh
    formula: sinh(z)/cosh(z)
    derivative: sech(z)^2
    arb: tanh(z)
    mpmath: tanh(z)
    symmetries: {tanh(-z): -tanh(z), tanh(I*z): I*tan(z)}
    values: {tanh(0): 0}
    on_reals: sign of z
    bound: 1
    breaks: [cosh(z)]

  coth(z):
    title: Hyperbolic cotangent
    reserved: true
    typed: [COTH]
    mathematica: Coth
    formula: cosh(z)/sinh(z)
    derivative: -csch(z)^2
    arb: coth(z)
    mpmath: coth(z)
    symmetries: {coth(-z): -coth(z), coth(I*z): -I*cot(z)}
    values: {coth(0): infinite}
    on_reals: real
    breaks: [sinh(z)]

  sech(z):
    title: Hyperbolic secant
    reserved: true
    typed: [SECH]
    mathematica: Sech
    formula: 1/cosh(z)
    derivative: -sech(z)*tanh(z)
    arb: sech(z)
    mpmath: sech(z)
    symmetries: {sech(-z): sech(z), sech(I*z): sec(z)}
    values: {sech(0): 1}
    on_reals: positive
    breaks: [cosh(z)]

  csch(z):
    title: Hyperbolic cosecant
    reserved: true
    typed: [CSCH]
    mathematica: Csch
    formula: 1/sinh(z)
    derivative: -csch(z)*coth(z)
    arb: csch(z)
    mpmath: csch(z)
    symmetries: {csch(-z): -csch(z), csch(I*z): -I*csc(z)}
    values: {csch(0): infinite}
    on_reals: real
    breaks: [sinh(z)]

  sinc(z):
    title: Cardinal sine
    mathematica: Sinc
    formula: sin(z)/z
    derivative: (cos(z) - sinc(z))/z
    arb: sinc(z)
    mpmath: sinc(z)
    symmetries: {sinc(-z): sinc(z)}
    values: {sinc(0): 1}
    on_reals: real
    bound: 1
