format: 1
title: Different arguments, and multiple angles
rules:
  - id: angles.double
    form: Int(f(tan(z), sin(2*z), cos(2*z)), x)
    identity: tan(z) == (1 - cos(2*z))/sin(2*z) and sin(z)*cos(z) == sin(2*z)/2
    where: $z == c + d*x$, and $f$ has roots. Likewise for the hyperbolic functions.
    pattern: Int(u, x)
    let:
      doubled: in_double_angle(u, common_angle(u))
    conditions:
      - trigonometric(u)
      - not trig_rational(u)
      - several_angles(u) or has_sine_cosine_root(u)
      - not several_angles(doubled)
    result: Int(doubled, x)
    derivation: the double-angle formulas
    basis: tan(z) = (1 - cos(2*z))/sin(2*z)
    reference: derived
    examples: [sin(x)^2*sqrt(sin(2*x)), sqrt(a + b*sin(x)*cos(x))]

  - id: angles.root-of-double-sine
    form: Int(R(sin(z), cos(z))*(a + b*sin(2*z))^n, x)
    identity: sin(2*z) == v^2 - 1 and sin(2*z) == 1 - w^2
    where: >
      $z == c + d*x$, and $R$ is rational and changes its sign with both arguments. The integrand is
      split into a part whose variable is $v == cos(z) + sin(z)$, and one whose variable is $w ==
      cos(z) - sin(z)$.
    pattern: Int(u*(a + b*sin(c + d*x))^n, x)
    optional: [a, b, c, d]
    let:
      z: angle(u)
      plus: cos(z) + sin(z)
      minus: cos(z) - sin(z)
      f, g: split_by_parity(in_double_angle(u/minus, z), sin(scaled_angle(z, 2)))
      falling: at(simplify(g*(1 - x)), 1 - x^2)*(a + b - b*x^2)^n
      rising: at(simplify(f), x^2 - 1)*(a - b + b*x^2)^n
    conditions:
      - not integer(n)
      - trig_rational(u) and 2*z == c + d*x
    result: >
      2*replace(Subst(Int(rising, x), x, plus), a - b + b*plus^2, a + b*sin(c + d*x))/d
      - 2*replace(Subst(Int(falling, x), x, minus), a + b - b*minus^2, a + b*sin(c + d*x))/d
    derivation: substitution of cos(z) + sin(z) and of cos(z) - sin(z)
    basis: (cos(z) + sin(z))^2 = 1 + sin(2*z), and (cos(z) - sin(z))^2 = 1 - sin(2*z)
    reference: derived
    examples: [sin(x)/sqrt(sin(2*x))]

  # Other polynomials are shorter as sums of single sines and cosines.
  - id: angles.common
    form: Int(f(sin(m*z + a), cos(n*z + b)), x)
    identity: >
      sin(v + w) == sin(v)*cos(w) + cos(v)*sin(w) and cos(v + w) == cos(v)*cos(w) - sin(v)*sin(w)
    where: >
      $z == c + d*x$, and $m$ and $n$ are integers. All is written in functions of $z$ alone.
      Likewise for the hyperbolic functions.
    pattern: Int(u, x)
    let:
      single: in_angle(u, common_angle(u))
    conditions:
      - trigonometric(u)
      - several_angles(u)
      - not wave_polynomial(u) or trig_monomial(single)
    result: Int(single, x)
    derivation: the addition formulas
    basis: sin(v + w) = sin(v)*cos(w) + cos(v)*sin(w), and cos(v + w) = cos(v)*cos(w) - sin(v)*sin(w)
    reference: derived
    examples: [sin(x)*sec(2*x), sinh(a + x)*sech(b + x)]

  - id: angles.unrelated
    form: Int(sin(a + b*x)^n*f(tan(c + d*x)), x)
    identity: sin(z) == (exp(I*z) - exp(-I*z))/(2*I)
    where: >
      $n$ is a positive integer, and $d/b$ is not a rational number. Likewise for the other
      trigonometric and hyperbolic functions.
    variants: sine
    pattern: Int(S(a + b*x)^n*u, x)
    optional: [a, b, n]
    conditions:
      - natural(n) and not wave_polynomial(u)
      - not rational(slope(angle(u))/b)
    result: Int(distribute(expand(to_exponentials(S(a + b*x))^n), u), x)
    derivation: Euler's formula
    basis: 2*I*sin(z) = exp(I*z) - exp(-I*z), and its twins
    reference: derived
    examples: [sin(x)*tan(n*x)]
