format: 1
title: Substitutions that are searched for
rules:
  - id: pseudo-elliptic.rationalise
    form: Int(R(x)*Q(x)^(m/n), x)
    identity: Int(f(w)*w', x) == Subst(Int(f(t), t), t, w)
    where: >
      $w == S*Q^(1/n)$. $Q$ and $R$ are rational, and so are $f$ and $S$, which are sought. The zeros
      and poles of the integrand show at which points $w^n$ must have equal values.
    pattern: Int(u, x)
    let:
      f, t: rationalising_variable(u)
    conditions:
      - high_root(u) and algebraic(u)
    result: Subst(Int(f, x), x, t)
    derivation: rationalising substitution
    basis: f(t)*t'*dx = f(t)*dt
    reference: derived
    examples:
      - (x^4 - 3)/((1 + x^4)^(1/3)*(1 - x^3 + x^4))
      - (x^2 - a*b)/((x^2*(x - a)*(x - b))^(1/3)*(a*b - (a + b + d)*x + x^2))

  - id: pseudo-elliptic.to-quadratic
    form: Int(R(x)*sqrt(Q(x)), x)
    identity: Int(f(T, w)*T', x) == Subst(Int(f(t, sqrt(a + b*t + c*t^2)), t), t, T)
    where: >
      $Q$ and $R$ are rational, and so are $f$, $S$ and $T$, which are sought. $w == sqrt(a + b*T +
      c*T^2)$ is $S*sqrt(Q)$ up to its sign, and is written so in the answer.
    pattern: Int(u, x)
    let:
      f, t, S, w: conic_variable(u)
    conditions:
      - high_root(u) and algebraic(u)
    result: at_point(Int(f, x), t, S, w)
    derivation: substitution
    step: Substitute t = {t}, which leaves the root of a quadratic
    basis: an identity that is rational in t and a square root holds for both signs of the root
    reference: derived
    examples: [(x^2 + x + 1)/((x^2 - 1)*sqrt(x^4 + 1))]

  - id: pseudo-elliptic.continued-fraction
    form: Int(P(x)/sqrt(Q(x)), x)
    identity: Int(A'/(B*sqrt(Q)), x) == log(A + B*sqrt(Q))
    where: >
      $A$ and $B$ are polynomials for which $Q == (A^2 - k)/B^2$. The continued fraction of
      $sqrt(Q)$ finds them, if it is periodic.
    pattern: Int(P/sqrt(Q), x)
    let:
      c, k, t, s: torsion_logarithm(P/sqrt(Q))
      A: denominator(t*sqrt(Q))
      B: numerator(t*sqrt(Q))/Q
    conditions:
      - high_root(sqrt(Q)) and degree(Q) == 2*degree(P) + 2
      - looks_positive(k) and polynomial(B)
      - k != 0
    result: c/root(k, 2)*log(A + root(k, 2)*B*sqrt(Q))
    derivation: Abel's method
    basis: the conjugates A + B*sqrt(Q) and A - B*sqrt(Q) have a constant product
    reference: derived
    examples: [x/sqrt(x^4 + 10*x^2 - 96*x - 71)]

  - id: pseudo-elliptic.poles-of-finite-order
    form: Int(R(x)/sqrt(Q(x)), x)
    identity: Int(c*w'/(1 - k*w^2) + s, x) == c*Subst(Int(1/(1 - k*t^2), t), t, w) + Int(s, x)
    where: >
      $R$ is rational with simple poles, and $w == S*sqrt(Q)$. A continued fraction finds the
      rational $S$ for which $1 - k*w^2$ vanishes only at poles of $R$. The rest $s$ has the others.
    pattern: Int(u, x)
    let:
      c, k, t, s: torsion_logarithm(u)
    conditions:
      - high_root(u) and algebraic(u)
    result: c*arc(-k, t) + if(same(s, 0), 0, Int(s, x))
    derivation: Abel's method
    basis: points of finite order on a curve are the poles of a logarithmic derivative
    reference: derived
    examples: [(1 + 4*x)/sqrt(1 - 2*x + 3*x^2 + 2*x^3 + x^4)]

  - id: pseudo-elliptic.even-and-odd
    form: Int(R(x)*Q(x)^(m/n), x)
    identity: Int(u(x), x) == Int((u(x) + u(g)*g')/2, x) + Int((u(x) - u(g)*g')/2, x)
    where: >
      $u$ is the integrand, and $g == (a + b*x)/(c*x - b)$ exchanges the zeros of $Q$, and the poles
      of $R$, among themselves. Each part must yield to a substitution.
    pattern: Int(u, x)
    let:
      f, g: symmetric_parts(u)
    conditions:
      - high_root(u) and algebraic(u)
    result: Int(f, x) + Int(g, x)
    derivation: Goursat's method
    basis: a differential is the sum of its even and its odd part under an involution
    reference: derived
    examples: [(x + 3)/((x^2 - 1)*(x^3 + x)^(1/4))]

  - id: pseudo-elliptic.common-denominator
    form: Int((R(x) + S(x))*Q(x)^(m/n), x)
    identity: u/v + P/w == (u*w + P*v)/(v*w)
    where: the terms have no integrals of their own, but their sum yields to a rule above.
    pattern: Int(u, x)
    conditions:
      - is_sum(u) and algebraic(u)
    result: Int(changed(joined_if_elementary(u), u), x)
    derivation: a common denominator
    basis: f/g + h/k = (f*k + h*g)/(g*k)
    reference: derived
    examples: [3/sqrt(1 + x^5) - (5 + 3*x^2)/((1 + x^2 + x^5)*sqrt(1 + x^5))]
