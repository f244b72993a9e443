format: 1
title: Integrands that are functions of a tangent
rules:
  # With t = tan(z), the denominator would be a polynomial of degree n that does not factor.
  - id: trig-substitution.high-even-power
    variants: sine
    pattern: Int(1/(a + b*S(c + d*x)^n), x)
    optional: [b, c, d]
    conditions:
      - even(n) and n > 4
      - has_parameters(a/b) or a^2 == b^2 and n > 6
    result: Int(at(linear_fractions(1/(a + b*x^(n/2))), S(c + d*x)^2), x)
    derivation: partial fractions in the square of the sine
    basis: a + b*y^k is a product of k linear factors
    reference: derived
    examples: [1/(a + b*sin(x)^6)]

  # Higher powers of 1 + t^2 in the denominator stand for powers of sin(z) and cos(z). A polynomial
  # in those, or a function of the sine alone, has a shorter answer in a later chapter.
  - id: trig-substitution.tangent-rational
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
    examples: [tan(x)^2, 1/(a + b*tan(x)), 1/(1 + sin(x)^2)]

  # A real form needs nested roots and is several times as long. It is kept where the coefficients
  # are numbers, and for c*(a + b*t)^m/(1 + t^2) with -1 < m < 1, where it is short.
  - id: trig-substitution.tangent-complex-fractions
    pattern: Int(u, x)
    let:
      t, f: trig_variable(u)
      g: separate_powers(f)
      r, h: split_linear_roots(g)
      p: r*(1 + x^2)
      A: at(p, I)/2
      B: at(p, -I)/2
      rest: simplify(r - A/(1 + I*x) - B/(1 - I*x))
    conditions:
      - has(u, tan, cot)
      - has(t, tan, cot) and not rational_function(f)
      - power_in(g, 1 + x^2) == -1
      - has_parameters(h) and not trig_monomial(at(h, t))
      - >
        not lone_root(h)
        or not (A == B or A*at(log_derivative(h), I) == B*at(log_derivative(h), -I))
    result: >
      at(f/g, t)*Subst(Int(rest*h + A*h/(1 + I*x) + B*h/(1 - I*x), x), x, t)/slope(angle(u))
    derivation: substitution of a tangent, and complex partial fractions
    basis: 2/(1 + t^2) = 1/(1 + I*t) + 1/(1 - I*t)
    reference: derived
    examples: [tan(x)/sqrt(a + b*tan(x))]

  - id: trig-substitution.tangent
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
    examples: [sec(x)^2*(a + b*tan(x))^n, csc(x)^2*sqrt(cot(x))]
