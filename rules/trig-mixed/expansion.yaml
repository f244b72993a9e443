format: 1
title: Products of sines and cosines as sums, and as exponentials
rules:
  - id: waves.undetermined-coefficients
    variants:
      - {S: sin, C: cos, i: I}
      - {S: sinh, C: cosh, i: 1}
    pattern: Int(u, x)
    let:
      z: trig_argument(u)
      A, B, h: sine_and_cosine_coefficients(u, S(z), C(z))
      p, r: solve_first_order(B + A/i, log_derivative(h) + i*derivative(z))
      q, s: solve_first_order(B - A/i, log_derivative(h) - i*derivative(z))
    conditions:
      - has(u, S)
      - has(u, C)
      - not same(p + q, 0) or not same(p - q, 0)
      - same(r, 0) and same(s, 0) or not free(derivative(z))
    result: >
      h*S(z)*factor(i*(p - q)/2) + h*C(z)*factor((p + q)/2)
      + Int(h*S(z)*factor(i*(r - s)/2) + h*C(z)*factor((r + s)/2), x)
    derivation: undetermined coefficients
    basis: the coefficients of exp(I*z) and of exp(-I*z) each satisfy an equation of the first order
    reference: derived
    examples: [(x*cos(x) - sin(x))/x^2]

  - id: waves.product-to-sum
    pattern: Int(u, x)
    conditions:
      - trigonometric(u)
      - not is_sum(u)
    result: Int(changed(product_to_sum(u), u), x)
    derivation: the product-to-sum identities
    basis: 2*sin(v)*cos(w) = sin(v + w) + sin(v - w), and its twins
    reference:
      - Rubi 4.1.12 A§1.1.2
      - Rubi 4.1.12 A§4.2
      - Rubi 4.1.12 B§2.1.2.0
      - Rubi 4.1.12 B§2.1.2.5
      - Rubi 4.1.12 B§2.1.2.6
      - Rubi 4.1.12 B§5.2
    examples: [x*sin(x)^2*cos(x)^2, sin(x)*cos(2*x)/x, (a + b*sin(c + d*x^n))^2]

  - id: waves.common-angle
    pattern: Int(P*u, x)
    conditions:
      - trigonometric(u)
      - several_angles(u)
    result: Int(P*in_angle(u, common_angle(u)), x)
    derivation: the multiple-angle formulas
    basis: sin(v + w) = sin(v)*cos(w) + cos(v)*sin(w), and its twins
    reference: derived
    examples: [x*cos(2*x)*sec(x)^2]

  - id: waves.by-parts
    pattern: Int(P*u*v^n, x)
    optional: [u]
    let:
      w: Int(u*v^n, x)
    conditions:
      - trigonometric(v)
      - integer(n) and n < -1 and is_sum(v) and trig_rational(u*v^n)
      - trig_rational(w)
    result: P*w - Int(derivative(P)*w, x)
    derivation: integration by parts
    basis: P*w' = (P*w)' - P'*w
    reference: derived
    examples: [x/(sin(x) + cos(x))^2]

  - id: waves.expand-about-root
    pattern: Int(P*(c + d*x)^m*u, x)
    optional: [c, d]
    conditions:
      - has_waves(u)
      - not integer(m) and only_in_arguments(u) and linear_arguments(u)
    result: sum_over_terms(Int(at(t, c + d*x)*(c + d*x)^m*u, x), t, collect(at(P, (x - c)/d)))
    derivation: algebraic expansion
    basis: a polynomial is a sum of powers of c + d*x
    reference: derived
    examples: [x*sqrt(1 + x)*sin(x)]

  - id: waves.to-exponentials
    variants: sine
    pattern: Int(u*S(v), x)
    optional: [u]
    let:
      h, w: split_exponential(u)
      r, p: split_rational(w)
    conditions:
      - free(p) or polynomial(simplify(1/log_derivative(p)))
      - polynomial(v) or free(argument_exponent(S(v)))
    result: Int(expand_waves(u*to_exponentials(S(v))), x)
    derivation: Euler's formula
    basis: 2*I*sin(z) = exp(I*z) - exp(-I*z), and its twins
    reference:
      - Rubi 4.1.12 A§1.1.1.2
      - Rubi 4.1.12 A§3
      - Rubi 4.1.12 A§4.1
      - Rubi 4.1.12 B§2.1.1.4
      - Rubi 4.1.12 B§2.2.1.2
      - Rubi 4.1.12 B§2.2.2
      - Rubi 4.1.12 B§3.1
      - Rubi 4.1.12 B§3.2
      - Rubi 4.1.12 B§4.1
      - Rubi 4.1.12 B§5.1
      - Rubi 4.1.12 B§N
    examples: [x^m*sin(x), exp(x^2)*cosh(x), sin(x^3)]

  - id: waves.fraction-to-exponentials
    pattern: Int(u, x)
    let:
      v, w: split_trigonometric(u)
      h, p: split_exponential(w)
      f, t: function_of_exponential(to_exponentials(v))
    conditions:
      - trigonometric(u)
      - not is_sum(u) and not free(w) and polynomial(p) and (free(p) or free(h))
      - rational_function(f)
    result: Int(w*at(factor(f), t), x)
    derivation: Euler's formula
    basis: 2*I*sin(z) = exp(I*z) - exp(-I*z), and its twins
    reference: derived
    examples: [x/(2 + sin(x) + cos(x)), exp(x)*tan(x)]
