format: 1
title: Exponentials of inverse functions
rules:
  - id: inverse-exponential.times-derivative
    variants:
      - {T: atan, g: 1, k: 1}
      - {T: acot, g: -1, k: 1}
      - {T: atanh, g: 1, k: -1}
      - {T: acoth, g: 1, k: -1}
    pattern: Int(exp(n*T(c*x))/(d + e*x^2), x)
    optional: [c, e, n]
    conditions:
      - e == k*c^2*d and (k == 1 or not integer(n))
    result: g*Subst(Int(exp(n*t), t), t, T(c*x))/(c*d)
    derivation: substitution of the inverse tangent
    basis: t = atan(c*x) gives dt = c*dx/(1 + c^2*x^2)
    reference: derived
    examples: [exp(atan(x))/(1 + x^2)]

  - id: inverse-exponential.exact
    form: Int(u*exp(n*atanh(v)), x)
    identity: Int(u*exp(n*atanh(v)), x) == q*exp(n*atanh(v))
    where: >
      undetermined coefficients find an algebraic $q$ with $u == q' + n*q*v'/(1 - v^2)$. The same
      goes for the other inverse tangents and cotangents.
    variants: inverse-tangent
    pattern: Int(u*exp(n*T(v)), x)
    optional: [u, n]
    let:
      q, s: solve_by_ansatz(u*exp(n*T(v)))
    conditions:
      - not integer(j*n)
      - same(s, 0)
    result: q
    derivation: undetermined coefficients
    basis: the derivative of an algebraic multiple of the exponential is again such a multiple
    reference: derived
    examples:
      - exp(n*atanh(x))/(1 - x^2)^(3/2)
      - exp(n*acoth(x))/(1 - x^2)^2
      - exp(atan(x))/(1 + x^2)^2
      - exp(acot(x))/(1 + x^2)^2

  # Roots of x - a and x + a would both be complex for x < -a, where the integrand is real.
  - id: inverse-exponential.reciprocal
    pattern: Int(R*exp(n*acoth(a*x)), x)
    optional: [R, a]
    conditions:
      - not integer(n)
    result: -Subst(Int(simplify(at(R, 1/x)/x^2)*exp(n*atanh(x/a)), x), x, 1/x)
    derivation: substitution of the reciprocal
    basis: acoth(z) = atanh(1/z)
    reference: derived
    examples: [exp(acoth(x)/2)/x]

  - id: inverse-exponential.tangent
    form: Int(u*exp(n*atanh(v)), x)
    identity: exp(n*atanh(v)) == (1 + v)^(n/2)/(1 - v)^(n/2)
    where: >
      $u$ and $v$ are any functions of $x$. The other inverse tangents and cotangents have such a
      form too.
    variants: inverse-tangent
    pattern: Int(u*exp(n*T(v)), x)
    optional: [u, n]
    let:
      z: Z(v)
      k: j*n
      sign: if(k < 0, -1, 1)
      w: >
        u*if(odd(k), simplify(1 + sign*z)^(sign*k)/(1 - z^2)^(sign*k/2),
        if(even(k), simplify((1 + z)/(1 - z))^(k/2), (1 + z)^(k/2)/(1 - z)^(k/2)))
    result: root_ratio(w)*Int(fewest_roots(w), x)
    decisive: true
    derivation: the exponential is algebraic
    basis: atanh(z) = (log(1 + z) - log(1 - z))/2
    reference: derived
    examples: [exp(atanh(x)), x*exp(2*acoth(x)), exp(I*atan(x)), exp(2*I*acot(x))]

  - id: inverse-exponential.secant
    form: Int(u*exp(n*asech(v)), x)
    identity: >
      exp(asech(v)) == 1/v + sqrt(1/v - 1)*sqrt(1/v + 1) and exp(acsch(v)) == 1/v + sqrt(1 + 1/v^2)
    where: $n$ is an integer, and the power is multiplied out.
    variants:
      - {T: asech, C(z): 1/z, S(z): sqrt(1/z - 1)*sqrt(1/z + 1)}
      - {T: acsch, C(z): sqrt(1 + 1/z^2), S(z): 1/z}
    pattern: Int(u*exp(n*T(v)), x)
    optional: [u, n]
    conditions:
      - integer(n)
    result: >
      sum_over_terms(root_ratio(u*t)*Int(fewest_roots(u*t), x), t,
      expand(if(n > 0, (C(v) + S(v))^n, (C(v) - S(v))^(-n))))
    derivation: the exponential is algebraic
    basis: exp(t) = cosh(t) + sinh(t)
    reference: derived
    examples: [x*exp(asech(x)), x*exp(acsch(x))]
