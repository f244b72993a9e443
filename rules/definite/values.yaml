format: 1
title: Values of special functions
description: >
  Identities that make a value plainer. Each is applied wherever its function stands in a value.

rules:
  - id: definite.value.hurwitz
    pattern: Value(zeta(n, z))
    conditions: [count(n - 1)]
    result: (-1)^n*polygamma(n - 1, z)/factorial(n - 1)
    derivation: the zeta function as a polygamma function
    basis: both are the sum of 1/(z + k)^n
    reference: derived
    examples:
      - Value(zeta(2, 1/4))

  - id: definite.value.hurwitz-shift
    pattern: Value(zeta(n, z))
    conditions: [rational(z), 1 < z < 20]
    result: zeta(n, z - 1) - 1/(z - 1)^n
    derivation: drop the first term
    basis: it is the sum of 1/(z + k)^n
    reference: derived
    examples:
      - Value(zeta(1/2, 3/2))

  - id: definite.value.polygamma-shift
    pattern: Value(polygamma(n, z))
    conditions: [count(n + 1), rational(z), 1 < z < 100]
    result: polygamma(n, z - 1) + (-1)^n*factorial(n)/(z - 1)^(n + 1)
    derivation: the recurrence
    basis: gamma(z + 1) = z*gamma(z)
    reference: derived
    examples:
      - Value(polygamma(1, 5/2))

  - id: definite.value.polygamma-negative
    pattern: Value(polygamma(n, z))
    conditions: [count(n + 1), fraction(z), -100 < z < 0]
    result: polygamma(n, z + 1) - (-1)^n*factorial(n)/z^(n + 1)
    derivation: the recurrence
    basis: gamma(z + 1) = z*gamma(z)
    reference: derived
    examples:
      - Value(polygamma(0, -1/2))

  - id: definite.value.polygamma-zeta
    pattern: Value(polygamma(n, z))
    conditions: [count(n), z == 1 or z == 1/2]
    result: (-1)^(n + 1)*factorial(n)*zeta(n + 1)*if(z == 1, 1, 2^(n + 1) - 1)
    derivation: Riemann's zeta function
    basis: it is the sum of 1/(z + k)^(n + 1), times (-1)^(n + 1)*n!
    reference: derived
    examples:
      - Value(polygamma(2, 1/2))

  - id: definite.value.polygamma-reflection
    pattern: Value(polygamma(n, z))
    let:
      e: small_name(z)
    conditions: [count(n + 1), rational(z), 1/2 < z < 1]
    result: (-1)^n*polygamma(n, 1 - z) - pi*factorial(n)*taylor_coefficient(cot(pi*(z + e)), e, n)
    form: polygamma(0, z)
    identity: polygamma(0, z) == polygamma(0, 1 - z) - pi*cot(pi*z)
    where: Both sides may be differentiated.
    derivation: the reflection formula
    basis: gamma(z)*gamma(1 - z) = pi/sin(pi*z)
    reference: derived
    examples:
      - Value(polygamma(1, 3/4))

  - id: definite.value.digamma
    pattern: Value(polygamma(0, z))
    variants:
      - {z: 1/3, g: -pi/(2*sqrt(3)) - 3*log(3)/2}
      - {z: 1/4, g: -pi/2 - 3*log(2)}
      - {z: 1/6, g: -sqrt(3)*pi/2 - 2*log(2) - 3*log(3)/2}
      - {z: 1/8, g: -(1 + sqrt(2))*pi/2 - 4*log(2) - sqrt(2)*log(1 + sqrt(2))}
      - {z: 3/8, g: (1 - sqrt(2))*pi/2 - 4*log(2) + sqrt(2)*log(1 + sqrt(2))}
    result: g - EulerGamma
    derivation: Gauss's digamma theorem
    basis: the reflection and multiplication formulas
    reference: derived
    examples:
      - Value(polygamma(0, 1/4))

  - id: definite.value.catalan
    pattern: Value(polygamma(1, 1/4))
    result: pi^2 + 8*Catalan
    derivation: Catalan's constant
    basis: Catalan's constant is the sum of (-1)^k/(2*k + 1)^2
    reference: derived
    examples:
      - Value(polygamma(1, 1/4))

  - id: definite.value.polygamma-even
    pattern: Value(polygamma(n, z))
    variants:
      - {z: 1/3, g: 3^(n + 1) - 1}
      - {z: 1/4, g: 4^(n + 1) - 2^(n + 1)}
      - {z: 1/6, g: (2^(n + 1) - 1)*(3^(n + 1) - 1)}
    let:
      e: small_name(n)
    conditions: [count(n), even(n)]
    result: -factorial(n)*(g*zeta(n + 1) + pi*taylor_coefficient(cot(pi*(z + e)), e, n))/2
    form: polygamma(2, 1/4)
    identity: polygamma(2, 1/4) == -2*pi^3 - 56*zeta(3)
    where: Likewise for any even order, at $1/3$, $1/4$ and $1/6$.
    derivation: reflection and multiplication
    basis: >
      the multiplication formula gives the sum of the values at z and 1 - z, and reflection their
      difference
    reference: derived
    examples:
      - Value(polygamma(2, 1/4))

  - id: definite.value.polygamma-sixth
    pattern: Value(polygamma(n, 1/6))
    conditions: [count(n)]
    result: 2^(n + 1)*polygamma(n, 1/3) - polygamma(n, 2/3)
    derivation: the duplication formula
    basis: gamma(z)*gamma(z + 1/2) = 2^(1 - 2*z)*sqrt(pi)*gamma(2*z)
    reference: derived
    examples:
      - Value(polygamma(1, 1/6))

  - id: definite.value.loggamma
    pattern: Value(loggamma(z))
    conditions: [rational(z), 0 < z < 100]
    result: log(gamma(z))
    derivation: the logarithm of the gamma function
    basis: gamma(z) is positive
    reference: derived
    examples:
      - Value(loggamma(1/2))

  - id: definite.value.polylog-at-one
    pattern: Value(polylog(n, z))
    conditions: [z^2 == 1, n > 1]
    result: zeta(n)*if(z == 1, 1, 2^(1 - n) - 1)
    derivation: Riemann's zeta function
    basis: it is the sum of z^k/k^n
    reference: derived
    examples:
      - Value(polylog(3/2, -1))

  - id: definite.value.dilogarithm
    pattern: Value(polylog(n, z))
    variants:
      - {n: 2, z: (1 + I)/2, g: 5*pi^2/96 - log(2)^2/8 + I*(Catalan - pi*log(2)/8)}
      - {n: 2, z: (1 - I)/2, g: 5*pi^2/96 - log(2)^2/8 - I*(Catalan - pi*log(2)/8)}
      - {n: 2, z: (3 - sqrt(5))/2, g: pi^2/15 - log((1 + sqrt(5))/2)^2}
      - {n: 2, z: (1 - sqrt(5))/2, g: log((1 + sqrt(5))/2)^2/2 - pi^2/15}
      - {n: 3, z: 1/2, g: 7*zeta(3)/8 - pi^2*log(2)/12 + log(2)^3/6}
    result: g
    derivation: a special value of the dilogarithm
    basis: Landen's identity, with those of reflection and duplication
    reference: derived
    examples:
      - Value(polylog(3, 1/2))

  - id: definite.value.dilogarithm-inversion
    pattern: Value(polylog(2, z))
    conditions: [not has_parameters(z), Abs(z) > 1]
    result: -polylog(2, 1/z) - pi^2/6 - log(-z)^2/2
    form: polylog(2, z)
    identity: polylog(2, z) == -polylog(2, 1/z) - pi^2/6 - log(-z)^2/2
    derivation: the inversion formula
    basis: both sides have the same derivative, and agree at -1
    reference: derived
    examples:
      - Value(polylog(2, -3))

  - id: definite.value.trilogarithm-inversion
    pattern: Value(polylog(3, z))
    conditions: [not has_parameters(z), Abs(z) > 1]
    result: polylog(3, 1/z) - pi^2*log(-z)/6 - log(-z)^3/6
    form: polylog(3, z)
    identity: polylog(3, z) == polylog(3, 1/z) - pi^2*log(-z)/6 - log(-z)^3/6
    derivation: the inversion formula
    basis: both sides have the same derivative, and agree at -1
    reference: derived
    examples:
      - Value(polylog(3, -3))

  - id: definite.value.dilogarithm-reflection
    pattern: Value(polylog(2, z))
    conditions: [not has_parameters(z), re(z) > 1/2, not z == 1]
    result: pi^2/6 - log(z)*log(1 - z) - polylog(2, 1 - z)
    form: polylog(2, z)
    identity: polylog(2, z) == pi^2/6 - log(z)*log(1 - z) - polylog(2, 1 - z)
    derivation: Euler's reflection formula
    basis: both sides have the same derivative, and agree at 0
    reference: derived
    examples:
      - Value(polylog(2, 3/4))

  - id: definite.value.dilogarithm-landen
    pattern: Value(polylog(2, z))
    conditions: [rational(z), -1 < z < 0]
    result: -polylog(2, z/(z - 1)) - log(1 - z)^2/2
    derivation: Landen's identity
    basis: both sides have the same derivative, and agree at 0
    reference: derived
    examples:
      - Value(polylog(2, -1/2))

  - id: definite.value.bessel-half
    pattern: Value(Z(n, z))
    variants:
      - {Z: besselj, n: 1/2, g: sin(z)}
      - {Z: besselj, n: -1/2, g: cos(z)}
      - {Z: bessely, n: 1/2, g: -cos(z)}
      - {Z: bessely, n: -1/2, g: sin(z)}
      - {Z: besseli, n: 1/2, g: sinh(z)}
      - {Z: besseli, n: -1/2, g: cosh(z)}
      - {Z: besselk, n: 1/2, g: pi*exp(-z)/2}
    result: sqrt(2/pi)*g/sqrt(z)
    derivation: a Bessel function of order 1/2
    basis: sqrt(z) times the function solves y'' = y or y'' = -y
    reference: derived
    examples:
      - Value(besselk(1/2, 2))

  - id: definite.value.bessel-negative-order
    pattern: Value(Z(n, z))
    variants:
      - {Z: besselj, k: -1}
      - {Z: bessely, k: -1}
      - {Z: besseli, k: 1}
    conditions: [count(-n)]
    result: k^n*Z(-n, z)
    derivation: a Bessel function of negative order
    basis: for a whole order, the first terms of the series vanish
    reference: derived
    examples:
      - Value(besselj(-1, 2))

  - id: definite.value.besselk-even
    pattern: Value(besselk(n, z))
    conditions: [rational(n), n < 0]
    result: besselk(-n, z)
    derivation: K is even in its order
    basis: it is the integral of exp(-z*cosh(t))*cosh(n*t)
    reference: derived
    examples:
      - Value(besselk(-1, 2))

  - id: definite.value.bessel-recurrence
    pattern: Value(Z(n, z))
    variants:
      - {Z: besselj, g: 1, h: -1}
      - {Z: bessely, g: 1, h: -1}
      - {Z: besseli, g: -1, h: 1}
      - {Z: besselk, g: 1, h: 1}
    conditions: [half_integer(n), 1 < n < 8]
    result: 2*g*(n - 1)*Z(n - 1, z)/z + h*Z(n - 2, z)
    derivation: the recurrence
    basis: the recurrence in the order
    reference: derived
    examples:
      - Value(besselk(3/2, 2))

  - id: definite.value.bessel-recurrence-up
    pattern: Value(Z(n, z))
    variants:
      - {Z: besselj, h: -1}
      - {Z: bessely, h: -1}
      - {Z: besseli, h: 1}
    conditions: [half_integer(n), -8 < n < -1]
    result: 2*(n + 1)*Z(n + 1, z)/z + h*Z(n + 2, z)
    derivation: the recurrence
    basis: the recurrence in the order
    reference: derived
    examples:
      - Value(besselj(-3/2, 2))

  - id: definite.value.incomplete-gamma
    pattern: Value(W(n, z))
    variants:
      - {W: uppergamma, n: 1, g: exp(-z)}
      - {W: uppergamma, n: 1/2, g: sqrt(pi)*erfc(sqrt(z))}
      - {W: lowergamma, n: 1, g: 1 - exp(-z)}
      - {W: lowergamma, n: 1/2, g: sqrt(pi)*erf(sqrt(z))}
    result: g
    derivation: a special incomplete gamma function
    basis: both sides have the same derivative, and agree at 0
    reference: derived
    examples:
      - Value(uppergamma(1/2, 2))

  - id: definite.value.incomplete-gamma-down
    pattern: Value(W(n, z))
    variants:
      - {W: uppergamma, k: 1}
      - {W: lowergamma, k: -1}
    conditions: [count(2*n - 2)]
    result: (n - 1)*W(n - 1, z) + k*z^(n - 1)*exp(-z)
    derivation: the recurrence
    basis: integration by parts
    reference: derived
    examples:
      - Value(uppergamma(3/2, 2))

  - id: definite.value.incomplete-gamma-up
    pattern: Value(uppergamma(n, z))
    conditions: [count(-2*n)]
    result: (uppergamma(n + 1, z) - z^n*exp(-z))/n
    derivation: the recurrence
    basis: integration by parts
    reference: derived
    examples:
      - Value(uppergamma(-1/2, 2))

  - id: definite.value.lemniscate
    pattern: Value(W(z))
    variants:
      - {W: elliptic_k, z: 1/2, g: gamma(1/4)^2/(4*sqrt(pi))}
      - {W: elliptic_e, z: 1/2, g: gamma(1/4)^2/(8*sqrt(pi)) + pi^(3/2)/gamma(1/4)^2}
    result: g
    derivation: the lemniscate's integrals
    basis: at 1/2 they are beta integrals
    reference: derived
    examples:
      - Value(elliptic_k(1/2))

  # mpmath cannot evaluate Appell's function at 1 if its other argument is below -1.
  - id: definite.value.appell-at-one
    pattern: Value(F)
    variants:
      - {F: "appellf1(a, b, c, d, z, 1)"}
      - {F: "appellf1(a, c, b, d, 1, z)"}
    conditions: [d > a + c, z < 1]
    result: gamma(d)*gamma(d - a - c)*hyp2f1(a, b, d - c, z)/(gamma(d - a)*gamma(d - c))
    derivation: Gauss's sum
    basis: at 1, two factors of Picard's integral join, and it is Euler's
    reference: derived
    examples:
      - Value(appellf1(1/2, 1/3, 1/5, 3, 1/4, 1))
