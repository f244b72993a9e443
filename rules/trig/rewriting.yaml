format: 1
title: Rewriting an integrand with one angle
rules:
  - id: trig.power-times-derivative
    form: Int(v^n*v', x)
    identity: Int(v^n*v', x) == Subst(Int(t^n, t), t, v)
    where: >
      $v$ is a sum of trigonometric or hyperbolic functions, whose derivative may be written in any
      way.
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
    form: Int((u + v)*f(sin(z), cos(z)), x)
    identity: >
      Int((u + v)*f(sin(z), cos(z)), x) == Int(u*f(sin(z), cos(z)), x) + Int(v*f(sin(z), cos(z)), x)
    where: >
      $z == c + d*x$, $u$ and $v$ are trigonometric or hyperbolic functions of it, and each term is
      then odd or even in the sine or the cosine.
    pattern: Int(u*(v + w)^n, x)
    optional: [u, n]
    let:
      whole: u*(v + w)^n
    conditions:
      - trigonometric(v) and natural(n)
      - symmetric_denominators(whole)
      - not (trig_rational(whole) and (even_in_sine(whole) or even_in_cosine(whole)))
    result: Int(changed(expand(whole), whole), x)
    derivation: algebraic expansion
    step: Multiply out
    basis: each term is then odd in the cosine or a function of the sine, or the other way round
    reference: derived
    examples: [(A + B*tan(x))/(a + b*sin(x))]

  - id: trig-power.separate
    form: Int(f(x)*(P(sin(z), cos(z))/cos(z)^n)^p, x)
    identity: >
      Int(f(x)*(P(sin(z), cos(z))/cos(z)^n)^p, x) == K*Int(f(x)*P(sin(z), cos(z))^p/cos(z)^(n*p), x)
    where: >
      $z == c + d*x$, each base is put over one denominator, $P$ is a polynomial, and $K ==
      (P(sin(z), cos(z))/cos(z)^n)^p*cos(z)^(n*p)/P(sin(z), cos(z))^p$ is piecewise constant.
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
    form: Int(R(tan(z), sec(z)), x)
    identity: tan(z) == sin(z)/cos(z) and sec(z) == 1/cos(z)
    where: >
      $z == c + d*x$, and $R$ is rational. Likewise for the cotangent, the cosecant and the
      hyperbolic functions.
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
    form: Int(P(sin(z))/Q(sin(z)), x)
    identity: P(t)/Q(t) == S(t) + Sum(P(r)/(Q'(r)*(t - r)), r)
    where: >
      $z == c + d*x$, $t$ is the sine, $P$, $Q$ and $S$ are polynomials, and $r$ runs over the zeros
      of $Q$. Likewise for the cosine and the hyperbolic functions.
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
    reference: derived
    examples: [1/(a + b*cosh(x)^3)]
