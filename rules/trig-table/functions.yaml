format: 1
title: The six functions, their twins, and their squares
rules:
  - id: trig-table.sine
    variants:
      - {S: sin, J(z): -cos(z)}
      - {S: cos, J(z): sin(z)}
      - {S: sinh, J(z): cosh(z)}
      - {S: cosh, J(z): sinh(z)}
    pattern: Int(S(c + d*x), x)
    optional: [c, d]
    result: J(c + d*x)/d
    derivation: a table integral
    basis: d/dz sin(z) = cos(z), and d/dz cos(z) = -sin(z)
    reference: derived
    examples: [sin(x), cosh(a + b*x)]

  - id: trig-table.tangent
    variants:
      - {T: tan, J(z): -log(cos(z))}
      - {T: cot, J(z): log(sin(z))}
      - {T: tanh, J(z): log(cosh(z))}
      - {T: coth, J(z): log(sinh(z))}
    pattern: Int(T(c + d*x), x)
    optional: [c, d]
    result: J(c + d*x)/d
    derivation: a table integral
    basis: tan(z) = -cos'(z)/cos(z)
    reference: derived
    examples: [tan(x), coth(a + b*x)]

  - id: trig-table.secant
    variants:
      - {S: sec, J(z): atanh(sin(z))}
      - {S: csc, J(z): -atanh(cos(z))}
      - {S: sech, J(z): atan(sinh(z))}
      - {S: csch, J(z): -acoth(cosh(z))}
    pattern: Int(S(c + d*x), x)
    optional: [c, d]
    result: J(c + d*x)/d
    derivation: a table integral
    basis: sec(z) = sin'(z)/(1 - sin(z)^2)
    reference: derived
    examples: [sec(x), csch(a + b*x)]

  - id: trig-table.secant-squared
    variants:
      - {S: sec, J(z): tan(z)}
      - {S: csc, J(z): -cot(z)}
      - {S: sech, J(z): tanh(z)}
      - {S: csch, J(z): -coth(z)}
    pattern: Int(S(c + d*x)^2, x)
    optional: [c, d]
    result: J(c + d*x)/d
    derivation: a table integral
    basis: d/dz tan(z) = sec(z)^2
    reference: derived
    examples: [sec(x)^2, csch(a + b*x)^2]
