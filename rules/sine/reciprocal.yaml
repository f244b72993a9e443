format: 1
title: 1/(a + b*sin(z))
rules:
  # The textbook form in tan(z/2) jumps once a period. Here the root has the sign of a, which
  # keeps the denominator inside atan from vanishing.
  - id: sine-reciprocal.continuous
    variants: circular
    pattern: Int(1/(a + b*S(z)), x)
    optional: [b, e, f]
    conditions:
      - a^2 > b^2
      - a > 0 or a < 0
    let:
      q: if(a > 0, 1, -1)*root(a^2 - b^2, 2)
    result: x/q + 2*atan(b*C(z)/(a + q + b*S(z)))/(f*q)
    derivation: substitution of the tangent of half the angle, with its jumps removed
    step: A standard integral, in the form that has no jumps
    basis: d/dz 2*atan(b*cos(z)/(a + q + b*sin(z))) = q/(a + b*sin(z)) - 1, where q^2 = a^2 - b^2
    reference: derived
    examples: [1/(2 + cos(x)), 1/(-5 + 3*sin(2*x))]

  - id: sine-reciprocal.atan
    variants:
      - {S: sin, k: -1, T(z): b + a*tan(z/2)}
      - {S: cos, k: -1, T(z): (a - b)*tan(z/2)}
      - {S: cosh, k: 1, T(z): (b - a)*tanh(z/2)}
    pattern: Int(1/(a + b*S(z)), x)
    optional: [b, e, f]
    conditions:
      - a^2 != b^2
      - looks_positive(k*(b^2 - a^2))
    let:
      q: root(k*(b^2 - a^2), 2)
    result: 2*atan(T(z)/q)/(f*q)
    derivation: substitution of the tangent of half the angle
    step: A standard integral, in terms of {T(z)}
    basis: dz/(a + b*cos(z)) = 2*dt/(a + b + (a - b)*t^2) with t = tan(z/2)
    reference: derived
    examples: [1/(a + b*sin(x)), 1/(a + b*cos(c + d*x)), 1/(3 + 5*cosh(x))]

  # The argument of atanh stays between -1 and 1, on both sides of a pole of the integrand.
  - id: sine-reciprocal.atanh
    variants:
      - {S: sin, D: b^2 - a^2, T(z): -q*cos(z)/(b + a*sin(z))}
      - {S: cos, D: b^2 - a^2, T(z): q*sin(z)/(b + a*cos(z))}
      - {S: cosh, D: a^2 - b^2, T(z): q*sinh(z)/(b + a*cosh(z))}
      - {S: sinh, D: a^2 + b^2, T(z): (a*sinh(z) - b)/(q*cosh(z))}
    pattern: Int(1/(a + b*S(z)), x)
    optional: [b, e, f]
    conditions:
      - D != 0
    let:
      q: root(D, 2)
    result: atanh(T(z))/(f*q)
    derivation: substitution of the tangent of half the angle
    step: A standard integral, in terms of {T(z)}
    basis: (b + a*cos(z))^2 - (b^2 - a^2)*sin(z)^2 = (a + b*cos(z))^2
    reference: derived
    examples: [1/(3 + 5*sin(x)), 1/(a + b*cosh(x)), 1/(a + b*sinh(x))]
