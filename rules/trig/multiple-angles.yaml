format: 1
title: Different arguments, and multiple angles
rules:
  - id: angles.double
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
