# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: Elliptic integrals
description: As in SymPy, m is the parameter, which is the square of the modulus.
functions:
  elliptic_k(m):
    title: Complete elliptic integral of the first kind
    reserved: true
    mathematica: EllipticK
    written: K(m)
    derivative: (elliptic_e(m) - (1 - m)*elliptic_k(m))/(2*m*(1 - m))
    arb: elliptic_k(m)
    mpmath: ellipk(m)
    values: {elliptic_k(0): pi/2, elliptic_k(1): infinite}
    cuts: [1 - m]
    at_zero: pi*hyper([1/2, 1/2], [1], m)/2
    at_one: (log(4) - log(1 - m)/2)*(5 - m)/4 - (1 - m)/4 + O((1 - m)^2*log(1 - m))

  elliptic_e(m):
    title: Complete elliptic integral of the second kind
    reserved: true
    mathematica: EllipticE
    written: E(m)
    derivative: (elliptic_e(m) - elliptic_k(m))/(2*m)
    arb: elliptic_e(m)
    mpmath: ellipe(m)
    values: {elliptic_e(0): pi/2, elliptic_e(1): 1}
    cuts: [1 - m]
    at_zero: pi*hyper([-1/2, 1/2], [1], m)/2
    at_one: 1 + (1 - m)*(log(4) - log(1 - m)/2 - 1/2)/2 + O((1 - m)^2*log(1 - m))

  elliptic_pi(n, m):
    title: Complete elliptic integral of the third kind
    reserved: true
    mathematica: EllipticPi
    written: Π(n, m)
    orders: [n]
    arb: elliptic_pi(n, m)
    mpmath: ellippi(n, m)
    cuts: [1 - m, 1 - n]

  elliptic_f(z, m):
    title: Elliptic integral of the first kind
    reserved: true
    mathematica: EllipticF
    written: F(z, m)
    orders: []
    derivative: 1/sqrt(1 - m*sin(z)^2)
    arb: elliptic_f(z, m)
    mpmath: ellipf(z, m)
    symmetries:
      elliptic_f(-z, m): -elliptic_f(z, m)
    cuts: [1 - m*sin(z)^2]

  elliptic_e(z, m):
    title: Elliptic integral of the second kind
    reserved: true
    mathematica: EllipticE
    written: E(z, m)
    orders: []
    derivative: sqrt(1 - m*sin(z)^2)
    arb: elliptic_e_inc(z, m)
    mpmath: ellipe(z, m)
    symmetries:
      elliptic_e(-z, m): -elliptic_e(z, m)
    cuts: [1 - m*sin(z)^2]

  elliptic_pi(n, z, m):
    title: Elliptic integral of the third kind
    reserved: true
    mathematica: EllipticPi
    written: Π(n, z, m)
    orders: [n]
    derivative: 1/((1 - n*sin(z)^2)*sqrt(1 - m*sin(z)^2))
    arb: elliptic_pi_inc(n, z, m)
    mpmath: ellippi(n, z, m)
    cuts: [1 - m*sin(z)^2, 1 - n*sin(z)^2]
