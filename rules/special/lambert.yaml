format: 1
title: The Lambert W function
kinds:
  expression_in: [f]
rules:
  - id: lambert.substitution
    form: Int(v^(k - 1)*v'*f(LambertW(v)), x)
    identity: >
      Int(v^(k - 1)*v'*f(LambertW(v)), x) == Subst(Int((1 + t)*t^(k - 1)*exp(k*t)*f(t), t), t,
      LambertW(v))
    where: $v$ is a function of $x$. Unless $k$ is an integer, there is a piecewise constant factor.
    pattern: Int(u*f(LambertW(v)), x)
    optional: [u]
    let:
      t: LambertW(v)
      r, g: split_by_function(u*f(t), t)
      w: simplify(r/log_derivative(v))
      k: as_constant(log_derivative(w)/log_derivative(v))
      V: Subst(Int(expand((1 + x)*x^(k - 1)*exp(k*x)*g), x), x, t)
    conditions:
      - not has(v, LambertW) and not has(r, LambertW)
      - free(k)
    result: >
      if(integer(k), simplify(w/v^k)*replace(V, exp(k*t), (v/t)^k), w*V/(t^k*exp(k*t)))
    decisive: true
    derivation: substitution of the Lambert function
    basis: with t = LambertW(z), z = t*exp(t) and dz/z = (1 + t)*dt/t
    reference: derived
    examples: [LambertW(x), x^2/LambertW(x^2)]
