format: 1
title: A polynomial over sqrt(a + b*x^3)
rules:
  - id: cubic-root.elliptic
    pattern: Int(P/sqrt(a + b*x^3), x)
    optional: [P, b]
    let:
      q: root(b/a, 3)
      sign: sign_of(a)
      z: sign + sign*q*x
      t: sqrt(z)/3^(1/4)
      k: (2 + sign*sqrt(3))/4
      D: sqrt(3) + z
      K: t*D*sqrt((1 - q*x + q^2*x^2)/D^2)/sqrt(a + b*x^3)
      B: coefficient(P, 1)
    conditions:
      - degree(P) < 2
      - a != 0
    result: >
      2*sign*B*sqrt(a + b*x^3)/(a*q^2*D)
      + K/q^2*((sign*q*coefficient(P, 0) + (sqrt(3) - sign)*B)*elliptic_f(2*atan(t), k)
      - 2*sqrt(3)*B*elliptic_e(2*atan(t), k))
    derivation: Legendre's normal form
    basis: >
      with 1 + z = sqrt(3)*t^2, 1 + z^3 = 3*sqrt(3)*t^2*(1 - sqrt(3)*t^2 + t^4),
      and t = tan(phi/2) makes that quartic (1 + t^2)^2*(1 - k*sin(phi)^2)
    reference: derived
    examples: [1/sqrt(1 + x^3), x/sqrt(a + b*x^3), 1/sqrt(x^3 - 1)]
