format: 1
title: sin(a + b*x + c*x^2) times polynomials
rules:
  - id: sine-of-quadratic.fresnel
    variants:
      - {S: sin, C(z): cos(z)}
      - {S: cos, C(z): -sin(z)}
    pattern: Int(S(a + b*x + c*x^2), x)
    optional: [a, b, c]
    may_vanish: [b]
    let:
      s: if(looks_positive(c), 1, -1)
      r: root(2*s*c/pi, 2)
      z: r*simplify(x + b/(2*c))
      phase: a - b^2/(4*c)
    result: (S(phase)*fresnelc(z) + s*C(phase)*fresnels(z))/r
    derivation: completing the square, the addition theorem, and the Fresnel integrals
    basis: d/dz fresnels(z) = sin(pi*z^2/2), and d/dz fresnelc(z) = cos(pi*z^2/2)
    reference: derived
    examples: [sin(x + x^2), cos(a + b*x + c*x^2)]

  - id: sine-of-quadratic.by-parts
    variants: sine
    pattern: Int(P*S(a + b*x + c*x^2), x)
    optional: [a, b, c]
    let:
      z: a + b*x + c*x^2
      q, r: divide(P, b + 2*c*x)
    result: k*q*C(z) - k*Int(derivative(q)*C(z), x) + r*Int(S(z), x)
    derivation: division by the derivative of the angle, and integration by parts
    step: Divide by {b + 2*c*x}, and integrate by parts, with u = {q} and dv = {(b + 2*c*x)*S(z)} dx
    basis: if P = q*z' + r, then P*sin(z) = -q*cos(z)' + r*sin(z), and its twins
    reference: derived
    examples: [x^2*sin(a + b*x + c*x^2)]
