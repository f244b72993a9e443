format: 1
title: sqrt(a + b*sin(z)), in elliptic integrals
description: >
  With sin(z) = 1 - 2*sin(phi)^2, the sum a + b*sin(z) is (a + b)*(1 - m*sin(phi)^2). Where a + b is
  negative and a - b is not, -sin(z) takes the place of sin(z), so that the amplitude phi is real.
  For an imaginary z that would put phi on a branch cut.
definitions:
  turn: if(a + b < 0 and not a - b < 0 and not contains(z, I), -1, 1)
  phi: half(z) + (1 - turn)*pi/4
  m: simplify(2*turn*b/(a + turn*b))
  Delta: sqrt((a + b*S(z))/(a + turn*b))/sqrt(a + b*S(z))
rules:
  - id: sine-root.first-kind
    variants: circular
    pattern: Int(1/sqrt(a + b*S(z)), x)
    optional: [a, b, e, f]
    conditions:
      - a^2 != b^2
    result: 2*Delta*elliptic_f(phi, m)/f
    derivation: the definition of the elliptic integral of the first kind
    basis: d/dphi F(phi, m) = 1/sqrt(1 - m*sin(phi)^2)
    reference: derived
    examples: [1/sqrt(a + b*sin(x)), 1/sqrt(b*cos(x)), 1/sqrt(3 - 4*cos(x))]

  - id: sine-root.second-kind
    variants: circular
    pattern: Int(sqrt(a + b*S(z)), x)
    optional: [a, b, e, f]
    conditions:
      - a^2 != b^2
    result: 2*elliptic_e(phi, m)/(f*Delta)
    derivation: the definition of the elliptic integral of the second kind
    basis: d/dphi E(phi, m) = sqrt(1 - m*sin(phi)^2)
    reference: derived
    examples: [sqrt(a + b*sin(x)), sqrt(b*cos(x))]

  - id: sine-root.third-kind
    variants: circular
    pattern: Int(1/((c + d*S(z))*sqrt(a + b*S(z))), x)
    optional: [a, b, c, d, e, f]
    conditions:
      - a^2 != b^2
      - c^2 != d^2
      - not b*c == a*d
    result: 2*Delta*elliptic_pi(simplify(2*turn*d/(c + turn*d)), phi, m)/(f*(c + turn*d))
    derivation: the definition of the elliptic integral of the third kind
    basis: d/dphi Pi(n, phi, m) = 1/((1 - n*sin(phi)^2)*sqrt(1 - m*sin(phi)^2))
    reference: derived
    examples: [1/((a + b*cos(x))*sqrt(cos(x))), csc(x)/sqrt(a + b*sin(x))]

  - id: sine-root.quadratic-denominator
    variants: circular
    pattern: Int((b*S(z))^n/(c + d*S(z)^2), x)
    optional: [b, d, e, f]
    conditions:
      - n^2 == 1/4
      - not c + d == 0
    let:
      p: root(if(looks_positive(d), -c, c), 2)
      q: root(if(looks_positive(d), d, -d), 2)
    result: p/(2*c)*(Int((b*S(z))^n/(p + q*S(z)), x) + Int((b*S(z))^n/(p - q*S(z)), x))
    derivation: partial fractions
    basis: 1/(p^2 - q^2*t^2) = (1/(p + q*t) + 1/(p - q*t))/(2*p)
    reference: derived
    examples: [sqrt(cos(x))/(1 + 2*sin(x))]
