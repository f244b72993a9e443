format: 1
title: Powers times functions of an exponential or an angle that have no known closed form
description: >
  Sums of sines or of exponentials have been taken by now, wherever they can be.
  Any other function leads somewhere only if a substitution makes its argument the variable
  and leaves a polynomial beside it.
rules:
  - id: no-closed-form.sine-of-power
    variants: sine
    pattern: Int((a + b*S(c + d*(e + f*x)^n))^p, x)
    optional: [a, b, c, d, e, f]
    conditions:
      - not natural(p) and not natural(1/n)
    gives_up: no closed form is known
    basis: with t = (e + f*x)^n, the power of t beside the function of a sine is 1/n - 1
    reference: Rubi 4.1.12 A§X
    examples: [1/sin(x^2), sqrt(2 + cos(x^2))]

  - id: no-closed-form.power-times-sine-of-power
    variants: sine
    pattern: Int((e*x)^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, e, m]
    conditions:
      - not natural(p) and not natural(simplify((m + 1)/n))
    gives_up: no closed form is known
    basis: with t = x^n, the power of t beside the function of a sine is (m + 1)/n - 1
    reference: Rubi 4.1.12 B§X
    examples: [x^2/(2 + sin(x^2))]

  - id: no-closed-form.shifted-sine-of-power
    variants: sine
    pattern: Int((g + h*x)^m*(a + b*S(c + d*(e + f*x)^n))^p, x)
    optional: [a, b, c, d, e, f, g, h, p]
    conditions:
      - not natural(m) and not f*g == e*h
    gives_up: no closed form is known
    basis: neither expansion nor a substitution brings the power and the angle to one centre
    reference: Rubi 4.1.12 C§X
    examples: [sin((x + 1)^3)/x]

  - id: no-closed-form.power-times-waves
    form: Int(x^m*f(c + d*x^n), x)
    identity: Int(x^m*f(c + d*x^n), x) == Subst(Int(t^((m + 1)/n - 1)*f(c + d*t), t), t, x^n)/n
    where: >
      $f$ is made of exponential, trigonometric or hyperbolic functions, and is no sum of sines or
      exponentials. Unless the power of $t$ is a whole number, no closed form is known.
    pattern: Int((e*x)^m*u, x)
    optional: [e, m]
    may_vanish: [m]
    conditions:
      - has_waves(u)
      - only_in_arguments(u)
      - not natural((m + 1)/argument_exponent(u))
    gives_up: no closed form is known
    basis: with t = x^n, the power of t beside a function of the argument is (m + 1)/n - 1
    reference: derived
    examples: [tan(x)/x, tan(x^2), 1/(x*(1 + exp(x)))]

  - id: no-closed-form.off-centre
    form: Int((g + h*x)^m*f(c + d*x^n), x)
    identity: >
      Int((g + h*x)^m*f(c + d*x^n), x) == Subst(Int(t^m*f(c + d*((t - g)/h)^n), t), t, g + h*x)/h
    where: >
      $f$ is made of exponential, trigonometric or hyperbolic functions, and $m$ is no positive
      integer. Making the power simple spoils the argument, and no closed form is known.
    pattern: Int((g + h*x)^m*u, x)
    optional: [g, h]
    conditions:
      - has_waves(u)
      - only_in_arguments(u) and not natural(m)
      - polynomial_arguments(u) or not free(x^argument_exponent(u))
    gives_up: no closed form is known
    basis: neither expansion nor a substitution brings the power and the argument to one centre
    reference: derived
    examples: [exp(x^2)/(1 + x), sqrt(1 + x)*sec(x)]

  - id: no-closed-form.rational-times-waves
    form: Int(R(x)*f(c + d*x^n), x)
    identity: >
      Int(R(x)*f(c + d*x^n), x) == Subst(Int(R(t^(1/n))*t^(1/n - 1)*f(c + d*t), t), t, x^n)/n
    where: >
      $R$ is rational, and $f$ is made of exponential, trigonometric or hyperbolic functions. Unless
      a polynomial is left beside $f$, no closed form is known.
    pattern: Int(R*u, x)
    let:
      n: argument_exponent(u)
    conditions:
      - has_waves(u)
      - only_in_arguments(u)
      - not same(n, 1) and not (natural(1/n) and polynomial(simplify(R)))
      - not solvable_in_tower(R*u)
    gives_up: no closed form is known
    basis: with t = x^n, the rational function does not become a polynomial in t
    reference: derived
    examples: [sin(x^2)/(x*(1 + x)), (1 + x)/(2 + cos(x^2))]

  - id: no-closed-form.polynomial-times-root-of-sine
    pattern: Int(P*(a + b*F(c + d*x))^p, x)
    optional: [a, b, c, d]
    conditions:
      - one_of(F, sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch)
      - degree(P) > 1 or not one_of(F, tan, cot, tanh, coth)
      - not integer(p) and not (half_integer(p) and a^4 == b^4)
    gives_up: no closed form is known
    basis: integration by parts leaves the integral of an elliptic or hypergeometric function
    reference: derived
    examples: [x*sqrt(cos(x))]
