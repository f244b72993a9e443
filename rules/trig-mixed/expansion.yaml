format: 1
title: Products of sines and cosines as sums, and as exponentials
kinds:
  anything: [y]
rules:
  - id: waves.undetermined-coefficients
    form: Int(A*sin(v) + B*cos(v), x)
    identity: Int(A*sin(v) + B*cos(v), x) == p*sin(v) + q*cos(v) + Int(r*sin(v) + s*cos(v), x)
    where: >
      $A$ and $B$ are rational, up to a common factor. Undetermined coefficients find the $p$ and
      $q$ that leave the simplest $r == A - p' + q*v'$ and $s == B - q' - p*v'$. Likewise for the
      hyperbolic functions.
    variants:
      - {S: sin, C: cos, i: I}
      - {S: sinh, C: cosh, i: 1}
    pattern: Int(u*(a*v*S(y) + w), x)
    optional: [u, a, v]
    let:
      A, B, h: sine_and_cosine_coefficients(u*(a*v*S(y) + w), S(y), C(y))
      p, r: solve_first_order(B + A/i, log_derivative(h) + i*derivative(y))
      q, s: solve_first_order(B - A/i, log_derivative(h) - i*derivative(y))
    conditions:
      - has(w, C)
      - not same(p + q, 0) or not same(p - q, 0)
      - same(r, 0) and same(s, 0) or not free(derivative(y))
    result: >
      h*S(y)*factor(i*(p - q)/2) + h*C(y)*factor((p + q)/2)
      + Int(h*S(y)*factor(i*(r - s)/2) + h*C(y)*factor((r + s)/2), x)
    derivation: undetermined coefficients
    basis: the coefficients of exp(I*z) and of exp(-I*z) each satisfy an equation of the first order
    reference: derived
    examples: [(x*cos(x) - sin(x))/x^2]

  - id: waves.product-to-sum
    form: Int(f(x)*sin(v)^m*cos(w)^n, x)
    identity: >
      2*sin(v)*cos(w) == sin(v + w) + sin(v - w) and 2*cos(v)*cos(w) == cos(v - w) + cos(v + w) and
      2*sin(v)*sin(w) == cos(v - w) - cos(v + w)
    where: >
      $m$ and $n$ are whole numbers, and any polynomial in sines and cosines may stand for their
      product. Likewise for the hyperbolic functions.
    pattern: Int(u, x)
    conditions:
      - trigonometric(u)
      - not is_sum(u)
    result: Int(changed(product_to_sum(u), u), x)
    derivation: the product-to-sum identities
    basis: 2*sin(v)*cos(w) = sin(v + w) + sin(v - w), and its twins
    reference: derived
    examples: [x*sin(x)^2*cos(x)^2, sin(x)*cos(2*x)/x, sin(x^n)*cos(x^n)^2]

  - id: waves.common-angle
    form: Int(P(x)*f(sin(m*z + a), cos(n*z + b)), x)
    identity: >
      sin(v + w) == sin(v)*cos(w) + cos(v)*sin(w) and cos(v + w) == cos(v)*cos(w) - sin(v)*sin(w)
    where: >
      $z == c + d*x$, $P$ is a polynomial, and $m$ and $n$ are integers. All is written in functions
      of $z$ alone. Likewise for the hyperbolic functions.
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
    form: Int(P(x)*R(sin(z), cos(z)), x)
    identity: Int(P*w', x) == P*w - Int(P'*w, x)
    where: >
      $z == c + d*x$, $P$ is a polynomial, and $R$ has an integral $w$ that is again rational in the
      sine and the cosine.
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
    step: Integrate by parts, with u = {P} and dv = {u*v^n} dx, so v = {w}
    basis: P*w' = (P*w)' - P'*w
    reference: derived
    examples: [x/(sin(x) + cos(x))^2]

  - id: waves.expand-about-root
    form: Int(P(x)*(c + d*x)^m*f(x), x)
    identity: Int(P(x)*(c + d*x)^m*f(x), x) == Sum(A_k*Int((c + d*x)^(m + k)*f(x), x), k)
    where: >
      the polynomial is written as $P(x) == Sum(A_k*(c + d*x)^k, k)$, and $f$ is made of
      exponential, trigonometric or hyperbolic functions of linear terms.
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
    form: Int(f(x)*sin(v), x)
    identity: sin(v) == (exp(I*v) - exp(-I*v))/(2*I) and cos(v) == (exp(I*v) + exp(-I*v))/2
    where: >
      $f$ is a rational function times a power and an exponential, and $v$ is a polynomial or $c +
      d*x^n$. Likewise for the hyperbolic functions.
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
    reference: derived
    examples: [x^m*sin(x), exp(x^2)*cosh(x)]

  - id: waves.fraction-to-exponentials
    form: Int(f(x)*R(sin(z), cos(z)), x)
    identity: sin(z) == (exp(I*z) - exp(-I*z))/(2*I) and cos(z) == (exp(I*z) + exp(-I*z))/2
    where: >
      $z == c + d*x$, $f$ is a polynomial or an exponential, and $R$ is rational. Likewise for the
      hyperbolic functions.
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
