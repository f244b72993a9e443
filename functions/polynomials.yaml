# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: Orthogonal, Bernoulli and Euler polynomials
description: >
  Where the degree n is not a natural number, each is the function that continues the polynomial.
  Only then does it have the cuts and poles that are listed.
functions:
  legendre(n, z):
    title: Legendre polynomial
    mathematica: LegendreP
    written: P_n(z)
    derivative: (n + 1)*(z*legendre(n, z) - legendre(n + 1, z))/(1 - z^2)
    recurrence: ((2*n + 1)*z*legendre(n, z) - n*legendre(n - 1, z))/(n + 1)
    arb: legendre_p(z, n)
    mpmath: legendre(n, z)
    values:
      legendre(n, 1): 1
      legendre(n, -1) if integer(n) and n > -1: (-1)^n
      legendre(n, 0) if n > -1: cos(pi*n/2)*gamma((n + 1)/2)/(sqrt(pi)*gamma(n/2 + 1))
    polynomial: hyper([-n, n + 1], [1], (1 - z)/2)
    cuts: [1 + z]

  assoc_legendre(n, m, z):
    title: Associated Legendre function, with the Condon-Shortley phase
    mathematica: LegendreP
    written: P_n^m(z)
    derivative: >
      ((n + 1)*z*assoc_legendre(n, m, z) - (n - m + 1)*assoc_legendre(n + 1, m, z))/(1 - z^2)
    arb: legendre_p(z, n, m)
    mpmath: legenp(n, m, z)
    cuts: [1 - z, 1 + z]

  chebyshevt(n, z):
    title: Chebyshev polynomial of the first kind
    mathematica: ChebyshevT
    written: T_n(z)
    derivative: n*chebyshevu(n - 1, z)
    arb: chebyshev_t(z, n)
    mpmath: chebyt(n, z)
    values:
      chebyshevt(n, 1): 1
      chebyshevt(n, 0): cos(pi*n/2)
      chebyshevt(n, -1): cos(pi*n)
    polynomial: hyper([-n, n], [1/2], (1 - z)/2)
    cuts: [1 + z]

  chebyshevu(n, z):
    title: Chebyshev polynomial of the second kind
    mathematica: ChebyshevU
    written: U_n(z)
    derivative: (z*chebyshevu(n, z) - (n + 1)*chebyshevt(n + 1, z))/(1 - z^2)
    arb: chebyshev_u(z, n)
    mpmath: chebyu(n, z)
    values:
      chebyshevu(n, 1): n + 1
      chebyshevu(n, -1) if integer(n): (-1)^n*(n + 1)
      chebyshevu(n, 0): cos(pi*n/2)
    polynomial: (n + 1)*hyper([-n, n + 2], [3/2], (1 - z)/2)
    cuts: [1 + z]

  gegenbauer(n, a, z):
    title: Gegenbauer polynomial
    mathematica: GegenbauerC
    written: C_n^(a)(z)
    derivative: ((n + 2*a)*z*gegenbauer(n, a, z) - (n + 1)*gegenbauer(n + 1, a, z))/(1 - z^2)
    recurrence: (2*(n + a)*z*gegenbauer(n, a, z) - (n + 2*a - 1)*gegenbauer(n - 1, a, z))/(n + 1)
    arb: gegenbauer_c(z, n, a)
    mpmath: gegenbauer(n, a, z)
    polynomial: >
      (2*z)^n*series(rising(a, n - k)*rising(n - 2*k + 1, 2*k)/factorial(k), -1/(2*z)^2)/factorial(n)
    cuts: [1 + z]

  jacobi(n, a, b, z):
    title: Jacobi polynomial
    mathematica: JacobiP
    written: P_n^(a, b)(z)
    derivative: (n + a + b + 1)*jacobi(n - 1, a + 1, b + 1, z)/2
    arb: jacobi_p(z, n, a, b)
    mpmath: jacobi(n, a, b, z)
    polynomial: >
      series(binomial(n, k)*rising(n + a + b + 1, k)*rising(a + k + 1, n - k), (z - 1)/2)/factorial(n)
    cuts: [1 + z]

  laguerre(n, z):
    title: Laguerre polynomial
    mathematica: LaguerreL
    written: L_n(z)
    derivative: ((n + 1)*laguerre(n + 1, z) - (n + 1 - z)*laguerre(n, z))/z
    recurrence: ((2*n + 1 - z)*laguerre(n, z) - n*laguerre(n - 1, z))/(n + 1)
    arb: hypgeom_1f1(z, -n, 1)
    mpmath: hyp1f1(-n, 1, z)
    values:
      laguerre(n, 0): 1
    polynomial: hyper([-n], [1], z)
    at_infinity:
      integer(n) and n > -1: (-z)^n*hyper([-n, -n], [], -1/z)/gamma(n + 1)

  assoc_laguerre(n, a, z):
    title: Generalised Laguerre polynomial
    mathematica: LaguerreL
    written: L_n^(a)(z)
    derivative: assoc_laguerre(n, a, z) - assoc_laguerre(n, a + 1, z)
    arb: laguerre_l(z, n, a)
    mpmath: laguerre(n, a, z)
    polynomial: series(binomial(n, k)*rising(a + k + 1, n - k), -z)/factorial(n)

  hermite(n, z):
    title: Hermite polynomial
    mathematica: HermiteH
    written: H_n(z)
    derivative: 2*z*hermite(n, z) - hermite(n + 1, z)
    recurrence: 2*z*hermite(n, z) - 2*n*hermite(n - 1, z)
    arb: hermite_h(z, n)
    mpmath: hermite(n, z)
    values:
      hermite(n, 0) if n > -1: 2^n*cos(pi*n/2)*gamma((n + 1)/2)/sqrt(pi)
    polynomial: (2*z)^n*hyper([-n/2, (1 - n)/2], [], -1/z^2)
    at_infinity:
      integer(n) and n > -1: (2*z)^n*hyper([-n/2, (1 - n)/2], [], -1/z^2)

  hermite_prob(n, z):
    title: Hermite polynomial of probabilists
    written: He_n(z)
    formula: hermite(n, z/sqrt(2))/2^(n/2)
    derivative: z*hermite_prob(n, z) - hermite_prob(n + 1, z)
    polynomial: z^n*hyper([-n/2, (1 - n)/2], [], -2/z^2)

  bernoulli(n):
    title: Bernoulli number, with bernoulli(1) = 1/2
    written: B_n
    formula: bernoulli(n, 1)

  bernoulli(n, z):
    title: Bernoulli polynomial
    mathematica: BernoulliB
    written: B_n(z)
    derivative: n*bernoulli(n - 1, z)
    arb: -n*zeta(1 - n, z)
    mpmath: bernpoly(whole(n), z)
    values:
      bernoulli(n, 0) if n > 1: bernoulli(n, 1)
    polynomial: z^n*series(binomial(n, k)*bernoulli(k), -1/z)
    cuts: [z]
    breaks: [gamma(z)]

  euler(n, z):
    title: Euler polynomial
    mathematica: EulerE
    written: E_n(z)
    formula: 2*(bernoulli(n + 1, z) - 2^(n + 1)*bernoulli(n + 1, z/2))/(n + 1)
    derivative: n*euler(n - 1, z)
    mpmath: eulerpoly(whole(n), z)
    polynomial: z^n*series(2*binomial(n, k)*(2^(k + 1) - 1)*bernoulli(k + 1)/(k + 1), -1/z)
    cuts: [z]
    breaks: [gamma(z)]
