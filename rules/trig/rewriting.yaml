format: 1
title: Rewriting an integrand with one angle
rules:
  - id: trig.power-times-derivative
    pattern: Int(u*v^n, x)
    optional: [n]
    let:
      ratio: trig_simplify(u/derivative(v))
    conditions:
      - trigonometric(u)
      - is_sum(v) and trig_rational(u*v) and same(angle(u), angle(v))
      - free(ratio)
    result: ratio*Subst(Int(x^n, x), x, v)
    derivation: substitution
    basis: f(z)^n*f'(z)*dz = t^n*dt with t = f(z)
    reference: derived
    examples: [(cos(x) + sec(x)^2)/(1 + sin(x) + tan(x))]

  - id: trig.multiply-out
    pattern: Int(u, x)
    conditions:
      - trigonometric(u)
      - symmetric_denominators(u)
      - not (trig_rational(u) and (even_in_sine(u) or even_in_cosine(u)))
    result: Int(changed(expand(u), u), x)
    derivation: algebraic expansion
    basis: each term is then odd in the cosine or a function of the sine, or the other way round
    reference: derived
    examples: [(A + B*tan(x))/(a + b*sin(x))]

  - id: trig-power.separate
    pattern: Int(u, x)
    let:
      w: sine_cosine_powers(u)
    conditions:
      - trigonometric(u)
      - not trig_rational(u)
      - rational_exponents(u) or trig_monomial(w)
    result: u/w*Int(changed(w, u), x)
    derivation: a piecewise constant factor
    basis: d/dz (f^m*g^n)^p/(f^(m*p)*g^(n*p)) = 0
    reference: derived
    examples: [sqrt(a + b*sec(x) + c*tan(x))*sqrt(cos(x)), sec(x)*sqrt(a + b*sec(x)^2)]

  - id: trig.to-sine-and-cosine
    pattern: Int(u, x)
    conditions:
      - has(u, tan, cot, sec, csc, tanh, coth, sech, csch)
      - trig_rational(u) and not symmetric_denominators(u)
    result: Int(changed(sine_cosine_powers(u), u), x)
    derivation: writing by the sine and the cosine
    basis: tan(z) = sin(z)/cos(z), and sec(z) = 1/cos(z)
    reference: derived
    examples: [sec(x)/(a + b*tan(x))]

  # Complex roots of a numerical polynomial would put I into the answer, which the tangent of the
  # half angle avoids.
  - id: trig.linear-fractions
    variants: sine
    pattern: Int(u, x)
    let:
      t: S(angle(u))
      fractions: linear_fractions(in_terms_of_trig(u, t))
    conditions:
      - trigonometric(u)
      - trig_rational(u) and is_sum(fractions)
      - contains(u, I) or not contains(fractions, I)
    result: Int(at(fractions, t), x)
    derivation: partial fractions in the sine
    basis: a + b*y + c*y^2 = (b - q + 2*c*y)*(b + q + 2*c*y)/(4*c), where q^2 = b^2 - 4*a*c
    reference:
      - Rubi 4.1.9 §1.2.1
      - Rubi 4.1.9 §2.2.2
      - Rubi 4.1.9 §3.2.2.2
      - Rubi 4.1.9 §4.2.2.2
      - Rubi 4.1.9 §5.2.2.2
      - Rubi 4.1.9 §6.2.1
    examples: [1/(a + b*sin(x) + c*sin(x)^2), 1/(a + b*cosh(x)^3)]
