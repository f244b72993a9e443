# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: Hypergeometric functions
functions:
  hyper(A, B, z):
    title: Generalised hypergeometric function, with the lists of parameters A and B
    reserved: true
    mathematica: HypergeometricPFQ
    lists: [A, B]
    arb: hypgeom(z, A, B)
    mpmath: hyper(A, B, z)
    values:
      hyper(A, B, 0): 1

  hyp2f1(a, b, c, z):
    title: Gauss's hypergeometric function
    reserved: true
    mathematica: Hypergeometric2F1
    formula: hyper([a, b], [c], z)

  meijerg(A, B, z):
    title: Meijer's G function, where A and B are each a pair of lists of parameters
    mathematica: MeijerG
    lists: [A, B]
    mpmath: meijerg(A, B, z)
    cuts: [z]

  appellf1(a, b, c, d, y, z):
    title: Appell's first hypergeometric function
    reserved: true
    mathematica: AppellF1
    mpmath: appellf1(a, b, c, d, y, z)
    values:
      appellf1(a, b, c, d, 0, 0): 1
    cuts: [1 - y, 1 - z]
