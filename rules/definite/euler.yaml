format: 1
title: Euler's integrals
description: Powers of x and of binomials, which give beta and hypergeometric functions.

rules:
  - id: definite.power.from-zero
    pattern: Int(x^m, x, 0, b)
    conditions: [b < oo, re(s) > 0]
    result: b^s/s
    derivation: a power of x
    basis: x^s/s is an antiderivative, and it vanishes at 0
    reference: derived
    examples:
      - Int(sqrt(x), x, 0, 1)

  - id: definite.power.to-infinity
    pattern: Int(x^m, x, a, oo)
    conditions: [a > 0, re(s) < 0]
    result: -a^s/s
    derivation: a power of x
    basis: x^s/s is an antiderivative, and it vanishes at oo
    reference: derived
    examples:
      - Int(1/x^2, x, 1, oo)

  - id: definite.beta
    pattern: Int(x^m*(a + b*x^n)^p, x, 0, c)
    optional: [b, m, n, p]
    may_vanish: [m]
    conditions: [c < oo, a + b*c^n == 0, a > 0, n > 0, re(s) > 0, re(p) > -1]
    result: a^p*c^s*gamma(s/n)*gamma(p + 1)/(n*gamma(s/n + p + 1))
    derivation: Euler's beta integral
    basis: t = (x/c)^n gives the integral of t^(s/n - 1)*(1 - t)^p from 0 to 1
    reference: derived
    examples:
      - Int(x^(1/3)*sqrt(1 - x), x, 0, 1)
      - Int((4 - x^2)^(1/3), x, 0, 2)

  - id: definite.beta.reciprocal
    pattern: Int(x^m/(a + b*x^n), x, 0, oo)
    optional: [b, m, n]
    may_vanish: [m]
    conditions: [a > 0, b > 0, 0 < re(s) < n]
    result: pi*(a/b)^(s/n)/(a*n*sin(pi*s/n))
    derivation: Euler's reflection integral
    basis: the beta integral, with gamma(z)*gamma(1 - z) = pi/sin(pi*z)
    reference: derived
    examples:
      - Int(x^(1/3)/(1 + x^2), x, 0, oo)

  - id: definite.beta.half-line
    pattern: Int(x^m*(a + b*x^n)^p, x, 0, oo)
    optional: [b, m, n, p]
    may_vanish: [m]
    conditions: [a > 0, b > 0, n > 0, re(s) > 0, re(s + n*p) < 0]
    result: a^p*(a/b)^(s/n)*gamma(s/n)*gamma(-p - s/n)/(n*gamma(-p))
    derivation: Euler's beta integral
    basis: t = b*x^n/(a + b*x^n) gives the beta integral
    reference: derived
    examples:
      - Int(sqrt(x)/(1 + x^3)^(4/3), x, 0, oo)

  - id: definite.beta.tail
    pattern: Int(x^m*(a + b*x^n)^p, x, c, oo)
    optional: [b, m, n, p]
    may_vanish: [m]
    conditions: [c > 0, a + b*c^n == 0, b > 0, n > 0, re(p) > -1, re(s + n*p) < 0]
    result: (-a)^p*c^s*gamma(p + 1)*gamma(-p - s/n)/(n*gamma(1 - s/n))
    derivation: Euler's beta integral
    basis: t = (c/x)^n gives the beta integral
    reference: derived
    examples:
      - Int((x - 1)^(1/3)/x^2, x, 1, oo)

  - id: definite.beta.symmetric
    pattern: Int((a + b*x)^p*(c + d*x)^q, x, g, h)
    optional: [a, b, c, d, p, q]
    conditions: [-oo < g, h < oo, a + b*g == 0, c + d*h == 0, b > 0, d < 0, re(p) > -1, re(q) > -1]
    result: b^p*(-d)^q*(h - g)^(p + q + 1)*gamma(p + 1)*gamma(q + 1)/gamma(p + q + 2)
    derivation: Euler's beta integral
    basis: x = g + (h - g)*t gives the beta integral
    reference: derived
    examples:
      - Int((1 + x)^(1/3)*sqrt(1 - x), x, -1, 1)

  - id: definite.digamma.alternating
    pattern: Int(x^m/(1 + x^n), x, 0, 1)
    optional: [m, n]
    may_vanish: [m]
    conditions: [n > 0, re(s) > 0, not rational(s/n)]
    result: (polygamma(0, (s + n)/(2*n)) - polygamma(0, s/(2*n)))/(2*n)
    derivation: an alternating series
    basis: the geometric series gives the sum of (-1)^k/(s + k*n)
    reference: derived
    examples:
      - Int(x^pi/(1 + x), x, 0, 1)

  - id: definite.digamma
    pattern: Int(x^m*(a*x^j + b*x^k)/(1 - x^n), x, 0, 1)
    variants:
      - {j: j}
      - {j: 0}
    optional: [a, b, j, k, m, n]
    may_vanish: [m]
    conditions: [a + b == 0, n > 0, re(s + j) > 0, re(s + k) > 0]
    result: a*(polygamma(0, (s + k)/n) - polygamma(0, (s + j)/n))/n
    derivation: Gauss's integral for the digamma function
    basis: the geometric series gives the sum of 1/(s + j + i*n) - 1/(s + k + i*n)
    reference: derived
    examples:
      - Int((1 - x^pi)/(1 - x), x, 0, 1)

  - id: definite.gauss
    pattern: Int(x^m*(1 - x)^p*(a + b*x)^q, x, 0, 1)
    optional: [b, m, p, q]
    may_vanish: [m]
    conditions: [not (natural(q) and rational(q)), a > 0, a + b > 0, re(s) > 0, re(p) > -1]
    result: a^q*gamma(s)*gamma(p + 1)*hyp2f1(-q, s, s + p + 1, -b/a)/gamma(s + p + 1)
    derivation: Euler's integral for the hypergeometric function
    basis: the binomial series of (1 + b*x/a)^q gives a beta integral for each term
    reference: derived
    examples:
      - Int(x^(1/3)*(1 - x)^(1/5)/(2 + x), x, 0, 1)

  - id: definite.gauss.half-line
    pattern: Int(x^m*(a + b*x)^p*(c + d*x)^q, x, 0, oo)
    optional: [b, d, m, p, q]
    may_vanish: [m]
    conditions:
      - not integer(p, q)
      - a > 0
      - b > 0
      - c > 0
      - d > 0
      - re(s) > 0
      - re(s + p + q) < 0
    result: >
      a^p*c^q*(a/b)^s*gamma(s)*gamma(-p - q - s)*hyp2f1(-q, s, -p - q, 1 - a*d/(b*c))/gamma(-p - q)
    derivation: Euler's integral for the hypergeometric function
    basis: t = b*x/(a + b*x) gives Euler's integral from 0 to 1
    reference: derived
    examples:
      - Int(x^(1/5)/((1 + x)^(1/3)*(2 + x)^(3/2)), x, 0, oo)

  - id: definite.quadratic
    pattern: Int(x^m/(a + b*x + c*x^2), x, 0, oo)
    optional: [b, c, m]
    may_vanish: [m]
    let:
      t: acos(b/(2*sqrt(a*c)))
    conditions: [not integer(m), a > 0, c > 0, b^2 < 4*a*c, -1 < re(m) < 1]
    result: pi*(a/c)^(s/2)*sin(m*t)/(a*sin(t)*sin(m*pi))
    derivation: residues around a keyhole
    basis: the poles are at -sqrt(a/c)*exp(I*t) and its conjugate
    reference: derived
    examples:
      - Int(x^(1/3)/(1 + x + x^2), x, 0, oo)

  - id: definite.quadratic.power
    pattern: Int(x^m*(a + b*x + c*x^2)^p, x, 0, oo)
    optional: [b, c, m, p]
    may_vanish: [m]
    let:
      k: b/(2*sqrt(a*c))
    conditions:
      - not integer(m, p)
      - a > 0
      - c > 0
      - k > -1
      - re(s) > 0
      - re(s + 2*p) < 0
    result: >
      a^p*(a/c)^(s/2)*gamma(s)*gamma(-2*p - s)*hyp2f1(s, -2*p - s, 1/2 - p, (1 - k)/2)/gamma(-2*p)
    derivation: a Legendre function
    basis: with y = sqrt(c/a)*x, expand ((1 + y)^2 - 2*(1 - k)*y)^p in powers of 1 - k
    reference: derived
    examples:
      - Int(x^(1/3)/(1 + x + x^2)^(6/5), x, 0, oo)

  - id: definite.removable-pole
    pattern: Int(x^m*(a*x^j + b*x^k)/(c + d*x^n), x, 0, oo)
    variants:
      - {j: j}
      - {j: 0}
    optional: [a, b, d, j, k, m, n]
    may_vanish: [m]
    let:
      r: (-c/d)^(1/n)
    conditions:
      - not rational(m + j, m + k)
      - c*d < 0
      - n > 0
      - a*r^j + b*r^k == 0
      - 0 < s + j < n
      - 0 < s + k < n
    result: pi*a*r^(s + j)*(cot(pi*(s + j)/n) - cot(pi*(s + k)/n))/(c*n)
    derivation: a difference of principal values
    basis: the principal value of the integral of x^(s - 1)/(1 - x) is pi*cot(pi*s)
    reference: derived
    examples:
      - Int((x^(1/pi) - 1)/(sqrt(x)*(x - 1)), x, 0, oo)

  - id: definite.root-plus-constant
    pattern: Int(x^m*(c + sqrt(a + b*x))^p, x, 0, oo)
    optional: [b, m, p]
    may_vanish: [m]
    conditions: [a == c^2, b > 0, c > 0, re(s) > 0, re(2*s + p) < 0]
    result: -p*(2*c)^(p + 2*s)*gamma(s)*gamma(-p - 2*s)/(b^s*gamma(1 - p - s))
    derivation: Euler's beta integral
    basis: t = c + sqrt(a + b*x) makes b*x equal to t*(t - 2*c)
    reference: derived
    examples:
      - Int(x^(1/3)/(1 + sqrt(1 + x))^4, x, 0, oo)

  - id: definite.root-plus-constant.over-root
    pattern: Int(x^m*(c + sqrt(a + b*x))^p/sqrt(a + b*x), x, 0, oo)
    optional: [b, m, p]
    may_vanish: [m]
    conditions: [a == c^2, b > 0, c > 0, re(s) > 0, re(2*s + p) < 1]
    result: 2*(2*c)^(p + 2*s - 1)*gamma(s)*gamma(1 - p - 2*s)/(b^s*gamma(1 - p - s))
    derivation: Euler's beta integral
    basis: t = c + sqrt(a + b*x) makes b*x equal to t*(t - 2*c)
    reference: derived
    examples:
      - Int(x^(1/3)/((1 + sqrt(1 + x))^3*sqrt(1 + x)), x, 0, oo)

  - id: definite.root-less-constant
    pattern: Int(u*(c + sqrt(a + b*x^n))^p, x, 0, oo)
    optional: [b, n, p, u]
    conditions: [a == c^2, b > 0, c < 0]
    result: b^p*Int(u*x^(n*p)/(sqrt(a + b*x^n) - c)^p, x, 0, oo)
    derivation: multiply by the conjugate
    basis: (sqrt(a + y) + c)*(sqrt(a + y) - c) = y
    reference: derived
    examples:
      - Int((sqrt(1 + x) - 1)^(1/3)/x^(5/4), x, 0, oo)

  - id: definite.root-plus-x
    pattern: Int(x^m*(c*x + sqrt(a + b*x^2))^p*(a + b*x^2)^q, x, 0, oo)
    optional: [b, c, m, p, q]
    may_vanish: [m, q]
    conditions: [b == c^2, a > 0]
    result: Int(x^(-m - p - 2*q - 2)*(c + sqrt(b + a*x^2))^p*(b + a*x^2)^q, x, 0, oo)
    derivation: substitute the reciprocal
    basis: x = 1/t
    reference: derived
    examples:
      - Int(sqrt(x)/(x + sqrt(1 + x^2))^3, x, 0, oo)
