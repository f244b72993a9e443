format: 1
title: Powers of products and of powers
rules:
  - id: nested-power.spread
    pattern: Int(u*v^p, x)
    optional: [u]
    let:
      w: spread_power(v, p)
    conditions:
      - not integer(p)
    result: v^p/w*Int(u*w, x)
    derivation: a piecewise constant factor
    basis: (f*g^n)^p/(f^p*g^(n*p)) has derivative 0 wherever it is smooth
    reference: derived
    examples: [sqrt(x*log(x)^2)]
