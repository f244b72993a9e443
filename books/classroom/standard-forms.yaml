format: 1
title: Standard forms
description: The table that a student learns by heart.
variants:
  # A(z) is an antiderivative of D(z).
  table:
    - {D(z): 1/z, A(z): log(Abs(z))}
    - {D(z): exp(z), A(z): exp(z)}
    - {D(z): sin(z), A(z): -cos(z)}
    - {D(z): cos(z), A(z): sin(z)}
    - {D(z): sec(z), A(z): log(Abs(sec(z) + tan(z)))}
    - {D(z): csc(z), A(z): log(Abs(csc(z) - cot(z)))}
    - {D(z): sec(z)^2, A(z): tan(z)}
    - {D(z): csc(z)^2, A(z): -cot(z)}
    - {D(z): sec(z)*tan(z), A(z): sec(z)}
    - {D(z): csc(z)*cot(z), A(z): -csc(z)}
    - {D(z): sinh(z), A(z): cosh(z)}
    - {D(z): cosh(z), A(z): sinh(z)}
    - {D(z): tanh(z), A(z): log(cosh(z))}
    - {D(z): coth(z), A(z): log(Abs(sinh(z)))}
    - {D(z): sech(z), A(z): atan(sinh(z))}
    - {D(z): sech(z)^2, A(z): tanh(z)}
    - {D(z): csch(z)^2, A(z): -coth(z)}
rules:
  - id: classroom.power
    pattern: Int(x^n, x)
    optional: [n]
    conditions:
      - n != -1
    result: x^(n + 1)/(n + 1)
    step: Use the power rule. Raise the exponent to {n + 1}, and divide by that
    derivation: the power rule
    basis: d/dx x^(n + 1) = (n + 1)*x^n
    reference: derived
    examples: [x^3, 1/sqrt(x)]

  - id: classroom.standard
    variants: table
    pattern: Int(D(x), x)
    result: A(x)
    step: Use the standard integral of {D(x)}
    derivation: a standard integral
    basis: A'(x) = D(x)
    reference: derived
    examples: [1/x, cos(x), sec(x)]

  - id: classroom.power-of-linear
    pattern: Int((a + b*x)^n, x)
    optional: [a, b]
    conditions:
      - n != -1
    result: (a + b*x)^(n + 1)/(b*(n + 1))
    step: Use the power rule, with u = {a + b*x} and du = {b} dx
    derivation: the power rule, for a linear function
    basis: d/dx (a + b*x)^(n + 1) = b*(n + 1)*(a + b*x)^n
    reference: derived
    examples: [sqrt(2*x + 1)]

  - id: classroom.standard-of-linear
    variants: table
    pattern: Int(D(a + b*x), x)
    optional: [a, b]
    result: A(a + b*x)/b
    step: Use the standard integral of {D(u)}, with u = {a + b*x} and du = {b} dx
    derivation: a standard integral, for a linear function
    basis: d/dx A(a + b*x) = b*D(a + b*x)
    reference: derived
    examples: [1/(2*x + 3), cos(3*x)]

  - id: classroom.exponential
    pattern: Int(c^(a + b*x), x)
    optional: [a, b]
    conditions:
      - c != 0 and c != 1
    result: c^(a + b*x)/(b*log(c))
    step: The derivative of this exponential is {b*log(c)} times itself, so divide by that
    derivation: an exponential to any base
    basis: d/dx c^x = log(c)*c^x
    reference: derived
    examples: [2^x]

  - id: classroom.two-exponentials
    pattern: Int(F^(a + b*x)*G^(c + d*x), x)
    optional: [a, b, c, d]
    let:
      k: b*log(F) + d*log(G)
    conditions:
      - k != 0
    result: F^(a + b*x)*G^(c + d*x)/k
    step: The derivative of this product of exponentials is {k} times itself, so divide by that
    derivation: a product of exponentials
    basis: d/dx F^x*G^x = (log(F) + log(G))*F^x*G^x
    reference: derived
    examples: [2^x*exp(x)]

  - id: classroom.arctangent
    pattern: Int(1/(a + b*x^2), x)
    optional: [b]
    conditions:
      - looks_positive(a/b)
    let:
      r: root(a/b, 2)
    result: atan(x/r)/(b*r)
    step: The denominator is a sum of squares, so use the standard integral that gives {atan(x/r)}
    derivation: the standard integral of 1/(x^2 + r^2)
    basis: d/dx atan(x/r) = r/(x^2 + r^2)
    reference: derived
    examples: [1/(1 + x^2), 1/(4*x^2 + 9)]

  - id: classroom.arcsine
    form: Int(1/sqrt(r^2 - k^2*x^2), x)
    identity: Int(1/sqrt(r^2 - k^2*x^2), x) == asin(k*x/Abs(r))/k
    pattern: Int(1/sqrt(a + b*x^2), x)
    conditions:
      - looks_positive(a) and looks_negative(b) and takes_real_values(root(-b, 2))
    let:
      r: if(takes_real_values(root(a, 2)), Abs(root(a, 2)), sqrt(a))
      k: root(-b, 2)
    result: asin(k*x/r)/k
    step: Under the root is the square of {r} less the square of {k*x}, which gives an arcsine
    derivation: the standard integral of 1/sqrt(r^2 - x^2)
    basis: d/dx asin(x/r) = 1/sqrt(r^2 - x^2), for r > 0
    reference: derived
    examples: [1/sqrt(1 - x^2), 1/sqrt(a^2 - 4*x^2)]
