# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: Gamma functions
functions:
  gamma(z):
    title: Gamma function
    reserved: true
    mathematica: Gamma
    written: Γ(z)
    derivative: gamma(z)*polygamma(0, z)
    arb: gamma(z)
    mpmath: gamma(z)
    values: {gamma(0): infinite}
    breaks: [gamma(z)]
    at_zero: gamma(z + 1)/z
    at_infinity:
      re(z) > 0: exp(loggamma(z))

  factorial(z):
    title: Factorial
    reserved: true
    mathematica: Factorial
    formula: gamma(z + 1)
    arb: gamma(z + 1)
    mpmath: factorial(z)
    breaks: [gamma(z + 1)]

  binomial(n, k):
    title: Binomial coefficient
    reserved: true
    mathematica: Binomial
    orders: []
    arb: gamma(n + 1)*rgamma(k + 1)*rgamma(n - k + 1)
    mpmath: binomial(n, k)

  beta(a, b):
    title: Beta function
    mathematica: Beta
    written: B(a, b)
    orders: []
    formula: gamma(a)*gamma(b)/gamma(a + b)
    derivative:
      a: beta(a, b)*(polygamma(0, a) - polygamma(0, a + b))
      b: beta(a, b)*(polygamma(0, b) - polygamma(0, a + b))
    arb: gamma(a)*gamma(b)*rgamma(a + b)
    mpmath: beta(a, b)
    breaks: [gamma(a), gamma(b)]

  loggamma(z):
    title: Logarithm of the gamma function, continued from positive z
    reserved: true
    mathematica: LogGamma
    derivative: polygamma(0, z)
    arb: lgamma(z)
    mpmath: loggamma(z)
    cuts: [z]
    breaks: [gamma(z)]
    at_zero: loggamma(z + 1) - log(z)
    at_infinity:
      re(z) > 0: (z - 1/2)*log(z) - z + log(2*pi)/2 + 1/(12*z) - 1/(360*z^3) + O(1/z^5)

  polygamma(n, z):
    title: Derivative n + 1 of loggamma
    reserved: true
    mathematica: PolyGamma
    written: ψ^(n)(z)
    derivative: polygamma(n + 1, z)
    arb: polygamma(z, n)
    mpmath: psi(whole(n), z)
    values:
      polygamma(0, 1): -EulerGamma
      polygamma(0, 1/2): -EulerGamma - 2*log(2)
      polygamma(1, 1): pi^2/6
      polygamma(1, 1/2): pi^2/2
    cuts: [z]
    breaks: [gamma(z)]
    at_zero:
      integer(n) and n >= 0: polygamma(n, z + 1) - (-1)^n*factorial(n)/z^(n + 1)
    at_infinity:
      re(z) > 0 and n == 0: log(z) - 1/(2*z) - 1/(12*z^2) + 1/(120*z^4) + O(1/z^6)
      re(z) > 0 and integer(n) and n > 0: >
        (-1)^(n + 1)*factorial(n)/z^n*(1/n + 1/(2*z) + (n + 1)/(12*z^2) + O(1/z^4))

  digamma(z):
    title: Digamma function
    mathematica: PolyGamma
    written: ψ(z)
    formula: polygamma(0, z)
    derivative: polygamma(1, z)
    breaks: [gamma(z)]

  trigamma(z):
    title: Trigamma function
    formula: polygamma(1, z)
    derivative: polygamma(2, z)
    breaks: [gamma(z)]

  uppergamma(n, z):
    title: Upper incomplete gamma function
    reserved: true
    mathematica: Gamma
    written: Γ(n, z)
    derivative: -z^(n - 1)*exp(-z)
    primitive: true
    arb: gamma_upper(z, n)
    mpmath: gammainc(n, z)
    cuts: [z]
    at_zero:
      n == 0: -EulerGamma - log(z) + z*hyper([1, 1], [2, 2], -z)
      integer(n) and -100 < n < 0: (uppergamma(n + 1, z) - z^n*exp(-z))/n
      otherwise: gamma(n) - z^n*series(1/(factorial(k)*(n + k)), -z)
    at_infinity: z^(n - 1)*exp(-z)*hyper([1, 1 - n], [], -1/z)

  lowergamma(n, z):
    title: Lower incomplete gamma function
    reserved: true
    mathematica: Gamma[n, 0, z]
    written: γ(n, z)
    derivative: z^(n - 1)*exp(-z)
    primitive: true
    arb: gamma_lower(z, n)
    mpmath: gammainc(n, 0, z)
    cuts: [z]
    singular_form: gamma(n) - uppergamma(n, z)
