format: 1
title: (a + b*sin(c + d*(e + f*x)^n))^p
definitions:
  y: e + f*x
  # The integral of exp(k*y^n) with respect to y.
  exponential_integral(k): -y*uppergamma(1/n, -k*y^n)/(n*(-k*y^n)^(1/n))
rules:
  - id: sine-of-power.fresnel
    variants:
      - {S: sin, J: fresnels, sign: s}
      - {S: cos, J: fresnelc, sign: 1}
    pattern: Int(S(d*(e + f*x)^2), x)
    optional: [d, e, f]
    let:
      s: if(looks_positive(d), 1, -1)
      r: root(2*s*d/pi, 2)
    result: sign*J(r*y)/(f*r)
    derivation: the definition of the Fresnel integrals
    basis: d/dz fresnels(z) = sin(pi*z^2/2), and d/dz fresnelc(z) = cos(pi*z^2/2)
    reference: Rubi 4.1.12 A§1.1.1.1.1
    examples: [sin(x^2), cos(d*(e + f*x)^2)]

  - id: sine-of-power.square-with-phase
    variants:
      - {S: sin, C(z): cos(z)}
      - {S: cos, C(z): -sin(z)}
    pattern: Int(S(c + d*(e + f*x)^2), x)
    optional: [d, e, f]
    result: S(c)*Int(cos(d*y^2), x) + C(c)*Int(sin(d*y^2), x)
    derivation: the addition theorem
    basis: sin(c + w) = sin(c)*cos(w) + cos(c)*sin(w), and its twin
    reference:
      - Rubi 4.1.12 A§1.1.1.1.2
      - Rubi 4.1.12 A§N.1
      - Rubi 4.1.12 A§N.2
    examples: [sin(1 + 2*x^2), cos(b*(c + d*x^2)), sin(c + (a*x + b*x + e)^2)]

  - id: sine-of-power.hyperbolic-square
    variants:
      - {S: sinh, sign: -1}
      - {S: cosh, sign: 1}
    pattern: Int(S(c + d*(e + f*x)^2), x)
    optional: [c, d, e, f]
    result: (Int(exp(c + d*y^2), x) + sign*Int(exp(-c - d*y^2), x))/2
    derivation: writing by exponentials
    basis: 2*sinh(z) = exp(z) - exp(-z), and its twin
    reference: derived
    examples: [sinh(x^2), cosh(a + b*x^2)]

  - id: sine-of-power.higher-power
    variants: euler
    pattern: Int(S(c + d*(e + f*x)^n), x)
    optional: [c, d, e, f]
    conditions:
      - natural(n - 2)
    result: (A*exp(i*c)*exponential_integral(i*d) + B*exp(-i*c)*exponential_integral(-i*d))/f
    derivation: Euler's formula, and the incomplete gamma function
    basis: 2*I*sin(z) = exp(I*z) - exp(-I*z), and d/dz uppergamma(s, z) = -z^(s - 1)*exp(-z)
    reference: Rubi 4.1.12 A§1.1.1.2
    examples: [sin(x^3), cosh(c + d*(e + f*x)^4)]

  - id: sine-of-power.multiple-angles
    variants: sine
    pattern: Int((a + b*S(c + d*(e + f*x)^n))^p, x)
    optional: [a, b, c, d, e, f]
    conditions:
      - natural(p - 1) and natural(n - 1)
    result: Int(product_to_sum((a + b*S(c + d*y^n))^p), x)
    derivation: expansion in multiple angles
    basis: 2*sin(z)^2 = 1 - cos(2*z), and likewise for higher powers
    reference: Rubi 4.1.12 A§1.1.2
    examples: [sin(x^2)^3, (1 + cos(x^3))^2]

  # With any other negative n, the substitution only lengthens the gamma functions.
  - id: sine-of-power.reciprocal-square
    variants: sine
    pattern: Int((a + b*S(c + d/(e + f*x)^2))^p, x)
    optional: [a, b, c, d, e, f, p]
    conditions:
      - natural(p)
    result: -Subst(Int((a + b*S(c + d*t^2))^p/t^2, t), t, 1/y)/f
    derivation: substitution of a reciprocal
    basis: with t = 1/(e + f*x), f*dx = -dt/t^2
    reference: Rubi 4.1.12 A§1.2
    examples: [sin(1/x^2), cos(c + d/(e + f*x)^2)^2]

  - id: sine-of-power.root
    variants: sine
    pattern: Int((a + b*S(c + d*(e + f*x)^n))^p, x)
    optional: [a, b, c, d, e, f, p]
    conditions:
      - natural(p) and integer(1/n)
    result: Subst(Int(t^(1/n - 1)*(a + b*S(c + d*t))^p, t), t, y^n)/(f*n)
    derivation: substitution of a power
    basis: with t = (e + f*x)^n, f*dx = t^(1/n - 1)*dt/n
    reference: Rubi 4.1.12 A§2
    examples: [sin(sqrt(x)), sin(1/x), cos((1 + x)^(1/3))^2]

  # Unless the new angle is quadratic, the substitution only lengthens the gamma functions.
  - id: sine-of-power.fractional-power
    variants: sine
    pattern: Int((a + b*S(c + d*(e + f*x)^n))^p, x)
    optional: [a, b, c, d, e, f, p]
    conditions:
      - natural(p) and fraction(n) and integer(2/n)
    let:
      g: denominator(n)
    result: g/f*Subst(Int(t^(g - 1)*(a + b*S(c + d*t^(g*n)))^p, t), t, y^(1/g))
    derivation: substitution of a root
    basis: with t = (e + f*x)^(1/g), f*dx = g*t^(g - 1)*dt
    reference: Rubi 4.1.12 A§3
    examples: [cos((1 + x)^(2/3))]

  - id: sine-of-power.any-power
    variants: euler
    pattern: Int(S(c + d*(e + f*x)^n), x)
    optional: [c, d, e, f]
    conditions:
      - not integer(2/n)
      - n != 0
    result: (A*exp(i*c)*exponential_integral(i*d) + B*exp(-i*c)*exponential_integral(-i*d))/f
    derivation: Euler's formula, and the incomplete gamma function
    basis: 2*I*sin(z) = exp(I*z) - exp(-I*z), and d/dz uppergamma(s, z) = -z^(s - 1)*exp(-z)
    reference: Rubi 4.1.12 A§4.1
    examples: [sin(c + d*x^n), cos((1 + x)^(3/2))]

  - id: sine-of-power.multiple-angles-of-any-power
    variants: sine
    pattern: Int((a + b*S(c + d*(e + f*x)^n))^p, x)
    optional: [a, b, c, d, e, f]
    conditions:
      - natural(p - 1)
    result: Int(product_to_sum((a + b*S(c + d*y^n))^p), x)
    derivation: expansion in multiple angles
    basis: 2*sin(z)^2 = 1 - cos(2*z), and likewise for higher powers
    reference: Rubi 4.1.12 A§4.2
    examples: [sin(x^n)^3]
