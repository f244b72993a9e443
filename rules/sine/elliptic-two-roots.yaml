format: 1
title: sqrt(a + b*sin(z))*sqrt(c + d*sin(z)), in elliptic integrals
description: >
  With sin(z) = (1 - T^2)/(1 + T^2), each sum is a multiple of (1 + sin(z))*(1 - k*T^2) for a k of
  its own. One k sets the amplitude, a positive one if there is one, and the two give the parameter.
  Beside sqrt(-sin(z)), that function takes the place of sin(z).
definitions:
  distinct: a^2 != b^2 and c^2 != d^2 and b*c != a*d
  imaginary: contains(f, I)
  turn: if((c == 0 and d < 0) or (a == 0 and b < 0), -1, 1)
  T: tan(half(z) + (1 - turn)*pi/4)
  steepness(a, b): simplify((turn*b - a)/(turn*b + a))
  leads(k, l): k == 1 or (not l == 1 and (k > l or (not l > k and precedes(l, k))))
  # With real coefficients, 1 + sin(z) comes out of a root without a change of branch.
  scaled_root(a, b): >
    if(real(a) and real(b) and not contains(z, I),
    sqrt((a + b*S(z))/(a + turn*b)),
    sqrt((a + b*S(z))/((a + turn*b)*(1 + turn*S(z))))*sqrt(1 + turn*S(z)))/sqrt(a + b*S(z))
  K: 2*scaled_root(a, b)*scaled_root(c, d)
  k1: steepness(a, b)
  k2: steepness(c, d)
  Y: sqrt(a + b*S(z))*sqrt(c + d*S(z))
  # T is imaginary for a hyperbolic function, and then a negative k serves better.
  scale: if(imaginary, I*sqrt(simplify(-k)), sqrt(k))
  theta: asin(scale*T)
  m: simplify(k1*k2/k^2)
  leading: if(leads(k2, k1), if(imaginary, k1, k2), if(imaginary, k2, k1))
rules:
  # Where neither sum vanishes, both k are negative. A change of angle then removes one root.
  - id: sine-roots.change-of-angle
    form: Int(R(sin(z))/(sqrt(a + b*sin(z))*sqrt(c + d*sin(z))), x)
    identity: sin(y) == (d + c*sin(z))/(c + d*sin(z)) and y' == f*q/(c + d*sin(z))
    where: >
      $z == e + f*x$, $R$ is rational, neither sum vanishes, and $q == sqrt(c^2 - d^2)$. In the
      angle $y == z + 2*atan(d*cos(z)/(c + q + d*sin(z)))$ only one root is left. Likewise for the
      cosine.
    variants:
      - {S: sin, O: cos, C(z): cos(z)}
      - {S: cos, O: sin, C(z): -sin(z)}
    pattern: Int((g + h*S(z))^l*(c + d*S(z))^n/sqrt(a + b*S(z)), x)
    optional: [b, d, e, f, g, h]
    may_vanish: [l]
    conditions:
      - (l == 0 and one_of(n, -1/2, 1/2, 3/2)) or (l == -1 and n == -1/2)
      - a^2 > b^2 and c^2 > d^2 and (c > 0 or c < 0) and not imaginary
      - not (b*c == a*d or (l == -1 and (a*h == b*g or c*h == d*g)))
    let:
      q: if(c > 0, 1, -1)*root(c^2 - d^2, 2)
      y: z + 2*atan(d*C(z)/(c + q + d*S(z)))
      t: (c*S(x) - d)/(c - d*S(x))
      L: a*c - b*d + (b*c - a*d)*S(x)
      J: Int(factor((g + h*t)^l*(c + d*t)^(n + 1/2))/sqrt(L), x)
      v: c + d*S(z)
      in_z: replace(replace(at(J, y), S(y), (d + c*S(z))/v), O(y), q*O(z)/v)
    result: sqrt(q^2*(a + b*S(z))/v)*sqrt(v)/(f*q*sqrt(a + b*S(z)))*in_z
    derivation: substitution of the angle whose sine is a quotient of linear functions of sin(z)
    basis: if sin(y) = (d + c*sin(z))/(c + d*sin(z)), then dy = sqrt(c^2 - d^2)*dz/(c + d*sin(z))
    reference: derived
    examples: [1/(sqrt(2 + sin(x))*sqrt(3 + sin(x))), sqrt(3 - cos(x))/sqrt(2 + cos(x))]

  - id: sine-roots.first-kind
    form: Int(1/(sqrt(a + b*cos(z))*sqrt(c + d*cos(z))), x)
    identity: >
      Int(1/(sqrt(a + b*cos(z))*sqrt(c + d*cos(z))), x) == 2*elliptic_f(theta,
      l/k)/(f*sqrt(k)*sqrt(a + b)*sqrt(c + d))
    where: >
      $z == e + f*x$, $k == (b - a)/(b + a)$, $l == (d - c)/(d + c)$ and $theta ==
      asin(sqrt(k)*tan(z/2))$, up to a piecewise constant factor. Likewise for the sine.
    variants: circular
    pattern: Int(1/(sqrt(a + b*S(z))*sqrt(c + d*S(z))), x)
    optional: [a, b, c, d, e, f]
    conditions:
      - distinct
    let:
      k: leading
    result: K*elliptic_f(theta, m)/(f*scale)
    derivation: substitution of the tangent of half the angle
    basis: d/dT F(asin(T), m) = 1/(sqrt(1 - T^2)*sqrt(1 - m*T^2))
    reference: derived
    examples: [1/(sqrt(cos(x))*sqrt(a + b*cos(x))), 1/(sqrt(a + b*sin(x))*sqrt(c + d*sin(x)))]

  - id: sine-roots.second-kind
    form: Int(1/((1 + cos(z))*sqrt(a + b*cos(z))*sqrt(c + d*cos(z))), x)
    identity: >
      Int(1/((1 + cos(z))*sqrt(a + b*cos(z))*sqrt(c + d*cos(z))), x) == ((1 + l)*elliptic_f(theta,
      l/k) - elliptic_e(theta, l/k))/(f*l*sqrt(k)*sqrt(a + b)*sqrt(c + d))
    where: >
      $z == e + f*x$, $k == (b - a)/(b + a)$, $l == (d - c)/(d + c)$ and $theta ==
      asin(sqrt(k)*tan(z/2))$, up to a piecewise constant factor. Likewise for the sine.
    variants: circular
    pattern: Int(1/((g + h*S(z))*sqrt(a + b*S(z))*sqrt(c + d*S(z))), x)
    optional: [a, b, c, d, e, f, h]
    conditions:
      - g == turn*h
      - distinct
    let:
      k: leading
      l: simplify(k1*k2/k)
    result: >
      K*(simplify(1 + 1/l)*elliptic_f(theta, m) - elliptic_e(theta, m)/l)/(2*f*g*scale)
    derivation: substitution of the tangent of half the angle
    basis: d/dT (F(asin(T), m) - E(asin(T), m)) = m*T^2/(sqrt(1 - T^2)*sqrt(1 - m*T^2))
    reference: derived
    examples: [1/((1 + cos(x))*sqrt(cos(x))*sqrt(a + b*cos(x)))]

  - id: sine-roots.third-kind
    form: Int(1/((g + h*cos(z))*sqrt(a + b*cos(z))*sqrt(c + d*cos(z))), x)
    identity: >
      Int(1/((g + h*cos(z))*sqrt(a + b*cos(z))*sqrt(c + d*cos(z))), x) == 2*((g +
      h)*elliptic_f(theta, l/k) - 2*h*elliptic_pi(n/k, theta, l/k))/(f*(g^2 - h^2)*sqrt(k)*sqrt(a +
      b)*sqrt(c + d))
    where: >
      $z == e + f*x$, $k == (b - a)/(b + a)$, $l == (d - c)/(d + c)$, $n == (h - g)/(h + g)$ and
      $theta == asin(sqrt(k)*tan(z/2))$, up to a piecewise constant factor. Likewise for the sine.
    variants: circular
    pattern: Int(1/((g + h*S(z))*sqrt(a + b*S(z))*sqrt(c + d*S(z))), x)
    optional: [a, b, c, d, e, f, g, h]
    conditions:
      - g^2 != h^2
      - not (a*h == b*g or c*h == d*g)
      - distinct
    let:
      k: leading
    result: >
      Int(1/Y, x)/(g - turn*h)
      - 2*turn*h*K*elliptic_pi(simplify(steepness(g, h)/k), theta, m)/(f*(g^2 - h^2)*scale)
    derivation: substitution of the tangent of half the angle
    basis: d/dT Pi(n, asin(T), m) = 1/((1 - n*T^2)*sqrt(1 - T^2)*sqrt(1 - m*T^2))
    reference: derived
    examples: [1/((c + d*sin(x))*sqrt(sin(x))*sqrt(a + b*sin(x)))]

  - id: sine-roots.quotient
    form: Int(sqrt(c + d*cos(z))/sqrt(a + b*cos(z)), x)
    identity: >
      Int(sqrt(c + d*cos(z))/sqrt(a + b*cos(z)), x) == 2*((c - d)*elliptic_f(theta, l/k) +
      2*d*elliptic_pi(-1/k, theta, l/k))/(f*sqrt(k)*sqrt(a + b)*sqrt(c + d))
    where: >
      $z == e + f*x$, $k == (b - a)/(b + a)$, $l == (d - c)/(d + c)$ and $theta ==
      asin(sqrt(k)*tan(z/2))$, up to a piecewise constant factor. Likewise for the sine.
    variants: circular
    pattern: Int(sqrt(c + d*S(z))/sqrt(a + b*S(z)), x)
    optional: [a, b, c, d, e, f]
    conditions:
      - distinct
    let:
      k: leading
    result: >
      (c - turn*d)*Int(1/Y, x) + 2*turn*d*K*elliptic_pi(simplify(-1/k), theta, m)/(f*scale)
    derivation: substitution of the tangent of half the angle
    basis: c + d*sin(z) = c - d + 2*d/(1 + T^2), where sin(z) = (1 - T^2)/(1 + T^2)
    reference: derived
    examples: [sqrt(cos(x))/sqrt(a + b*cos(x))]

  - id: sine-roots.three-halves
    variants: circular
    pattern: Int((c + d*S(z))^(3/2)/sqrt(a + b*S(z)), x)
    optional: [a, b, c, d, e, f]
    conditions:
      - distinct
    result: >
      -turn*d*C(z)*Y/(b*f*(1 + turn*S(z)))
      - d*(a - turn*b)*(c - turn*d)/b*Int(1/((1 + turn*S(z))*Y), x)
      + (c - turn*d)*simplify((a*d - b*c)/(2*b) - turn*d)*Int(1/Y, x)
      + (3*b*c - a*d)/(2*b)*Int(sqrt(c + d*S(z))/sqrt(a + b*S(z)), x)
    derivation: differentiating both roots times the tangent of half the angle
    basis: >
      d/dz T*Y = ((a - b)*(c - d)/(1 + t) + (a*d + b*c)*(1 + t)/2 - b*d*(1 - t^2))/Y,
      where t = sin(z) and Y^2 = (a + b*t)*(c + d*t)
    reference: derived
    examples: [cos(x)^(3/2)/sqrt(a + b*cos(x)), sec(x)^2/sqrt(a + b*sec(x))]
