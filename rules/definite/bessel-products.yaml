format: 1
title: Bessel functions among three factors
description: Products that no Mellin convolution of two factors reaches, and addition theorems.

rules:
  - id: definite.mellin.besselj-wave
    pattern: Int(x^m*besselj(n, a*x)*S(a*x), x, 0, oo)
    variants: wave
    optional: [a, m]
    conditions: [a > 0, s + n > 0, s < 1/2]
    result: S(pi*(s + n)/2)*gamma(s + n)*gamma(1/2 - s)/(sqrt(pi)*(2*a)^s*gamma(1 + n - s))
    derivation: a Mellin transform
    basis: turn the path in the transform of exp(-z)*besseli(n, z) by a right angle
    reference: derived
    examples:
      - Int(besselj(1, x)*sin(x)/x^2, x, 0, oo)

  - id: definite.hankel.lorentzian-product
    pattern: Int(x*besselj(n, a*x)*besselj(n, b*x)/(c + d*x^2), x, 0, oo)
    variants:
      - {b: b}
      - {b: a}
    optional: [a, b, d]
    let:
      r: sqrt(c/d)
    conditions: [a >= b, b > 0, c > 0, d > 0, n > -1]
    result: besseli(n, b*r)*besselk(n, a*r)/d
    derivation: Hankel's integral
    basis: with a Hankel function for the faster factor, it is the residue at I*r
    reference: derived
    examples:
      - Int(x*besselj(0, 2*x)*besselj(0, x)/(1 + x^2), x, 0, oo)

  - id: definite.laplace.bessel-product.any-order
    pattern: Int(exp(-a*x)*besselj(n, b*x)*besselj(n, c*x), x, 0, oo)
    optional: [b, c]
    let:
      z: b*c/(a^2 + b^2 + c^2)
    conditions: [a > 0, b > 0, c > 0, n > -1/2]
    result: >
      z^(n + 1/2)*gamma(n + 1/2)*hyp2f1(n/2 + 1/4, n/2 + 3/4, n + 1, 4*z^2)/(sqrt(pi*b*c)*gamma(n +
      1))
    derivation: a Legendre function of the second kind
    basis: the addition theorem turns the product into an integral of one function
    reference: derived
    examples:
      - Int(exp(-x)*besselj(1/3, x)*besselj(1/3, 2*x), x, 0, oo)

  - id: definite.laplace.bessel-wave
    pattern: Int(exp(-a*x)*besselj(n, b*x)*S(c*x), x, 0, oo)
    variants: wave
    optional: [b, c]
    let:
      p: sqrt(a^2 + (b + c)^2)
      q: sqrt(a^2 + (b - c)^2)
    conditions: [a > 0, b > 0, c > 0, n > -1]
    result: >
      exp(-n*acosh((p + q)/(2*b)))*S(n*asin((p - q)/(2*b)) + acos((a^2 + b^2 -
      c^2)/(p*q))/2)/sqrt(p*q)
    derivation: Lipschitz's integral
    basis: at the rate a + I*c = b*sinh(w), it is exp(-n*w)/(b*cosh(w))
    reference: derived
    examples:
      - Int(exp(-x)*besselj(0, x)*cos(2*x), x, 0, oo)

  - id: definite.bessel.triple
    pattern: Int(x*Y(n, a*x)*Z(n, b*x)*W(0, c*x), x, 0, oo)
    variants:
      - {Y: besselj, Z: besselj, W: besselk, g: 1}
      - {Y: besselk, Z: besseli, W: besselj, g: a - b}
    optional: [a, b, c]
    let:
      p: sqrt(c^2 + (a + b)^2)
      q: sqrt(c^2 + (a - b)^2)
    conditions: [a > 0, b > 0, c > 0, g > 0, n > -1]
    result: ((p - q)/(p + q))^n/(p*q)
    derivation: the addition theorem
    basis: the product of order n is a Fourier coefficient of one function of order 0
    reference: derived
    examples:
      - Int(x*besselj(0, x)*besselj(0, 2*x)*besselk(0, 3*x), x, 0, oo)
      - Int(x*besselk(1, 3*x)*besseli(1, x)*besselj(0, x), x, 0, oo)

  - id: definite.bessel.triangle
    pattern: Int(x^m*besselj(n, a*x)*besselj(n, b*x)*besselj(n, c*x), x, 0, oo)
    optional: [a, b, c, m]
    may_vanish: [m]
    let:
      h: (a + b + c)*(a + b - c)*(a - b + c)*(b + c - a)
    conditions: [m == 1 - n, a > 0, b > 0, c > 0, n > -1/2, h != 0]
    result: if(h > 0, 2^(1 - 3*n)*h^(n - 1/2)/(sqrt(pi)*(a*b*c)^n*gamma(n + 1/2)), 0)
    derivation: Sonine's integral of three functions
    basis: invert Gegenbauer's product formula; h is 16 times the squared area of the triangle
    reference: derived
    examples:
      - Int(besselj(1, 2*x)*besselj(1, 3*x)*besselj(1, 4*x), x, 0, oo)

  - id: definite.macdonald.besselj
    pattern: Int(exp(-a*x - b/x)*besselj(n, c*x)/x, x, 0, oo)
    optional: [c]
    let:
      r: sqrt(a^2 + c^2)
    conditions: [a > 0, b > 0, c > 0]
    result: 2*besselj(n, sqrt(2*b*(r - a)))*besselk(n, sqrt(2*b*(r + a)))
    derivation: Macdonald's integral
    basis: put I*c for c in the integral with besseli
    reference: derived
    examples:
      - Int(exp(-x - 1/x)*besselj(0, x)/x, x, 0, oo)

  - id: definite.macdonald.modified
    pattern: Int(exp(-a*x^j - b/x^j)*Z(n, c*x^j)/x, x, 0, oo)
    variants:
      - {Z: besseli, j: 1}
      - {Z: besseli, j: -1}
      - {Z: besselk, j: 1}
      - {Z: besselk, j: -1}
    optional: [c]
    let:
      p: sqrt(a + c)
      q: sqrt(a - c)
    conditions: [b > 0, c > 0, a > c]
    result: 2*Z(n, sqrt(b)*(p - q))*besselk(n, sqrt(b)*(p + q))
    derivation: Macdonald's integral
    basis: >
      write the product on the right as a double integral, and take the sum and the difference of
      the variables
    reference: derived
    examples:
      - Int(exp(-2*x - 1/x)*besselk(0, x)/x, x, 0, oo)

  - id: definite.neumann.modified
    pattern: Int(besseli(n, a*cos(x))*cos(k*x), x, 0, pi/2)
    variants:
      - {k: k}
      - {k: 0}
    optional: [a, k]
    conditions: [a > 0, n > -1]
    result: pi*besseli((n + k)/2, a/2)*besseli((n - k)/2, a/2)/2
    derivation: Neumann's integral
    basis: each term of the power series gives Cauchy's beta integral
    reference: derived
    examples:
      - Int(besseli(0, 2*cos(x))*cos(x/3), x, 0, pi/2)

  - id: definite.graf
    pattern: Int(Y(0, k*sqrt(c + d*cos(x)))*cos(n*x), x, 0, pi)
    variants:
      - {Y: besselj, Z: besselj, n: n}
      - {Y: besselj, Z: besselj, n: 0}
      - {Y: bessely, Z: besselj, n: n}
      - {Y: bessely, Z: besselj, n: 0}
      - {Y: besselk, Z: besseli, n: n}
      - {Y: besselk, Z: besseli, n: 0}
    optional: [d, k, n]
    let:
      p: sqrt(c - d)
      q: sqrt(c + d)
    conditions: [integer(n), n >= 0, k > 0, c + d > 0, c - d > 0]
    result: pi*Y(n, k*(p + q)/2)*Z(n, k*(p - q)/2)
    derivation: Neumann's addition theorem
    basis: the root is the third side of a triangle with the angle x between (p + q)/2 and (p - q)/2
    reference: derived
    examples:
      - Int(besselj(0, sqrt(5 - 4*cos(x))), x, 0, pi)
      - Int(besselk(0, sqrt(5 - 4*cos(x)))*cos(x), x, 0, pi)

  - id: definite.bessel.convolution-with-powers
    pattern: Int(x^m*(c - x)^p*besselj(n, x)*besselj(k, c - x), x, 0, c)
    optional: [m, p]
    may_vanish: [m, p]
    let:
      q: n + k + 1/2
    conditions: [m == n, p == k, c > 0, n > -1/2, k > -1/2]
    result: gamma(n + 1/2)*gamma(k + 1/2)*c^q*besselj(q, c)/(sqrt(2*pi)*gamma(q + 1/2))
    derivation: a product of Laplace transforms
    basis: the transform of x^n*besselj(n, x) is a power of one quadratic
    reference: derived
    examples:
      - Int(x*besselj(1, x)*besselj(0, 2 - x), x, 0, 2)
