format: 1
title: Hyperbolic functions

rules:
  - id: definite.sinh-cosh.powers
    pattern: Int(sinh(b*x)^p*cosh(b*x)^q, x, 0, oo)
    optional: [b, p, q]
    may_vanish: [p]
    conditions: [b > 0, re(p) > -1, re(p + q) < 0]
    result: gamma((p + 1)/2)*gamma(-(p + q)/2)/(2*b*gamma((1 - q)/2))
    derivation: Euler's beta integral
    basis: t = tanh(b*x)^2 gives the beta integral
    reference: derived
    examples:
      - Int(sqrt(sinh(x))/cosh(x)^2, x, 0, oo)

  - id: definite.sinh.power
    pattern: Int(exp(-a*x)*sinh(b*x)^p, x, 0, oo)
    variants:
      - {a: a}
      - {a: 0}
    optional: [b, p]
    conditions: [not count(p), b > 0, re(p) > -1, re(a - b*p) > 0]
    result: gamma(p + 1)*gamma((a/b - p)/2)/(2^(p + 1)*b*gamma((a/b + p)/2 + 1))
    derivation: Euler's beta integral
    basis: t = exp(-2*b*x) gives the beta integral
    reference: derived
    examples:
      - Int(exp(-x)*sqrt(sinh(x)), x, 0, oo)

  - id: definite.cosh.over-power
    pattern: Int(cosh(a*x)*cosh(b*x)^p, x, 0, oo)
    optional: [a, b, p]
    conditions: [b > 0, a + b*p < 0, b*p - a < 0]
    result: gamma((a/b - p)/2)*gamma(-(a/b + p)/2)/(2^(p + 2)*b*gamma(-p))
    derivation: Euler's beta integral
    basis: over the whole line, t = exp(2*b*x) gives the beta integral
    reference: derived
    examples:
      - Int(cosh(x)/cosh(3*x), x, 0, oo)

  - id: definite.sinh.over-sinh
    pattern: Int(sinh(a*x)/sinh(b*x), x, 0, oo)
    optional: [a, b]
    conditions: [-b < a < b]
    result: pi*tan(pi*a/(2*b))/(2*b)
    derivation: a sum of partial fractions
    basis: each term of the series in exp(-b*x) gives 2*a/(k^2*b^2 - a^2), for odd k
    reference: derived
    examples:
      - Int(sinh(x)/sinh(3*x), x, 0, oo)

  - id: definite.power.over-sinh
    pattern: Int(x^m/sinh(b*x), x, 0, oo)
    optional: [b, m]
    may_vanish: [m]
    conditions: [b > 0, re(s) > 1]
    result: 2*(1 - 2^(-s))*gamma(s)*zeta(s)/b^s
    derivation: Riemann's integral for the zeta function
    basis: each term of the series in exp(-b*x) gives 2*gamma(s)/(k*b)^s, for odd k
    reference: derived
    examples:
      - Int(x/sinh(x), x, 0, oo)

  - id: definite.cosine.over-cosh
    pattern: Int(cos(a*x)*cosh(c*x)/cosh(b*x), x, 0, oo)
    optional: [a, b, c]
    conditions: [real(a), -b < c < b]
    result: pi*cosh(pi*a/(2*b))*cos(pi*c/(2*b))/(b*(cosh(pi*a/b) + cos(pi*c/b)))
    derivation: residues around a strip
    basis: moving x by I*pi/b changes the sign of cosh(b*x), and passes one pole
    reference: derived
    examples:
      - Int(cos(x)*cosh(x)/cosh(2*x), x, 0, oo)

  - id: definite.sine.over-cosh
    pattern: Int(sin(a*x)*sinh(c*x)/cosh(b*x), x, 0, oo)
    optional: [a, b, c]
    conditions: [real(a), -b < c < b]
    result: pi*sinh(pi*a/(2*b))*sin(pi*c/(2*b))/(b*(cosh(pi*a/b) + cos(pi*c/b)))
    derivation: residues around a strip
    basis: moving x by I*pi/b changes the sign of cosh(b*x), and passes one pole
    reference: derived
    examples:
      - Int(sin(x)*sinh(x)/cosh(2*x), x, 0, oo)

  - id: definite.wave.over-sinh
    pattern: Int(S(a*x)*T(c*x)/sinh(b*x), x, 0, oo)
    variants:
      - {S: cos, T: sinh, g: sin(pi*c/b)}
      - {S: sin, T: cosh, g: sinh(pi*a/b)}
    optional: [a, b, c]
    conditions: [real(a), -b < c < b]
    result: pi*g/(2*b*(cosh(pi*a/b) + cos(pi*c/b)))
    derivation: residues around a strip
    basis: moving x by I*pi/b changes the sign of sinh(b*x), and passes one pole
    reference: derived
    examples:
      - Int(cos(x)*sinh(x)/sinh(2*x), x, 0, oo)

  - id: definite.fourier.hyperbolic
    pattern: Int(S(a*x)/T(b*x), x, 0, oo)
    variants:
      - {S: cos, T: cosh, U: sech}
      - {S: sin, T: sinh, U: tanh}
    optional: [a, b]
    conditions: [real(a), b > 0]
    result: pi*U(pi*a/(2*b))/(2*b)
    derivation: residues around a strip
    basis: moving x by I*pi/b changes the sign of the denominator, and passes one pole
    reference: derived
    examples:
      - Int(cos(x)/cosh(x), x, 0, oo)
      - Int(sin(x)/sinh(2*x), x, 0, oo)

  - id: definite.fourier.sech-squared
    pattern: Int(cos(a*x)/cosh(b*x)^2, x, 0, oo)
    optional: [a, b]
    conditions: [real(a), b > 0, a != 0]
    result: pi*a/(2*b^2*sinh(pi*a/(2*b)))
    derivation: residues around a strip
    basis: moving x by I*pi/b passes one double pole
    reference: derived
    examples:
      - Int(cos(x)/cosh(x)^2, x, 0, oo)

  - id: definite.fourier.sech-power
    pattern: Int(cos(a*x)*cosh(b*x)^p, x, 0, oo)
    optional: [a, b]
    conditions: [count(-p - 2), real(a), b > 0]
    result: (a^2 + b^2*(p + 2)^2)*Int(cos(a*x)*cosh(b*x)^(p + 2), x, 0, oo)/(b^2*(p + 1)*(p + 2))
    derivation: integration by parts, twice
    basis: the second derivative of cosh(z)^n is n^2*cosh(z)^n - n*(n - 1)*cosh(z)^(n - 2)
    reference: derived
    examples:
      - Int(cos(x)/cosh(x)^3, x, 0, oo)

  - id: definite.fourier.sinh-over-power
    pattern: Int(sin(a*x)*sinh(b*x)*cosh(b*x)^p, x, 0, oo)
    optional: [a, b]
    conditions: [real(a), b > 0, p < -1]
    result: -a*Int(cos(a*x)*cosh(b*x)^(p + 1), x, 0, oo)/(b*(p + 1))
    derivation: integration by parts
    basis: sinh(z)*cosh(z)^p is the derivative of cosh(z)^(p + 1)/(p + 1)
    reference: derived
    examples:
      - Int(sin(x)*sinh(x)/cosh(x)^2, x, 0, oo)

  - id: definite.fourier.shifted-cosh
    pattern: Int(cos(a*x)/(c + d*cosh(b*x)), x, 0, oo)
    optional: [a, b, d]
    let:
      k: c/d
    conditions: [real(a), b > 0, k > -1, a != 0]
    result: >
      pi*if(k == 1, a/b, if(k < 1, sinh(a*acos(k)/b)/sqrt(1 - k^2), sin(a*acosh(k)/b)/sqrt(k^2 -
      1)))/(b*d*sinh(pi*a/b))
    derivation: residues around a strip
    basis: moving x by 2*I*pi/b passes two poles
    reference: derived
    examples:
      - Int(cos(x)/(1 + 2*cosh(x)), x, 0, oo)
      - Int(cos(x)/(3 + cosh(x)), x, 0, oo)

  - id: definite.cosh.over-shifted-cosh
    pattern: Int(cosh(a*x)/(c + d*cosh(b*x)), x, 0, oo)
    optional: [a, b, d]
    let:
      k: c/d
    conditions: [-b < a < b, k > -1, a != 0]
    result: >
      pi*if(k == 1, a/b, if(k < 1, sin(a*acos(k)/b)/sqrt(1 - k^2), sinh(a*acosh(k)/b)/sqrt(k^2 -
      1)))/(b*d*sin(pi*a/b))
    derivation: residues around a strip
    basis: moving x by 2*I*pi/b passes two poles
    reference: derived
    examples:
      - Int(cosh(x)/(1 + 2*cosh(3*x)), x, 0, oo)

  - id: definite.sinc.over-cosh
    pattern: Int(sin(a*x)/(x*cosh(b*x)), x, 0, oo)
    optional: [a, b]
    conditions: [real(a), b > 0]
    result: atan(sinh(pi*a/(2*b)))
    derivation: integration with respect to a parameter
    basis: its derivative with respect to a is the integral of cos(a*x)/cosh(b*x)
    reference: derived
    examples:
      - Int(sin(x)/(x*cosh(x)), x, 0, oo)

  - id: definite.lorentzian.over-cosh
    pattern: Int(1/((c + d*x^2)*cosh(b*x)), x, 0, oo)
    optional: [b, d]
    let:
      r: sqrt(c/d)
      z: b*r/(2*pi)
    conditions: [b > 0, c > 0, d > 0]
    result: (polygamma(0, z + 3/4) - polygamma(0, z + 1/4))/(2*d*r)
    derivation: an alternating series of residues
    basis: the poles of 1/cosh(b*x) give the sum of (-1)^k/(2*z + k + 1/2)
    reference: derived
    examples:
      - Int(1/((1 + x^2)*cosh(pi*x)), x, 0, oo)

  - id: definite.logarithm.over-cosh-squared
    pattern: Int(log(x)/cosh(b*x)^2, x, 0, oo)
    optional: [b]
    conditions: [b > 0]
    result: (log(pi/(4*b)) - EulerGamma)/b
    derivation: Malmsten's integral
    basis: it is the derivative of the Mellin transform, which has the zeta function at 0
    reference: derived
    examples:
      - Int(log(x)/cosh(x)^2, x, 0, oo)

  - id: definite.lorentzian.over-sinh
    pattern: Int(x/((c + d*x^2)*sinh(b*x)), x, 0, oo)
    optional: [b, d]
    let:
      z: b*sqrt(c/d)/(2*pi)
    conditions: [b > 0, c > 0, d > 0]
    result: (polygamma(0, z + 1/2) - polygamma(0, z) - 1/(2*z))/(2*d)
    derivation: an alternating series of residues
    basis: 1/sinh(y) = 1/(exp(y) - 1) + 1/(exp(y) + 1), and Binet's integrals
    reference: derived
    examples:
      - Int(x/((1 + x^2)*sinh(pi*x)), x, 0, oo)

  - id: definite.logarithm.over-cosh
    pattern: Int(log(x)*W(b*x), x, 0, oo)
    variants:
      - {W(z): 1/cosh(z), k: 2}
      - {W(z): exp(z)/(exp(2*z) + 1), k: 4}
    optional: [b]
    conditions: [b > 0]
    result: pi*log(2*pi*gamma(3/4)^2/(b*gamma(1/4)^2))/(k*b)
    derivation: Malmsten's integral
    basis: Kummer's series for loggamma(1/4) is the derivative of Dirichlet's beta function at 1
    reference: derived
    examples:
      - Int(log(x)/cosh(x), x, 0, oo)
