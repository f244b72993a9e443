format: 1
title: Error functions and exponential, sine and Fresnel integrals
rules:
  - id: special.over-argument
    variants:
      - S: erf
        V(z): 2*z*hyper([1/2, 1/2], [3/2, 3/2], -z^2)/sqrt(pi)
      - S: erfi
        V(z): 2*z*hyper([1/2, 1/2], [3/2, 3/2], z^2)/sqrt(pi)
      - S: erfc
        V(z): log(z) - 2*z*hyper([1/2, 1/2], [3/2, 3/2], -z^2)/sqrt(pi)
      - S: Si
        V(z): z*hyper([1/2, 1/2], [3/2, 3/2, 3/2], -z^2/4)
      - S: Shi
        V(z): z*hyper([1/2, 1/2], [3/2, 3/2, 3/2], z^2/4)
      - S: Ci
        V(z): log(z)*(EulerGamma + log(z)/2) - z^2*hyper([1, 1, 1], [3/2, 2, 2, 2], -z^2/4)/8
      - S: Chi
        V(z): log(z)*(EulerGamma + log(z)/2) + z^2*hyper([1, 1, 1], [3/2, 2, 2, 2], z^2/4)/8
      - S: fresnels
        V(z): pi*z^3*hyper([3/4, 3/4], [3/2, 7/4, 7/4], -pi^2*z^4/16)/18
      - S: fresnelc
        V(z): z*hyper([1/4, 1/4], [1/2, 5/4, 5/4], -pi^2*z^4/16)
      - S: li
        V(z): log(z)*li(z) - z
      - S: Ei
        V(z): z*hyper([1, 1, 1], [2, 2, 2], z) + log(z)*(Ei(z) - log(z)/2 - z*hyper([1, 1], [2, 2], z))
    pattern: Int(S(b*x)/x, x)
    optional: [b]
    result: V(b*x)
    derivation: the power series, term by term
    basis: dividing the coefficient of z^n by n adds a parameter above and one below
    reference: derived
    examples: [erf(x)/x, Si(2*x)/x, Ei(x)/x]

  - id: special.gaussian-times-erf
    variants:
      - {S: erf, j: 1}
      - {S: erfi, j: -1}
    pattern: Int(x^m*exp(c + d*x^2)*S(b*x), x)
    optional: [b, c, d]
    may_vanish: [m]
    conditions:
      - one_of(m, 0, -1)
      - d == j*b^2
    result: 2*b*exp(c)*x^(m + 2)*hyper([1, m/2 + 1], [3/2, m/2 + 2], d*x^2)/((m + 2)*sqrt(pi))
    derivation: the power series, term by term
    basis: exp(z^2)*erf(z) = 2*z*hyper([1], [3/2], z^2)/sqrt(pi)
    reference: derived
    examples: [exp(x^2)*erf(x), exp(-x^2)*erfi(x)]

  - id: special.gaussian-times-own-erf
    variants:
      - {S: erf, j: -1}
      - {S: erfi, j: 1}
    pattern: Int(exp(c + d*x^2)*S(b*x)^p, x)
    optional: [b, c, d, p]
    conditions:
      - d == j*b^2
      - p != -1
    result: sqrt(pi)*exp(c)*S(b*x)^(p + 1)/(2*b*(p + 1))
    derivation: substitution
    step: Use the power rule, with {S(b*x)} as the variable
    basis: d/dz erf(z) = 2*exp(-z^2)/sqrt(pi)
    reference: derived
    examples: [exp(-x^2)*erf(x), exp(x^2)*erfi(x)^2]

  - id: special.wave-times-erf
    form: Int(cosh(c + b^2*x^2)*erf(b*x), x)
    identity: cosh(z) == (exp(z) + exp(-z))/2
    where: >
      one of the exponentials is then a multiple of the derivative of the error function. Likewise
      for $sinh$, $sin$, $cos$ and $erfi$.
    pattern: Int(F(c + d*x^2)*G(b*x), x)
    optional: [b, c, d]
    conditions:
      - one_of(F, sin, cos, sinh, cosh) and one_of(G, erf, erfi)
      - d^4 == b^8
    result: sum_over_terms(Int(t*G(b*x), x), t, expand(to_exponentials(F(c + d*x^2))))
    derivation: exponential form
    basis: sines and cosines are sums of exponentials
    reference: derived
    examples: [cosh(x^2)*erf(x)]

  - id: special.wave-times-fresnel
    form: Int(cos(c + pi*b^2*x^2/2)*fresnels(b*x), x)
    identity: >
      fresnels(z) == ((1 + I)*erf((1 + I)*sqrt(pi)*z/2) + (1 - I)*erf((1 - I)*sqrt(pi)*z/2))/4
    where: >
      the cosine is written in exponentials. Likewise for the sine and the other Fresnel integral.
    variants:
      - {S: fresnels, T: sin, j: (1 + I)/4, k: (1 - I)/4}
      - {S: fresnelc, T: cos, j: (1 - I)/4, k: (1 + I)/4}
    pattern: Int(F(c + d*x^2)*S(b*x), x)
    optional: [b, c, d]
    let:
      z: sqrt(pi)*b*x/2
    conditions:
      - one_of(F, sin, cos) and not (same(F, T) and same(c, 0))
      - 4*d^2 == pi^2*b^4
    result: >
      sum_over_terms(j*Int(t*erf((1 + I)*z), x) + k*Int(t*erf((1 - I)*z), x), t,
      expand(to_exponentials(F(c + d*x^2))))
    derivation: the Fresnel integrals by the error function
    basis: fresnelc(z) + I*fresnels(z) = (1 + I)*erf((1 - I)*sqrt(pi)*z/2)/2
    reference: derived
    examples: [cos(pi*x^2/2)*fresnels(x), sin(pi*x^2/2)*fresnelc(x)]

  - id: special.cardinal-sine
    pattern: Int(u*sinc(v)^n, x)
    optional: [u, n]
    result: Int(u*(sin(v)/v)^n, x)
    derivation: the definition of sinc
    basis: sinc(z) = sin(z)/z
    reference: derived
    examples: [sinc(x), x*sinc(2*x)^2]
