format: 1
title: Integrands that are functions of a tangent
definitions:
  # The numerator over 1 + x^2 of the rule's rational factor r, at y.
  top(y): at(r*(1 + x^2), y)
rules:
  # Any substitution would lead to a polynomial of high degree, whose real factors are long.
  - id: trig-substitution.high-power
    form: Int(1/(a + b*sin(c + d*x)^n), x)
    identity: 1/(a + b*y^k) == Sum(1/(1 - y/w), w)/(a*k)
    where: >
      $n$ is an integer above $4$, $y^k$ is the power of the sine with $y$ the sine or its square,
      and $w$ runs over the zeros of $a + b*w^k$. Likewise for the cosine and the hyperbolic
      functions.
    variants: sine
    pattern: Int(1/(a + b*S(c + d*x)^n), x)
    optional: [b, c, d]
    let:
      step: if(even(n), 2, 1)
    conditions:
      - integer(n) and 4 < n < 25
      - has_parameters(a/b) or not n == 6
    result: Int(at(binomial_fractions(a, b, n/step), S(c + d*x)^step), x)
    derivation: partial fractions in the sine or in its square
    basis: k/(1 - y^k) is the sum of 1/(1 - w*y) over the k-th roots of unity w
    reference: derived
    examples: [1/(a + b*sin(x)^6)]

  # Higher powers of 1 + t^2 in the denominator stand for powers of sin(z) and cos(z). A polynomial
  # in those, or a function of the sine alone, has a shorter answer in a later chapter.
  - id: trig-substitution.quotient-of-waves
    variants:
      - {S: sin, C: cos, k: 1}
      - {S: sinh, C: cosh, k: -1}
    pattern: Int((A*S(c + d*x) + B*C(c + d*x))/(a*S(c + d*x) + b*C(c + d*x)), x)
    optional: [A, B, a, b, c, d]
    may_vanish: [A, B]
    conditions:
      - a^2 + k*b^2 != 0
    result: ((A*a + k*B*b)*x + (B*a - A*b)*log(a*S(c + d*x) + b*C(c + d*x))/d)/(a^2 + k*b^2)
    derivation: the numerator in terms of the denominator and its derivative
    basis: (a^2 + b^2)*(A*sin(z) + B*cos(z)) = (A*a + B*b)*y + (B*a - A*b)*y', y = a*sin(z) + b*cos(z)
    reference: derived
    examples: [sin(x)/(sin(x) + cos(x)), (cosh(x) + sinh(x))/(a*cosh(x) + b*sinh(x))]

  - id: trig-substitution.tangent-rational
    form: Int(R(tan(z)), x)
    identity: Int(R(tan(z)), x) == Subst(Int(R(t)/(1 + t^2), t), t, tan(z))/d
    where: >
      $z == c + d*x$, and $R$ is rational. The jumps at the poles of the tangent are then removed.
      Likewise for the cotangent and the hyperbolic functions.
    pattern: Int(u, x)
    let:
      t, f: trig_variable(u)
    conditions:
      - trigonometric(u)
      - has(t, tan, cot, tanh, coth)
      - rational_function(f)
      - >
        power_in(f, if(has(t, tan, cot), 1 + x^2, 1 - x^2)) >= -1
        or not (even_in_sine(u) or wave_polynomial(u))
    result: without_jumps(Subst(Int(f, x), x, t), t)/slope(angle(u))
    derivation: substitution of a tangent or a cotangent
    basis: f(tan(z))*dz = f(t)*dt/(1 + t^2) with t = tan(z)
    reference: derived
    examples: [1/(1 + sin(x)*cos(x)), 1/(1 + sin(x)^2)]

  # With parameters in the root, this real form is short only if one term is left over 1 + t^2.
  - id: trig-substitution.tangent-square-root
    form: Int((A + B*tan(z))/sqrt(a + b*tan(z)), x)
    identity: >
      Int((A + B*tan(z))/sqrt(a + b*tan(z)), x) == (A*b - B*(a + q))/(d*q*r)*atanh(r*y/(a + q +
      b*tan(z))) + (A*b - B*(a - q))/(d*q*s)*atan((a - q + b*tan(z))/(s*y))
    where: >
      $z == c + d*x$, $y == sqrt(a + b*tan(z))$, $q == sqrt(a^2 + b^2)$, $r == sqrt(2*(q + a))$ and
      $s == sqrt(2*(q - a))$. Any other rational factor is first reduced to this one, with $tan(z)$
      as the variable of the rest.
    pattern: Int(u, x)
    let:
      t, f: trig_variable(u)
      g: separate_powers(f)
      r, h: split_linear_roots(g)
      a: at(1/h^2, 0)
      b: slope(1/h^2)
      A: simplify((top(I) + top(-I))/2)
      B: simplify((top(I) - top(-I))/(2*I))
      q: root(a^2 + b^2, 2)
      plus: root(2*(q + a), 2)
      minus: root(2*(q - a), 2)
    conditions:
      - has(u, tan, cot, sec, csc, sin, cos)
      - has(t, tan, cot) and not rational_function(f)
      - power_in(g, 1 + x^2) == -1
      - not has_parameters(a/b) or B == 0 or A*b == B*a
      - a^2 + b^2 != 0
    result: >
      at(f/g, t)/slope(angle(u))*(Subst(Int(factor(r - (A + B*x)/(1 + x^2))*h, x), x, t)
      + simplify(A*b - B*(a + q))/(q*plus)*atanh(plus/(at(h, t)*(a + q + b*t)))
      + simplify(A*b - B*(a - q))/(q*minus)*atan(at(h, t)*(a - q + b*t)/minus))
    derivation: substitution of a tangent, and partial fractions
    basis: with w^2 = a + b*t, b^2*(1 + t^2) = (w^2 + q)^2 - 2*(q + a)*w^2 = (w^2 - q)^2 + 2*(q - a)*w^2
    reference: derived
    examples: [sqrt(tan(x)), cot(x)/sqrt(1 + cot(x)), sqrt(a + b*tan(x))]

  # A real form needs nested roots, and with parameters it is several times as long.
  - id: trig-substitution.tangent-complex-fractions
    form: Int(f(tan(z)), x)
    identity: Int(f(tan(z)), x) == Subst(Int(f(t)/(1 + I*t) + f(t)/(1 - I*t), t), t, tan(z))/(2*d)
    where: >
      $z == c + d*x$, and $f$ is a rational function times powers of linear terms with parameters.
    pattern: Int(u, x)
    let:
      t, f: trig_variable(u)
      g: separate_powers(f)
      r, h: split_linear_roots(g)
      A: top(I)/2
      B: top(-I)/2
      rest: factor(r - A/(1 + I*x) - B/(1 - I*x))
    conditions:
      - has(u, tan, cot)
      - has(t, tan, cot) and not rational_function(f)
      - power_in(g, 1 + x^2) == -1
      - has_parameters(h) and not trig_monomial(at(h, t))
    result: >
      at(f/g, t)*Subst(Int(rest*h + A*h/(1 + I*x) + B*h/(1 - I*x), x), x, t)/slope(angle(u))
    derivation: substitution of a tangent, and complex partial fractions
    basis: 2/(1 + t^2) = 1/(1 + I*t) + 1/(1 - I*t)
    reference: derived
    examples: [tan(x)/sqrt(a + b*tan(x))]

  - id: trig-substitution.tangent
    form: Int(f(tan(z)), x)
    identity: Int(f(tan(z)), x) == Subst(Int(f(t)/(1 + t^2), t), t, tan(z))/d
    where: $z == c + d*x$. Likewise for the cotangent and the hyperbolic functions.
    pattern: Int(u, x)
    let:
      t, f: trig_variable(u)
    conditions:
      - trigonometric(u)
      - has(t, tan, cot, tanh, coth)
      - not rational_function(f)
      - not algebraic(f) or polynomial_bases(f)
    result: Subst(Int(f, x), x, t)/slope(angle(u))
    derivation: substitution of a tangent or a cotangent
    basis: f(tan(z))*dz = f(t)*dt/(1 + t^2) with t = tan(z)
    reference: derived
    examples: [sin(x)^2*(a + b*tan(x))^n, sin(x)^2*sqrt(cot(x))]

  - id: trig-substitution.tangent-beside-secant
    variants:
      - {T: tan, C: cos, S: sec, sign: 1}
      - {T: cot, C: sin, S: csc, sign: -1}
    pattern: Int((g*F(c + d*x))^m*(a + b*T(c + d*x))^n, x)
    optional: [b, c, d, g, n]
    let:
      t: T(c + d*x)
      p: if(same(F, S), m/2, -m/2)
    conditions:
      - one_of(F, C, S) and not integer(2*m)
      - a^2 + b^2 == 0
    result: >
      sign*a^2*(g*F(c + d*x))^m/(d*(a + b*t)^p*(a - b*t)^p)
      *Subst(Int((a + b*x)^(n + p - 1)*(a - b*x)^(p - 1), x), x, t)
    derivation: substitution of a tangent, and a piecewise constant factor
    basis: if a^2 + b^2 = 0, then (a + b*tan(z))*(a - b*tan(z)) = a^2*sec(z)^2
    reference: derived
    examples: [sec(x)^m*(a + I*a*tan(x))^2]
