# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: Bessel and Airy functions
functions:
  besselj(n, z):
    title: Bessel function of the first kind
    reserved: true
    mathematica: BesselJ
    written: J_n(z)
    derivative: (besselj(n - 1, z) - besselj(n + 1, z))/2
    recurrence: 2*n*besselj(n, z)/z - besselj(n - 1, z)
    arb: bessel_j(z, n)
    mpmath: besselj(n, z)
    values:
      besselj(0, 0): 1
      besselj(n, 0) if n >= 1: 0
    cuts: [z]
    at_zero:
      integer(n) and n < 0: (-1)^n*besselj(-n, z)
      otherwise: (z/2)^n*hyper([], [n + 1], -z^2/4)/gamma(n + 1)
    at_infinity:
      re(z) > 0: (hankel1(n, z) + hankel2(n, z))/2
      re(z) < 0: z^n*besselj(n, -z)/(-z)^n

  bessely(n, z):
    title: Bessel function of the second kind
    reserved: true
    mathematica: BesselY
    written: Y_n(z)
    derivative: (bessely(n - 1, z) - bessely(n + 1, z))/2
    recurrence: 2*n*bessely(n, z)/z - bessely(n - 1, z)
    arb: bessel_y(z, n)
    mpmath: bessely(n, z)
    cuts: [z]
    at_zero:
      n == 0: >
        2*((log(z/2) + EulerGamma)*besselj(0, z) + z^2/4 - 3*z^4/128 + 11*z^6/13824 + O(z^8))/pi
      n == 1: (besselj(1, z)*bessely(0, z) - 2/(pi*z))/besselj(0, z)
      integer(n) and 1 < n < 30: 2*(n - 1)*bessely(n - 1, z)/z - bessely(n - 2, z)
      integer(n) and n < 0: (-1)^n*bessely(-n, z)
      not integer(n): (cos(pi*n)*besselj(n, z) - besselj(-n, z))/sin(pi*n)
    at_infinity:
      re(z) > 0: (hankel1(n, z) - hankel2(n, z))/(2*I)

  besseli(n, z):
    title: Modified Bessel function of the first kind
    reserved: true
    mathematica: BesselI
    written: I_n(z)
    derivative: (besseli(n - 1, z) + besseli(n + 1, z))/2
    recurrence: besseli(n - 1, z) - 2*n*besseli(n, z)/z
    arb: bessel_i(z, n)
    mpmath: besseli(n, z)
    values:
      besseli(0, 0): 1
      besseli(n, 0) if n >= 1: 0
    cuts: [z]
    at_zero:
      integer(n) and n < 0: besseli(-n, z)
      otherwise: (z/2)^n*hyper([], [n + 1], z^2/4)/gamma(n + 1)
    at_infinity:
      re(z) > 0: exp(z)*hyper([1/2 + n, 1/2 - n], [], 1/(2*z))/sqrt(2*pi*z)
      re(z) < 0: z^n*besseli(n, -z)/(-z)^n

  besselk(n, z):
    title: Modified Bessel function of the second kind
    reserved: true
    mathematica: BesselK
    written: K_n(z)
    derivative: -(besselk(n - 1, z) + besselk(n + 1, z))/2
    recurrence: besselk(n - 1, z) + 2*n*besselk(n, z)/z
    arb: bessel_k(z, n)
    mpmath: besselk(n, z)
    cuts: [z]
    at_zero:
      n == 0: -(log(z/2) + EulerGamma)*besseli(0, z) + z^2/4 + 3*z^4/128 + 11*z^6/13824 + O(z^8)
      n == 1: (1/z - besseli(1, z)*besselk(0, z))/besseli(0, z)
      integer(n) and 1 < n < 30: 2*(n - 1)*besselk(n - 1, z)/z + besselk(n - 2, z)
      integer(n) and n < 0: besselk(-n, z)
      not integer(n): pi*(besseli(-n, z) - besseli(n, z))/(2*sin(pi*n))
    at_infinity: sqrt(pi/2)*exp(-z)*hyper([1/2 + n, 1/2 - n], [], -1/(2*z))/sqrt(z)

  hankel1(n, z):
    title: Hankel function of the first kind
    mathematica: HankelH1
    written: H_n^(1)(z)
    formula: besselj(n, z) + I*bessely(n, z)
    derivative: (hankel1(n - 1, z) - hankel1(n + 1, z))/2
    recurrence: 2*n*hankel1(n, z)/z - hankel1(n - 1, z)
    mpmath: hankel1(n, z)
    cuts: [z]
    at_infinity:
      re(z) > 0: >
        sqrt(2/pi)*exp(I*(z - pi*n/2 - pi/4))*hyper([1/2 + n, 1/2 - n], [], -I/(2*z))/sqrt(z)

  hankel2(n, z):
    title: Hankel function of the second kind
    mathematica: HankelH2
    written: H_n^(2)(z)
    formula: besselj(n, z) - I*bessely(n, z)
    derivative: (hankel2(n - 1, z) - hankel2(n + 1, z))/2
    recurrence: 2*n*hankel2(n, z)/z - hankel2(n - 1, z)
    mpmath: hankel2(n, z)
    cuts: [z]
    at_infinity:
      re(z) > 0: >
        sqrt(2/pi)*exp(-I*(z - pi*n/2 - pi/4))*hyper([1/2 + n, 1/2 - n], [], I/(2*z))/sqrt(z)

  jn(n, z):
    title: Spherical Bessel function of the first kind
    mathematica: SphericalBesselJ
    written: j_n(z)
    formula: sqrt(pi/2)*besselj(n + 1/2, z)/sqrt(z)
    derivative: jn(n - 1, z) - (n + 1)*jn(n, z)/z
    recurrence: (2*n + 1)*jn(n, z)/z - jn(n - 1, z)
    cuts: [z]

  yn(n, z):
    title: Spherical Bessel function of the second kind
    mathematica: SphericalBesselY
    written: y_n(z)
    formula: sqrt(pi/2)*bessely(n + 1/2, z)/sqrt(z)
    derivative: yn(n - 1, z) - (n + 1)*yn(n, z)/z
    recurrence: (2*n + 1)*yn(n, z)/z - yn(n - 1, z)
    cuts: [z]

  hn1(n, z):
    title: Spherical Hankel function of the first kind
    mathematica: SphericalHankelH1
    written: h_n^(1)(z)
    formula: jn(n, z) + I*yn(n, z)
    derivative: hn1(n - 1, z) - (n + 1)*hn1(n, z)/z
    recurrence: (2*n + 1)*hn1(n, z)/z - hn1(n - 1, z)
    cuts: [z]

  hn2(n, z):
    title: Spherical Hankel function of the second kind
    mathematica: SphericalHankelH2
    written: h_n^(2)(z)
    formula: jn(n, z) - I*yn(n, z)
    derivative: hn2(n - 1, z) - (n + 1)*hn2(n, z)/z
    recurrence: (2*n + 1)*hn2(n, z)/z - hn2(n - 1, z)
    cuts: [z]

  airyai(z):
    title: Airy function of the first kind
    reserved: true
    mathematica: AiryAi
    written: Ai(z)
    derivative: airyaiprime(z)
    arb: airy_ai(z)
    mpmath: airyai(z)
    values: {airyai(0): 1/(3^(2/3)*gamma(2/3))}
    at_infinity:
      re(z) > 0: sqrt(z/3)*besselk(1/3, 2*z^(3/2)/3)/pi
      re(z) < 0: sqrt(-z)*(besselj(1/3, 2*(-z)^(3/2)/3) + besselj(-1/3, 2*(-z)^(3/2)/3))/3

  airybi(z):
    title: Airy function of the second kind
    reserved: true
    mathematica: AiryBi
    written: Bi(z)
    derivative: airybiprime(z)
    arb: airy_bi(z)
    mpmath: airybi(z)
    values: {airybi(0): 1/(3^(1/6)*gamma(2/3))}
    at_infinity:
      re(z) > 0: sqrt(z/3)*(besseli(1/3, 2*z^(3/2)/3) + besseli(-1/3, 2*z^(3/2)/3))
      re(z) < 0: sqrt(-z/3)*(besselj(-1/3, 2*(-z)^(3/2)/3) - besselj(1/3, 2*(-z)^(3/2)/3))

  airyaiprime(z):
    title: Derivative of the Airy function of the first kind
    reserved: true
    mathematica: AiryAiPrime
    written: Ai′(z)
    derivative: z*airyai(z)
    arb: airy_ai(z, 1)
    mpmath: airyai(z, 1)
    values: {airyaiprime(0): -1/(3^(1/3)*gamma(1/3))}
    at_infinity:
      re(z) > 0: -z*besselk(2/3, 2*z^(3/2)/3)/(sqrt(3)*pi)
      re(z) < 0: z*(besselj(-2/3, 2*(-z)^(3/2)/3) - besselj(2/3, 2*(-z)^(3/2)/3))/3

  airybiprime(z):
    title: Derivative of the Airy function of the second kind
    reserved: true
    mathematica: AiryBiPrime
    written: Bi′(z)
    derivative: z*airybi(z)
    arb: airy_bi(z, 1)
    mpmath: airybi(z, 1)
    values: {airybiprime(0): 3^(1/6)/gamma(1/3)}
    at_infinity:
      re(z) > 0: z*(besseli(2/3, 2*z^(3/2)/3) + besseli(-2/3, 2*z^(3/2)/3))/sqrt(3)
      re(z) < 0: -z*(besselj(-2/3, 2*(-z)^(3/2)/3) + besselj(2/3, 2*(-z)^(3/2)/3))/sqrt(3)
