format: 1
title: Other trigonometric integrands
description: Identities first, and the half-angle substitution when all else fails.
rules:
  - id: classroom.conjugate
    variants:
      - {S: sin, C: cos}
      - {S: cos, C: sin}
    pattern: Int(w/(a + b*S(c + d*x)), x)
    optional: [w, b, c, d]
    let:
      z: c + d*x
    conditions:
      - a^2 == b^2 and (free(w) or polynomial(w) or trig_monomial(w))
    result: Int(sum_over_terms(trig_product(w*t/C(z)^2), t, 1 - b/a*S(z)), x)/a
    form: Int(f(x)/(1 + sin(x)), x)
    identity: 1/(1 + sin(x)) == (1 - sin(x))/cos(x)^2
    step: >
      Multiply above and below by {1 - b/a*S(z)}, use {1 - S(z)^2} = {C(z)^2}, and split the fraction
    derivation: multiplying by the conjugate
    basis: (1 + sin(z))*(1 - sin(z)) = cos(z)^2
    reference: derived
    examples: [1/(1 - sin(x)), 1/(1 + cos(x))]

  - id: classroom.conjugate-under-root
    variants:
      - {S: sin, C: cos, k: -1}
      - {S: cos, C: sin, k: 1}
    pattern: Int(sqrt(a + b*S(c + d*x)), x)
    optional: [b, c, d]
    let:
      z: c + d*x
    conditions:
      - a^2 == b^2 and a > 0
    result: 2*k*b*C(z)/(d*sqrt(a + b*S(z)))
    step: >
      Multiply above and below by {sqrt(a - b*S(z))}, to get {a*Abs(C(z))/sqrt(a - b*S(z))}.
      Where {C(z)} keeps its sign, use the power rule with u = {a - b*S(z)} and
      du = {k*b*d*C(z)} dx. Then multiply above and below by {sqrt(a + b*S(z))}
    derivation: multiplying by the conjugate
    basis: (1 + cos(z))*(1 - cos(z)) = sin(z)^2
    reference: derived
    examples: [sqrt(1 + cos(x))]

  - id: classroom.multiply-out
    form: Int((f(x) + g(x))*h(x), x)
    identity: (f(x) + g(x))*h(x) == f(x)*h(x) + g(x)*h(x)
    pattern: Int(w, x)
    let:
      v: expand(w)
    conditions:
      - is_sum(v) and not is_sum(w)
      - not trigonometric(w) or not has_sum_below(w)
    result: Int(v, x)
    step: Multiply out
    derivation: expansion
    basis: the distributive law
    reference: derived
    examples: [(x + sin(x))^2]

  - id: classroom.one-angle
    form: Int(f(sin(x), cos(x), sin(2*x), cos(2*x)), x)
    identity: sin(2*x) == 2*sin(x)*cos(x)
    where: other multiples of the angle, and sums of angles, are treated likewise.
    pattern: Int(w, x)
    let:
      z: common_angle(w)
    conditions:
      - circular(w) and several_angles(w)
    result: Int(changed(in_angle(w, z), w), x)
    step: Use the double-angle and addition formulas to write everything in the one angle {z}
    derivation: multiple-angle identities
    basis: the addition formulas
    reference: derived
    examples: [sin(2*x)/(1 + cos(x))]

  - id: classroom.write-one-as-squares
    pattern: Int(sin(c + d*x)^m*cos(c + d*x)^n, x)
    optional: [c, d]
    let:
      z: c + d*x
    conditions:
      - natural(-m) and natural(-n) and small(m + n)
    result: Int(sin(z)^(m + 2)*cos(z)^n, x) + Int(sin(z)^m*cos(z)^(n + 2), x)
    step: Write the numerator 1 as {sin(z)^2 + cos(z)^2}, and split the fraction
    derivation: the Pythagorean identity
    basis: sin(z)^2 + cos(z)^2 = 1
    reference: derived
    examples: [1/(sin(x)^2*cos(x))]

  - id: classroom.other-functions
    form: Int(sin(x)^m*cos(x)^n, x)
    identity: sin(x)^m/cos(x)^(m + n) == tan(x)^m*sec(x)^n
    where: $m$ and $n$ are integers, and the integrand may be written with any of the six functions.
    pattern: Int(w, x)
    let:
      v: for_power_rules(w)
    result: Int(v, x)
    step: Write the integrand as {v}
    derivation: the quotient and reciprocal identities
    basis: tan(z) = sin(z)/cos(z) and sec(z) = 1/cos(z)
    reference: derived
    examples: [sin(x)^2/cos(x)^4, cos(x)^2*tan(x)^3]

  - id: classroom.lower-square
    variants:
      - {S: sin, C: cos}
      - {S: cos, C: sin}
    pattern: Int(S(c + d*x)^m*C(c + d*x)^n, x)
    optional: [c, d]
    let:
      z: c + d*x
    conditions:
      - even(m) and m > 0 and small(m) and natural(-n)
    result: Int(expand((1 - C(z)^2)^(m/2)*C(z)^n), x)
    step: Use the identity {S(z)^2} = {1 - C(z)^2}, and split the fraction
    derivation: the Pythagorean identity
    basis: sin(z)^2 + cos(z)^2 = 1
    reference: derived
    examples: [sin(x)^2/cos(x)]

  - id: classroom.substitute-trigonometric
    variants:
      - {T: sin, D(z): cos(z)}
      - {T: cos, D(z): -sin(z)}
      - {T: tan, D(z): sec(z)^2}
    form: Int(f(sin(x))*cos(x), x)
    identity: Int(f(sin(x))*cos(x), x) == Subst(Int(f(u), u), u, sin(x))
    where: an identity brings the integrand to this form, or to its twin in the cosine or the tangent.
    pattern: Int(w, x)
    let:
      z: angle(w)
      h: short_form(in_terms_of_trig(w/D(z), T(z)))
    conditions:
      - circular(w)
    result: Subst(Int(at(h, u), u), u, T(z))/slope(z)
    step: >
      By the Pythagorean identities, the integrand is {D(z)} times {at(h, T(z))}.
      Substitute {u} = {T(z)}, so that d{u} = {slope(z)*D(z)} dx
    derivation: u-substitution, after an identity
    basis: sin(z)^2 + cos(z)^2 = 1 and sec(z)^2 = 1 + tan(z)^2
    reference: derived
    examples: [cos(x)^3/(2 + sin(x)), 1/(sin(x) + tan(x)), 1/(1 + sin(x)^2)]

  - id: classroom.half-angle-substitution
    form: Int(f(sin(x), cos(x)), x)
    identity: sin(x) == 2*tan(x/2)/(1 + tan(x/2)^2)
    where: $f$ is a rational function, and the new variable is $tan(x/2)$.
    pattern: Int(w, x)
    let:
      z: angle(w)
      h: short_form(with_sine_and_cosine(w, 2*x/(1 + x^2), (1 - x^2)/(1 + x^2))*2/(1 + x^2))
    conditions:
      - circular(w) and trig_rational(w)
    result: Subst(Int(at(h, t), t), t, tan(z/2))/slope(z)
    step: >
      Substitute {t} = {tan(z/2)}, so that {sin(z)} = {2*t/(1 + t^2)},
      {cos(z)} = {(1 - t^2)/(1 + t^2)} and dx = {2/(slope(z)*(1 + t^2))} d{t}
    derivation: the half-angle substitution of Weierstrass
    basis: sin(z) = 2*t/(1 + t^2) and cos(z) = (1 - t^2)/(1 + t^2), for t = tan(z/2)
    reference: derived
    examples: [1/(2 + cos(x)), 1/(3*sin(x) - 4*cos(x))]
