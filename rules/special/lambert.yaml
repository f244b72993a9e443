format: 1
title: The Lambert W function
rules:
  - id: lambert.substitution
    form: Int(v^(k - 1)*v'*f(LambertW(v)), x)
    identity: >
      Int(v^(k - 1)*v'*f(LambertW(v)), x) == Subst(Int((1 + t)*t^(k - 1)*exp(k*t)*f(t), t), t,
      LambertW(v))
    where: $v$ is a function of $x$. Unless $k$ is an integer, there is a piecewise constant factor.
    pattern: Int(u, x)
    let:
      t: innermost(u, LambertW)
      z: argument(t)
      r, f: split_by_function(u, t)
      w: simplify(r/log_derivative(z))
      k: as_constant(log_derivative(w)/log_derivative(z))
      V: Subst(Int(expand((1 + x)*x^(k - 1)*exp(k*x)*f), x), x, t)
    conditions:
      - has(u, LambertW)
      - same(t, LambertW(z))
      - free(k)
    result: >
      if(integer(k), simplify(w/z^k)*replace(V, exp(k*t), (z/t)^k), w*V/(t^k*exp(k*t)))
    decisive: true
    derivation: substitution of the Lambert function
    basis: with t = LambertW(z), z = t*exp(t) and dz/z = (1 + t)*dt/t
    reference: derived
    examples: [LambertW(x), x^2/LambertW(x^2)]
