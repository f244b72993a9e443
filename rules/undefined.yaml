format: 1
title: Undefined functions and their derivatives
description: >
  nth_derivative(f(z), n) is the n-th derivative of f, at z. A derivative is linear in the highest
  derivatives that it holds. So the methods take out the highest one, and go on with what is left.
  They come before linearity, because the terms of f'*g + f*g' have no integrals of their own.
rules:
  - id: undefined.fundamental-theorem
    pattern: Int(nth_derivative(F(a + b*x), n), x)
    optional: [a, b]
    conditions:
      - n > 0
    result: if(n == 1, F(a + b*x), nth_derivative(F(a + b*x), n - 1))/b
    derivation: the fundamental theorem of calculus
    basis: d/dx f(a + b*x) = b*f'(a + b*x)
    reference: derived
    examples: ["nth_derivative(f(x), 1)", "nth_derivative(f(2*x + 1), 3)"]

  - id: undefined.chain-rule
    form: Int(g(f(x))*f'(x), x)
    identity: Int(g(f(x))*f'(x), x) == Subst(Int(g(t), t), t, f(x))
    where: $f$ is an undefined function, or a derivative of one.
    pattern: Int(u, x)
    let:
      A, v: split_highest_derivative(u)
      g, K: with_x_held(A, v)
    conditions:
      - has(u, nth_derivative)
      - not contains(g, K)
      - same(factor(u - A*total_derivative(v)), 0)
    result: Subst(Int(g, x), x, v)
    derivation: the chain rule backwards
    basis: g(f)*f'*dx = g(t)*dt, with t = f
    reference: derived
    examples: ["f(x)*nth_derivative(f(x), 1)", "nth_derivative(f(x), 2)/nth_derivative(f(x), 1)"]

  - id: undefined.product-rule
    form: Int(w*f'(x) + s, x)
    identity: Int(w*f'(x) + s, x) == w*f(x) + Int(s - w'*f(x), x)
    where: >
      $f'$ is the highest derivative, and $w$ does not hold $f$. Where $s == w'*f(x)$ this is the
      product rule, or with $w == 1/g$ the quotient rule.
    pattern: Int(u, x)
    let:
      w, v: split_highest_derivative(u)
      g, K: with_x_held(w, v)
      rest: trig_simplify(factor(u - total_derivative(w*v)))
    conditions:
      - has(u, nth_derivative)
      - free(g) and lower_order(rest, u)
    result: w*v + Int(rest, x)
    derivation: integration by parts
    step: Integrate by parts, with u = {w} and dv = {total_derivative(v)} dx, so v = {v}
    basis: w*f' = (w*f)' - w'*f
    reference: derived
    examples:
      - x*nth_derivative(f(x), 2)
      - f(x)*nth_derivative(g(x), 1) + g(x)*nth_derivative(f(x), 1)
      - (f(x)*nth_derivative(g(x), 1) - g(x)*nth_derivative(f(x), 1))/f(x)^2

  - id: undefined.exact-derivative
    form: Int(w' + s, x)
    identity: Int(w' + s, x) == w + Int(s, x)
    where: >
      the integrand is $A*f'(x) + B$, where $f'$ is the highest derivative, and $w$ is the integral
      of $A$ with respect to $f$ alone, as for an exact differential equation.
    pattern: Int(u, x)
    let:
      A, v: split_highest_derivative(u)
      g, K: with_x_held(A, v)
      w: replace(at(Int(g, x), v), K, x)
      rest: trig_simplify(factor(u - total_derivative(w)))
    conditions:
      - has(u, nth_derivative)
      - lower_order(rest, u)
    result: w + Int(rest, x)
    derivation: an exact derivative
    step: Take out the derivative of {w}
    basis: d/dx w(x, f) = w_f*f' + w_x
    reference: derived
    examples: ["(f(x) + x*nth_derivative(f(x), 1))*cos(x*f(x))"]
