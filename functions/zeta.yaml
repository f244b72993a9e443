# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: Zeta functions and polylogarithms
functions:
  zeta(s):
    title: Riemann's zeta function
    reserved: true
    mathematica: Zeta
    written: ζ(s)
    orders: [s]
    arb: zeta(s)
    mpmath: zeta(s)
    breaks: [s - 1]

  zeta(s, z):
    title: Hurwitz's zeta function
    reserved: true
    mathematica: HurwitzZeta
    written: ζ(s, z)
    orders: [s, z]
    derivative: -s*zeta(s + 1, z)
    arb: zeta(s, z)
    mpmath: zeta(s, z)
    values:
      zeta(s, 1): zeta(s)
      zeta(s, 1/2): (2^s - 1)*zeta(s)
    cuts: [z]
    breaks: [s - 1, gamma(z)]

  dirichlet_eta(s):
    title: Dirichlet's eta function, the alternating zeta function
    mathematica: DirichletEta
    written: η(s)
    orders: [s]
    arb: dirichlet_eta(s)
    mpmath: altzeta(s)
    values: {dirichlet_eta(1): log(2)}

  polylog(n, z):
    title: Polylogarithm
    reserved: true
    mathematica: PolyLog
    written: Li_n(z)
    derivative: polylog(n - 1, z)/z
    primitive: true
    arb: polylog(z, n)
    mpmath: polylog(n, z)
    values:
      polylog(n, 0): 0
      polylog(1, z): -log(1 - z)
      polylog(2, 1/2): pi^2/12 - log(2)^2/2
      polylog(2, 2): pi^2/4 - I*pi*log(2)
      polylog(2, I): -pi^2/48 + I*Catalan
      polylog(2, -I): -pi^2/48 - I*Catalan
      polylog(3, I): -3*zeta(3)/32 + I*pi^3/32
      polylog(3, -I): -3*zeta(3)/32 - I*pi^3/32
    cuts: [1 - z]
    at_zero: z*series(1/(k + 1)^n, z)

  lerchphi(z, s, a):
    title: Lerch's transcendent, the sum of z^k/(k + a)^s
    mathematica: LerchPhi
    written: Φ(z, s, a)
    derivative:
      z: (lerchphi(z, s - 1, a) - a*lerchphi(z, s, a))/z
      a: -s*lerchphi(z, s + 1, a)
    arb: lerch_phi(z, s, a)
    values:
      lerchphi(0, s, a): 1/a^s
    cuts: [1 - z, a]
    at_zero: series(1/(k + a)^s, z)
