format: 1
title: Products of sines and cosines of different angles
variants:
  # 2*S(y)*T(z) == i*U(y + z) + j*U(y - z)
  product-to-sum:
    - {S: sin, T: sin, U: cos, i: -1, j: 1}
    - {S: sin, T: cos, U: sin, i: 1, j: 1}
    - {S: cos, T: cos, U: cos, i: 1, j: 1}
    - {S: sinh, T: sinh, U: cosh, i: 1, j: -1}
    - {S: sinh, T: cosh, U: sinh, i: 1, j: 1}
    - {S: cosh, T: cosh, U: cosh, i: 1, j: 1}
definitions:
  total: U(a + c + (b + d)*x)
  difference: U(a - c + (b - d)*x)
rules:
  - id: product-to-sum.two-factors
    variants: product-to-sum
    pattern: Int(S(a + b*x)*T(c + d*x), x)
    optional: [a, b, c, d]
    conditions:
      - not (a == c and b == d)
    result: i*Int(total, x)/2 + j*Int(difference, x)/2
    derivation: the product-to-sum identities
    basis: 2*sin(y)*cos(z) = sin(y + z) + sin(y - z), and its twins
    reference: derived
    examples:
      - sin(a*x)*sin(b*x)
      - sin(3*x)*cos(5*x)
      - cos(3*x)*cos(4*x)
      - sinh(3*x)*sinh(4*x)
      - sinh(3*x)*cosh(4*x)
      - cosh(3*x)*cosh(4*x)

  - id: product-to-sum.three-factors
    variants: product-to-sum
    pattern: Int(S(a + b*x)*T(c + d*x)*F(e + g*x), x)
    optional: [a, b, c, d, e, g]
    conditions:
      - one_of(F, S, T)
      - not (a == c and b == d)
    result: i*Int(total*F(e + g*x), x)/2 + j*Int(difference*F(e + g*x), x)/2
    derivation: the product-to-sum identities
    basis: 2*sin(y)*cos(z) = sin(y + z) + sin(y - z), and its twins
    reference: derived
    examples:
      - sin(x)*sin(2*x)*sin(3*x)
      - sin(x)*cos(2*x)*cos(4*x)
      - cos(x)*cos(2*x)*cos(3*x)
      - sinh(x)*sinh(2*x)*sinh(3*x)
      - sinh(x)*cosh(2*x)*cosh(4*x)
      - cosh(x)*cosh(2*x)*cosh(3*x)
