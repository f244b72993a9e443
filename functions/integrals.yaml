# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: Error functions, and exponential, sine and Fresnel integrals
functions:
  erf(z):
    title: Error function
    reserved: true
    mathematica: Erf
    derivative: 2*exp(-z^2)/sqrt(pi)
    primitive: true
    arb: erf(z)
    mpmath: erf(z)
    symmetries: {erf(-z): -erf(z), erf(I*z): I*erfi(z)}
    values: {erf(0): 0}
    on_reals: sign of z
    bound: 1
    at_infinity:
      re(z) > 0: 1 - exp(-z^2)/(z*sqrt(pi))*hyper([1, 1/2], [], -1/z^2)
      re(z) < 0: -1 - exp(-z^2)/(z*sqrt(pi))*hyper([1, 1/2], [], -1/z^2)
      re(z) == 0: -exp(-z^2)/(z*sqrt(pi))*hyper([1, 1/2], [], -1/z^2)

  erfc(z):
    title: Complementary error function
    reserved: true
    mathematica: Erfc
    formula: 1 - erf(z)
    derivative: -2*exp(-z^2)/sqrt(pi)
    primitive: true
    arb: erfc(z)
    mpmath: erfc(z)
    values: {erfc(0): 1}

  erfi(z):
    title: Imaginary error function
    reserved: true
    mathematica: Erfi
    derivative: 2*exp(z^2)/sqrt(pi)
    primitive: true
    arb: erfi(z)
    mpmath: erfi(z)
    symmetries: {erfi(-z): -erfi(z), erfi(I*z): I*erf(z)}
    values: {erfi(0): 0}
    on_reals: sign of z
    singular_form: -I*erf(I*z)

  erfinv(z):
    title: Inverse error function, for z between -1 and 1
    mathematica: InverseErf
    derivative: sqrt(pi)*exp(erfinv(z)^2)/2
    arb: erfinv(z)
    mpmath: erfinv(z)
    symmetries: {erfinv(-z): -erfinv(z)}
    values: {erfinv(0): 0}
    cuts: [1 - z, 1 + z]

  erfcinv(z):
    title: Inverse complementary error function, for z between 0 and 2
    mathematica: InverseErfc
    formula: erfinv(1 - z)
    derivative: -sqrt(pi)*exp(erfcinv(z)^2)/2
    values: {erfcinv(1): 0}
    cuts: [z, 2 - z]

  fresnels(z):
    title: Fresnel's sine integral
    reserved: true
    mathematica: FresnelS
    derivative: sin(pi*z^2/2)
    primitive: true
    arb: fresnel_s(z)
    mpmath: fresnels(z)
    symmetries: {fresnels(-z): -fresnels(z), fresnels(I*z): -I*fresnels(z)}
    values: {fresnels(0): 0}
    singular_form: (1 + I)*(erf((1 + I)*sqrt(pi)*z/2) - I*erf((1 - I)*sqrt(pi)*z/2))/4

  fresnelc(z):
    title: Fresnel's cosine integral
    reserved: true
    mathematica: FresnelC
    derivative: cos(pi*z^2/2)
    primitive: true
    arb: fresnel_c(z)
    mpmath: fresnelc(z)
    symmetries: {fresnelc(-z): -fresnelc(z), fresnelc(I*z): I*fresnelc(z)}
    values: {fresnelc(0): 0}
    singular_form: (1 - I)*(erf((1 + I)*sqrt(pi)*z/2) + I*erf((1 - I)*sqrt(pi)*z/2))/4

  Si(z):
    title: Sine integral
    reserved: true
    mathematica: SinIntegral
    derivative: sin(z)/z
    primitive: true
    arb: si(z)
    mpmath: si(z)
    symmetries: {Si(-z): -Si(z), Si(I*z): I*Shi(z)}
    values: {Si(0): 0}
    on_reals: sign of z
    singular_form: I*(uppergamma(0, -I*z) - uppergamma(0, I*z) + log(-I*z) - log(I*z))/2
    at_zero: z*hyper([1/2], [3/2, 3/2], -z^2/4)

  Ci(z):
    title: Cosine integral
    reserved: true
    mathematica: CosIntegral
    derivative: cos(z)/z
    primitive: true
    arb: ci(z)
    mpmath: ci(z)
    values: {Ci(0): infinite}
    cuts: [z]
    singular_form: log(z) - (uppergamma(0, -I*z) + uppergamma(0, I*z) + log(-I*z) + log(I*z))/2
    at_zero: EulerGamma + log(z) - z^2*hyper([1, 1], [3/2, 2, 2], -z^2/4)/4

  Shi(z):
    title: Hyperbolic sine integral
    reserved: true
    mathematica: SinhIntegral
    derivative: sinh(z)/z
    primitive: true
    arb: shi(z)
    mpmath: shi(z)
    symmetries: {Shi(-z): -Shi(z), Shi(I*z): I*Si(z)}
    values: {Shi(0): 0}
    on_reals: sign of z
    singular_form: (uppergamma(0, z) - uppergamma(0, -z) + log(z) - log(-z))/2
    at_zero: z*hyper([1/2], [3/2, 3/2], z^2/4)

  Chi(z):
    title: Hyperbolic cosine integral
    reserved: true
    mathematica: CoshIntegral
    derivative: cosh(z)/z
    primitive: true
    arb: chi(z)
    mpmath: chi(z)
    values: {Chi(0): infinite}
    cuts: [z]
    singular_form: (log(z) - log(-z) - uppergamma(0, z) - uppergamma(0, -z))/2
    at_zero: EulerGamma + log(z) + z^2*hyper([1, 1], [3/2, 2, 2], z^2/4)/4

  Ei(z):
    title: Exponential integral
    reserved: true
    mathematica: ExpIntegralEi
    derivative: exp(z)/z
    primitive: true
    arb: ei(z)
    mpmath: ei(z)
    values: {Ei(0): infinite}
    cuts: [z]
    singular_form: (log(z) - log(1/z))/2 - log(-z) - uppergamma(0, -z)
    at_zero: EulerGamma + (log(z) - log(1/z))/2 + z*hyper([1, 1], [2, 2], z)

  expint(n, z):
    title: Generalised exponential integral
    reserved: true
    mathematica: ExpIntegralE
    written: E_n(z)
    derivative: -expint(n - 1, z)
    arb: expint(z, n)
    mpmath: expint(n, z)
    cuts: [z]
    singular_form: z^(n - 1)*uppergamma(1 - n, z)

  li(z):
    title: Logarithmic integral
    reserved: true
    mathematica: LogIntegral
    formula: Ei(log(z))
    derivative: 1/log(z)
    primitive: true
    arb: li(z)
    mpmath: li(z)
    cuts: [z - 1]
    breaks: [z]

  Li(z):
    title: Logarithmic integral from 2
    formula: li(z) - li(2)
    derivative: 1/log(z)
    primitive: true
    cuts: [z - 1]
    breaks: [z]
